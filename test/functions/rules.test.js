const fc = require('fast-check');
const { REMEMBERED_TEXTS, remembering } = require('../../src/functions/calls/parameter');
const { CellError, column, readBuilt, worksheet } = require('../support/bundle');

const { call, one } = worksheet();
const REST = [100, 0.2, 1e-6, 1e-4];

/** The loss of 0.0628 m³/s in REST, from test/cases/typed-inputs.json. */
const LOSS = 1.8209725103605194;

describe('ranges', () => {
  test('a column against a row makes a grid', () => {
    const area = (diameter) => (Math.PI * diameter ** 2) / 4;
    const grid = call('PIPE.VELOCITY', column(1, 2, 3), [[0.5, 2]]);
    expect(grid.map((row) => row.length)).toEqual([2, 2, 2]);
    expect(grid[2][0]).toBeNear(3 / area(0.5));
    expect(grid[1][1]).toBeNear(2 / area(2));
  });

  test('shapes that do not fit give one error that names both', () => {
    const result = one('PIPE.HF', column(1, 2, 3), 100, column(1, 2), 1e-6, 0);
    expect(result).toBeError('#VALUE!', 'Q is 3×1', 'D is 2×1');
  });

  test('an option may vary by row too', () => {
    const results = call('PIPE.REGIME', 2200, column(2300, null, 0), column('en', 'pt', 0));
    expect(results).toEqual(column('laminar', 'transição', 'transitional'));
  });

  test('over two million cells, and over 200 characters, are refused', () => {
    const ones = Array(1500).fill(1);
    expect(one('PIPE.VELOCITY', column(...ones), [ones])).toBeError('#VALUE!', '2,000,000');
    expect(one('PIPE.VELOCITY', `1${' '.repeat(200)}`, 1)).toBeError('#VALUE!', 'Q', '200');
    expect(one('PIPE.SUMK', '1;'.repeat(1000))).toBe(1000);
    expect(one('PIPE.SUMK', '1;'.repeat(1001))).toBeError('#VALUE!', '2000');
  });
});

describe.each([null, '', 0])('a blank that arrives as %p', (blank) => {
  test('takes the default of an optional argument', () => {
    const blanks = Array(4).fill([[blank]]);
    expect(one('PIPE.HF', 0.0628, ...REST, ...blanks)).toBeNear(LOSS);
  });

  test('leaves the unfilled rows of a range blank, and not a half-filled one', () => {
    const flows = column(0.0628, blank, blank, 0.0628, 0.0628);
    const bores = column(0.2, blank, blank, blank, 0.2);
    const results = call('PIPE.HF', flows, 100, bores, 1e-6, 1e-4).flat();
    expect(results.slice(1, 3)).toEqual(['', '']);
    expect(results[3]).toBeError('#VALUE!', 'D', 'blank');
    expect(results[4]).toBeNear(LOSS);
  });

  test('is an error that names a required argument', () => {
    expect(one('PIPE.HF', 0.0628, 100, 0.2, [[blank]], 0)).toBeError('#VALUE!', 'nu', 'blank');
    expect(one('PIPE.ROUGHNESS', [[blank]])).toBeError('#VALUE!', 'material', 'blank');
  });
});

describe('errors', () => {
  test('one bad row never spoils the others', () => {
    const results = call('PIPE.HF', column(0.0628, 'x', true, NaN, 0.0628), ...REST).flat();
    expect(results[1]).toBeError('#VALUE!', 'Q', '“x”');
    expect(results[2]).toBeError('#VALUE!', 'Q', 'TRUE');
    expect(results[3]).toBeError('#VALUE!', 'Q');
    expect([results[0], results[4]]).toEqual([expect.closeTo(LOSS, 12), expect.closeTo(LOSS, 12)]);
  });

  test.each([new CellError('#DIV/0!'), { type: 'Error', basicValue: '#DIV/0!' }])(
    'an error cell passes through, ahead of our own',
    (error) => {
      expect(one('PIPE.RE', 'x', [[error]], 1)).toBeError('#DIV/0!');
      expect(call('PIPE.RE', column('x', 1), column(error, 1), 1)[0][0]).toBeError('#DIV/0!');
      expect(call('PIPE.RE', column('x', 1), [[error]], 1)[0][0]).toBeError('#DIV/0!');
    },
  );

  test('an error that Excel does not take back is named in a #VALUE!', () => {
    expect(one('PIPE.RE', [[new CellError('#REF!')]], 1, 1)).toBeError('#VALUE!', 'Q', '#REF!');
  });

  test('a formatted number is its value, and an entity is refused', () => {
    const formatted = { type: 'FormattedNumber', basicValue: 0.0628 };
    expect(one('PIPE.HF', [[formatted]], ...REST)).toBeNear(LOSS);
    const entity = { type: 'Entity', basicValue: '#VALUE!' };
    expect(one('PIPE.HF', [[entity]], ...REST)).toBeError('#VALUE!', 'Q');
  });

  test.each([
    ['PIPE.HF', [1, -1, 0.2, 1e-6, 0], '#VALUE!', 'L = -1'],
    ['PIPE.HF', [1, 0, 0.2, 1e-6, 0], '#VALUE!', 'L = 0'],
    ['PIPE.HF', [1, ...REST, -9.8], '#VALUE!', 'g = -9.8'],
    ['PIPE.HF', [1, ...REST, null, -1], '#VALUE!', 'sumK = -1'],
    ['PIPE.HF', [1, ...REST, null, 0, 'moody'], '#VALUE!', 'swamee-jain'],
    ['PIPE.HF', [1, ...REST, null, 0, null, 3600], '#VALUE!', '3500'],
    ['PIPE.HF', [1e200, ...REST], '#VALUE!', 'Q = 1E200'],
    ['PIPE.DIAM', [1, 100, -1, 1e-6, 0], '#VALUE!', 'one sign'],
    ['PIPE.DIAM', [0, 100, 1, 1e-6, 0], '#VALUE!', 'hf = 0'],
    ['PIPE.DIAM', [10, 100, 0.001, 1e-6, 0.26], '#N/A', 'mm'],
    ['PIPE.FRICTION', [0, 0], '#VALUE!', 'Re = 0'],
    ['PIPE.FRICTION', [1e5, 0.3], '#VALUE!', 'relRough = 0.3'],
    ['PIPE.REGIME', [-1], '#VALUE!', 'Re = -1'],
  ])('%s%j is %s', (name, args, code, mention) => {
    expect(one(name, ...args)).toBeError(code, mention);
  });

  test("messages follow Office's language, and results do not", () => {
    const brazilian = worksheet('pt-BR');
    expect(brazilian.one('PIPE.RE', 1, -0.5, 1)).toBeError('#VALUE!', 'D = -0,5 deve ser maior');
    expect(brazilian.one('PIPE.REGIME', 1e5)).toBe('turbulent');
  });
});

test('the regime changes just past each limit', () => {
  expect(call('PIPE.REGIME', [[0, 2000, 2000.1, 4000, 4000.1]])).toEqual([
    ['laminar', 'laminar', 'transitional', 'transitional', 'turbulent'],
  ]);
});

test('remembered texts are read once, and forgotten past the bound', () => {
  const read = jest.fn(Number);
  const cached = remembering(read);
  ['1', '1'].forEach(cached);
  expect(read).toHaveBeenCalledTimes(1);
  for (let i = 0; i < REMEMBERED_TEXTS; i++) cached(`0.${i}`);
  read.mockClear();
  expect(cached('1')).toBe(1);
  expect(read).toHaveBeenCalledTimes(1);
});

describe.each(['en-US', 'pt-BR'])('any arguments at all, in %s', (language) => {
  const sheet = worksheet(language);
  const words = [
    'PVC',
    'água',
    'DEFoFo',
    'K9 200',
    '2x exit',
    'mm',
    'kPa',
    'f',
    'n',
    'tee',
    '1,500',
  ];
  const cell = fc.oneof(
    { arbitrary: fc.constantFrom(1e-30, 1e-6, 1e-4, 0.01, 0.2, 1, 100, 2000, 1e30), weight: 12 },
    {
      arbitrary: fc.oneof(fc.double(), fc.string(), fc.constantFrom(0, null, true, ...words)),
      weight: 3,
    },
  );
  const range = fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 4 }))
    .chain(([rows, width]) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
        minLength: rows,
        maxLength: rows,
      }),
    );

  test.each(JSON.parse(readBuilt('functions.json')).functions)('$id', ({ id, parameters }) => {
    const args = parameters.map(({ optional }) =>
      fc.oneof(
        { arbitrary: optional ? fc.constant(null) : cell, weight: 5 },
        { arbitrary: range, weight: 1 },
      ),
    );
    const check = (given) => {
      const result = sheet.call(id, ...given);
      expect(new Set(result.map((row) => row.length)).size).toBe(1);
      for (const each of result.flat()) {
        if (each instanceof CellError)
          expect(each.message).toMatch(/^(?!.*(undefined|\[object))\S.{15,}/s);
        else expect(typeof each === 'string' || Number.isFinite(each)).toBe(true);
      }
    };
    fc.assert(fc.property(fc.tuple(...args), check), { numRuns: 150 });
  });
});

test('a range longer than one batch keeps every cell in its place', () => {
  const cell = fc.oneof(
    fc.integer({ min: 1, max: 99 }),
    fc.constantFrom('7', '2 m3/s', 'x', ' ', null, 0),
  );
  const check = (flows) => {
    const grid = call('PIPE.VELOCITY', column(...flows), [[1, '2 m']]);
    const alone = flows.map((flow) => [1, 2].map((bore) => one('PIPE.VELOCITY', [[flow]], bore)));
    expect(grid).toEqual(alone);
  };
  fc.assert(fc.property(fc.array(cell, { minLength: 600, maxLength: 600 }), check), { numRuns: 3 });
});
