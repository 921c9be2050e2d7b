const bits = new DataView(new ArrayBuffer(8));

/**
 * ln(x) within 1e-4 for x > 0, at a fraction of the cost: for the opening steps of an iteration,
 * whose last step uses `Math.log`. The exponent is read from the bits, and the logarithm of the
 * mantissa is a quartic through its Chebyshev nodes.
 */
export function coarseLog(x: number): number {
  bits.setFloat64(0, x, true);
  const high = bits.getInt32(4, true);
  const m = (high & 0xfffff) * 2 ** -20;
  const mantissa = 7.9e-5 + m * 0.995966 + m * m * (-0.46502 + m * (0.216449 - m * 0.054371));
  return ((high >> 20) - 1023) * Math.LN2 + mantissa;
}
