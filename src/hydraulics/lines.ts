/** Pipes in series and in parallel. A line holds at least one segment, each already checked. */
import { requireSigned } from './domain';
import { flowAt, TYPICAL_FRICTION } from './flow';
import {
  areaOf,
  type Conditions,
  lossAt,
  requireConditions,
  type Segment,
  slopedLossAt,
} from './pipe';
import { type Sloped, solveIncreasing } from './roots';

export type Line = Conditions & { segments: readonly Segment[] };

export interface BranchFlow {
  flow: number;
  headLoss: number;
}

/** The sum of a sloped value over the segments; its slope is the mean of theirs, by weight. */
function slopedSum(segments: readonly Segment[], term: (segment: Segment) => Sloped): Sloped {
  let value = 0;
  let weighted = 0;
  for (const segment of segments) {
    const each = term(segment);
    value += each.value;
    weighted += each.value * each.slope;
  }
  return { value, slope: weighted / value };
}

/** hf/Q² at a typical friction factor, to start an iteration from. */
function typicalResistance({ length, diameter, minorLoss }: Segment, gravity: number): number {
  const velocityHeads = (TYPICAL_FRICTION * length) / diameter + minorLoss;
  return velocityHeads / (2 * gravity * areaOf(diameter) ** 2);
}

export function seriesLossAt(flow: number, line: Line): number {
  let total = 0;
  for (const segment of line.segments) total += lossAt(flow, segment, line);
  return total;
}

/** The total loss of segments in series, in m. */
export function seriesHeadLoss(line: Line & { flow: number }): number {
  requireSigned('Q', line.flow);
  requireConditions(line);
  return seriesLossAt(line.flow, line);
}

/** The flow that a head drives through segments in series, in m³/s. */
export function seriesFlow(line: Line & { headLoss: number }): number {
  requireSigned('hf', line.headLoss);
  requireConditions(line);
  if (line.headLoss === 0) return 0;
  const { segments, gravity } = line;
  const head = Math.abs(line.headLoss);
  const resistance = segments.reduce((sum, each) => sum + typicalResistance(each, gravity), 0);
  const lossOf = (flow: number): Sloped =>
    slopedSum(segments, (segment) => slopedLossAt(flow, segment, line));
  return Math.sign(line.headLoss) * solveIncreasing(lossOf, head, Math.sqrt(head / resistance));
}

/** How a flow divides among parallel branches, which all lose the same head. */
export function parallel(
  system: Conditions & { flow: number; branches: readonly Segment[] },
): BranchFlow[] {
  const { branches, gravity } = system;
  requireSigned('Q', system.flow);
  requireConditions(system);
  if (system.flow === 0) return branches.map(() => ({ flow: 0, headLoss: 0 }));

  const total = Math.abs(system.flow);
  const flowUnder = (head: number): Sloped =>
    slopedSum(branches, (branch) => {
      const value = flowAt(head, branch, system);
      return { value, slope: 1 / slopedLossAt(value, branch, system).slope };
    });
  let conductance = 0;
  for (const branch of branches) conductance += 1 / Math.sqrt(typicalResistance(branch, gravity));
  const head = solveIncreasing(flowUnder, total, (total / conductance) ** 2);
  const sign = Math.sign(system.flow);
  return branches.map((branch) => ({
    flow: sign * flowAt(head, branch, system),
    headLoss: sign * head,
  }));
}
