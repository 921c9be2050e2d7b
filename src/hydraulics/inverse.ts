/** Length and roughness from a known loss. Darcy-Weisbach gives f L/D outright, so both are closed. */
import { MAX_RELATIVE_ROUGHNESS, requireFlowAndHead, requirePositive, ROUNDING } from './domain';
import { unsolvable } from './faults';
import { frictionAt, relativeRoughnessAt } from './friction';
import { type FlowingPipe, lossAt, requirePipe, reynolds, velocity, velocityHead } from './pipe';

type Measured = FlowingPipe & { headLoss: number };

/** f L/D: the loss in velocity heads, less the fittings'. */
function wallResistance(pipe: Omit<Measured, 'length' | 'roughness'>): number {
  return pipe.headLoss / velocityHead(velocity(pipe), pipe.gravity) - pipe.minorLoss;
}

/** The length that spends a head, in m. */
export function length(pipe: Omit<Measured, 'length'>): number {
  requireFlowAndHead(pipe.flow, pipe.headLoss);
  requirePipe({ ...pipe, length: 1 });
  const resistance = wallResistance(pipe);
  if (resistance < -ROUNDING * pipe.minorLoss) {
    const minor = pipe.minorLoss * velocityHead(velocity(pipe), pipe.gravity);
    throw unsolvable('minorLossExceeds', { head: pipe.headLoss, minor });
  }
  const friction = frictionAt(reynolds(pipe), pipe.roughness / pipe.diameter, pipe);
  return (Math.max(resistance, 0) * pipe.diameter) / friction;
}

/** The roughness k that explains a measured loss, in m. */
export function calibrate(pipe: Omit<Measured, 'roughness'>): number {
  const head = pipe.headLoss;
  requireFlowAndHead(pipe.flow, head);
  requirePositive('L', pipe.length);
  requirePipe({ ...pipe, roughness: 0 });
  const re = reynolds(pipe);
  if (re <= pipe.laminarLimit) throw unsolvable('laminarCalibration', { reynolds: re });

  const lossWith = (roughness: number): number => lossAt(pipe.flow, { ...pipe, roughness }, pipe);
  const smooth = lossWith(0);
  if (head / smooth < 1 - ROUNDING) throw unsolvable('smootherThanSmooth', { head, smooth });
  if (head / smooth <= 1 + 8 * Number.EPSILON) return 0;
  if (head / lossWith(MAX_RELATIVE_ROUGHNESS * pipe.diameter) > 1 + ROUNDING) {
    throw unsolvable('rougherThanModel', { head, max: MAX_RELATIVE_ROUGHNESS });
  }
  const friction = (wallResistance(pipe) * pipe.diameter) / pipe.length;
  const relative = relativeRoughnessAt(re, friction, pipe);
  return Math.min(Math.max(relative, 0), MAX_RELATIVE_ROUGHNESS) * pipe.diameter;
}
