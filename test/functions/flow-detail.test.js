const { column, worksheet } = require('../support/bundle');

const { call, one } = worksheet();
const PIPE = [0.0628, 100, 0.2, 1e-6, 1e-4];

/** The loss in PIPE, from test/cases/typed-inputs.json. */
const LOSS = 1.8209725103605194;

test.each([
  ['PIPE.POWER', ['10 L/s', '30 mca', 1000, '75%', 10], 4000],
  ['PIPE.DP', [...PIPE, 1000, '-2 m'], 9806.65 * (LOSS - 2)],
  ['PIPE.DH', ['600 cm²', '1 m'], 0.24],
  ['PIPE.ENTRANCE', [1000, 0.1], 5],
  ['PIPE.ENTRANCE', [1e4, 0.1], 1.359],
  ['PIPE.ENTRANCE', [1e6, 0.1, 'munson'], 4.4],
  ['PIPE.ENTRANCE', [3000, 0.1, 'Çengel'], 15],
  ['PIPE.HW', [-100, 1000, 1, 100], -10643],
  ['PIPE.HW', [1, 1, 10, 10], 10.643 * 10 ** -6.723],
])('%s%j', (name, args, expected) => {
  expect(one(name, ...args)).toBeNear(expected);
});

test.each([
  ['PIPE.POWER', [0.01, 30, null, 75], '#VALUE!', '0.75'],
  ['PIPE.POWER', [0.01, 30, null, 0], '#VALUE!', 'efficiency = 0'],
  ['PIPE.POWER', [0.01, -30], '#VALUE!', 'turbine'],
  ['PIPE.DP', [...PIPE, 0], '#VALUE!', 'rho'],
  ['PIPE.DH', [1.2, 0.08], '#VALUE!', 'swapped'],
  ['PIPE.LENGTH', [0.1, 0.0628, 0.2, 1e-6, 0, null, 10], '#N/A', 'fittings'],
  ['PIPE.CALIBRATE', [1, ...PIPE.slice(0, 4)], '#N/A', 'smooth'],
  ['PIPE.CALIBRATE', [100, ...PIPE.slice(0, 4)], '#N/A', 'k/D'],
  ['PIPE.PROFILE', [0.11, 0.0628, 0.2, 1e-6, 0], '#VALUE!', 'r = 0.11'],
  ['PIPE.PROFILE', [0, 0.0628, 0.2, 1e-6, 0, -7], '#VALUE!', 'model'],
  ['PIPE.PROPS', ['speed', ...PIPE], '#VALUE!', 'velocity'],
  ['PIPE.PROPS', ['f', 0, ...PIPE.slice(1)], '#N/A', 'Q = 0'],
  ['PIPE.REPORT', [column(1, 2), ...PIPE.slice(1)], '#VALUE!', 'one value'],
])('%s%j is %s', (name, args, code, mention) => {
  expect(one(name, ...args)).toBeError(code, mention);
});

test('a row of names against columns of pipes is a design table', () => {
  const names = [['hf', 'gradient', 'regime', 'wall', 'warnings']];
  const [first, second] = call('PIPE.PROPS', names, column(0.0628, 0), ...PIPE.slice(1));
  expect(first).toEqual([
    expect.closeTo(LOSS, 12),
    expect.closeTo(LOSS / 100, 12),
    'turbulent',
    'transitional',
    '',
  ]);
  expect(second).toEqual([0, 0, 'laminar', 'smooth', '']);
});

test('the density is that of the fluid named in nu, row by row, unless it is given', () => {
  const fluids = column('air 20', 1e-6, 'água 80', 'air 20');
  const densities = call(
    'PIPE.PROPS',
    'massFlow',
    1,
    100,
    1,
    fluids,
    0,
    column(0, null, '', 5),
  ).flat();
  [1.2046, 998.207, 971.79, 5].forEach((rho, i) => expect(densities[i]).toBeNear(rho, 1e-3));
});

test.each([
  [[2.4e-4, 100, 0.1, 1e-6, 0], 'transitional'],
  [[0.01, 100, 0.1, 1e-6, 0.006], 'k/D'],
  [[800, 1e4, 10, 1e-6, 0], '1E8'],
  [[0.01, 1, 0.1, 1e-6, 0], 'entrance'],
  [[62.8, 100, 0.2, 1e-6, 0], 'implausibly high'],
  [[0.0628, 100, 200, 1e-6, 0], 'implausibly low'],
  [[0.0628, 100, 0.2, 1, 0], 'viscosity'],
])('%j warns of %p', (pipe, mention) => {
  expect(one('PIPE.PROPS', 'warnings', ...pipe)).toContain(mention);
});

test('air at 20 m/s is no cause for a warning', () => {
  expect(one('PIPE.PROPS', 'warnings', 0.628, 100, 0.2, 'air', 0)).toBe('');
});

test('REPORT labels every property in the language asked for', () => {
  const rows = call('PIPE.REPORT', ...PIPE, null, null, null, null, null, 'pt');
  expect(rows).toHaveLength(23);
  expect(rows).toContainEqual(['Perda de carga', expect.closeTo(LOSS, 12), 'm']);
  expect(rows).toContainEqual(['Regime', 'turbulento', '']);
});
