/** The bounds of an audit, which docs/audit.md states. */

/** Excel allows 8,192 characters; a file adds prefixes to function names. */
export const MAX_FORMULA_LENGTH = 16_384;

/** Levels of operators, functions and references from an objective down to its inputs. */
export const MAX_DEPTH = 500;

/** Cells in a range that SUM and its kin are worked out over. A larger sum is taken as stored. */
export const MAX_SPELLED_RANGE = 64;

/** Cells downstream of a logarithm among which its objective is sought. */
export const MAX_DOWNSTREAM = 200;

/** Differences up to this are those of floating-point arithmetic. */
export const EXACT = 1e-9;

/** A sheet that stays this near Colebrook's f everywhere has only rounded its constants. */
export const ROUNDED = 2e-3;

/** The most by which a proposed value may differ from the sheet's own root in turbulent flow. */
export const MATERIAL = 5e-3;
