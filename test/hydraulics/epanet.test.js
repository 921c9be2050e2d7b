const fc = require('fast-check');
const pipes = require('../../src');
const { EPANET, openInEpanet } = require('../support/epanet');
const { logUniform } = require('../support/pipes');

// EPANET rounds 8/(π² g) to 0.02517 in its minor losses, which is 1.2e-4 low.
describe.each([
  ['without fittings', fc.constant(0), 1e-6],
  ['with fittings', logUniform(0.1, 10), 2e-4],
])('against EPANET, %s', (_, minorLoss, tolerance) => {
  const segment = fc.record({
    length: logUniform(20, 2000),
    diameter: logUniform(0.08, 0.4),
    roughness: logUniform(1e-6, 2e-3),
    minorLoss,
  });
  const lines = fc.sample(fc.array(segment, { minLength: 2, maxLength: 6 }).noBias(), 20);

  async function solved(kind, system) {
    const network = await openInEpanet(kind, system);
    network.solve();
    return network;
  }

  test('pipes in series', async () => {
    for (const segments of lines) {
      const system = { ...EPANET, segments, headLoss: 30 };
      expect(pipes.seriesFlow(system)).toBeNear(
        (await solved('series', system)).flow(0),
        tolerance,
      );
    }
  });

  test('pipes in parallel', async () => {
    for (const branches of lines) {
      const system = { ...EPANET, branches, flow: 0.8 };
      const network = await solved('parallel', system);
      pipes.parallel(system).forEach(({ flow, headLoss }, i) => {
        expect(flow).toBeNear(network.flow(i), tolerance);
        expect(headLoss).toBeNear(-network.head(), tolerance);
      });
    }
  });

  // Between two points both solvers draw a straight line; between more, only EPANET does.
  test('a pumped line', async () => {
    const curve = [
      { flow: 0, head: 80 },
      { flow: 0.6, head: 10 },
    ];
    for (const segments of lines) {
      const system = { ...EPANET, segments, curve, staticHead: 25 };
      const network = await solved('pump', system);
      const { flow, head } = pipes.pump(system);
      expect(flow).toBeNear(network.flow(0), tolerance);
      expect(head).toBeNear(network.head(), tolerance);
    }
  });
});
