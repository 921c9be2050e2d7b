/** Brings back what the record holds. */
import {
  type Area,
  type Block,
  readBlocks,
  requireUnprotected,
  writeBlocks,
} from '../excel/blocks';
import type { Scalar } from '../excel/cells';
import { clearRecordRows } from '../excel/record-sheet';
import { isBroken } from './anchors';
import { asTyped, type Content, type Entry, holds, isSame, readRecord } from './record';

/** The entries of one cell that are to be undone, oldest first. */
interface Undo {
  entries: Entry[];
  block: Block;
  original: Content;
  /** The cell was edited after we wrote it, or its formula has lost cells that it referred to. */
  needsConsent: boolean;
}

export interface Restored {
  restored: number;
  /** Left as they are, at the user's wish. */
  kept: number;
  /** Their cells have been deleted. */
  gone: number;
}

const firstCellOf = ({ sheet, address }: Area): string => `${sheet}!${address.split(':')[0]}`;

/** A cell that was applied and then frozen has two entries; undoing the first undoes both. */
function chainsOf(record: Entry[], isWanted: (entry: Entry) => boolean): Entry[][] {
  const chains = new Map<string, Entry[]>();
  for (const entry of record) {
    if (!entry.area) continue;
    const cell = firstCellOf(entry.area);
    if (!chains.get(cell)?.push(entry) && isWanted(entry)) chains.set(cell, [entry]);
  }
  return [...chains.values()];
}

/** After a failure midway a cell may hold its original still, which is no edit of the user's. */
function isUnedited({ written, original }: Entry, matches: (content: Content) => boolean): boolean {
  return matches(written) || matches(original);
}

/**
 * Where the user edited a cell between two entries, the later original is their work. Only the steps
 * since that edit are undone, unless it is just an earlier one that is wanted.
 */
function undoOf(chain: Entry[], block: Block, isWanted: (entry: Entry) => boolean): Undo {
  const followsEdit = (entry: Entry, i: number): boolean =>
    i > 0 && !isUnedited(chain[i - 1], (content) => isSame(entry.original, content, block.sheet));
  const sinceEdit = chain.slice(Math.max(0, chain.map(followsEdit).lastIndexOf(true)));
  const entries = sinceEdit.some(isWanted) ? sinceEdit : chain;
  const { original } = entries[0];
  const isIntact =
    entries === sinceEdit &&
    isUnedited(chain[chain.length - 1], (content) => holds(block, content));
  const isLame = 'formula' in original && isBroken(original.formula);
  return {
    entries,
    block,
    original,
    needsConsent: !holds(block, original) && (!isIntact || isLame),
  };
}

/** The original in the first cell, and the rest of a frozen spill cleared to make room for it. */
function contentsFor({ block, original }: Undo): Scalar[][] {
  const contents = block.values.map((row) => row.map((): Scalar => ''));
  if ('formula' in original) contents[0][0] = original.formula;
  else if ('value' in original && original.value !== '') contents[0][0] = asTyped(original.value);
  return contents;
}

async function plan(
  isWanted: (entry: Entry) => boolean,
): Promise<{ undos: Undo[]; gone: Entry[] }> {
  const record = await readRecord();
  const chains = chainsOf(record, isWanted);
  const blocks = await readBlocks(chains.map((chain) => chain[chain.length - 1].area as Area));
  const undos = chains.map((chain, i) => undoOf(chain, blocks[i], isWanted));
  return { undos, gone: record.filter((entry) => !entry.area && isWanted(entry)) };
}

/** `consent` is asked once, about all the cells where restoring would lose something. */
export async function restore(
  isWanted: (entry: Entry) => boolean,
  consent: (cells: string[]) => Promise<boolean>,
): Promise<Restored> {
  let { undos, gone } = await plan(isWanted);
  await requireUnprotected(undos.map(({ block }) => block));
  const doubtful = undos.filter(({ needsConsent }) => needsConsent).map(({ block }) => block);
  let agreed = new Set<string>();
  if (doubtful.length > 0) {
    if (await consent(doubtful.map(({ sheet, address }) => `${sheet}!${address}`))) {
      agreed = new Set(doubtful.map((block) => JSON.stringify(block)));
    }
    // The workbook stays live while the question is open.
    ({ undos, gone } = await plan(isWanted));
  }

  const going = undos.filter(
    ({ needsConsent, block }) => !needsConsent || agreed.has(JSON.stringify(block)),
  );
  const unwritten = going.filter(({ block, original }) => !holds(block, original));
  await writeBlocks(unwritten.map((undo) => ({ ...undo.block, contents: contentsFor(undo) })));
  await clearRecordRows(
    [...going.flatMap(({ entries }) => entries), ...gone].map(({ row }) => row),
  );
  return { restored: going.length, kept: undos.length - going.length, gone: gone.length };
}
