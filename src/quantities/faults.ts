import { problemMaker } from '../hydraulics/problem';
import type { Dimension } from './unit-table';

/** Text that is no number, or no quantity of the kind asked for. */
export interface QuantityFacts {
  notANumber: { text: string; expected?: Dimension };
  twoReadings: { text: string; grouped: string; decimal: string };
  numberTooExtreme: { text: string };
  improperFraction: { text: string };
  unknownUnit: { text: string; unit: string; expected?: Dimension };
  ambiguousUnit: { unit: string; choices: string[] };
  wrongDimension: { text: string; unit: string; found: Dimension; expected?: Dimension };
  inconvertible: { from: string; to: string; fromDimension: Dimension; toDimension: Dimension };
}

export const unreadable = problemMaker<QuantityFacts>();
