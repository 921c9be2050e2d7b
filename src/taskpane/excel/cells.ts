/** The selection, and single cells. */
import { Refusal } from '../refusal';
import { run } from './host';

export type Scalar = number | string | boolean;

/** A cell on a sheet that may since have been renamed. */
export interface CellPlace {
  sheetId: string;
  /** The sheet's name when the cell was last read. */
  sheet: string;
  /** In A1 form. */
  cell: string;
}

export interface CellState extends CellPlace {
  /** The formula, or else the typed value; empty for a cell that another spills into. */
  content: Scalar;
  value: Scalar;
  isError: boolean;
  isFilled: boolean;
  isLocked: boolean;
  isText: boolean;
}

/** The active cell, and the range around it that is selected. */
export interface Selection extends CellState {
  area: string;
}

/** Excel's addresses come as Sheet1!A1. */
export function withoutSheet(address: string): string {
  return address.slice(address.lastIndexOf('!') + 1);
}

/** Text that only looks like a formula is its own value. */
export function isFormula(content: Scalar, value: Scalar): content is `=${string}` {
  return typeof content === 'string' && content[0] === '=' && content !== value;
}

async function stateOf(range: Excel.Range): Promise<CellState> {
  range.load(['address', 'formulas', 'values', 'valueTypes', 'numberFormat']);
  const sheet = range.worksheet.load(['id', 'name']);
  const protection = sheet.protection.load('protected');
  const lock = range.format.protection.load('locked');
  await range.context.sync();
  const [content, value] = [range.formulas[0][0], range.values[0][0]];
  return {
    sheetId: sheet.id,
    sheet: sheet.name,
    cell: withoutSheet(range.address),
    content,
    value,
    isError: range.valueTypes[0][0] === 'Error',
    isFilled: content !== '' || value !== '',
    isLocked: protection.protected && lock.locked,
    isText: range.numberFormat[0][0] === '@',
  };
}

function rangeAt(context: Excel.RequestContext, { sheetId, cell }: CellPlace): Excel.Range {
  return context.workbook.worksheets.getItem(sheetId).getRange(cell);
}

export function selection(): Promise<Selection> {
  return run('1.7', async (context) => {
    // This is the call that refuses a selection of several areas.
    const area = context.workbook.getSelectedRange().load('address');
    const state = await stateOf(context.workbook.getActiveCell());
    return { ...state, area: withoutSheet(area.address) };
  });
}

export function readCell(place: CellPlace): Promise<CellState> {
  return run('1.2', (context) => stateOf(rangeAt(context, place)));
}

/** Writes over what `target` held when it was read, and over nothing else. */
export function writeCell(target: CellState, content: number | string): Promise<void> {
  return run('1.2', async (context) => {
    const range = rangeAt(context, target);
    if ((await stateOf(range)).content !== target.content)
      throw new Refusal('cellChanged', target.cell);
    // A cell formatted as text would show a formula, and not compute it.
    if (target.isText) range.numberFormat = [['General']];
    range.formulas = [[content]];
    await context.sync();
  });
}

/** Shows a cell to the user. */
export function goTo({ sheet, cell }: { sheet: string; cell: string }): Promise<void> {
  return run('1.4', async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(sheet).load('visibility');
    await context.sync();
    if (worksheet.isNullObject) throw new Refusal('changed', sheet);
    if (worksheet.visibility !== 'Visible') throw new Refusal('hiddenSheet', sheet);
    worksheet.activate();
    worksheet.getRange(cell).select();
    await context.sync();
  });
}
