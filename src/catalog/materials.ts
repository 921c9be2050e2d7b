import { ROUGHNESS_ROWS } from './data/roughness';
import type { SourceId } from './data/sources';
import type { Names } from './faults';
import { NameIndex } from './names';

export type RoughnessBound = 'typical' | 'min' | 'max';

/** A pipe material; its roughnesses are in m. */
export interface Material extends Record<RoughnessBound, number> {
  id: string;
  names: Names;
  source: SourceId;
}

const SYNONYMS: Record<string, string[]> = {
  'steel-commercial': ['carbon steel', 'aço carbono'],
  'steel-stainless': ['stainless', 'aço inox', 'inox'],
  'iron-cast': ['FoFo'],
  'iron-galvanized': ['galvanised iron'],
  'steel-galvanized': ['galvanised steel'],
  'brass-drawn': ['brass', 'latão'],
  'plastic-drawn': [
    'plastic',
    'plástico',
    'PEAD',
    'HDPE',
    'PE',
    'polietileno',
    'polyethylene',
    'PPR',
    'PEX',
  ],
  pvc: ['uPVC', 'PVC-U', 'PVC rígido', 'PVC soldável', 'PVC PBA', 'PVC DEFoFo'],
};

/** Shifts the decimal point, where dividing by 1000 could leave 0.000045999999999999994. */
export function millimetres(value: number): number {
  return Number(`${value}e-3`);
}

/** A material without its condition is the new one; either gender of "novo" will do. */
function namesWhenNew({ names }: Material): string[] {
  const [en, pt] = [names.en, names.pt].map((name) => name.replace(/, (?:new|nov[oa])\b/, ''));
  if (en === names.en) return [];
  return [en, pt, `new ${en}`, `${pt} novo`, `${pt} nova`];
}

export const MATERIALS = new NameIndex<Material>(
  'material',
  ROUGHNESS_ROWS.map(([id, en, pt, typical, min, max, source]) => ({
    id,
    names: { en, pt },
    typical: millimetres(typical),
    min: millimetres(min),
    max: millimetres(max),
    source,
  })),
  (material) => [...namesWhenNew(material), ...(SYNONYMS[material.id] ?? [])],
);
