/** What an audit takes and gives. All of it is plain data. */

/** `null` and `""` are blank. An error is its text, such as `"#DIV/0!"`. */
export type CellValue = number | string | boolean | null;

export interface SnapshotCell {
  /** Counted from 0. */
  row: number;
  /** Counted from 0. */
  column: number;
  /** In en-US A1 form, with or without `=`. Absent from a typed value. */
  formula?: string;
  /** The typed value, or the formula's last result. */
  value?: CellValue;
  /** The cell belongs to a spill or a multi-cell array formula, so it is never an unknown. */
  inArray?: boolean;
}

export interface SnapshotSheet {
  name: string;
  /** In any order. Blank cells may be left out. */
  cells: SnapshotCell[];
}

export interface DefinedName {
  name: string;
  /** With or without `=`. */
  formula: string;
  /** The sheet that the name belongs to; absent from a name of the whole workbook. */
  scope?: string;
}

export interface SnapshotTable {
  name: string;
  sheet: string;
  /** The data rows in A1 form, without header and totals. */
  body: string;
  columns: string[];
}

export interface Snapshot {
  sheets: SnapshotSheet[];
  names?: DefinedName[];
  tables?: SnapshotTable[];
}

export interface Location {
  sheet: string;
  /** In A1 form, without `$`. */
  cell: string;
}

export interface CellContent extends Location {
  /** The formula as the snapshot gave it, or else the typed value; `null` for a blank. */
  content: CellValue;
  /** The last result of a formula that is an input. It stands for all that the formula reads. */
  result?: CellValue;
}

/** While none of these changes, a finding holds. The unknown and the objective are among them. */
export interface Dependencies {
  cells: CellContent[];
  names: DefinedName[];
}

export type UnknownKind = 'hf' | 'diameter' | 'flow' | 'friction';

/** What a user must be told beside a proposed formula. `sheetRoot` is in the cell's own units. */
export type Note =
  /** The sheet rounds a constant or a step, so that its own root is not quite `exact`. */
  | { code: 'rounded'; sheetRoot: number }
  /** The flow is not turbulent, and the sheet's equation gives another value than ours, or none. */
  | { code: 'laminar' | 'transitional'; reynolds: number; sheetRoot: number | null }
  /** The cell holds the mean velocity, not the flow. */
  | { code: 'velocity' }
  /** The cell holds the pressure drop, not the head. */
  | { code: 'pressure' }
  /** The cell holds a formula that refers to itself, which the proposed one replaces. */
  | { code: 'circular' }
  /** Little in the sheet marks this cell, and not an alternative, as the unknown. */
  | { code: 'uncertain' };

/** A model solved for one cell. */
export interface Solution extends Location {
  kind: UnknownKind;
  /** `null` when the cell holds no number. */
  current: number | null;
  /** The value of `formula`, in the cell's own units. */
  exact: number;
  /** In en-US form with `=`, to be put in this very cell. It makes no circular reference. */
  formula: string;
  notes: Note[];
}

export interface Model extends Solution {
  objective: Location;
  /** The same model solved for each other cell that could be its unknown, likeliest first. */
  alternatives: Solution[];
  dependencies: Dependencies;
}

/** How far a formula is from Colebrook's equation, on the likeliest reading of its inputs. */
export interface Disagreement {
  /** The cell in which the two are compared. */
  unknown: Location;
  /** What Colebrook's equation gives for that cell. */
  expected: number;
  /** What makes the objective vanish; `null` when nothing does. */
  sheetRoot: number | null;
  /** sheetRoot / expected − 1. */
  relative: number | null;
  /** The objective with `expected` in the cell, where it should be 0; `null` for an error. */
  residual: number | null;
  /** The largest relative error in head loss or f met as the inputs vary; `null` if unbounded. */
  worst: number | null;
}

/** A formula that resembles Colebrook's and disagrees with it. It is located at the objective. */
export interface Suspect extends Location {
  kind: 'suspect';
  /** The objective's value. */
  current: number | null;
  exact: null;
  formula: null;
  objective: Location;
  disagreement: Disagreement;
  dependencies: Dependencies;
}

export type Finding = Model | Suspect;

export type Obstacle =
  | 'tooDeep'
  | 'unsupported'
  | 'unreadable'
  | 'array'
  | 'unrecognised'
  | 'missingInput'
  | 'outsideDomain'
  | 'otherBranch'
  | 'wouldBeCircular'
  | 'untraceable'
  | 'sharedUnknown'
  | 'noUnknown';

/** A cell that may belong to a model, of which nothing could be proved. */
export interface Unchecked extends Location {
  reason: Obstacle;
  /** The function, reference or cell that the reason is about. */
  detail?: string;
}

/** Both lists are in the order of sheets, rows and columns. */
export interface Report {
  findings: Finding[];
  unchecked: Unchecked[];
}

export interface Progress {
  done: number;
  total: number;
}
