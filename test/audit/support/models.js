/** Sheets that many tests start from. */

/** B1 nu, B2 k, B3 D, B4 Q, B5 L, B6 g, B7 hf: round numbers that nearly solve the model. */
const PIPE = { B1: 1e-6, B2: 1e-4, B3: 0.2, B4: 0.06, B5: 100, B6: 9.81, B7: 1.7 };

/** Area, velocity, Re, the f of Darcy-Weisbach, k/D, and Colebrook's two sides less each other. */
const HELPERS = {
  D1: '=PI()*B3^2/4',
  D2: '=B4/D1',
  D3: '=D2*B3/B1',
  D4: '=2*B6*B3*B7/(B5*D2^2)',
  D5: '=B2/B3',
  D6: '=1/SQRT(D4)+2*LOG10(D5/3.7+2.51/(D3*SQRT(D4)))',
};

/** B1 Re, B2 k/D, B3 f. */
const FRICTION = { B1: 125000, B2: 0.0005, B3: 0.01976432 };
const RIGHT_SIDE = '-2*LOG10(B2/3.7+2.51/(B1*SQRT(B3)))';

/** The root of that sheet, from test/cases/workbooks/expected.json. */
const FRICTION_ROOT = 0.0197700025346983;

/** The flow in closed form, from the cells of PIPE. */
const CLOSED_FLOW =
  '-PI()/2*B3^2*SQRT(2*B6*B3*B7/B5)*LOG10(B2/(3.7*B3)+2.51*B1/(B3*SQRT(2*B6*B3*B7/B5)))';

/** One pipe a row, with D as the unknown in column E; B1 nu, B2 k and B3 g are shared. */
function table(rows) {
  const cells = { B1: 1e-6, B2: 1e-4, B3: 9.81 };
  rows.forEach(([flow, length, head, bore], i) => {
    const r = i + 5;
    Object.assign(cells, {
      [`B${r}`]: flow,
      [`C${r}`]: length,
      [`D${r}`]: head,
      [`E${r}`]: bore,
      [`F${r}`]: `=4*B${r}/1000/(PI()*E${r}^2)`,
      [`G${r}`]: `=2*$B$3*E${r}*D${r}/(C${r}*F${r}^2)`,
      [`H${r}`]: `=1/SQRT(G${r})+2*LOG($B$2/E${r}/3.71+2.51*$B$1/(F${r}*E${r}*SQRT(G${r})))`,
    });
  });
  return cells;
}

module.exports = { CLOSED_FLOW, FRICTION, FRICTION_ROOT, HELPERS, PIPE, RIGHT_SIDE, table };
