/** The workbooks that the command line names, or that its folders hold. */
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { FileFault } from '../../messages/audit';
import { faultOf } from './unreadable';

export interface Found {
  path: string;
  fault?: FileFault;
}

/** Formats that cannot be read are listed too, so that nobody takes them for audited. */
const WORKBOOK = /\.(xls[xmb]?|xlt[xm]|ods)$/i;

/** Excel's lock files, and the resource forks that macOS leaves on other file systems. */
const LITTER = /^(~\$|\._)/;

/** In the order given, a folder's files by name. Links are followed, and nothing comes twice. */
export function* findWorkbooks(paths: string[]): Generator<Found> {
  const seen = new Set<string>();
  let workbooks = 0;

  function* visit(path: string, isWanted: boolean): Generator<Found> {
    let names: string[] | undefined;
    try {
      const stats = statSync(path);
      if (!stats.isDirectory() && !isWanted) return;
      const real = realpathSync(path);
      if (stats.isFile() || (isWanted && seen.has(real))) workbooks++;
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isDirectory()) names = readdirSync(path).sort();
      else yield stats.isFile() ? { path } : { path, fault: { code: 'notAFile' } };
    } catch (error) {
      const isBrokenLink = ['ENOENT', 'ELOOP'].includes((error as NodeJS.ErrnoException).code!);
      if (isWanted || !isBrokenLink) yield { path, fault: faultOf(error) };
    }
    for (const name of names ?? []) {
      if (!LITTER.test(name)) yield* visit(join(path, name), WORKBOOK.test(name));
    }
  }

  for (const path of paths) {
    const before = workbooks;
    const found = [...visit(path, true)];
    yield* found;
    if (found.length === 0 && workbooks === before) yield { path, fault: { code: 'noWorkbooks' } };
  }
}
