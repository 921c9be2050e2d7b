/** Runs a calculation over ranges: shapes, blanks and an error for each element, in one place. */
import { placed, Problem } from '../../hydraulics/problem';
import { type Batch, BATCH_ROWS, batchOf, loadRow, readBatch } from './batch';
import type { Calculation, Cell } from './calculation';
import { errorCodeOf, isSingle, mayBeBlank, type Range, toRange } from './cells';
import { badCall } from './faults';
import { type AnyParameter, isTable, readCell } from './parameter';
import { assign, emptyValues, type Values } from './values';
import { cellOf, extent, loadCells, type Varying, varyingOf } from './varying';

const MAX_RESULT_CELLS = 2_000_000;

function requireCellCount(cells: number): void {
  if (cells > MAX_RESULT_CELLS) throw badCall('tooManyCells', { cells, max: MAX_RESULT_CELLS });
}

/** Excel shows NaN and Infinity as 0, so neither may leave. Adding 0 turns −0 into 0. */
function checked(result: unknown): Cell {
  if (typeof result === 'string') return result;
  if (!Number.isFinite(result)) throw badCall('notFinite', {});
  return (result as number) + 0;
}

/** One call in progress. */
interface Call<Failure> {
  calculation: Calculation;
  fail(problem: Problem): Failure;
  /** The single values and the tables, and the varying ones of the element in hand. */
  values: Values;
  varying: Varying[];
  /** What is wrong with an argument that every element shares. */
  sharedProblem: Problem | null;
  /** The last element that failed. A run of blank rows, or of one misspelt name, fails once. */
  lastFailure: { cells: unknown[]; outcome: Failure | '' } | null;
}

function bind(call: Call<unknown>, parameter: AnyParameter, range: Range): void {
  const { key } = parameter;
  try {
    if (isTable(parameter)) assign(call.values, key, parameter.readRange(range));
    else if (isSingle(range)) assign(call.values, key, readCell(parameter, range[0][0]));
    else call.varying.push(varyingOf(parameter, range));
  } catch (error) {
    const problem = placed(error, { argument: parameter.name });
    if (isTable(parameter)) throw problem;
    const outranks = problem.code === 'inputError' && call.sharedProblem?.code !== 'inputError';
    if (!call.sharedProblem || outranks) call.sharedProblem = problem;
  }
}

/** A blank row stays blank, and an error in an input cell comes before any of ours. */
function failure<Failure>(
  call: Call<Failure>,
  row: number,
  column: number,
  thrown: unknown,
): Failure | '' {
  const problem = placed(thrown);
  const cells = call.varying.map((argument) => cellOf(argument, row, column));
  const index = cells.findIndex(errorCodeOf);
  const error = errorCodeOf(cells[index]);
  const cause = error
    ? badCall('inputError', { error }).at({ argument: call.varying[index].parameter.name })
    : problem;
  call.lastFailure = { cells, outcome: cells.every(mayBeBlank) ? '' : call.fail(cause) };
  return call.lastFailure.outcome;
}

function holds(varying: Varying[], row: number, column: number, cells: unknown[]): boolean {
  return varying.every((argument, i) => cellOf(argument, row, column) === cells[i]);
}

function element<Failure>(
  call: Call<Failure>,
  batch: Batch,
  row: number,
  column: number,
): Cell | Failure {
  if (call.lastFailure) {
    if (holds(call.varying, row, column, call.lastFailure.cells)) return call.lastFailure.outcome;
    call.lastFailure = null;
  }
  try {
    if (call.sharedProblem) throw call.sharedProblem;
    const offset = row % BATCH_ROWS;
    loadRow(call.values, batch, offset);
    const unread = batch.irregular[offset] ? call.varying : batch.others;
    if (unread.length > 0) loadCells(call.values, unread, row, column);
    return checked(call.calculation.compute(call.values));
  } catch (error) {
    return failure(call, row, column, error);
  }
}

/**
 * Results in row order, held flat until the end. Rows made as we go would be copied by every
 * collection of the solver's garbage, which costs more than the solving.
 */
interface Results<Failure> {
  columns: number;
  numbers: Float64Array;
  others: (string | Failure)[] | null;
}

function solveBatch<Failure>(
  call: Call<Failure>,
  batch: Batch,
  results: Results<Failure>,
  from: number,
  column: number,
): void {
  const to = Math.min(from + BATCH_ROWS, results.numbers.length / results.columns);
  readBatch(batch, from, to, column);
  for (let row = from; row < to; row++) {
    const cell = element(call, batch, row, column);
    const index = row * results.columns + column;
    if (typeof cell === 'number') results.numbers[index] = cell;
    else (results.others ??= new Array(results.numbers.length))[index] = cell;
  }
}

function toRows<Failure>({ columns, numbers, others }: Results<Failure>): (Cell | Failure)[][] {
  const rows = new Array<(Cell | Failure)[]>(numbers.length / columns);
  for (let row = 0; row < rows.length; row++) {
    if (columns === 1 && !others) rows[row] = [numbers[row]];
    else {
      const line = (rows[row] = new Array(columns));
      for (let i = 0; i < columns; i++)
        line[i] = others?.[row * columns + i] ?? numbers[row * columns + i];
    }
  }
  return rows;
}

function grid<Failure>(call: Call<Failure>, rows: number, columns: number): (Cell | Failure)[][] {
  requireCellCount(rows * columns);
  const results: Results<Failure> = {
    columns,
    numbers: new Float64Array(rows * columns),
    others: null,
  };
  const batch = batchOf(call.values, call.varying);
  for (let from = 0; from < rows; from += BATCH_ROWS) {
    for (let column = 0; column < columns; column++) solveBatch(call, batch, results, from, column);
  }
  return toRows(results);
}

function computeBlock<Failure>({ calculation, values, fail }: Call<Failure>): (Cell | Failure)[][] {
  const result = calculation.compute(values);
  const block = calculation.layout?.toBlock(result, values);
  if (!block) return [[checked(result)]];
  return block.map((line) => line.map((it) => (it instanceof Problem ? fail(it) : checked(it))));
}

function stack<Failure>(call: Call<Failure>, rows: number, columns: number): (Cell | Failure)[][] {
  const size = call.calculation.layout?.size?.(call.values);
  if (!size) throw badCall('needsOneValue', {}).at({ argument: call.varying[0].parameter.name });
  const [height, width] = size;
  requireCellCount(rows * columns * height * width);
  const result: (Cell | Failure)[][] = [];
  for (let i = 0; i < rows * columns; i++) {
    const [row, column] = [Math.floor(i / columns), i % columns];
    try {
      if (call.sharedProblem) throw call.sharedProblem;
      loadCells(call.values, call.varying, row, column);
      for (const line of computeBlock(call)) result.push(line);
    } catch (error) {
      const outcome = failure(call, row, column, error);
      for (let line = 0; line < height; line++) result.push(new Array(width).fill(outcome));
    }
  }
  return result;
}

/**
 * The result of a call, with `fail(problem)` in each cell that has none. A problem with the call as
 * a whole, or with its only element, is thrown.
 */
export function broadcast<Failure>(
  calculation: Calculation,
  args: unknown[],
  fail: (problem: Problem) => Failure,
): (Cell | Failure)[][] {
  const values = emptyValues();
  const call: Call<Failure> = {
    calculation,
    fail,
    values,
    varying: [],
    sharedProblem: null,
    lastFailure: null,
  };
  calculation.parameters.forEach((parameter, i) => bind(call, parameter, toRange(args[i])));
  if (call.varying.length === 0) {
    if (call.sharedProblem) throw call.sharedProblem;
    return computeBlock(call);
  }
  const rows = extent(call.varying, (range) => range.length);
  const columns = extent(call.varying, (range) => range[0].length);
  return calculation.layout ? stack(call, rows, columns) : grid(call, rows, columns);
}
