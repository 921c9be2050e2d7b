import type { Method } from '../../hydraulics/laws';
import type { PipeState } from '../../hydraulics/properties';

/** A pipe's place on the Moody chart, and the model that draws the curves. */
export interface MoodyPoint {
  reynolds: number;
  relativeRoughness: number;
  method: Method;
  laminarLimit: number;
}

export function moodyPointOf({ reynolds, pipe }: PipeState): MoodyPoint {
  const relativeRoughness = pipe.roughness / pipe.diameter;
  return {
    reynolds,
    relativeRoughness,
    method: pipe.method.method,
    laminarLimit: pipe.laminarLimit,
  };
}
