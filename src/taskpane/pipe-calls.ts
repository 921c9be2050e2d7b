/** Which worksheet function a name in a formula is. */
import type { Calculation } from '../functions/calls/calculation';
import * as declarations from '../functions/functions';

/** "PIPE.HF" for that, and for `_xldudf_PIPE_HF`, which is how a file stores it. */
export function functionId(name: string): string {
  const upper = name.toUpperCase();
  return upper.startsWith('_XLDUDF_') ? upper.slice('_XLDUDF_'.length).replace(/_/g, '.') : upper;
}

/** Each function's calculation is exported beside it, as PIPE_SERIES_HF is for PIPE.SERIES.HF. */
export function calculationOf(name: string): Calculation | undefined {
  const id = functionId(name);
  const exported = declarations as Record<string, unknown>;
  return id.startsWith('PIPE.')
    ? (exported[id.replace(/\./g, '_')] as Calculation | undefined)
    : undefined;
}
