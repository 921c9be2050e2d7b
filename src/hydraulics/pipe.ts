/** One straight, round, full pipe: what describes it, and Darcy-Weisbach forwards. All SI. */
import {
  isOrdinary,
  isTooRough,
  requireLaminarLimit,
  requireNonNegative,
  requirePositive,
  requireRoughnessFits,
  requireSigned,
} from './domain';
import { invalid } from './faults';
import { frictionAt, type FrictionModel, slopedFrictionAt } from './friction';
import type { Sloped } from './roots';

export const STANDARD_GRAVITY = 9.80665;

export interface Segment {
  length: number;
  diameter: number;
  roughness: number;
  /** ΣK of the fittings. */
  minorLoss: number;
}

/** What every segment of a line shares. */
export interface Conditions extends FrictionModel {
  /** Kinematic. */
  viscosity: number;
  gravity: number;
}

export type Pipe = Segment & Conditions;
export type FlowingPipe = Pipe & { flow: number };

export function requireConditions(conditions: Conditions): void {
  requirePositive('nu', conditions.viscosity);
  requirePositive('g', conditions.gravity);
  requireLaminarLimit(conditions.laminarLimit);
}

/** Checks all of a segment but its diameter. */
export function requireRun({ length, roughness, minorLoss }: Omit<Segment, 'diameter'>): void {
  requireNonNegative('L', length);
  requireNonNegative('k', roughness);
  requireNonNegative('sumK', minorLoss);
  if (length === 0 && minorLoss === 0) throw invalid('noLength', { name: 'L', value: length });
}

export function requireSegment(segment: Segment): void {
  requireRun(segment);
  requirePositive('D', segment.diameter);
  requireRoughnessFits(segment.roughness, segment.diameter);
}

export function requirePipe(pipe: Pipe): void {
  requireSegment(pipe);
  requireConditions(pipe);
}

export function areaOf(diameter: number): number {
  return (Math.PI / 4) * diameter * diameter;
}

/** Mean velocity, signed as the flow is. */
export function velocity({ flow, diameter }: { flow: number; diameter: number }): number {
  requireSigned('Q', flow);
  requirePositive('D', diameter);
  return flow / areaOf(diameter);
}

export function reynolds(pipe: { flow: number; diameter: number; viscosity: number }): number {
  const speed = Math.abs(velocity(pipe));
  requirePositive('nu', pipe.viscosity);
  return (speed * pipe.diameter) / pipe.viscosity;
}

/** V|V|/2g, signed as the velocity is. */
export function velocityHead(meanVelocity: number, gravity: number): number {
  return (meanVelocity * Math.abs(meanVelocity)) / (2 * gravity);
}

/** hf = (f L/D + ΣK) V|V|/2g, for arguments already checked. */
export function lossAt(flow: number, segment: Segment, conditions: Conditions): number {
  if (flow === 0) return 0;
  const { length, diameter, roughness, minorLoss } = segment;
  const re = Math.abs(flow) / ((Math.PI / 4) * diameter * conditions.viscosity);
  const head = velocityHead(flow / areaOf(diameter), conditions.gravity);
  return (
    (frictionAt(re, roughness / diameter, conditions) * (length / diameter) + minorLoss) * head
  );
}

/** The loss at a positive flow; `slope` is d ln hf / d ln Q, `boreSlope` is −d ln hf / d ln D. */
export function slopedLossAt(
  flow: number,
  { length, diameter, roughness, minorLoss }: Segment,
  conditions: Conditions,
): Sloped & { boreSlope: number } {
  const mean = flow / areaOf(diameter);
  const re = (mean * diameter) / conditions.viscosity;
  const { friction, toReynolds, toRoughness } = slopedFrictionAt(
    re,
    roughness / diameter,
    conditions,
  );
  const distributed = (friction * length) / diameter;
  const share = distributed / (distributed + minorLoss);
  return {
    value: (distributed + minorLoss) * velocityHead(mean, conditions.gravity),
    slope: 2 + share * toReynolds,
    boreSlope: 4 + share * (1 + toReynolds + toRoughness),
  };
}

/** Head loss in m, signed as the flow is. */
export function headLoss(pipe: FlowingPipe): number {
  if (!isOrdinary(pipe.flow, pipe.diameter, pipe) || isTooRough(pipe.roughness, pipe.diameter)) {
    requireSigned('Q', pipe.flow);
    requirePipe(pipe);
  }
  return lossAt(pipe.flow, pipe, pipe);
}
