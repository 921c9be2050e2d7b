/** From a file to the snapshot that an audit takes. */
import { fromCol, parseA1Range, toCol } from '@borgar/fx';
import type { Workbook } from '@borgar/xlsx-convert';
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Snapshot, SnapshotCell, SnapshotSheet, SnapshotTable } from '../../audit';
import { checkArchive, requireSize } from './archive';
import { Unreadable } from './unreadable';

function toSheet({ name, cells = {} }: Workbook['sheets'][number]): SnapshotSheet {
  const list: SnapshotCell[] = [];
  for (const address in cells) {
    const { v: value, f, F: array } = cells[address];
    const [first, last = first] = array?.split(':') ?? [];
    const inArray = first !== last;
    // Every cell of an array depends on what its first cell reads.
    const formula = inArray ? cells[first]?.f : f;
    const digits = address.search(/\d/);
    list.push({
      row: Number(address.slice(digits)) - 1,
      column: fromCol(address.slice(0, digits)),
      formula: formula ? `=${formula}` : undefined,
      value,
      inArray,
    });
  }
  return { name, cells: list };
}

function toTable(table: NonNullable<Workbook['tables']>[number]): SnapshotTable[] {
  const { name, sheet, ref, columns, headerRowCount = 1, totalsRowCount = 0 } = table;
  const range = parseA1Range(ref);
  if (!range) return [];
  const first = `${toCol(range.left!)}${range.top! + 1 + headerRowCount}`;
  const last = `${toCol(range.right!)}${range.bottom! + 1 - totalsRowCount}`;
  return [{ name, sheet, body: `${first}:${last}`, columns: columns.map((column) => column.name) }];
}

/** Some programs that write workbooks do not calculate them, and store 0 for every result. */
function forgetFalseResults(sheets: SnapshotSheet[]): void {
  if (sheets.some(({ cells }) => cells.some(({ formula, value }) => formula && value))) return;
  for (const { cells } of sheets) for (const cell of cells) if (cell.formula) cell.value = null;
}

/** Throws Unreadable, or the file system's error. */
export async function readSnapshot(path: string): Promise<Snapshot> {
  requireSize(statSync(path).size);
  const file = readFileSync(path);
  checkArchive(file, path);

  // The reader's CommonJS build cannot load one of its own dependencies; its ES module can.
  const { convertBinary } = await import('@borgar/xlsx-convert');
  const workbook = await convertBinary(file, basename(path), {
    cellFormulas: true,
    skipMerged: false,
    skipStyledEmptyCells: true,
    reportUnsupported: false,
    imageCallback: (_, name) => name,
  }).catch((error: Error) => {
    throw new Unreadable({ code: 'corrupt', detail: error.message });
  });
  if (workbook.sheets.length === 0) throw new Unreadable({ code: 'notAWorkbook' });

  const sheets = workbook.sheets.map(toSheet);
  forgetFalseResults(sheets);
  return {
    sheets,
    names: workbook.names?.map(({ name, scope, value }) => ({ name, scope, formula: value })),
    tables: workbook.tables?.flatMap(toTable),
  };
}
