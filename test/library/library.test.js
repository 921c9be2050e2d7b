const pipes = require('../../src');

const PIPE = { length: 100, diameter: 0.2, viscosity: 1e-6, roughness: 1e-4 };

/** The loss of 0.0628 m³/s in PIPE, from test/cases/typed-inputs.json. */
const LOSS = 1.8209725103605194;

function errorOf(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

test('the three problems take numbers or text', () => {
  expect(pipes.headLoss({ ...PIPE, flow: '62,8 L/s' })).toBeNear(LOSS);
  expect(pipes.flow({ ...PIPE, headLoss: LOSS, diameter: '200 mm' })).toBeNear(0.0628);
  expect(pipes.diameter({ ...PIPE, headLoss: LOSS, flow: 0.0628 })).toBeNear(0.2);
});

test.each([
  ['frictionFactor', { reynolds: 1000, relativeRoughness: 0 }, 0.064],
  ['regime', { reynolds: 2200, laminarLimit: 2300 }, 'laminar'],
  ['velocity', { flow: Math.PI, diameter: 2 }, 1],
  ['roughness', { material: 'ferro fundido', which: 'max' }, 0.00039],
  ['fluid', { fluid: 'water', temperature: 50, property: 'rho' }, expect.closeTo(988.035, 1)],
  ['bore', { pipe: 'DEFoFo 150' }, 0.1564],
  ['sumK', { fittings: ['exit', 0.5], counts: [2, 3] }, 3.5],
  ['sumK', { fittings: '2x exit; entrance' }, 2.5],
  ['equivalentLength', { fitting: 'globe valve', diameter: 0.05 }, 12],
  ['convert', { value: 2, from: 'bar', to: 'kPa' }, 200],
  [
    'table',
    { name: 'DEFoFo' },
    expect.arrayContaining([expect.arrayContaining(['PVC DEFoFo DN150', 0.1564])]),
  ],
  ['power', { flow: 1, head: 10, density: 1000, gravity: 10 }, 1e5],
  ['hydraulicDiameter', { area: 1, perimeter: 4 }, 1],
  ['entranceLength', { reynolds: 100, diameter: 1, model: 'munson' }, 6],
  ['hazenWilliams', { flow: 100, length: 1, diameter: 1, coefficient: 100 }, 10.643],
  [
    'size',
    { ...PIPE, flow: 0.0628, headLoss: 2, catalog: 'K9' },
    expect.objectContaining({ bore: 0.2014 }),
  ],
  [
    'size',
    { ...PIPE, flow: 0.0628, headLoss: 2, catalog: [{ name: 'A', bore: '0,2 m' }] },
    expect.objectContaining({ name: 'A' }),
  ],
])('%s', (name, input, expected) => {
  expect(pipes[name](input)).toEqual(expected);
});

test("an error is a PipeError that uses the library's own names", () => {
  const error = errorOf(() => pipes.headLoss({ ...PIPE, flow: 1, viscosity: -1 }));
  expect(error).toBeInstanceOf(pipes.PipeError);
  expect(error).toMatchObject({ code: 'notPositive', unsolvable: false });
  expect(error.message).toContain('viscosity = -1');
  expect(() => pipes.headLoss(PIPE)).toThrow('flow: A value is required');
  expect(() => pipes.headLoss(0.1)).toThrow('Pass one object');
  expect(() => pipes.parseQuantity('1.500 m', 'length')).toThrow('1500 or 1.5');
});

test('zero is zero, and a misnamed option is not ignored', () => {
  expect(() => pipes.headLoss({ ...PIPE, flow: 1, gravity: 0 })).toThrow('gravity = 0');
  expect(() => pipes.headLoss({ ...PIPE, flow: 1, sumK: 5 })).toThrow('minorLoss');
  expect(() => pipes.headLoss({ ...PIPE, flow: 1, minorloss: 5 })).toThrow('minorLoss');
  const segments = [PIPE, { ...PIPE, sumK: 5 }];
  expect(() => pipes.seriesHeadLoss({ flow: 1, viscosity: 1e-6, segments })).toThrow('minorLoss');
});

test('a bad segment is named, and never skipped', () => {
  const segments = [PIPE, {}];
  expect(() => pipes.seriesHeadLoss({ flow: 1, viscosity: 1e-6, segments })).toThrow(
    'segments, row 2',
  );
});

test('where nothing flows, the properties that need a flow are absent', () => {
  const still = pipes.properties({ ...PIPE, flow: 0 });
  expect(still).toMatchObject({ hf: 0, wallShear: 0, vmax: 0, warnings: [] });
  expect(still).not.toHaveProperty('f');
});
