import type { Problem } from '../hydraulics/problem';
import type { Language } from './language';
import { ENGLISH } from './problems.en';
import { PORTUGUESE } from './problems.pt';
import type { Sentences } from './wording';

const WORDINGS = {
  en: { sentences: ENGLISH, row: 'row', column: 'column' },
  pt: { sentences: PORTUGUESE, row: 'linha', column: 'coluna' },
};

/** A problem as a message: where it sits, then what is wrong. `rename` may rename arguments. */
export function wordProblem(
  problem: Problem,
  language: Language,
  rename: (argument: string) => string = (argument) => argument,
): string {
  const words = WORDINGS[language];
  const sentence = words.sentences[problem.code as keyof Sentences] as (facts: object) => string;
  const { name } = problem.facts as { name?: string };
  const { argument, row, column } = problem.place;
  const place = [
    argument && rename(argument),
    row && `${words.row} ${row}`,
    column && `${words.column} ${rename(column)}`,
  ].filter(Boolean);
  const text = sentence(name ? { ...problem.facts, name: rename(name) } : problem.facts);
  return place.length > 0 ? `${place.join(', ')}: ${text}` : text;
}
