// The figures of docs/verification.md: how far the library is from each independent reference.
const pipes = require('../lib');
const { readCases } = require('../test/support/cases');
const { EPANET, openInEpanet } = require('../test/support/epanet');
const { printTable, seededNumbers } = require('./measure');

const worst = (pairs) => Math.max(...pairs.map(([ours, theirs]) => Math.abs(ours / theirs - 1)));
const scientific = (value) => value.toExponential(1);

function solver() {
  const rows = readCases('solver.csv').map((row) => ({
    flow: row.Q,
    length: row.L,
    diameter: row.D,
    viscosity: row.nu,
    roughness: row.k,
    gravity: row.g,
    minorLoss: row.sumK,
    method: row.method,
    laminarLimit: row.reLaminar,
    headLoss: row.hf,
    reynolds: row.Re,
    relativeRoughness: row.relRough,
    frictionFactor: row.f,
  }));
  const names = ['headLoss', 'flow', 'diameter', 'frictionFactor'];
  const errors = names.map((name) =>
    scientific(worst(rows.map((row) => [pipes[name](row), row[name]]))),
  );
  printTable('Largest relative error over 600 pipes computed at 40 digits', names, [errors]);
}

function fluids() {
  const rows = ['water', 'air'].map((fluid) => {
    const error = (property, column) =>
      100 *
      worst(
        readCases(`${fluid}.csv`).map((row) => [
          pipes.fluid({ fluid, temperature: row.T_C, property }),
          row[column],
        ]),
      );
    return [fluid, error('rho', 'rho_kg_m3'), error('mu', 'mu_Pa_s')];
  });
  printTable('Largest error of the fluids, in %', ['Fluid', 'Density', 'Viscosity'], rows);
}

function measuredFriction() {
  const rows = [
    [0, 2000],
    [2000, 4000],
    [4000, Infinity],
  ].map(([from, to]) => {
    const errors = readCases('measured-friction.csv')
      .filter(({ Re }) => Re > from && Re <= to)
      .map(
        ({ Re, f }) => 100 * (pipes.frictionFactor({ reynolds: Re, relativeRoughness: 0 }) / f - 1),
      );
    const mean = errors.reduce((a, b) => a + b) / errors.length;
    return [`${from} to ${to}`, errors.length, mean, Math.min(...errors), Math.max(...errors)];
  });
  printTable('Our f against measured f, in %', ['Re', 'Points', 'Mean', 'Lowest', 'Highest'], rows);
}

async function epanet() {
  const curve = [
    { flow: 0, head: 80 },
    { flow: 0.6, head: 10 },
  ];
  const flows = {
    series: (system) => [pipes.seriesFlow(system)],
    parallel: (system) => pipes.parallel(system).map(({ flow }) => flow),
    pump: (system) => [pipes.pump(system).flow],
  };
  const rows = [];
  for (const [kind, solve] of Object.entries(flows)) {
    const row = [kind];
    for (const hasFittings of [false, true]) {
      const between = seededNumbers();
      const pairs = [];
      for (let line = 0; line < 20; line++) {
        const segments = Array.from({ length: 5 }, () => ({
          length: between(20, 2000),
          diameter: between(0.08, 0.4),
          roughness: between(1e-6, 2e-3),
          minorLoss: hasFittings ? between(0.1, 10) : 0,
        }));
        const system = {
          ...EPANET,
          segments,
          branches: segments,
          curve,
          headLoss: 30,
          flow: 0.8,
          staticHead: 25,
        };
        const network = await openInEpanet(kind, system);
        network.solve();
        pairs.push(...solve(system).map((flow, i) => [flow, network.flow(i)]));
      }
      row.push(scientific(worst(pairs)));
    }
    rows.push(row);
  }
  printTable(
    'Largest relative difference from EPANET in a flow',
    ['Line', 'Without fittings', 'With fittings'],
    rows,
  );
}

module.exports = async () => {
  solver();
  fluids();
  measuredFriction();
  await epanet();
};
