/** What Excel hands to a function, in each of the forms that its platforms use. */
import { badCall } from './faults';

export type Range = unknown[][];

interface RichValue {
  type?: unknown;
  code?: unknown;
  basicValue?: unknown;
}

function isObject(cell: unknown): cell is RichValue {
  return typeof cell === 'object' && cell !== null;
}

/** The code of an error cell, such as "#DIV/0!". */
export function errorCodeOf(cell: unknown): string | undefined {
  if (!isObject(cell)) return undefined;
  if (typeof cell.code === 'string') return cell.code;
  return cell.type === 'Error' ? String(cell.basicValue ?? '#VALUE!') : undefined;
}

export function isEmpty(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

/** Desktop Excel sends a blank cell as 0. */
export function mayBeBlank(cell: unknown): boolean {
  return cell === 0 || isEmpty(cell);
}

/** The number or text in a cell that is not empty. */
export function contentOf(cell: unknown): number | string {
  if (typeof cell === 'number' || typeof cell === 'string') return cell;
  if (typeof cell === 'boolean') throw badCall('boolean', {});
  const error = errorCodeOf(cell);
  if (error) throw badCall('inputError', { error });
  // A formatted number is an object around its value; an entity's `basicValue` is an error code.
  const basic = isObject(cell) ? cell.basicValue : undefined;
  if (typeof basic === 'number' || (typeof basic === 'string' && basic[0] !== '#')) return basic;
  throw badCall('notAValue', {});
}

/**
 * An argument as rows of cells. Excel appends an invocation object to the arguments; while it still
 * holds an older release's metadata, that object lands where a newer optional argument would be.
 */
export function toRange(argument: unknown): Range {
  if (Array.isArray(argument)) {
    return Array.isArray(argument[0]) ? (argument as Range) : [argument];
  }
  const isInvocation = isObject(argument) && !errorCodeOf(argument) && !('basicValue' in argument);
  return [[isInvocation ? null : argument]];
}

export function shapeOf(range: Range): string {
  return `${range.length}×${range[0].length}`;
}

export function isSingle(range: Range): boolean {
  return range.length === 1 && range[0].length <= 1;
}
