/** The bore that carries a flow at a given head loss. */
import { coarseLog } from './coarse-log';
import {
  isOrdinary,
  isTooRough,
  MAX_RELATIVE_ROUGHNESS,
  requireFlowAndHead,
  ROUNDING,
} from './domain';
import { unsolvable } from './faults';
import { TYPICAL_FRICTION } from './flow';
import { TURBULENT_LIMIT } from './friction';
import { LOG_SCALE, VISCOUS_FACTOR } from './laws';
import { type FlowingPipe, requireConditions, requireRun, slopedLossAt } from './pipe';
import { type Sloped, solveIncreasing } from './roots';

export type Duty = Omit<FlowingPipe, 'diameter'> & { headLoss: number };

const HALLEY_STEPS = 7;
const COARSE_STEPS = 2;

/** A Halley step this small leaves an error near its cube, which is under machine precision. */
const HALLEY_TOLERANCE = 4e-6;

const TYPICAL_ROOT = TYPICAL_FRICTION ** -0.1;

/**
 * The bore by Colebrook's law without fittings, whatever the regime; NaN if it does not settle.
 *
 * With t = f^(−1/10), Darcy-Weisbach gives D = unit/t², where `unit` is the bore at f = 1, and
 * Colebrook's equation becomes t⁵ + 2 log10(a t² + b t³) = 0: one logarithm for each Halley step.
 */
function colebrookBore(duty: Duty, flow: number, head: number): number {
  const fifthPower = (8 * duty.length * flow * flow) / (Math.PI ** 2 * duty.gravity * head);
  const unit = Math.exp(0.2 * Math.log(fifthPower));
  const a = (duty.method.colebrookFactor * duty.roughness) / unit;
  const b = (VISCOUS_FACTOR * (Math.PI / 4) * duty.viscosity * unit) / flow;
  let t = TYPICAL_ROOT;
  for (let i = 0; i < HALLEY_STEPS; i++) {
    const square = t * t;
    const fifth = square * square * t;
    const sum = a + b * t;
    const viscousShare = (b * t) / sum;
    // The residual, then t and t² times its first and second derivatives.
    const isExact = i >= COARSE_STEPS;
    const residual =
      fifth + LOG_SCALE * (isExact ? Math.log(square * sum) : coarseLog(square * sum));
    const first = 5 * fifth + LOG_SCALE * (2 + viscousShare);
    const second = 20 * fifth - LOG_SCALE * (2 + viscousShare * viscousShare);
    const step = (residual * first) / (first * first - 0.5 * residual * second);
    t -= t * step;
    if (isExact && Math.abs(step) < HALLEY_TOLERANCE) return unit / (t * t);
  }
  return NaN;
}

/** The bore in any regime, by any law, with fittings or without. */
function generalBore(duty: Duty, flow: number, head: number): number {
  const { length, roughness, minorLoss, viscosity, gravity } = duty;
  const lossThrough = (inverseBore: number): Sloped => {
    const segment = { length, roughness, minorLoss, diameter: 1 / inverseBore };
    const { value, boreSlope } = slopedLossAt(flow, segment, duty);
    return { value, slope: boreSlope };
  };

  // In laminar flow both losses go as D⁻⁴. No regime loses less, so no bore is smaller than this.
  const viscous = (128 * viscosity * length * flow) / Math.PI;
  const local = (8 * minorLoss * flow * flow) / Math.PI ** 2;
  const laminar = Math.sqrt(Math.sqrt((viscous + local) / (gravity * head)));
  let ceiling = Infinity;
  const least = roughness / MAX_RELATIVE_ROUGHNESS;
  if (least > laminar) {
    ceiling = 1 / least;
    const most = lossThrough(ceiling).value;
    if (head > most * (1 + ROUNDING)) {
      throw unsolvable('boreTooSmall', { roughness, least, max: MAX_RELATIVE_ROUGHNESS });
    }
    if (head >= most) return least;
  } else if (flow <= (Math.PI / 4) * laminar * viscosity * duty.laminarLimit || length === 0) {
    return laminar;
  }
  return 1 / solveIncreasing(lossThrough, head, 1 / laminar, ceiling);
}

export function requireDuty(duty: Duty): void {
  requireFlowAndHead(duty.flow, duty.headLoss);
  requireRun(duty);
  requireConditions(duty);
}

/** Inner diameter in m. */
export function diameter(duty: Duty): number {
  if (!isOrdinary(duty.flow, duty.headLoss, duty)) requireDuty(duty);
  const flow = Math.abs(duty.flow);
  const head = Math.abs(duty.headLoss);
  if (duty.minorLoss === 0 && duty.method.colebrookFactor > 0) {
    const bore = colebrookBore(duty, flow, head);
    const isTurbulent = flow >= TURBULENT_LIMIT * (Math.PI / 4) * bore * duty.viscosity;
    if (isTurbulent && !isTooRough(duty.roughness, bore)) return bore;
  }
  return generalBore(duty, flow, head);
}
