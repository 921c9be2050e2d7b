/** Arguments that are read whole. A bad row is named, and never dropped. */
import { wordsOf } from '../../catalog/names';
import { attempt, Problem, within } from '../../hydraulics/problem';
import { formatNumber } from '../../quantities/numbers';
import { findUnit, toSI, type Unit } from '../../quantities/units';
import { isEmpty, mayBeBlank, type Range } from './cells';
import { badCall } from './faults';
import { type Parameter, readCell, type TableParameter } from './parameter';
import { assign, emptyValues, type Key, type Values } from './values';

const MAX_TABLE_ROWS = 10_000;

interface TableLayout<Column extends Key, Row> {
  columns: Parameter<Column>[];
  /** Checks a row and copies it out: `values` is filled again for the next. */
  row(values: Pick<Values, Column>): Row;
}

export function requireRowCount(rows: number): void {
  if (rows > MAX_TABLE_ROWS) throw badCall('tooManyRows', { rows, max: MAX_TABLE_ROWS });
}

/** A digit that is no part of a word, as it is in "m3/s" or "L1". */
const NUMBER = /(?:^|[^\p{L}\d^])\d/u;

/** How headings begin, in either language and without accents. */
const HEADING =
  /^(?:[ldkqh]|d[hi]|id|eps|sumk)$|^(?:length|compr|exten|diam|bore|inner|intern|rough|rugos|material|flow|vazao|head|altura|carga)/;

/** A header is all words, none a value and one a heading: a first row of typos is never skipped. */
function isHeader(cells: unknown[], columns: Parameter[]): boolean {
  const filled = columns.flatMap((column, i) =>
    column.key === 'name' || mayBeBlank(cells[i]) ? [] : [{ column, text: cells[i] }],
  );
  const isWords = ({ column, text }: (typeof filled)[number]): boolean =>
    typeof text === 'string' &&
    !NUMBER.test(text) &&
    attempt(() => readCell(column, text)) instanceof Problem;
  return (
    filled.every(isWords) &&
    filled.some(({ text }) => wordsOf(String(text)).some((word) => HEADING.test(word)))
  );
}

interface Heading {
  text: string;
  symbol: string;
  /** Present when it names a unit that is not the SI one. */
  unit?: Unit;
}

/** Reads "D (mm)", "Q [L/s]" and "D, mm". */
function headingOf(cell: unknown): Heading {
  const text = typeof cell === 'string' ? cell.slice(0, 200).trim() : '';
  const words = text.split(/[\s,()[\]]+/).filter(Boolean);
  const unit = words.length > 1 ? attempt(() => findUnit(words[words.length - 1])) : undefined;
  // The k of "Roughness k" is no kelvin.
  const isUnit = unit && !(unit instanceof Problem) && unit.dimension !== 'temperature';
  const isForeign = isUnit && toSI(1, unit) !== 1;
  return { text, symbol: words[0] ?? '', unit: isForeign ? unit : undefined };
}

/** A plain number is SI, so one under "D (mm)" would be read a thousand times too large. */
function requireAgreement(heading: Heading | undefined, column: Parameter, cell: unknown): void {
  const isPlain =
    typeof cell === 'number' || (typeof cell === 'string' && /^[\d\s.,]+$/.test(cell));
  if (!heading?.unit || !column.dimension || !isPlain || cell === 0 || isEmpty(cell)) return;
  const number = typeof cell === 'number' ? formatNumber(cell) : cell;
  throw badCall('headerUnit', {
    header: heading.text,
    example: `${number} ${heading.unit.symbol}`,
  });
}

function readHeader(cells: unknown[], columns: Parameter[]): Heading[] {
  const names = columns.map(({ name }) => name);
  const headings = cells.map(headingOf);
  // Only the first two are told by name: a "k" or a "K" could be either of the others.
  const misplaced = headings.find(({ symbol }, i) => {
    const place = names.slice(0, 2).indexOf(symbol);
    return place >= 0 && place !== i;
  });
  if (misplaced) throw badCall('headerOrder', { header: misplaced.text, columns: names });
  return headings;
}

/** The column that a problem with a whole row is about. */
function columnOf(problem: Problem): string | undefined {
  return problem.code === 'tooRough' ? 'k' : (problem.facts as { name?: string }).name;
}

function readRow<Column extends Key, Row>(
  layout: TableLayout<Column, Row>,
  cells: unknown[],
  row: number,
  values: Values,
  headings: Heading[] = [],
): Row {
  let index = 0;
  try {
    for (; index < layout.columns.length; index++) {
      const column = layout.columns[index];
      if (headings.length > 0) requireAgreement(headings[index], column, cells[index]);
      const cell = cells[index];
      const isPlain = typeof cell === 'number' && !column.readNumber;
      assign(values, column.key, isPlain ? cell : readCell(column, cell));
    }
    return layout.row(values);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw error.at({ row, column: layout.columns[index]?.name ?? columnOf(error) });
  }
}

function readRows<Column extends Key, Row>(layout: TableLayout<Column, Row>, range: Range): Row[] {
  const { columns } = layout;
  const width = range[0].length;
  const first = range.findIndex((cells) => !cells.every(mayBeBlank));
  if (first < 0) return [];
  if (width > columns.length || width < columns.filter(({ fallback }) => !fallback).length) {
    const names = columns.map(({ name, fallback }) => (fallback ? `[${name}]` : name));
    throw badCall('tableWidth', { width, columns: names });
  }
  const hasHeader = isHeader(range[first], columns) && !range[first].slice(1).every(mayBeBlank);
  requireRowCount(range.length - (hasHeader ? 1 : 0));
  const headings = hasHeader
    ? within({ row: first + 1 }, () => readHeader(range[first], columns))
    : [];
  const rows: Row[] = [];
  const values = emptyValues();
  for (let i = hasHeader ? first + 1 : first; i < range.length; i++) {
    if (!range[i].every(mayBeBlank)) rows.push(readRow(layout, range[i], i + 1, values, headings));
  }
  return rows;
}

export function table<K extends Key, Column extends Key, Row>(
  key: K,
  name: string,
  layout: TableLayout<Column, Row>,
  finish: (rows: Row[]) => Values[K],
): TableParameter<K> {
  const filled = (rows: Row[]): Values[K] => {
    if (rows.length === 0) throw badCall('emptyTable', {});
    return finish(rows);
  };
  return {
    key,
    name,
    readRange: (range) => filled(readRows(layout, range)),
    readRecords(records) {
      if (!Array.isArray(records)) throw badCall('emptyTable', {});
      requireRowCount(records.length);
      const values = emptyValues();
      const cellsOf = (record?: Partial<Record<Key, unknown>>): unknown[] =>
        layout.columns.map((column) => record?.[column.key]);
      return filled(
        Array.from(records, (record, i) => readRow(layout, cellsOf(record), i + 1, values)),
      );
    },
  };
}
