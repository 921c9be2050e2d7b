/** Formulas as a graph that runs through helper cells and names, and its value as Excel has it. */
import type { CellValue, Obstacle } from './types';
import type { Cell } from './workbook';

/** What an expression holds anywhere inside it. Marks guide the search and prove nothing. */
export const Mark = {
  variable: 1,
  sum: 2,
  logarithm: 4,
  roughConstant: 8,
  viscousConstant: 16,
  /** The logarithm of a sum with one of those constants in it, as every friction law has. */
  frictionLaw: 32,
  /** The cell at which a circular reference was broken. */
  loop: 64,
  /** A square root or another fractional power. */
  root: 128,
} as const;

export interface Hindrance {
  reason: Obstacle | 'circular';
  detail?: string;
}

export interface Expression {
  id: number;
  /** An operator, the name of an Excel function, `negate`, `literal` or `cell`. */
  op: string;
  /** A cell has its formula here, unless it is typed or opaque. */
  args: Expression[];
  /** At the sheet's present inputs. NaN is any error. */
  value: CellValue;
  marks: number;
  depth: number;
  cell?: Cell;
  /** The reference that first led to the cell. */
  spelling?: string;
  /** Why the cell's formula is known only by its stored result. */
  opaque?: Hindrance;
}

export const ROUGH_CONSTANTS = [3.7, 3.71, 0.27];
export const VISCOUS_CONSTANTS = [2.51, 9.35, 18.7];

function roundTo(value: number, digits: number): number {
  const scale = 10 ** Math.trunc(digits);
  return (Math.sign(value) * Math.round(Number(Math.abs(value * scale).toPrecision(15)))) / scale;
}

export const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  negate: (a) => -a,
  SQRT: Math.sqrt,
  LN: Math.log,
  LOG10: Math.log10,
  EXP: Math.exp,
  ABS: Math.abs,
  SIGN: Math.sign,
  MAX: Math.max,
  MIN: Math.min,
  ROUND: roundTo,
};

export const COMPARISONS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** Text is no number here: how Excel would read it depends on the user's locale. */
export function toNumber(value: CellValue): number {
  return typeof value === 'string' ? NaN : Number(value);
}

const isError = (value: CellValue): boolean => Number.isNaN(value);
const truth = (value: CellValue, result: CellValue): CellValue =>
  isError(toNumber(value)) ? NaN : result;

const LOGIC: Record<string, (...values: CellValue[]) => CellValue> = {
  IF: (test, yes, no) => truth(test, test ? yes : no),
  IFERROR: (value, fallback) => (isError(value) ? fallback : value),
  ISERROR: isError,
  ISNUMBER: (value) => typeof value === 'number' && !isError(value),
  ISBLANK: (value) => value === null,
  NOT: (value) => truth(value, !value),
  AND: (a, b) => truth(a, truth(b, Boolean(a && b))),
  OR: (a, b) => truth(a, truth(b, Boolean(a || b))),
  cell: (value) => value,
};

/** Excel's order: numbers, then text in any case, then booleans. A blank takes the other's type. */
function compare(left: CellValue, right: CellValue): number {
  const rank = (value: CellValue): number => ['number', 'string', 'boolean'].indexOf(typeof value);
  const filled = (value: CellValue, other: CellValue): number | string | boolean =>
    value ?? [0, '', false][Math.max(rank(other), 0)];
  const [a, b] = [filled(left, right), filled(right, left)];
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (typeof a !== 'string') return Number(a) - Number(b);
  return a.localeCompare(String(b), 'en', { sensitivity: 'accent' });
}

export function apply(op: string, values: CellValue[]): CellValue {
  if (op in ARITHMETIC) {
    const [a, b] = [toNumber(values[0]), toNumber(values[1] ?? 0)];
    const result = ARITHMETIC[op](a, b);
    return Number.isFinite(result) && !Number.isNaN(a) ? result : NaN;
  }
  if (op in LOGIC) return LOGIC[op](...values);
  return values.some(isError) ? NaN : COMPARISONS[op](compare(values[0], values[1]));
}

/** The value of `node` when the nodes in `known` have those values. `known` is added to. */
export function evaluate(node: Expression, known: Map<Expression, CellValue>): CellValue {
  let value = known.get(node);
  if (value === undefined) {
    if (node.args.length === 0 || isConstant(node)) return node.value;
    const values = node.args.map((arg) => evaluate(arg, known));
    value = apply(node.op, values);
    known.set(node, value);
  }
  return value;
}

export const has = (node: Expression, marks: number): boolean => (node.marks & marks) !== 0;
export const isConstant = (node: Expression): boolean => !has(node, Mark.variable);
export const isSum = ({ op }: Expression): boolean => op === '+' || op === '-';
export const isLogarithm = ({ op }: Expression): boolean => op === 'LN' || op === 'LOG10';

/** A cell that Goal Seek could change. */
export function isTyped({ cell }: Expression): boolean {
  return cell !== undefined && !cell.formula && !cell.inArray;
}

/** Every node reached from `root`, once each, going on only from those that `enters` allows. */
export function reachable(
  root: Expression,
  enters: (node: Expression) => boolean,
  limit: number = Infinity,
): Expression[] {
  const found = new Set([root]);
  for (const node of found) {
    if (found.size < limit && enters(node)) for (const arg of node.args) found.add(arg);
  }
  return [...found];
}

/** Makes expressions. Equal ones are the same object, however often a sheet spells them out. */
export class Factory {
  private readonly made = new Map<string, Expression>();
  private count = 0;

  literal(value: CellValue): Expression {
    return this.once(`${typeof value} ${value}`, () => ({
      id: this.count++,
      op: 'literal',
      args: [],
      value,
      marks: constantMarks(value),
      depth: 0,
    }));
  }

  call(op: string, ...args: Expression[]): Expression {
    return this.once(`${op}(${args.map(({ id }) => id).join()})`, () => {
      const values = args.map(({ value }) => value);
      const node = { id: this.count++, op, args, value: apply(op, values), marks: 0, depth: 0 };
      for (const arg of args) {
        node.marks |= arg.marks;
        node.depth = Math.max(node.depth, arg.depth + 1);
      }
      if (isConstant(node)) return node;
      if (isSum(node)) node.marks |= Mark.sum;
      if (op === 'SQRT' || (op === '^' && !Number.isInteger(args[1].value)))
        node.marks |= Mark.root;
      if (isLogarithm(node)) {
        const isLaw = has(node, Mark.sum) && has(node, Mark.roughConstant | Mark.viscousConstant);
        node.marks |= Mark.logarithm | (isLaw ? Mark.frictionLaw : 0);
      }
      return node;
    });
  }

  /** A cell or a name, with its formula if that is understood; or a variable of our own. */
  variable(cell: Cell | undefined, body?: Expression): Expression {
    const stored = cell?.value ?? null;
    const isErrorText = typeof stored === 'string' && stored.startsWith('#');
    return {
      id: this.count++,
      op: 'cell',
      args: body ? [body] : [],
      value: body ? body.value : isErrorText ? NaN : stored,
      marks: Mark.variable | (body ? body.marks : constantMarks(stored)),
      depth: body ? body.depth + 1 : 0,
      cell,
    };
  }

  private once(key: string, make: () => Expression): Expression {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key)!;
  }
}

function constantMarks(value: CellValue): number {
  if (ROUGH_CONSTANTS.includes(value as number)) return Mark.roughConstant;
  return VISCOUS_CONSTANTS.includes(value as number) ? Mark.viscousConstant : 0;
}
