/** Numbers and formulas in the form that Excel takes, and in the form that the user reads. */
import type { DecimalMark } from '../quantities/numbers';

/** Strings, quoted sheet names, table columns and names are matched only so as to be left alone. */
const FORMULA_PARTS = /"[^"]*"|'[^']*'|\[[^\]]*\]|[\p{L}_][\p{L}\d_.]*|[.,]/gu;

/** A formula as the user would type it: where the decimal mark is a comma, arguments part with ";". */
export function localFormula(formula: string, mark: DecimalMark): string {
  if (mark === '.') return formula;
  return formula.replace(FORMULA_PARTS, (part) => (part === '.' ? ',' : part === ',' ? ';' : part));
}

/** Excel allows this many characters in one string of a formula. */
const LONGEST_STRING = 255;

/** A value as a formula spells it. Text stays text, whatever it holds. */
export function literal(value: number | string): string {
  if (typeof value === 'number') return String(value);
  const pieces = value.match(new RegExp(`.{1,${LONGEST_STRING}}`, 'gs')) ?? [''];
  return pieces.map((piece) => `"${piece.replace(/"/g, '""')}"`).join('&');
}

/** A call in en-US form; an empty argument is one left out. */
export function callFormula(name: string, args: string[]): string {
  return `=${name}(${args.join(',').replace(/,+$/, '')})`;
}

/** A number for the eye, to `digits` figures, with spaces between thousands. */
export function displayNumber(value: number, mark: DecimalMark, digits: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return Number(value.toPrecision(digits))
      .toExponential()
      .replace(/e\+?/, 'E')
      .replace('.', mark);
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  const [whole, decimals] = String(rounded).split('.');
  const grouped = size < 1e4 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0');
  return decimals ? grouped + mark + decimals : grouped;
}

/** Rounds away the noise of binary arithmetic, as in 0.1 + 0.2. */
export function tidied(value: number): number {
  return Number(value.toPrecision(12));
}
