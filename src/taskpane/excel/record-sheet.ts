/** The rows of the hidden sheet that holds the record. `workbook/record.ts` gives them meaning. */
import { Refusal } from '../refusal';
import { batches } from './blocks';
import { run } from './host';
import { findHiddenSheet, hiddenSheet } from './own-sheets';

const RECORD_VERSION = 1;

export interface RecordRow {
  /** Counted from 0; the first row of the sheet is its header. */
  index: number;
  cells: string[];
}

const ROWS_AT_ONCE = 500;

/** The used range, once the format is known to be one that this release reads. */
async function extentOf(sheet: Excel.Worksheet): Promise<Excel.Range> {
  const version = sheet.getRange('B1').load('values');
  const used = sheet.getUsedRange(true).load(['rowCount', 'columnCount']);
  await sheet.context.sync();
  if (version.values[0][0] !== RECORD_VERSION) throw new Refusal('newerRecord');
  return used;
}

export function readRecordRows(): Promise<RecordRow[]> {
  return run('1.7', async (context) => {
    const sheet = await findHiddenSheet(context, 'record');
    if (!sheet) return [];
    const { rowCount, columnCount } = await extentOf(sheet);
    const rows: RecordRow[] = [];
    for (let top = 1; top < rowCount; top += ROWS_AT_ONCE) {
      const range = sheet
        .getRangeByIndexes(top, 0, Math.min(ROWS_AT_ONCE, rowCount - top), columnCount)
        .load('formulas');
      await context.sync();
      range.formulas.forEach((cells, i) => rows.push({ index: top + i, cells: cells.map(String) }));
    }
    return rows.filter(({ cells }) => cells[0] !== '');
  });
}

export function appendRecordRows(rows: string[][]): Promise<RecordRow[]> {
  return run('1.7', async (context) => {
    const sheet = await hiddenSheet(context, 'record', RECORD_VERSION);
    const first = (await extentOf(sheet)).rowCount;
    let top = first;
    for (const batch of batches(rows, ROWS_AT_ONCE)) {
      const width = Math.max(...batch.map((row) => row.length));
      const padded = batch.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? ''));
      sheet.getRangeByIndexes(top, 0, batch.length, width).formulas = padded;
      await context.sync();
      top += batch.length;
    }
    return rows.map((cells, i) => ({ index: first + i, cells }));
  });
}

export function clearRecordRows(rows: RecordRow[]): Promise<void> {
  return run('1.7', async (context) => {
    const sheet = await findHiddenSheet(context, 'record');
    for (const batch of batches(rows)) {
      for (const { index, cells } of batch)
        sheet?.getRangeByIndexes(index, 0, 1, cells.length).clear('Contents');
      await context.sync();
    }
  });
}
