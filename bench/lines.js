// Series, parallel and pumped lines through the built bundle, beside EPANET on the same systems.
const { loadFunctions } = require('../test/support/bundle');
const { EPANET, openInEpanet } = require('../test/support/epanet');
const { printTable, race, seededNumbers } = require('./measure');

const functions = loadFunctions();
const CONDITIONS = [[[EPANET.viscosity]], [[EPANET.gravity]], [[EPANET.method]], null];

/** For each kind of line: the system as EPANET takes it, and our call. Both give the first flow. */
function systemsOf(count) {
  const between = seededNumbers();
  const segments = Array.from({ length: count }, () => ({
    length: between(20, 200),
    diameter: between(0.15, 0.4),
    roughness: between(1e-6, 1e-3),
  }));
  const table = segments.map(Object.values);
  const curve = [
    { flow: 0, head: count },
    { flow: 0.2, head: count / 10 },
  ];
  const [headLoss, flow, staticHead] = [count / 2, count / 20, count / 5];
  return {
    series: [
      { segments, headLoss },
      () => functions['PIPE.SERIES.Q']([[headLoss]], table, ...CONDITIONS),
    ],
    parallel: [
      { branches: segments, flow },
      () => functions['PIPE.PARALLEL']([[flow]], table, ...CONDITIONS),
    ],
    pump: [
      { segments, curve, staticHead },
      () => functions['PIPE.PUMP'](curve.map(Object.values), [[staticHead]], table, ...CONDITIONS),
    ],
  };
}

module.exports = async () => {
  const rows = [];
  for (const kind of ['series', 'parallel', 'pump']) {
    for (const count of [100, 1000, 10_000]) {
      const [system, ours] = systemsOf(count)[kind];
      const network = await openInEpanet(kind, system);
      const repeats = 10_000 / count;
      const repeated = (task) => () => Array.from({ length: repeats }, task);
      const readAndSolve = () => [network.reopen(), network.solve()];
      const tasks = {
        ours: repeated(ours),
        whole: repeated(readAndSolve),
        solve: repeated(network.solve),
      };
      const times = Object.values(race(tasks, { rounds: 7, warmUps: 3 })).map((ms) => ms / repeats);
      const gap = Math.abs(ours()[0][0] / network.flow(0) - 1).toExponential(0);
      rows.push([kind, count, ...times, gap]);
    }
  }
  printTable(
    'Lines, in ms',
    [
      'Line',
      'Pipes',
      'Ours: read and solve',
      'epanet-js: read and solve',
      'epanet-js: solve alone',
      'Flows differ by',
    ],
    rows,
  );
};
