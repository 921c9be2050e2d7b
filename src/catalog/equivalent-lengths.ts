import { requirePositive, ROUNDING } from '../hydraulics/domain';
import { EQUIVALENT_LENGTH_ROWS, TABULATED_DIAMETERS } from './data/equivalent-lengths';
import { type Names, untabulated } from './faults';
import { NameIndex } from './names';

export interface TabulatedFitting {
  names: Names;
  lengths: number[];
}

export const TABULATED_FITTINGS = new NameIndex<TabulatedFitting>(
  'fitting',
  EQUIVALENT_LENGTH_ROWS.map(([en, pt, lengths]) => ({ names: { en, pt }, lengths })),
);

/** The length of straight pipe that loses what a fitting does, in m; linear between diameters. */
export function equivalentLength(piece: { fitting: TabulatedFitting; diameter: number }): number {
  const { lengths } = piece.fitting;
  const [min, max] = [TABULATED_DIAMETERS[0], TABULATED_DIAMETERS[lengths.length - 1]];
  requirePositive('D', piece.diameter);
  const diameter = Math.min(Math.max(piece.diameter, min), max);
  if (Math.abs(piece.diameter / diameter - 1) > ROUNDING) {
    throw untabulated('untabulatedDiameter', { value: piece.diameter, min, max });
  }
  const upper = TABULATED_DIAMETERS.findIndex((each, i) => i > 0 && each >= diameter);
  const [from, to] = TABULATED_DIAMETERS.slice(upper - 1);
  const share = (diameter - from) / (to - from);
  return (1 - share) * lengths[upper - 1] + share * lengths[upper];
}
