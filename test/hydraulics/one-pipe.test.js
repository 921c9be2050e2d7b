const fc = require('fast-check');
const { diameter } = require('../../src/hydraulics/diameter');
const { flow } = require('../../src/hydraulics/flow');
const { frictionFactor } = require('../../src/hydraulics/friction');
const { LAWS, METHODS } = require('../../src/hydraulics/laws');
const { headLoss, slopedLossAt } = require('../../src/hydraulics/pipe');
const { attempt, Problem } = require('../../src/hydraulics/problem');
const { readCases } = require('../support/cases');
const { anyPipe, flowAtReynolds, logUniform } = require('../support/pipes');

const pipes = anyPipe.map((pipe) => ({ ...pipe, method: LAWS[pipe.method] }));
const forAllPipes = (check) => fc.assert(fc.property(pipes, check), { numRuns: 3000 });

test('600 pipes computed at 40 digits hold within 1e-13 in every direction', () => {
  const rows = readCases('solver.csv');
  expect(rows).toHaveLength(600);
  for (const row of rows) {
    const model = { method: LAWS[row.method], laminarLimit: row.reLaminar };
    const run = { length: row.L, roughness: row.k, minorLoss: row.sumK };
    const pipe = { ...model, ...run, viscosity: row.nu, gravity: row.g };
    expect(headLoss({ ...pipe, flow: row.Q, diameter: row.D })).toBeNear(row.hf, 1e-13);
    expect(flow({ ...pipe, headLoss: row.hf, diameter: row.D })).toBeNear(row.Q, 1e-13);
    expect(diameter({ ...pipe, headLoss: row.hf, flow: row.Q })).toBeNear(row.D, 1e-13);
    const point = { ...model, reynolds: row.Re, relativeRoughness: row.relRough };
    expect(frictionFactor(point)).toBeNear(row.f, 1e-13);
  }
});

test("the friction factor satisfies Colebrook's equation to machine precision", () => {
  const roughnesses = fc.oneof(fc.constant(0), logUniform(1e-12, 0.2));
  const check = (reynolds, e) => {
    const root = Math.sqrt(LAWS.colebrook.friction(reynolds, e));
    expect(-2 * Math.log10(e / 3.7 + 2.51 / (reynolds * root))).toBeNear(1 / root, 2e-15);
  };
  fc.assert(fc.property(logUniform(4000, 1e30), roughnesses, check), { numRuns: 3000 });
});

test('flow and diameter invert head loss', () => {
  forAllPipes((pipe) => {
    const solved = { ...pipe, headLoss: headLoss(pipe) };
    expect(flow(solved)).toBeNear(pipe.flow, 1e-13);
    expect(diameter(solved)).toBeNear(pipe.diameter, 1e-13);
  });
});

test('a bore on the k/D limit is found, and one past it is refused', () => {
  forAllPipes((any) => {
    const pipe = { ...any, roughness: 0.2 * any.diameter };
    const loss = headLoss(pipe);
    expect(diameter({ ...pipe, headLoss: loss })).toBeNear(pipe.diameter, 1e-13);
    expect(() => diameter({ ...pipe, headLoss: loss * 1.001 })).toThrow('boreTooSmall');
  });
});

test('head loss rises with flow and falls with diameter', () => {
  forAllPipes((pipe) => {
    const loss = headLoss(pipe);
    expect(headLoss({ ...pipe, flow: pipe.flow * 1.000001 })).toBeGreaterThan(loss);
    expect(headLoss({ ...pipe, diameter: pipe.diameter * 1.000001 })).toBeLessThan(loss);
  });
});

test('head loss is continuous, and inverts, at both ends of the transition', () => {
  forAllPipes((pipe) => {
    for (const edge of [pipe.laminarLimit, 4000]) {
      const flows = [-1e-12, 0, 1e-12].map((nudge) => flowAtReynolds(edge * (1 + nudge), pipe));
      const losses = flows.map((each) => headLoss({ ...pipe, flow: each }));
      expect(losses[2]).toBeNear(losses[0], 1e-10);
      losses.forEach((loss, i) => {
        expect(flow({ ...pipe, headLoss: loss })).toBeNear(flows[i], 1e-13);
        const bore = diameter({ ...pipe, flow: flows[i], headLoss: loss });
        expect(bore).toBeNear(pipe.diameter, 1e-13);
      });
    }
  });
});

test('flow is signed, and zero gives zero', () => {
  forAllPipes((pipe) => {
    const loss = headLoss(pipe);
    const reversed = { ...pipe, flow: -pipe.flow, headLoss: -loss };
    expect(headLoss(reversed)).toBe(-loss);
    expect(flow(reversed)).toBeNear(-pipe.flow);
    expect(diameter(reversed)).toBeNear(pipe.diameter);
    expect([headLoss({ ...pipe, flow: 0 }), flow({ ...pipe, headLoss: 0 })]).toEqual([0, 0]);
  });
});

test('the analytic slopes agree with finite differences', () => {
  forAllPipes((pipe) => {
    const { value, slope, boreSlope } = slopedLossAt(pipe.flow, pipe, pipe);
    const measured = (key) =>
      Math.log(headLoss({ ...pipe, [key]: pipe[key] * Math.exp(1e-7) }) / value) / 1e-7;
    expect(slope).toBeNear(measured('flow'), 1e-5);
    expect(boreSlope).toBeNear(-measured('diameter'), 1e-5);
  });
});

describe('extreme input', () => {
  const model = { method: fc.constantFrom(...METHODS.map((name) => LAWS[name])) };
  const keys = 'flow headLoss length diameter viscosity roughness gravity minorLoss'.split(' ');
  const pipesOf = (number) =>
    fc.record({
      ...model,
      ...Object.fromEntries(keys.map((key) => [key, number])),
      laminarLimit: fc.constantFrom(1000, 2000, 3500),
    });
  const wide = fc.oneof(logUniform(1e-30, 1e30), fc.constantFrom(1e-30, 1e30, 0));

  test('gives a finite number or a problem with the input, and always converges', () => {
    const number = fc.oneof({ arbitrary: wide, weight: 12 }, { arbitrary: fc.double(), weight: 1 });
    const check = (pipe) => {
      for (const solve of [headLoss, flow, diameter]) {
        const result = attempt(() => solve(pipe));
        if (result instanceof Problem) expect(result.code).not.toBe('noConvergence');
        else expect(Number.isFinite(result)).toBe(true);
      }
    };
    fc.assert(fc.property(pipesOf(number), check), { numRuns: 10000 });
  });

  test('gives answers that still satisfy Darcy-Weisbach', () => {
    const check = (pipe) => {
      for (const [key, solve] of Object.entries({ flow, diameter })) {
        const loss = attempt(() => headLoss({ ...pipe, [key]: solve(pipe) }));
        if (!(loss instanceof Problem)) expect(Math.abs(loss)).toBeNear(pipe.headLoss, 1e-12);
      }
    };
    fc.assert(fc.property(pipesOf(wide), check), { numRuns: 10000 });
  });
});
