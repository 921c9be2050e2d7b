/** Reads and writes many cells and spills, a batch at a time. */
import { Refusal } from '../refusal';
import { type Scalar, withoutSheet } from './cells';
import { run } from './host';

export interface Area {
  sheet: string;
  /** In A1 form. */
  address: string;
}

export interface Block extends Area {
  contents: Scalar[][];
  values: Scalar[][];
  isError: boolean[][];
  /** Whether its first cell is formatted as text. */
  isText: boolean;
}

const AREAS_AT_ONCE = 200;
const CELLS_AT_ONCE = 20_000;

export function batches<Item>(items: Item[], size: number = AREAS_AT_ONCE): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

function rangeOf(context: Excel.RequestContext, { sheet, address }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRange(address);
}

export function readBlocks(areas: Area[]): Promise<Block[]> {
  return run('1.1', async (context) => {
    const blocks: Block[] = [];
    for (const batch of batches(areas)) {
      const ranges = batch.map((area) =>
        rangeOf(context, area).load(['formulas', 'values', 'valueTypes', 'numberFormat']),
      );
      await context.sync();
      ranges.forEach(({ formulas, values, valueTypes, numberFormat }, i) => {
        const isError = valueTypes.map((row) => row.map((type) => type === 'Error'));
        blocks.push({
          ...batch[i],
          contents: formulas,
          values,
          isError,
          isText: numberFormat[0][0] === '@',
        });
      });
    }
    return blocks;
  });
}

/** Each cell, widened to all that it spills. */
export function withSpills(cells: Area[]): Promise<Area[]> {
  return run('1.12', async (context) => {
    const areas: Area[] = [];
    for (const batch of batches(cells)) {
      const spills = batch.map((cell) =>
        rangeOf(context, cell).getSpillingToRangeOrNullObject().load('address'),
      );
      await context.sync();
      spills.forEach((spill, i) =>
        areas.push(
          spill.isNullObject ? batch[i] : { ...batch[i], address: withoutSheet(spill.address) },
        ),
      );
    }
    return areas;
  });
}

/** Each area is written by one action, so a failure leaves it either as it was or whole. */
export function writeBlocks(
  writes: (Area & { contents: Scalar[][]; isText: boolean })[],
): Promise<void> {
  return run('1.1', async (context) => {
    let cells = 0;
    for (const [i, write] of writes.entries()) {
      const range = rangeOf(context, write);
      // A cell formatted as text would show a formula, and not compute it.
      if (write.isText) range.getCell(0, 0).numberFormat = [['General']];
      range.formulas = write.contents;
      if (write.isText) range.getCell(0, 0).numberFormat = [['@']];
      cells += write.contents.length * write.contents[0].length;
      if (cells < CELLS_AT_ONCE && (i + 1) % AREAS_AT_ONCE > 0) continue;
      await context.sync();
      cells = 0;
    }
    await context.sync();
  });
}

export function requireUnprotected(areas: Area[]): Promise<void> {
  return run('1.2', async (context) => {
    const names = [...new Set(areas.map(({ sheet }) => sheet))];
    const protections = names.map((name) =>
      context.workbook.worksheets.getItem(name).protection.load('protected'),
    );
    await context.sync();
    const locked = names.find((_, i) => protections[i].protected);
    if (locked) throw new Refusal('protected', locked);
  });
}

export function requireCalculated(): Promise<void> {
  return run('1.9', async (context) => {
    const application = context.application.load('calculationState');
    await context.sync();
    if (application.calculationState !== 'Done') throw new Refusal('calculating');
  });
}
