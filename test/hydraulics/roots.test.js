const { brent, solveIncreasing } = require('../../src/hydraulics/roots');

test("Brent's method finds known roots to machine precision", () => {
  expect(brent((x) => x * x - 2, 0, 2)).toBeNear(Math.SQRT2, 1e-15);
  expect(brent(Math.cos, 3, 0)).toBeNear(Math.PI / 2, 1e-15);
  expect(brent((x) => Math.sign(x - 0.3), 0, 1)).toBeNear(0.3, 1e-15);
});

test('without a change of sign it says so', () => {
  expect(() => brent((x) => x * x + 1, -1, 1)).toThrow('noConvergence');
  expect(() => brent(() => NaN, -1, 1)).toThrow('noConvergence');
});

test.each([0.1, 1000, -1])('a wrong slope of %d falls back on a bracket', (slope) => {
  for (const guess of [1e-6, 1e6]) {
    expect(solveIncreasing((x) => ({ value: x ** 3, slope }), 27, guess)).toBeNear(3, 1e-14);
  }
});
