const { worksheet } = require('../support/bundle');
const { readCases } = require('../support/cases');
const { evaluateFormula } = require('../support/engine');
const typedInputs = require('../cases/typed-inputs.json');

const { call, one } = worksheet();

test('600 pipes computed at 40 digits hold within 1e-13 as whole columns', () => {
  const rows = readCases('solver.csv');
  const check = (name, result, argumentNames) => {
    const args = argumentNames.split(' ').map((key) => rows.map((row) => [row[key]]));
    const results = call(name, ...args);
    rows.forEach((row, i) => expect(results[i][0]).toBeNear(row[result], 1e-13));
  };
  check('PIPE.HF', 'hf', 'Q L D nu k g sumK method reLaminar');
  check('PIPE.Q', 'Q', 'hf L D nu k g sumK method reLaminar');
  check('PIPE.DIAM', 'D', 'hf L Q nu k g sumK method reLaminar');
  check('PIPE.FRICTION', 'f', 'Re relRough method reLaminar');
});

test.each(readCases('worked-examples.csv'))('$example', ({ formula, exact }) => {
  expect(evaluateFormula(formula)).toBeNear(exact, 1e-10);
});

describe.each(['en-US', 'pt-BR'])('typed inputs in %s', (language) => {
  const sheet = worksheet(language);
  test.each(typedInputs)(
    '$call $args',
    ({ call: name, args, value, tolerance, error, mentions }) => {
      const result = sheet.one(name, ...args);
      if (error) expect(result).toBeError(error, mentions);
      else expect(result).toBeNear(value, tolerance);
    },
  );
});

test('the friction factor is within 6% of the Oregon measurements in turbulent flow', () => {
  const measured = readCases('measured-friction.csv').filter(({ Re }) => Re > 4000);
  expect(measured.length).toBeGreaterThan(15);
  for (const { Re, f } of measured) expect(one('PIPE.FRICTION', Re, 0)).toBeNear(f, 0.06);
});

test('in laminar flow it is within 15% of them, and in the transition within 30%', () => {
  for (const { Re, f } of readCases('measured-friction.csv').filter(({ Re }) => Re <= 4000)) {
    expect(one('PIPE.FRICTION', Re, 0)).toBeNear(f, Re <= 2000 ? 0.15 : 0.3);
  }
});

test('a formula as a Brazilian types it equals the same pipe in SI', () => {
  const typed =
    '=PIPE.HF("62,8 L/s"; 100; "DEFoFo 200"; "água 20 °C"; "PVC"; ; "2x cotovelo 90°; válvula de gaveta")';
  const plain = one('PIPE.HF', 0.0628, 100, 0.2042, 1.0033951e-6, 1.5e-6, null, 2);
  expect(evaluateFormula(typed, { brazilian: true })).toBeNear(plain, 1e-5);
});
