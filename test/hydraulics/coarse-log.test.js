const fc = require('fast-check');
const { coarseLog } = require('../../src/hydraulics/coarse-log');
const { logUniform } = require('../support/pipes');

test('the coarse logarithm is within 1e-4', () => {
  const check = (x) => Math.abs(coarseLog(x) - Math.log(x)) < 1e-4;
  expect(fc.check(fc.property(logUniform(1e-150, 1e150), check), { numRuns: 5000 }).failed).toBe(
    false,
  );
});
