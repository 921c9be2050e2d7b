import { requireSigned, ROUNDING } from './domain';
import { unsolvable } from './faults';
import { type Line, seriesLossAt } from './lines';
import { requireConditions } from './pipe';
import type { CurvePiece, PumpCurve, PumpPoint } from './pump-curve';
import { brent } from './roots';

/** Two crossings closer than 2⁻¹² of a rising piece are a touch, which is no operating point. */
const HALVINGS = 12;

type SystemCurve = (flow: number) => number;

/**
 * The highest flow in [low, high] at which a piece meets the system curve, given that the pump
 * falls short at `high`. A rising piece can cross twice between ends that both fall short, so it
 * is halved, upper half first, wherever its highest head could reach the system's lowest.
 */
function lastCrossing(
  piece: CurvePiece,
  system: SystemCurve,
  [low, high]: [number, number],
  halvings: number,
): number | undefined {
  const needed = system(low);
  if (halvings === 0) {
    if (piece.headAt(low) < needed) return undefined;
    return brent((flow) => piece.headAt(flow) - system(flow), low, high);
  }
  if (piece.headAt(high) < needed) return undefined;
  const middle = (low + high) / 2;
  return (
    lastCrossing(piece, system, [middle, high], halvings - 1) ??
    lastCrossing(piece, system, [low, middle], halvings - 1)
  );
}

/** Where a pump's curve meets the system's; of two crossings, the stable one at the higher flow. */
export function operatingPoint(line: Line & { curve: PumpCurve; staticHead: number }): PumpPoint {
  const { curve, staticHead } = line;
  requireSigned('staticHead', staticHead);
  requireConditions(line);
  // The ends of a piece are asked for several times, and each answer costs the whole line.
  const known = new Map<number, number>();
  const system: SystemCurve = (flow) => {
    const head = known.get(flow) ?? staticHead + seriesLossAt(flow, line);
    known.set(flow, head);
    return head;
  };
  const compared = ({ flow, head }: PumpPoint): { flow: number; pump: number; system: number } => ({
    flow,
    pump: head,
    system: system(flow),
  });
  const isOnSystem = ({ flow, head }: PumpPoint): boolean =>
    Math.abs(head - system(flow)) <= ROUNDING * (head + Math.abs(staticHead));

  const [first, last] = [curve[0].from, curve[curve.length - 1].to];
  if (isOnSystem(last)) return last;
  if (last.head > system(last.flow)) throw unsolvable('beyondCurve', compared(last));

  for (let i = curve.length - 1; i >= 0; i--) {
    const { from, to, headAt } = curve[i];
    const halvings = to.head > from.head ? HALVINGS : 0;
    const flow = lastCrossing(curve[i], system, [from.flow, to.flow], halvings);
    if (flow !== undefined) return { flow, head: headAt(flow) };
  }
  if (isOnSystem(first)) return first;
  throw unsolvable('pumpTooWeak', compared(first));
}
