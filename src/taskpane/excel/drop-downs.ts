/**
 * In-cell lists of names. A list typed into a rule may hold no comma and only 255 characters, so
 * the names go in a row of a hidden sheet. Rows are only ever added, as older rules refer to them.
 */
import { Refusal } from '../refusal';
import type { Selection } from './cells';
import { run } from './host';
import { hiddenSheet } from './own-sheets';

const LISTS_VERSION = 1;

export async function setDropDown(range: Excel.Range, names: string[]): Promise<void> {
  const context = range.context;
  const sheet = await hiddenSheet(context, 'lists', LISTS_VERSION);
  const used = sheet.getUsedRange(true).load('values');
  await context.sync();
  const known = used.values.findIndex((row) => row.filter(Boolean).join('\n') === names.join('\n'));
  const source = sheet.getRangeByIndexes(
    known < 0 ? used.values.length : known,
    0,
    1,
    names.length,
  );
  if (known < 0) source.values = [names];
  source.load('address');
  await context.sync();

  const absolute = source.address.replace(/([A-Z]+)(\d+):([A-Z]+)(\d+)$/, '$$$1$$$2:$$$3$$$4');
  range.dataValidation.clear();
  range.dataValidation.rule = { list: { inCellDropDown: true, source: `=${absolute}` } };
  // The functions also take numbers and synonyms, and say so when a name is wrong.
  range.dataValidation.errorAlert = {
    showAlert: false,
    style: 'Information',
    title: '',
    message: '',
  };
}

function areaOf(context: Excel.RequestContext, { sheetId, area }: Selection): Excel.Range {
  return context.workbook.worksheets.getItem(sheetId).getRange(area);
}

/** Whether a drop-down would take the place of another rule. Refuses a protected sheet. */
export function hasValidation(target: Selection): Promise<boolean> {
  return run('1.8', async (context) => {
    const area = areaOf(context, target);
    const validation = area.dataValidation.load('type');
    const protection = area.worksheet.protection.load('protected');
    await context.sync();
    if (protection.protected) throw new Refusal('protected', target.sheet);
    return validation.type !== 'None';
  });
}

export function addDropDown(target: Selection, names: string[]): Promise<void> {
  return run('1.8', async (context) => {
    await setDropDown(areaOf(context, target), names);
    await context.sync();
  });
}
