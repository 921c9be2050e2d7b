/** The flow that a head drives through one pipe. */
import { isOrdinary, isTooRough, requireSigned } from './domain';
import { ROUND_LAMINAR_CONSTANT, TURBULENT_LIMIT } from './friction';
import { LOG_SCALE, VISCOUS_FACTOR } from './laws';
import { type Conditions, type Pipe, requirePipe, type Segment, slopedLossAt } from './pipe';
import { solveIncreasing } from './roots';

/** A friction factor of ordinary turbulent flow, to start an iteration from. */
export const TYPICAL_FRICTION = 0.02;

/** The flow for a positive head, for arguments already checked. */
export function flowAt(head: number, segment: Segment, conditions: Conditions): number {
  const { length, diameter, roughness, minorLoss } = segment;
  const { viscosity, gravity, method } = conditions;
  const slenderness = length / diameter;
  const flowPerReynolds = (Math.PI / 4) * diameter * viscosity;
  // Darcy-Weisbach reads Re² (f L/D + ΣK) = drive.
  const drive = (2 * gravity * head * diameter * diameter) / (viscosity * viscosity);

  // Without fittings Re √f is known, and Colebrook's equation gives 1/√f outright.
  if (minorLoss === 0 && method.colebrookFactor > 0) {
    const karman = Math.sqrt(drive / slenderness);
    const rough = (method.colebrookFactor * roughness) / diameter;
    const turbulent = -LOG_SCALE * Math.log(rough + VISCOUS_FACTOR / karman) * karman;
    if (turbulent >= TURBULENT_LIMIT) return turbulent * flowPerReynolds;
  }

  // With f = 64/Re the equation is a quadratic, here in the form that does not cancel.
  const linear = ROUND_LAMINAR_CONSTANT * slenderness;
  const laminar = (2 * drive) / (linear + Math.sqrt(linear * linear + 4 * minorLoss * drive));
  if (laminar <= conditions.laminarLimit || length === 0) return laminar * flowPerReynolds;

  const guess = Math.sqrt(drive / (TYPICAL_FRICTION * slenderness + minorLoss));
  return iterateFlow(head, segment, conditions, guess * flowPerReynolds);
}

/** Apart from `flowAt`, so that the closed forms do not pay for making a closure. */
function iterateFlow(
  head: number,
  segment: Segment,
  conditions: Conditions,
  guess: number,
): number {
  return solveIncreasing((trial) => slopedLossAt(trial, segment, conditions), head, guess);
}

/** Flow in m³/s, signed as the head loss is. */
export function flow(pipe: Pipe & { headLoss: number }): number {
  const head = pipe.headLoss;
  if (!isOrdinary(head, pipe.diameter, pipe) || isTooRough(pipe.roughness, pipe.diameter)) {
    requireSigned('hf', head);
    requirePipe(pipe);
  }
  return head === 0 ? 0 : Math.sign(head) * flowAt(Math.abs(head), pipe, pipe);
}
