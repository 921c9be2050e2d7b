/** Arguments of several cells: how their shapes combine, and how their cells reach the solver. */
import { placed } from '../../hydraulics/problem';
import { type Range, shapeOf } from './cells';
import { badCall } from './faults';
import { type Parameter, readCell } from './parameter';
import { assign, type Values } from './values';

export interface Varying {
  parameter: Parameter;
  range: Range;
  /** A mask of 0 stretches the range's one row, or its one column, over the whole result. */
  rowMask: number;
  columnMask: number;
}

export function varyingOf(parameter: Parameter, range: Range): Varying {
  const [rowMask, columnMask] = [range.length > 1 ? -1 : 0, range[0].length > 1 ? -1 : 0];
  return { parameter, range, rowMask, columnMask };
}

export function cellOf(argument: Varying, row: number, column: number): unknown {
  return argument.range[row & argument.rowMask][column & argument.columnMask];
}

/** The extent of the result along one axis. */
export function extent(varying: Varying[], sizeOf: (range: Range) => number): number {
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

/** Reads the cells of one element into `values`. */
export function loadCells(values: Values, varying: Varying[], row: number, column: number): void {
  for (const argument of varying) {
    const { parameter } = argument;
    try {
      assign(values, parameter.key, readCell(parameter, cellOf(argument, row, column)));
    } catch (error) {
      throw placed(error, { argument: parameter.name });
    }
  }
}
