const fc = require('fast-check');
const { METHODS } = require('../../src/hydraulics/laws');

/** Spread evenly on a logarithmic axis, which `fc.double` is not. */
const logUniform = (min, max) =>
  fc
    .integer({ min: 0, max: 1e9 })
    .noBias()
    .map((n) => min * (max / min) ** (n / 1e9));

const zeroOr = (arbitrary) => fc.oneof(fc.constant(0), arbitrary, arbitrary);

/** Laminar, transitional and turbulent in equal shares. */
const anyReynolds = fc.oneof(logUniform(1, 2000), logUniform(1000, 4100), logUniform(4000, 1e9));

const anySegment = fc
  .record({
    length: logUniform(0.1, 1e5),
    diameter: logUniform(1e-3, 5),
    relativeRoughness: zeroOr(logUniform(1e-7, 0.2)),
    minorLoss: zeroOr(logUniform(0.01, 100)),
  })
  .map(({ relativeRoughness, ...segment }) => ({
    ...segment,
    roughness: relativeRoughness * segment.diameter,
  }));

const anyConditions = fc.record({
  viscosity: logUniform(1e-7, 1e-3),
  gravity: logUniform(1, 25),
  method: fc.constantFrom(...METHODS),
  laminarLimit: fc.constantFrom(1000, 2000, 2100, 2300, 3500),
});

const flowAtReynolds = (reynolds, { diameter, viscosity }) =>
  (reynolds * Math.PI * diameter * viscosity) / 4;

/** A pipe with its flow, in the library's names. */
const anyPipe = fc
  .tuple(anySegment, anyConditions, anyReynolds)
  .map(([segment, conditions, re]) => {
    const pipe = { ...segment, ...conditions };
    return { ...pipe, flow: flowAtReynolds(re, pipe) };
  });

module.exports = { logUniform, anyReynolds, anySegment, anyConditions, anyPipe, flowAtReynolds };
