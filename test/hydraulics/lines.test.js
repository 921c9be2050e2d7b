const fc = require('fast-check');
const pipes = require('../../src');
const { pumpCurve } = require('../../src/hydraulics/pump-curve');
const { anyConditions, anyReynolds, anySegment, flowAtReynolds } = require('../support/pipes');

const anyLine = fc
  .tuple(
    fc.array(anySegment, { minLength: 1, maxLength: 8 }),
    anyConditions,
    anyReynolds,
    fc.constantFrom(1, -1),
  )
  .map(([segments, conditions, re, sign]) => ({
    ...conditions,
    segments,
    flow: sign * flowAtReynolds(re, { ...segments[0], ...conditions }),
  }));

const forAllLines = (check) => fc.assert(fc.property(anyLine, check), { numRuns: 1000 });
const sum = (numbers) => numbers.reduce((a, b) => a + b);
const points = (...pairs) => pairs.map(([flow, head]) => ({ flow, head }));
const headOn = (curve, flow) =>
  pumpCurve(curve)
    .find(({ to }) => flow <= to.flow)
    .headAt(flow);

test('losses in series add up, and SERIES.Q inverts them', () => {
  forAllLines((line) => {
    const headLoss = sum(line.segments.map((segment) => pipes.headLoss({ ...line, ...segment })));
    expect(pipes.seriesHeadLoss(line)).toBeNear(headLoss);
    expect(pipes.seriesFlow({ ...line, headLoss })).toBeNear(line.flow, 1e-13);
  });
});

test('branch flows add up to Q and share one loss', () => {
  forAllLines((line) => {
    const branches = pipes.parallel({ ...line, branches: line.segments });
    expect(sum(branches.map(({ flow }) => flow))).toBeNear(line.flow, 1e-13);
    branches.forEach(({ flow }, i) => {
      expect(pipes.headLoss({ ...line, ...line.segments[i], flow })).toBeNear(branches[0].headLoss);
    });
  });
});

test("a pump's curve is the PCHIP of SciPy", () => {
  const curve = points([0.05, 20], [0, 40], [0.01, 42], [0.025, 37], [0.03, 36.5]);
  const scipy = [41.2992, 38.610021786492375, 36.79637163276526, 26.38511974299066];
  [0.004, 0.02, 0.027, 0.045].forEach((flow, i) => expect(headOn(curve, flow)).toBeNear(scipy[i]));
});

test("the pump's point lies on both curves", () => {
  forAllLines((line) => {
    const flow = Math.abs(line.flow);
    const loss = Math.abs(pipes.seriesHeadLoss(line));
    fc.pre(loss < 1e20);
    const curve = points(
      [0, 3 * loss],
      [0.4 * flow, 3.2 * loss],
      [0.9 * flow, 2.1 * loss],
      [2 * flow, loss],
    );
    const point = pipes.pump({ ...line, curve, staticHead: loss });
    expect(point.head).toBeNear(headOn(curve, point.flow), 1e-11);
    expect(point.head).toBeNear(loss + pipes.seriesHeadLoss({ ...line, flow: point.flow }), 1e-11);
  });
});

describe('a pump on a line of fittings alone, where hf = 1000 Q²', () => {
  const segments = [{ length: 0, diameter: Math.sqrt(4 / Math.PI), roughness: 0, minorLoss: 2000 }];
  const run = (staticHead, ...pairs) =>
    pipes.pump({ segments, viscosity: 1e-6, gravity: 1, staticHead, curve: points(...pairs) });

  test('of two crossings inside one rising piece, it takes the higher', () => {
    // 10 + 70 Q = 11 + 1000 Q² at Q = 0.02 and at Q = 0.05.
    expect(run(11, [0, 10], [0.1, 17]).flow).toBeNear(0.05);
  });

  test('a point of the curve, at either end, may be the answer', () => {
    expect(run(10, [0, 30], [0.1, 20]).flow).toBeNear(0.1);
    expect(run(10, [0.1, 20], [0.2, 5]).flow).toBeNear(0.1);
  });

  test('outside the points it says on which side', () => {
    expect(() => run(31, [0, 30], [0.1, 20])).toThrow('stays below');
    expect(() => run(11.3, [0, 10], [0.1, 17])).toThrow('stays below');
    expect(() => run(5, [0, 30], [0.1, 20])).toThrow('beyond its last point');
  });
});
