import { requireNonNegative } from '../hydraulics/domain';
import { startsAsNumber } from '../quantities/numbers';
import { parseQuantity } from '../quantities/quantity';
import { tidy } from '../quantities/typography';
import { FITTING_ROWS } from './data/fittings';
import type { SourceId } from './data/sources';
import { type Names, unlisted } from './faults';
import { NameIndex } from './names';

export interface Fitting {
  id: string;
  names: Names;
  /** The loss coefficient K. */
  typical: number;
  min: number;
  max: number;
  source: SourceId;
}

const SYNONYMS: Record<string, string[]> = {
  'elbow-90': ['90 elbow', 'joelho 90', 'cotovelo 90 raio curto', 'cotovelo 90 graus'],
  'elbow-45': ['45 elbow', 'joelho 45', 'cotovelo 45 graus'],
  'gate-valve': ['registro de gaveta', 'registro de gaveta aberto'],
  'globe-valve': ['registro de globo', 'registro de globo aberto'],
  'angle-valve': ['registro de ângulo', 'registro de ângulo aberto'],
  entrance: ['entrada'],
  exit: ['saída'],
};

export const FITTINGS = new NameIndex<Fitting>(
  'fitting',
  FITTING_ROWS.map(([id, en, pt, typical, min, max, source]) => ({
    id,
    names: { en, pt },
    typical,
    min,
    max,
    source,
  })),
  // Every tabulated valve is open, so that word may be left out.
  ({ id, names }) => [
    names.en.replace(/, open$/, ''),
    names.pt.replace(/ aberta$/, ''),
    ...(SYNONYMS[id] ?? []),
  ],
);

/** The x is required: "45 wye" is not 45 wyes. */
const COUNT_FIRST = /^([+-]?[\d.,]+) ?[xX*] ?(.+)$/;
const COUNT_LAST = /^(\D.*) [xX*] ?([+-]?[\d.,]+)$/;

/** "2x10^-1" and "0x10" are numbers, good or bad, and hold no count. */
const NO_COUNT = /[xX*] ?10 ?[-^]|^0[xX]\d/;

function countAndPiece(item: string): [count: string, piece: string] {
  const first = NO_COUNT.test(item) ? null : COUNT_FIRST.exec(item);
  if (first) return [first[1], first[2]];
  const last = COUNT_LAST.exec(item);
  return last ? [last[2], last[1]] : ['1', item];
}

function coefficientOf(item: string): number {
  const [count, piece] = countAndPiece(item);
  if (!/^\d{1,9}$/.test(count)) throw unlisted('badCount', { text: item });
  const isNumber = startsAsNumber(piece) && !FITTINGS.find(piece);
  if (isNumber && /\p{L}{3}/u.test(piece)) throw unlisted('badCount', { text: item });
  const coefficient = isNumber ? parseQuantity(piece) : FITTINGS.get(piece).typical;
  requireNonNegative('K', coefficient);
  return Number(count) * coefficient;
}

/** ΣK of a list such as "2x elbow-90; gate-valve; 0,5", parted by semicolons or line breaks. */
export function parseFittings(text: string): number {
  const items = text.split(/[;\r\n]/).map(tidy);
  return items.reduce((sum, item) => (item === '' ? sum : sum + coefficientOf(item)), 0);
}
