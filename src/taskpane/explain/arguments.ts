/** Works out the arguments of a call, since Excel tells an add-in only the value of a whole cell. */
import {
  type AstExpression,
  type CallExpression,
  isCallNode,
  parseA1Ref,
  stringifyA1Ref,
} from '@borgar/fx';
import { broadcast } from '../../functions/calls/broadcast';
import { errorCodeOf, type Range } from '../../functions/calls/cells';
import { errorCodeFor } from '../../functions/calls/worksheet';
import { attempt, Problem } from '../../hydraulics/problem';
import type { Reference } from '../excel/references';
import { calculationOf } from '../pipe-calls';

export interface Scope {
  sheet: string;
  read(reference: Reference): Promise<Range | undefined>;
}

/** A part of a formula that only Excel can work out. */
export class Unreadable extends Error {
  constructor(readonly node: AstExpression) {
    super('unreadable');
  }
}

/** The operators and functions that are usual inside an argument, by name and number of operands. */
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+ 1': (a) => a,
  '- 1': (a) => -a,
  '% 1': (a) => a / 100,
  '+ 2': (a, b) => a + b,
  '- 2': (a, b) => a - b,
  '* 2': (a, b) => a * b,
  '/ 2': (a, b) => a / b,
  '^ 2': (a, b) => a ** b,
  'PI 0': () => Math.PI,
  'ABS 1': Math.abs,
  'SQRT 1': Math.sqrt,
  'POWER 2': (a, b) => a ** b,
  'SIN 1': Math.sin,
  'COS 1': Math.cos,
  'TAN 1': Math.tan,
  'RADIANS 1': (a) => (a * Math.PI) / 180,
};

/** The cell of a range at a place in a result that the range may be stretched over. */
export function stretchedCell(range: Range, row: number, column: number): unknown {
  return range[range.length > 1 ? row : 0]?.[range[0].length > 1 ? column : 0];
}

export function extentOf(ranges: Range[]): [rows: number, columns: number] {
  return [
    Math.max(1, ...ranges.map((range) => range.length)),
    Math.max(1, ...ranges.map((range) => range[0].length)),
  ];
}

function combine(node: AstExpression, name: string, operands: Range[]): Range {
  const operation = ARITHMETIC[`${name} ${operands.length}`];
  if (!operation) throw new Unreadable(node);
  const [rows, columns] = extentOf(operands);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const cells = operands.map((range) => stretchedCell(range, row, column));
      const error = cells.find(errorCodeOf);
      if (error) return error;
      // How Excel turns text into a number depends on its locale.
      if (cells.some((cell) => typeof cell === 'string' || cell === undefined))
        throw new Unreadable(node);
      const result = operation(Number(cells[0]), Number(cells[1]));
      return Number.isFinite(result) ? result : { code: name === '/' ? '#DIV/0!' : '#NUM!' };
    }),
  );
}

async function readCells(node: AstExpression, scope: Scope, isSpill: boolean): Promise<Range> {
  const parsed = node.type === 'ReferenceIdentifier' ? parseA1Ref(node.value) : undefined;
  const [sheet = scope.sheet, ...otherWorkbook] = parsed?.context ?? [];
  if (!parsed || otherWorkbook.length > 0) throw new Unreadable(node);
  const isName = 'name' in parsed;
  const target = isName ? parsed.name : stringifyA1Ref({ range: parsed.range });
  const cells = await scope.read({ sheet, target, isName, isSpill });
  if (!cells) throw new Unreadable(node);
  return cells;
}

export function nameOf(call: CallExpression): string {
  return call.callee.type === 'Identifier' ? call.callee.name.toUpperCase() : '';
}

export async function argumentsOf(
  node: { arguments: (AstExpression | null)[] },
  scope: Scope,
): Promise<Range[]> {
  return Promise.all(
    node.arguments.map((argument) => (argument ? valueOf(argument, scope) : [[null]])),
  );
}

async function callValue(node: CallExpression, scope: Scope): Promise<Range> {
  const calculation = calculationOf(nameOf(node));
  const args = await argumentsOf(node, scope);
  if (!calculation) return combine(node, nameOf(node), args);
  // The problem rides along, so that the message shown is that of the call where it began.
  const fail = (problem: Problem): object => ({ code: errorCodeFor(problem), problem });
  const result = attempt(() => broadcast(calculation, args, fail));
  return result instanceof Problem ? [[fail(result)]] : result;
}

async function valueOf(node: AstExpression, scope: Scope): Promise<Range> {
  switch (node.type) {
    case 'Literal':
      return [[node.value]];
    case 'ErrorLiteral':
      return [[{ code: node.value }]];
    case 'ArrayExpression':
      return Promise.all(
        node.elements.map(async (row) => (await argumentsOf({ arguments: row }, scope)).flat(2)),
      );
    case 'ReferenceIdentifier':
      return readCells(node, scope, false);
    case 'CallExpression':
      return callValue(node, scope);
    case 'UnaryExpression':
    case 'BinaryExpression':
      if (node.operator === '#') return readCells(node.arguments[0], scope, true);
      return combine(node, node.operator, await argumentsOf(node, scope));
    default:
      throw new Unreadable(node);
  }
}

/** The PIPE calls of a formula that are not inside another. */
export function outerCalls(node: unknown): CallExpression[] {
  if (typeof node !== 'object' || node === null) return [];
  const ast = node as AstExpression;
  if (isCallNode(ast) && calculationOf(nameOf(ast))) return [ast];
  return Object.values(node).flatMap(outerCalls);
}
