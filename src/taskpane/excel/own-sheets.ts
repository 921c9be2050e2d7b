/** Sheets that the add-in makes. None of them ever takes the place of another. */
import { Refusal } from '../refusal';

/** Our hidden sheets have names that start so, and say in A1 what they are. */
const PREFIX = 'PIPE.';

export type HiddenKind = 'lists' | 'record';

const markerOf = (kind: HiddenKind): string => `pipe-excel ${kind}`;

/** Adds a sheet called `name`, or "name (2)" and so on where that is taken. */
export async function addSheet(
  context: Excel.RequestContext,
  name: string,
): Promise<{ sheet: Excel.Worksheet; name: string }> {
  const sheets = context.workbook.worksheets.load('items/name');
  const protection = context.workbook.protection.load('protected');
  await context.sync();
  if (protection.protected) throw new Refusal('structure');
  const taken = new Set(sheets.items.map((sheet) => sheet.name.toLowerCase()));
  let free = name;
  for (let copy = 2; taken.has(free.toLowerCase()); copy++) free = `${name} (${copy})`;
  sheets.add(free);
  await context.sync();
  return { sheet: sheets.getItem(free), name: free };
}

export async function findHiddenSheet(
  context: Excel.RequestContext,
  kind: HiddenKind,
): Promise<Excel.Worksheet | undefined> {
  const sheets = context.workbook.worksheets.load(['items/id', 'items/name']);
  await context.sync();
  const named = sheets.items.filter(({ name }) => name.startsWith(PREFIX + kind));
  const corners = named.map((sheet) => sheet.getRange('A1').load('values'));
  await context.sync();
  return named.find((_, i) => corners[i].values[0][0] === markerOf(kind));
}

/** Finds our hidden sheet of a kind, or adds it, with the version of its format in B1. */
export async function hiddenSheet(
  context: Excel.RequestContext,
  kind: HiddenKind,
  version: number,
): Promise<Excel.Worksheet> {
  const found = await findHiddenSheet(context, kind);
  if (found) return found;
  const { sheet } = await addSheet(context, PREFIX + kind);
  sheet.getRange('A1:B1').values = [[markerOf(kind), version]];
  sheet.visibility = 'VeryHidden';
  sheet.load(['id', 'name']);
  await context.sync();
  return sheet;
}
