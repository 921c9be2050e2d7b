/** Turns PIPE formulas into their values, for someone who does not have the add-in. */
import { isFunction, isReference, parseA1Ref, type Token, toCol, tokenize } from '@borgar/fx';
import type { Snapshot } from '../../audit';
import { type Area, type Block, readBlocks, requireCalculated, withSpills } from '../excel/blocks';
import type { Scalar } from '../excel/cells';
import { readSnapshot, type Watcher } from '../excel/snapshot';
import { functionId } from '../pipe-calls';
import { Refusal } from '../refusal';
import { locate } from './anchors';
import { asTyped, type Change, digestOf } from './record';

/** The errors that a cell can hold as a value, as Excel gives them in English or in Portuguese. */
const PLAIN_ERRORS: Record<string, string> = {
  '#VALUE!': '#VALUE!',
  '#VALOR!': '#VALUE!',
  '#N/A': '#N/A',
  '#N/D': '#N/A',
  '#DIV/0!': '#DIV/0!',
  '#NUM!': '#NUM!',
  '#NÚM!': '#NUM!',
  '#NULL!': '#NULL!',
  '#NULO!': '#NULL!',
  '#REF!': '#REF!',
};

const STILL_CALCULATING = /^#(?:BUSY|GETTING_DATA|OCUPADO|OBTENDO_DADOS)/;

interface Formula {
  sheet: string;
  /** A cell's address, or a defined name. */
  address: string;
  isName: boolean;
  tokens: Token[];
}

const cellKey = (sheet: string, row: number, column: number): string =>
  `${sheet}!${toCol(column)}${row + 1}`.toUpperCase();

const keyOf = ({ sheet, address, isName }: Formula): string =>
  (isName ? address : `${sheet}!${address}`).toUpperCase();

/** The names that a formula uses, and the cells whose whole spill it refers to, as in B2#. */
function needsOf({ sheet, tokens }: Formula): string[] {
  return tokens.flatMap((token, i) => {
    if (isFunction(token)) return [token.value.toUpperCase()];
    const parsed = isReference(token) ? parseA1Ref(token.value) : undefined;
    if (parsed && 'name' in parsed) return [parsed.name.toUpperCase()];
    const cell = tokens[i + 1]?.value === '#' ? locate(token.value) : undefined;
    return cell ? [cellKey(cell.sheet ?? sheet, cell.range.top ?? 0, cell.range.left ?? 0)] : [];
  });
}

/**
 * The formulas that would break without the add-in: those that call it, directly or through a
 * defined name, and those that refer to a spill which is about to become plain values.
 */
export function cellsToFreeze({ sheets, names = [] }: Snapshot): Area[] {
  const formulas: Formula[] = [
    ...names.map(({ name, formula, scope = '' }) => ({
      sheet: scope,
      address: name,
      isName: true,
      tokens: tokenize(formula),
    })),
    ...sheets.flatMap(({ name, cells }) =>
      cells.flatMap(({ row, column, formula }) =>
        formula
          ? [
              {
                sheet: name,
                address: `${toCol(column)}${row + 1}`,
                isName: false,
                tokens: tokenize(formula),
              },
            ]
          : [],
      ),
    ),
  ];
  const users = new Map<string, Formula[]>();
  for (const formula of formulas) {
    for (const need of needsOf(formula)) {
      if (!users.get(need)?.push(formula)) users.set(need, [formula]);
    }
  }
  const callsPipe = (token: Token): boolean =>
    isFunction(token) && functionId(token.value).startsWith('PIPE.');
  const found = new Set(formulas.filter(({ tokens }) => tokens.some(callsPipe)));
  // A set is iterated to its end, even as it grows.
  for (const formula of found) users.get(keyOf(formula))?.forEach((user) => found.add(user));
  return [...found]
    .filter(({ isName }) => !isName)
    .map(({ sheet, address }) => ({ sheet, address }));
}

function frozen(block: Block): Change {
  const where = `${block.sheet}!${block.address}`;
  const typed = (value: Scalar, isError: boolean): Scalar => {
    if (!isError) return asTyped(value);
    if (STILL_CALCULATING.test(String(value))) throw new Refusal('calculating');
    if (!PLAIN_ERRORS[String(value)]) throw new Refusal('noValue', `${where} (${value})`);
    return PLAIN_ERRORS[String(value)];
  };
  const contents = block.values.map((row, i) =>
    row.map((value, j) => typed(value, block.isError[i][j])),
  );
  return { kind: 'freeze', block, contents, written: { digest: digestOf(block.values) } };
}

/** Reads every value before any is written. Refuses while one of them is not final. */
export async function planFreeze(watch: Watcher): Promise<Change[]> {
  const cells = cellsToFreeze(await readSnapshot(watch));
  await requireCalculated();
  const changes = (await readBlocks(await withSpills(cells))).map(frozen);
  await requireCalculated();
  return changes;
}
