/** What a parameter is, and how one cell is read for it. */
import { nameKey } from '../../catalog/names';
import { attempt, Problem } from '../../hydraulics/problem';
import { parseQuantity } from '../../quantities/quantity';
import type { Dimension } from '../../quantities/unit-table';
import { contentOf, isEmpty, type Range } from './cells';
import { badCall } from './faults';
import type { Key, Values } from './values';

const LONGEST_TEXT = 200;

/** Texts remembered for each parameter; when there are more, all are forgotten. */
export const REMEMBERED_TEXTS = 2000;

export interface Parameter<K extends Key = Key> {
  key: K;
  /** As Excel's help and the error messages call it. */
  name: string;
  dimension?: Dimension;
  /** Undefined where a number stands for itself. */
  readNumber?(value: number): Values[K];
  readText(text: string): Values[K];
  /** Present when the argument is optional. `alsoForZero` is set where zero has no meaning. */
  fallback?: { value: Values[K]; alsoForZero: boolean };
}

/** A parameter that is read whole, and not element by element. */
export interface TableParameter<K extends Key = Key> {
  key: K;
  name: string;
  readRange(range: Range): Values[K];
  /** Reads the library's form of the table, such as an array of objects. */
  readRecords(records: unknown): Values[K];
}

export type AnyParameter<K extends Key = Key> = Parameter<K> | TableParameter<K>;

export function isTable(parameter: AnyParameter): parameter is TableParameter {
  return 'readRange' in parameter;
}

/** Reads each text once: a column names the same few materials and pipes over and over. */
export function remembering<Value>(
  read: (text: string) => Value,
  max: number = LONGEST_TEXT,
): (text: string) => Value {
  const known = new Map<string, Value | Problem>();
  return (text) => {
    if (text.length > max) throw badCall('textTooLong', { length: text.length, max });
    let result = known.get(text);
    if (result === undefined) {
      if (known.size >= REMEMBERED_TEXTS) known.clear();
      result = attempt(() => read(text));
      known.set(text, result);
    }
    if (result instanceof Problem) throw result;
    return result;
  };
}

type NumericKey = { [K in Key]: number extends Values[K] ? K : never }[Key];

/** A number in SI, or text that `read` turns into one; by default, a quantity with its unit. */
export function quantity<K extends NumericKey>(
  key: K,
  name: string,
  dimension?: Dimension,
  read: (text: string) => number = (text) => parseQuantity(text, dimension),
): Parameter<K> {
  return { key, name, dimension, readText: remembering(read) as (text: string) => Values[K] };
}

/** Something that only text can name. */
export function named<K extends Key>(
  key: K,
  name: string,
  read: (text: string) => Values[K],
): Parameter<K> {
  const readNumber = (value: number): never => {
    throw value === 0 ? badCall('blank', {}) : badCall('needsName', { value });
  };
  return { key, name, readNumber, readText: remembering(read) };
}

/** One of a few options, each with its spellings; messages list the first of each. */
export function choice<K extends Key>(
  key: K,
  name: string,
  options: [value: Values[K], ...spellings: string[]][],
): Parameter<K> {
  const choices = options.map(([, first]) => first);
  const read = (text: string): Values[K] => {
    const typed = nameKey(text);
    const option = options.find(([, ...spellings]) => spellings.map(nameKey).includes(typed));
    if (!option) throw badCall('unknownChoice', { text, choices });
    return option[0];
  };
  const readNumber = (value: number): never => {
    throw badCall('unknownChoice', { text: String(value), choices });
  };
  return { key, name, readNumber, readText: remembering(read) };
}

/** The parameter with a default for a blank. */
export function optional<K extends Key>(parameter: Parameter<K>, value: Values[K]): Parameter<K> {
  return { ...parameter, fallback: { value, alsoForZero: false } };
}

/** The parameter with a default for a blank, and for the 0 that desktop Excel makes of one. */
export function optionalOrZero<K extends Key>(
  parameter: Parameter<K>,
  value: Values[K],
): Parameter<K> {
  return { ...parameter, fallback: { value, alsoForZero: true } };
}

/** The value of an input in which zero is zero, as the library's are. */
export function readInput<K extends Key>(parameter: Parameter<K>, input: unknown): Values[K] {
  if (isEmpty(input)) {
    if (!parameter.fallback) throw badCall('blank', {});
    return parameter.fallback.value;
  }
  const content = contentOf(input);
  if (typeof content === 'string') return parameter.readText(content);
  return parameter.readNumber ? parameter.readNumber(content) : (content as Values[K]);
}

export function readCell<K extends Key>(parameter: Parameter<K>, cell: unknown): Values[K] {
  return readInput(parameter, cell === 0 && parameter.fallback?.alsoForZero ? null : cell);
}
