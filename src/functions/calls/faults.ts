import { problemMaker } from '../../hydraulics/problem';

/** Arguments that are wrong as cells, ranges or tables, whatever they stand for. */
export interface CallFacts {
  blank: object;
  boolean: object;
  notAValue: object;
  needsName: { value: number };
  textTooLong: { length: number; max: number };
  unknownChoice: { text: string; choices: string[] };
  /** An input cell holds this Excel error. */
  inputError: { error: string };
  shapes: { first: string; firstShape: string; second: string; secondShape: string };
  needsOneValue: object;
  tooManyCells: { cells: number; max: number };
  tooManyRows: { rows: number; max: number };
  tableWidth: { width: number; columns: string[] };
  emptyTable: object;
  headerUnit: { header: string; example: string };
  headerOrder: { header: string; columns: string[] };
  hugeBore: { name: string; value: number };
  countsInFittings: object;
  wholeCount: { value: number };
  notFinite: object;
}

export const badCall = problemMaker<CallFacts>();
