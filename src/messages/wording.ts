/** What each language must be able to say about a problem, and the pieces that both use. */
import type { CatalogFacts, UntabulatedFacts } from '../catalog/faults';
import type { CallFacts } from '../functions/calls/faults';
import type { InvalidFacts, UnsolvableFacts } from '../hydraulics/faults';
import type { QuantityFacts } from '../quantities/faults';
import { type DecimalMark, formatNumber } from '../quantities/numbers';

type AllFacts = InvalidFacts &
  UnsolvableFacts &
  QuantityFacts &
  CatalogFacts &
  UntabulatedFacts &
  CallFacts;

export type Sentences = { [Code in keyof AllFacts]: (facts: AllFacts[Code]) => string };

const LONGEST_QUOTE = 60;

export function quote(text: string): string {
  return `“${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}”`;
}

/** Writes the numbers of a message. */
export function numberWriter(mark: DecimalMark): (value: number) => string {
  return (value) => (Number.isFinite(value) ? formatNumber(value, mark, 7) : String(value));
}

export function suggestions(
  nearest: CatalogFacts['unknownName']['nearest'],
  language: 'en' | 'pt',
): string {
  return nearest.map(({ id, names }) => names[language] + (id ? ` (${id})` : '')).join('; ');
}
