const fc = require('fast-check');

fc.configureGlobal({ seed: 20261221, numRuns: 300 });

expect.extend({
  /** Passes when the relative difference from `expected` is at most `tolerance`. */
  toBeNear(received, expected, tolerance = 1e-12) {
    const error = received === expected ? 0 : Math.abs(received / expected - 1);
    return {
      pass: typeof received === 'number' && error <= tolerance,
      message: () =>
        `expected ${expected} within ${tolerance}, got ${this.utils.stringify(received)} (off by ${error})`,
    };
  },

  /** Passes for a cell error with this code whose message holds every one of `mentions`. */
  toBeError(received, code, ...mentions) {
    return {
      pass: received?.code === code && mentions.every((text) => received.message.includes(text)),
      message: () =>
        `expected ${code} that mentions ${mentions.join(', ')}, got ${this.utils.stringify(received)}`,
    };
  },
});
