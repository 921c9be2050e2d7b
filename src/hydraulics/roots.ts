import { unsolvable } from './faults';

/** A positive value with its slope on log-log axes, d ln(value) / d ln(x). */
export interface Sloped {
  value: number;
  slope: number;
}

const NEWTON_STEPS = 12;
const BRENT_STEPS = 300;
const BRACKET_STEPS = 100;
const WIDENING = 1e4;

/** After a relative step this small, the error is under that even across a kink. */
export const LAST_STEP = 1e-14;

/**
 * The x > 0 at which an increasing function reaches `target`, no greater than `ceiling`.
 *
 * Pipe laws are nearly straight on log-log axes, so Newton's method runs there and needs three or
 * four steps. It can cycle across the kinks at the ends of the transition; then Brent's method
 * finishes inside the bracket that the steps have found.
 */
export function solveIncreasing(
  evaluate: (x: number) => Sloped,
  target: number,
  guess: number,
  ceiling: number = Infinity,
): number {
  let low = 0;
  let high = ceiling;
  let x = Math.min(guess, ceiling);
  for (let i = 0; i < NEWTON_STEPS; i++) {
    const { value, slope } = evaluate(x);
    const step = Math.log(target / value) / slope;
    const next = x * Math.exp(step);
    if (Math.abs(step) <= LAST_STEP) return Math.min(next, ceiling);
    if (value < target) low = x;
    else if (value > target) high = x;
    if (!(next > low && next < high)) break;
    x = next;
  }

  const residual = (at: number): number => Math.log(evaluate(at).value / target);
  for (let i = 0; i < BRACKET_STEPS && high > 2 * low; i++) {
    if (low === 0) x = Math.min(x, high) / WIDENING;
    else x = high === Infinity ? low * WIDENING : Math.sqrt(low) * Math.sqrt(high);
    if (residual(x) < 0) low = x;
    else high = x;
  }
  return brent(residual, low, high);
}

/**
 * A root of `f` between two points where its signs differ, to machine precision.
 * R. P. Brent, Algorithms for Minimization without Derivatives, 1973, chapter 4.
 */
export function brent(f: (x: number) => number, from: number, to: number): number {
  let last = { x: from, y: f(from) };
  let best = { x: to, y: f(to) };
  if (!(Math.sign(last.y) * Math.sign(best.y) <= 0)) throw unsolvable('noConvergence', {});

  let across = last;
  let step = to - from;
  let earlierStep = step;
  for (let i = 0; i < BRENT_STEPS; i++) {
    if (Math.abs(across.y) < Math.abs(best.y)) [last, best, across] = [best, across, best];
    const tolerance = Number.EPSILON * Math.abs(best.x);
    const half = (across.x - best.x) / 2;
    if (best.y === 0 || Math.abs(half) <= tolerance) return best.x;

    const trial = interpolatedStep(last, best, across);
    const isTrusted =
      Math.abs(earlierStep) >= tolerance &&
      Math.abs(last.y) > Math.abs(best.y) &&
      trial / half >= 0 &&
      Math.abs(trial) < Math.min(1.5 * Math.abs(half), Math.abs(earlierStep) / 2);
    [earlierStep, step] = isTrusted ? [step, trial] : [half, half];

    last = best;
    const x = best.x + (Math.abs(step) > tolerance ? step : Math.sign(half) * tolerance);
    best = { x, y: f(x) };
    if (Math.sign(best.y) === Math.sign(across.y)) {
      across = last;
      earlierStep = step = best.x - last.x;
    }
  }
  throw unsolvable('noConvergence', {});
}

interface Point {
  x: number;
  y: number;
}

/** The step from `best` to y = 0 by inverse quadratic interpolation, or by the secant. */
function interpolatedStep(last: Point, best: Point, across: Point): number {
  const secant = (last.x - best.x) * (best.y / (best.y - last.y));
  if (last === across) return secant;
  const other = (across.x - best.x) * (best.y / (best.y - across.y));
  return (secant * across.y - other * last.y) / (across.y - last.y);
}
