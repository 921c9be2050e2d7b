import { parseA1Range } from '@borgar/fx';
import type { Snapshot, Solution } from './types';
import { Links } from './links';
import { locate, Workbook } from './workbook';

/**
 * Each solution of an audit is safe alone. This finds one that is not when all are applied at once:
 * it shares its cell with another, or closes a circle through the others.
 */
export function circularAmong(snapshot: Snapshot, solutions: Solution[]): Solution | undefined {
  const byCell = new Map(solutions.map((each) => [`${each.sheet}!${each.cell}`, each]));
  const repeated = solutions.find((each) => byCell.get(`${each.sheet}!${each.cell}`) !== each);
  if (repeated || solutions.length < 2) return repeated;

  const workbook = new Workbook();
  for (const { name, cells } of snapshot.sheets) {
    const sheet = workbook.addSheet(name);
    for (const cell of cells) workbook.addCell(sheet, cell);
    for (const { sheet: owner, cell, formula } of solutions) {
      if (owner !== name) continue;
      const { top, left } = parseA1Range(cell) as { top: number; left: number };
      workbook.addCell(sheet, { row: top, column: left, formula });
    }
  }
  for (const name of snapshot.names ?? []) workbook.addName(name);
  for (const table of snapshot.tables ?? []) workbook.addTable(table);
  const links = new Links(workbook);
  for (const cell of workbook.formulas) {
    const { sheet, cell: address } = locate(cell);
    const solution = byCell.get(`${sheet}!${address}`);
    if (solution && links.dependsOn(cell, cell) === true) return solution;
  }
  return undefined;
}
