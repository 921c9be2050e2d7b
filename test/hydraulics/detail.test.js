const fc = require('fast-check');
const pipes = require('../../src');
const { anyPipe } = require('../support/pipes');

const forAllPipes = (check, numRuns = 300) => fc.assert(fc.property(anyPipe, check), { numRuns });

/** PROFILE and SHEAR take no options, so they go with the default model. */
const plain = ({ flow, length, diameter, viscosity, roughness }) => ({
  flow,
  length,
  diameter,
  viscosity,
  roughness,
});

/** The integral over (0, 1) by the tanh-sinh rule, which minds no infinite slope at an end. */
function integrate(f) {
  let sum = 0;
  for (let t = -3.5; t <= 3.5; t += 1 / 16) {
    const u = (Math.PI / 2) * Math.sinh(t);
    sum += (f((1 + Math.tanh(u)) / 2) * (Math.PI / 4) * Math.cosh(t)) / Math.cosh(u) ** 2;
  }
  return sum / 16;
}

test.each(['power', 7])('the laminar profile and the power law (%p) integrate to Q', (model) => {
  forAllPipes((any) => {
    const wall = any.diameter / 2;
    const ring = (x) =>
      2 * Math.PI * x * wall ** 2 * pipes.profile({ ...plain(any), radius: x * wall, model });
    expect(integrate(ring)).toBeNear(any.flow, 1e-11);
  }, 100);
});

test('total shear balances the pressure gradient, and its parts add up', () => {
  forAllPipes((any) => {
    const pipe = { ...plain(any), density: 870 };
    const radius = 0.3 * pipe.diameter;
    const [total, viscous, turbulent] = ['total', 'viscous', 'turbulent'].map((part) =>
      pipes.shear({ ...pipe, radius, part }),
    );
    expect(total).toBeNear((pipes.pressureDrop(pipe) * radius) / (2 * pipe.length), 1e-11);
    expect(viscous + turbulent).toBeNear(total);
    expect(Math.min(viscous, turbulent)).toBeGreaterThanOrEqual(0);

    const speed = (scale) => pipes.profile({ ...pipe, radius: radius * scale });
    const gradient = (speed(1 - 1e-5) - speed(1 + 1e-5)) / (2e-5 * radius);
    expect(viscous).toBeNear(Math.min(total, 870 * pipe.viscosity * gradient), 1e-7);
  });
});

test('the profile peaks at vmax, equals V at rMean, and is zero at the wall', () => {
  forAllPipes((any) => {
    const pipe = plain(any);
    const { vmax, rMean, velocity } = pipes.properties(pipe);
    expect(pipes.profile({ ...pipe, radius: 0 })).toBeNear(vmax);
    expect(pipes.profile({ ...pipe, radius: rMean })).toBeNear(velocity, 1e-11);
    for (const model of ['power', 'log'])
      expect(pipes.profile({ ...pipe, radius: pipe.diameter / 2, model })).toBe(0);
  });
});

test('the log law has a sublayer, a smooth branch and a rough one', () => {
  const pipe = { flow: 0.02, length: 10, diameter: 0.1, viscosity: 1e-6, model: 'log' };
  const ratio = (roughness, wallUnits) => {
    const star = pipes.properties({ ...pipe, roughness }).frictionVelocity;
    const y = (wallUnits * 1e-6) / star;
    return [pipes.profile({ ...pipe, roughness, radius: 0.05 - y }) / star, y];
  };
  expect(ratio(0, 3)[0]).toBeNear(3, 1e-10);
  expect(ratio(0, 1000)[0]).toBeNear(2.44 * Math.log(1000) + 5, 1e-10);
  const [rough, y] = ratio(0.002, 1000);
  expect(rough).toBeNear(2.44 * Math.log(y / 0.002) + 8.5, 1e-10);
  expect(ratio(0.01, 6)[0]).toBe(0);
  const { vmaxLog, frictionVelocity } = pipes.properties({ ...pipe, roughness: 0.002 });
  expect(vmaxLog / frictionVelocity).toBeNear(2.44 * Math.log(25) + 8.5 + 0.8);
});

test('LENGTH inverts head loss', () => {
  forAllPipes((pipe) => {
    const { hf, hfFriction, hfMinor } = pipes.properties(pipe);
    expect(hfFriction + hfMinor).toBeNear(hf);
    fc.pre(hfFriction > 1e-3 * hf);
    expect(pipes.length({ ...pipe, headLoss: hf })).toBeNear(pipe.length, 1e-11);
  });
});

test('CALIBRATE inverts head loss, and recovers k wherever the loss depends on it', () => {
  forAllPipes((pipe) => {
    const headLoss = pipes.headLoss(pipe);
    if (pipes.reynolds(pipe) <= pipe.laminarLimit) {
      expect(() => pipes.calibrate({ ...pipe, headLoss })).toThrow('laminar');
      return;
    }
    const roughness = pipes.calibrate({ ...pipe, headLoss });
    expect(pipes.headLoss({ ...pipe, roughness })).toBeNear(headLoss, 1e-12);
    const isSensitive = headLoss > 1.01 * pipes.headLoss({ ...pipe, roughness: 0 });
    if (isSensitive || pipe.roughness === 0) expect(roughness).toBeNear(pipe.roughness, 1e-11);
  }, 2000);
});

test('a round duct loses what the pipe does', () => {
  forAllPipes((any) => {
    const pipe = { ...plain(any), minorLoss: any.minorLoss };
    const section = {
      area: (Math.PI * pipe.diameter ** 2) / 4,
      perimeter: Math.PI * pipe.diameter,
    };
    expect(pipes.ductHeadLoss({ ...pipe, ...section })).toBeNear(pipes.headLoss(pipe), 1e-11);
  });
});

test('a laminar slit follows plane Poiseuille flow', () => {
  const [gap, width, flow, viscosity] = [0.001, 1, 1e-5, 1e-4];
  const slit = {
    flow,
    length: 2,
    area: gap * width,
    perimeter: 2 * width,
    viscosity,
    roughness: 0,
  };
  const expected = (12 * viscosity * 2 * flow) / (9.80665 * width * gap ** 3);
  expect(pipes.ductHeadLoss({ ...slit, laminarConstant: 96 })).toBeNear(expected);
});
