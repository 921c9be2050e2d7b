/**
 * The record of what Apply and Freeze replaced; docs/record.md gives its format. An entry is stored
 * before its cell is touched, so whatever fails after that, the original is in one place or both.
 */
import {
  type Area,
  type Block,
  requireUnprotected,
  readBlocks,
  writeBlocks,
} from '../excel/blocks';
import { isFormula, type Scalar } from '../excel/cells';
import {
  appendRecordRows,
  clearRecordRows,
  readRecordRows,
  type RecordRow,
} from '../excel/record-sheet';
import { Refusal } from '../refusal';
import { anchorOf, anchorsOf, areaOf, essence, followAnchors } from './anchors';

/** What a cell or a spill holds. Frozen values are known by a digest, as there may be many. */
export type Content = { formula: string } | { value: Scalar } | { digest: string };

export interface Change {
  kind: 'apply' | 'freeze';
  /** The cells as they were just read. */
  block: Block;
  /** What they are to hold, spelt as Excel takes it in. */
  contents: Scalar[][];
  written: Content;
}

export interface Entry {
  row: RecordRow;
  kind: Change['kind'];
  /** Undefined once the cells have been deleted. */
  area: Area | undefined;
  original: Content;
  written: Content;
}

const MOST_LOOKS = 5;
const SETTLING_MS = 400;

/** FNV-1a of the values and their shape, with numbers to the digits that survive a saved file. */
export function digestOf(values: Scalar[][]): string {
  const text = JSON.stringify(values, (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(14)) : value,
  );
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(16);
}

function isFormulaAt({ contents, values }: Block, row: number, column: number): boolean {
  return isFormula(contents[row][column], values[row][column]);
}

/** The content of a block's first cell. */
export function contentOf(block: Block): Content {
  return isFormulaAt(block, 0, 0)
    ? { formula: String(block.contents[0][0]) }
    : { value: block.contents[0][0] };
}

export function isSame(a: Content, b: Content, sheet: string): boolean {
  if ('formula' in a && 'formula' in b)
    return essence(a.formula, sheet) === essence(b.formula, sheet);
  return JSON.stringify(a) === JSON.stringify(b);
}

export function holds(block: Block, content: Content): boolean {
  if (!('digest' in content)) return isSame(contentOf(block), content, block.sheet);
  const hasFormula = block.contents.some((row, i) => row.some((_, j) => isFormulaAt(block, i, j)));
  return !hasFormula && digestOf(block.values) === content.digest;
}

/** The apostrophe keeps text from being taken for a formula, a number or a date. */
export function asTyped(value: Scalar): Scalar {
  return typeof value === 'string' ? `'${value}` : value;
}

function rowOf({ kind, block, written }: Change): string[] {
  const original = contentOf(block);
  const anchors = [original, written].flatMap((each) =>
    'formula' in each ? anchorsOf(each.formula, block.sheet) : [],
  );
  return [
    JSON.stringify({ kind, original, written }),
    anchorOf(block.address, block.sheet),
    ...anchors,
  ];
}

function entryOf(row: RecordRow): Entry {
  const [json, target, ...anchors] = row.cells;
  const area = areaOf(target);
  const current = (content: Content): Content =>
    'formula' in content && area
      ? { formula: followAnchors(content.formula, anchors, area.sheet) }
      : content;
  try {
    const { kind, original, written } = JSON.parse(json) as Omit<Entry, 'row' | 'area'>;
    return { row, kind, area, original: current(original), written: current(written) };
  } catch {
    throw new Refusal('damagedRecord', String(row.index + 1));
  }
}

/** The entries, oldest first. */
export async function readRecord(): Promise<Entry[]> {
  return (await readRecordRows()).map(entryOf);
}

/**
 * The user or a co-author may have gone on working since the blocks were read. Storing the record
 * also makes Excel recalculate whatever uses INDIRECT or OFFSET, so a difference gets time to pass.
 */
async function firstEdited(blocks: Block[]): Promise<Block | undefined> {
  for (let looks = 1; ; looks++) {
    const edited = (await readBlocks(blocks)).find(
      (now, i) => JSON.stringify(now) !== JSON.stringify(blocks[i]),
    );
    if (!edited || looks === MOST_LOOKS) return edited;
    await new Promise((resolve) => setTimeout(resolve, looks * SETTLING_MS));
  }
}

export async function makeChanges(changes: Change[]): Promise<void> {
  const blocks = changes.map(({ block }) => block);
  await requireUnprotected(blocks);
  const rows = await appendRecordRows(changes.map(rowOf));
  const edited = await firstEdited(blocks);
  if (edited) {
    await clearRecordRows(rows);
    throw new Refusal('cellChanged', `${edited.sheet}!${edited.address}`);
  }
  try {
    await writeBlocks(changes.map(({ block, contents }) => ({ ...block, contents })));
  } catch (error) {
    throw new Refusal('midway', (error as Error).message);
  }
}
