/** Runs a calculation over ranges: shapes, blanks and an error for each element, in one place. */
import { Problem } from '../../hydraulics/problem';
import type { Calculation, Cell } from './calculation';
import { errorCodeOf, isSingle, mayBeBlank, type Range, shapeOf, toRange } from './cells';
import { badCall } from './faults';
import { isTable, type Parameter, readCell } from './parameter';
import { assign, emptyValues, type Key, type Values } from './values';

export const MAX_RESULT_CELLS = 2_000_000;

/** An argument of several cells. A mask of 0 stretches its one row, or column, over the result. */
interface Varying {
  parameter: Parameter;
  key: Key;
  takesNumbers: boolean;
  range: Range;
  rowMask: number;
  columnMask: number;
}

function cellOf(argument: Varying, row: number, column: number): unknown {
  return argument.range[row & argument.rowMask][column & argument.columnMask];
}

function placed(error: unknown, argument?: string): Problem {
  if (!(error instanceof Problem)) throw error;
  return argument ? error.at({ argument }) : error;
}

/** The extent of the result along one axis. */
function extent(varying: Varying[], sizeOf: (range: Range) => number): number {
  const [first, ...others] = varying.filter(({ range }) => sizeOf(range) > 1);
  const misfit = others.find(({ range }) => sizeOf(range) !== sizeOf(first.range));
  if (!misfit) return first ? sizeOf(first.range) : 1;
  throw badCall('shapes', {
    first: first.parameter.name,
    firstShape: shapeOf(first.range),
    second: misfit.parameter.name,
    secondShape: shapeOf(misfit.range),
  });
}

function requireCellCount(cells: number): void {
  if (cells > MAX_RESULT_CELLS) throw badCall('tooManyCells', { cells, max: MAX_RESULT_CELLS });
}

/** Excel shows NaN and Infinity as 0, so neither may leave. Adding 0 turns −0 into 0. */
function checked(result: unknown): Cell {
  if (typeof result === 'string') return result;
  if (!Number.isFinite(result)) throw badCall('notFinite', {});
  return (result as number) + 0;
}

class Call<Failure> {
  private readonly values: Values = emptyValues();
  private readonly varying: Varying[] = [];
  /** What is wrong with an argument that every element shares. */
  private sharedProblem: Problem | undefined;
  /** The last element that failed. A run of blank rows, or of one misspelt name, fails once. */
  private lastFailure: { cells: unknown[]; outcome: Failure | '' } | undefined;

  constructor(
    private readonly calculation: Calculation,
    args: unknown[],
    private readonly fail: (problem: Problem) => Failure,
  ) {
    calculation.parameters.forEach((parameter, i) => {
      const { key } = parameter;
      const range = toRange(args[i]);
      try {
        if (isTable(parameter)) assign(this.values, key, parameter.readRange(range));
        else if (isSingle(range)) assign(this.values, key, readCell(parameter, range[0][0]));
        else {
          const [rowMask, columnMask] = [range.length > 1 ? -1 : 0, range[0].length > 1 ? -1 : 0];
          const takesNumbers = !parameter.readNumber;
          this.varying.push({ parameter, key, takesNumbers, range, rowMask, columnMask });
        }
      } catch (error) {
        const problem = placed(error, parameter.name);
        if (isTable(parameter)) throw problem;
        const outranks = problem.code === 'inputError' && this.sharedProblem?.code !== 'inputError';
        if (!this.sharedProblem || outranks) this.sharedProblem = problem;
      }
    });
  }

  run(): (Cell | Failure)[][] {
    if (this.varying.length === 0) {
      if (this.sharedProblem) throw this.sharedProblem;
      return this.computeBlock();
    }
    const rows = extent(this.varying, (range) => range.length);
    const columns = extent(this.varying, (range) => range[0].length);
    return this.calculation.layout ? this.stack(rows, columns) : this.grid(rows, columns);
  }

  private grid(rows: number, columns: number): (Cell | Failure)[][] {
    requireCellCount(rows * columns);
    const result = new Array<(Cell | Failure)[]>(rows);
    for (let row = 0; row < rows; row++) {
      const line = [this.element(row, 0)];
      for (let column = 1; column < columns; column++) line.push(this.element(row, column));
      result[row] = line;
    }
    return result;
  }

  private element(row: number, column: number): Cell | Failure {
    if (this.lastFailure && this.repeatsFailure(row, column)) return this.lastFailure.outcome;
    try {
      this.load(row, column);
      return checked(this.calculation.compute(this.values));
    } catch (error) {
      return this.failure(row, column, placed(error));
    }
  }

  private stack(rows: number, columns: number): (Cell | Failure)[][] {
    const size = this.calculation.layout?.size?.(this.values);
    if (!size) throw badCall('needsOneValue', {}).at({ argument: this.varying[0].parameter.name });
    const [height, width] = size;
    requireCellCount(rows * columns * height * width);
    const result: (Cell | Failure)[][] = [];
    for (let i = 0; i < rows * columns; i++) {
      const [row, column] = [Math.floor(i / columns), i % columns];
      try {
        this.load(row, column);
        for (const line of this.computeBlock()) result.push(line);
      } catch (error) {
        const outcome = this.failure(row, column, placed(error));
        for (let line = 0; line < height; line++) result.push(new Array(width).fill(outcome));
      }
    }
    return result;
  }

  private computeBlock(): (Cell | Failure)[][] {
    const result = this.calculation.compute(this.values);
    const block = this.calculation.layout?.toBlock(result, this.values);
    if (!block) return [[checked(result)]];
    return block.map((line) =>
      line.map((it) => (it instanceof Problem ? this.fail(it) : checked(it))),
    );
  }

  private load(row: number, column: number): void {
    if (this.sharedProblem) throw this.sharedProblem;
    const { varying, values } = this;
    for (let i = 0; i < varying.length; i++) {
      const argument = varying[i];
      const cell = cellOf(argument, row, column);
      if (typeof cell === 'number' && cell !== 0 && argument.takesNumbers) {
        assign(values, argument.key, cell);
      } else this.loadSlowly(argument, cell);
    }
  }

  private loadSlowly({ key, parameter }: Varying, cell: unknown): void {
    try {
      assign(this.values, key, readCell(parameter, cell));
    } catch (error) {
      throw placed(error, parameter.name);
    }
  }

  private repeatsFailure(row: number, column: number): boolean {
    const cells = this.lastFailure?.cells ?? [];
    if (this.varying.every((argument, i) => cellOf(argument, row, column) === cells[i]))
      return true;
    this.lastFailure = undefined;
    return false;
  }

  /** A blank row stays blank, and an error in an input cell comes before any of ours. */
  private failure(row: number, column: number, problem: Problem): Failure | '' {
    const cells = this.varying.map((argument) => cellOf(argument, row, column));
    const index = cells.findIndex(errorCodeOf);
    const error = errorCodeOf(cells[index]);
    const cause = error
      ? badCall('inputError', { error }).at({ argument: this.varying[index].parameter.name })
      : problem;
    this.lastFailure = { cells, outcome: cells.every(mayBeBlank) ? '' : this.fail(cause) };
    return this.lastFailure.outcome;
  }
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
  return new Call(calculation, args, fail).run();
}
