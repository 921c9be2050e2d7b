/**
 * The fast lane for long columns. Every row of a range is an array somewhere else in memory: in a
 * short loop the processor fetches many at once, where between solutions it would wait for each.
 * So the six quantities that usually vary are read a batch ahead, into one flat array.
 */
import { attempt } from '../../hydraulics/problem';
import type { Key, Values } from './values';
import type { Varying } from './varying';

export const BATCH_ROWS = 256;

const LANES = ['flow', 'headLoss', 'length', 'diameter', 'viscosity', 'roughness'] as const;
const WIDTH = LANES.length;

export interface Batch {
  laned: Varying[];
  /** The arguments that have no lane, and are read cell by cell. */
  others: Varying[];
  numbers: Float64Array;
  /** 1 for a row with a cell that is neither a number nor good text. */
  irregular: Uint8Array;
}

function laneOf({ parameter }: Varying): number {
  return (LANES as readonly Key[]).indexOf(parameter.key);
}

/** A lane whose argument is a single value holds it in every row. */
export function batchOf(values: Values, varying: Varying[]): Batch {
  const numbers = new Float64Array(BATCH_ROWS * WIDTH);
  LANES.forEach((key, lane) => {
    const value = values[key];
    for (let i = lane; i < numbers.length; i += WIDTH) numbers[i] = value;
  });
  return {
    laned: varying.filter((argument) => laneOf(argument) >= 0),
    others: varying.filter((argument) => laneOf(argument) < 0),
    numbers,
    irregular: new Uint8Array(BATCH_ROWS),
  };
}

function numberIn({ parameter }: Varying, text: string): unknown {
  return attempt(() => parameter.readText(text));
}

function readLane(
  { numbers, irregular }: Batch,
  argument: Varying,
  from: number,
  to: number,
  column: number,
): void {
  const { range, rowMask } = argument;
  const index = column & argument.columnMask;
  const lane = laneOf(argument);
  for (let row = from; row < to; row++) {
    // Once `[index]` has met text, V8 rewrites each row of numbers that it reads; `at` does not.
    const cell = range[row & rowMask].at(index);
    const slot = (row - from) * WIDTH + lane;
    if (typeof cell === 'number') numbers[slot] = cell;
    else {
      const read = typeof cell === 'string' && cell !== '' ? numberIn(argument, cell) : undefined;
      if (typeof read === 'number') numbers[slot] = read;
      else irregular[row - from] = 1;
    }
  }
}

export function readBatch(batch: Batch, from: number, to: number, column: number): void {
  batch.irregular.fill(0);
  for (const argument of batch.laned) readLane(batch, argument, from, to, column);
}

/** Copies one row of the batch into `values`, in the order of LANES. */
export function loadRow(values: Values, { numbers }: Batch, offset: number): void {
  const at = offset * WIDTH;
  values.flow = numbers[at];
  values.headLoss = numbers[at + 1];
  values.length = numbers[at + 2];
  values.diameter = numbers[at + 3];
  values.viscosity = numbers[at + 4];
  values.roughness = numbers[at + 5];
}
