/** What the user has put in the Solve tab. The Moody tab draws the same pipe. */
import type { CellState } from '../excel/cells';

export const UNKNOWNS = ['hf', 'D', 'Q'] as const;

export type Unknown = (typeof UNKNOWNS)[number];

/** The names of the worksheet functions' arguments. */
export type FieldName = Unknown | 'L' | 'nu' | 'k' | 'sumK' | 'g' | 'method' | 'reLaminar';

/** Typed text, or a cell picked from the workbook. */
export type Entry = string | CellState;

export interface Form {
  unknown: Unknown;
  /** A field that is absent shows its example. */
  entries: Partial<Record<FieldName, Entry>>;
  catalog: string;
}

export const EMPTY_FORM: Form = { unknown: 'hf', entries: {}, catalog: 'PVC DEFoFo' };
