/** The catalogs of commercial pipes, and the names that they and their pipes go by. */
import { PIPE_ROWS, type PipeRow } from './data/pipes';
import { type SourceId, SOURCES } from './data/sources';
import type { Language, Names } from './faults';
import { millimetres } from './materials';
import { NameIndex } from './names';

/** How a catalog calls its sizes: by DN, by outer diameter, or by nominal inches. */
export type Designation = 'DN' | 'DE' | 'in';

export interface CommercialPipe {
  /** The name that results show; it does not depend on the language. */
  name: string;
  names: Names;
  /** A DN or a size in inches; 0 where the catalog has neither. */
  nominal: number;
  /** These three are in m. */
  outer: number;
  wall: number;
  bore: number;
  /** Whether two transcriptions of the standard agree on it. */
  crossChecked: boolean;
}

export interface Catalog {
  names: Names;
  standard: string;
  designation: Designation;
  sources: SourceId[];
  /** In ascending order of bore. */
  pipes: CommercialPipe[];
}

/** Catalogs that differ only in what follows `prefix` in their name. */
interface Family {
  prefix: string;
  /** The prefix in Portuguese. */
  pt: string;
  synonyms: string[];
  standard: string;
  designation: Designation;
  caveat?: SourceId;
}

// prettier-ignore
const FAMILIES: Family[] = [
  { prefix: 'PVC soldável', pt: 'PVC soldável', standard: 'NBR 5648', designation: 'DE',
    synonyms: ['soldável', 'PVC solvent weld'] },
  { prefix: 'PVC PBA classe', pt: 'PVC PBA classe', standard: 'NBR 5647', designation: 'DN',
    synonyms: ['PBA', 'PVC PBA', 'PBA classe', 'PBA cl', 'PVC PBA cl', 'PBA class', 'PVC PBA class'] },
  { prefix: 'PVC DEFoFo', pt: 'PVC DEFoFo', standard: 'NBR 7665', designation: 'DN',
    synonyms: ['DEFoFo', 'MPVC DEFoFo'] },
  { prefix: 'Ductile iron K9', pt: 'Ferro dúctil K9', standard: 'NBR 7675', designation: 'DN',
    synonyms: ['K9', 'FoFo K9', 'ferro fundido dúctil K9', 'ferro fundido K9'], caveat: 'cementLining' },
  { prefix: 'PEAD SDR', pt: 'PEAD SDR', standard: 'NBR 15561 / ISO 4427', designation: 'DE',
    synonyms: ['HDPE SDR', 'PE SDR', 'PE80 SDR', 'PE100 SDR', 'PEAD PE80 SDR', 'PEAD PE100 SDR'], caveat: 'minimumWall' },
  { prefix: 'Steel Sch', pt: 'Aço Sch', standard: 'ASME B36.10M', designation: 'in',
    synonyms: ['Sch', 'Schedule', 'Steel schedule', 'Aço schedule', 'Aço carbono Sch', 'Carbon steel Sch'] },
  { prefix: 'Copper type', pt: 'Cobre tipo', standard: 'ASTM B88', designation: 'in',
    synonyms: ['Copper', 'Cobre'] },
];

/** 1.5 is "1 1/2". Every nominal size is a whole number of eighths. */
function inches(size: number): string {
  const whole = Math.floor(size);
  const denominator = [1, 2, 4, 8].find((each) => Number.isInteger(size * each)) ?? 8;
  const fraction = `${(size - whole) * denominator}/${denominator}`;
  return [whole > 0 ? whole : '', size > whole ? fraction : ''].join(' ').trim();
}

function pipeOf(row: PipeRow, catalog: Names, designation: Designation): CommercialPipe {
  const [nominal, outer, wall, , bore, crossChecked] = row;
  const size = { DN: `DN${nominal}`, DE: `DE${outer}`, in: `${inches(nominal)}in` }[designation];
  const names = { en: `${catalog.en} ${size}`, pt: `${catalog.pt} ${size}` };
  return {
    name: names.en,
    names,
    nominal,
    outer: millimetres(outer),
    wall: millimetres(wall),
    bore: millimetres(bore),
    crossChecked,
  };
}

const synonyms = new Map<Catalog, string[]>();

function catalogOf(name: string, rows: PipeRow[]): Catalog {
  const family = FAMILIES.find(({ prefix }) => name.startsWith(prefix)) as Family;
  const grade = name.slice(family.prefix.length);
  const names = { en: name, pt: family.pt + grade };
  const isStainless = /\dS$/.test(grade);
  const catalog: Catalog = {
    names,
    standard: isStainless ? 'ASME B36.19M' : family.standard,
    designation: family.designation,
    sources: family.caveat ? ['pipes', family.caveat] : ['pipes'],
    pipes: rows.map((row) => pipeOf(row, names, family.designation)),
  };
  const stainless = isStainless
    ? ['Stainless Sch', 'Stainless steel Sch', 'Inox Sch', 'Aço inox Sch']
    : [];
  synonyms.set(
    catalog,
    [...family.synonyms, ...stainless].map((prefix) => prefix + grade),
  );
  return catalog;
}

export const CATALOGS = new NameIndex<Catalog>(
  'catalog',
  Object.entries(PIPE_ROWS).map(([name, rows]) => catalogOf(name, rows)),
  (catalog) => synonyms.get(catalog) ?? [],
);

export function catalogOfPipe(pipe: CommercialPipe): Catalog {
  return CATALOGS.items.find(({ pipes }) => pipes.includes(pipe)) as Catalog;
}

export function sourceOf(catalog: Catalog, language: Language): string {
  return [`${catalog.standard}.`, ...catalog.sources.map((id) => SOURCES[id][language])].join(' ');
}
