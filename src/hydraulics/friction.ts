/** The friction factor over the whole Moody chart: laminar, turbulent, and the bridge between. */
import {
  isTooRough,
  MAX_RELATIVE_ROUGHNESS,
  requireLaminarLimit,
  requireNonNegative,
  requirePositive,
} from './domain';
import { invalid } from './faults';
import type { FrictionLaw, SlopedFriction } from './laws';

export const TURBULENT_LIMIT = 4000;
export const DEFAULT_LAMINAR_LIMIT = 2000;

/** f · Re of laminar flow in a round pipe (Hagen-Poiseuille). */
export const ROUND_LAMINAR_CONSTANT = 64;

export type Regime = 'laminar' | 'transitional' | 'turbulent';

export interface FrictionModel {
  method: FrictionLaw;
  laminarLimit: number;
}

/** How far across the transition a Reynolds number lies on a logarithmic axis, from 0 to 1. */
function bridgeFraction(reynolds: number, laminarLimit: number): number {
  return Math.log(reynolds / laminarLimit) / Math.log(TURBULENT_LIMIT / laminarLimit);
}

/**
 * Darcy's f, for arguments already checked. The transition is the straight line on the Moody chart
 * that joins its two ends, which keeps head loss continuous and strictly monotonic.
 */
export function frictionAt(
  reynolds: number,
  relativeRoughness: number,
  { method, laminarLimit }: FrictionModel,
  laminarConstant: number = ROUND_LAMINAR_CONSTANT,
): number {
  if (reynolds >= TURBULENT_LIMIT) return method.friction(reynolds, relativeRoughness);
  if (reynolds <= laminarLimit) return laminarConstant / reynolds;
  const start = laminarConstant / laminarLimit;
  const end = method.friction(TURBULENT_LIMIT, relativeRoughness);
  return start * (end / start) ** bridgeFraction(reynolds, laminarLimit);
}

/** `frictionAt` for a round pipe, with its analytic derivatives. */
export function slopedFrictionAt(
  reynolds: number,
  relativeRoughness: number,
  model: FrictionModel,
): SlopedFriction {
  const { method, laminarLimit } = model;
  if (reynolds >= TURBULENT_LIMIT) return method.sloped(reynolds, relativeRoughness);
  const friction = frictionAt(reynolds, relativeRoughness, model);
  if (reynolds <= laminarLimit) return { friction, toReynolds: -1, toRoughness: 0 };
  const start = ROUND_LAMINAR_CONSTANT / laminarLimit;
  const end = method.sloped(TURBULENT_LIMIT, relativeRoughness);
  return {
    friction,
    toReynolds: Math.log(end.friction / start) / Math.log(TURBULENT_LIMIT / laminarLimit),
    toRoughness: end.toRoughness * bridgeFraction(reynolds, laminarLimit),
  };
}

/** The k/D at which `frictionAt` gives `friction`, for flow that is not laminar. */
export function relativeRoughnessAt(
  reynolds: number,
  friction: number,
  { method, laminarLimit }: FrictionModel,
): number {
  if (reynolds >= TURBULENT_LIMIT) return method.relativeRoughness(reynolds, friction);
  const start = ROUND_LAMINAR_CONSTANT / laminarLimit;
  const end = start * (friction / start) ** (1 / bridgeFraction(reynolds, laminarLimit));
  return method.relativeRoughness(TURBULENT_LIMIT, end);
}

/** Darcy's friction factor. */
export function frictionFactor(
  point: FrictionModel & { reynolds: number; relativeRoughness: number },
): number {
  const { reynolds, relativeRoughness: value } = point;
  requirePositive('Re', reynolds);
  requireNonNegative('relRough', value);
  if (isTooRough(value, 1)) {
    throw invalid('relativeRoughness', { name: 'relRough', value, max: MAX_RELATIVE_ROUGHNESS });
  }
  requireLaminarLimit(point.laminarLimit);
  return frictionAt(reynolds, value, point);
}

export function regimeAt(reynolds: number, laminarLimit: number): Regime {
  if (reynolds <= laminarLimit) return 'laminar';
  return reynolds > TURBULENT_LIMIT ? 'turbulent' : 'transitional';
}

export function regime(point: { reynolds: number; laminarLimit: number }): Regime {
  requireNonNegative('Re', point.reynolds);
  requireLaminarLimit(point.laminarLimit);
  return regimeAt(point.reynolds, point.laminarLimit);
}
