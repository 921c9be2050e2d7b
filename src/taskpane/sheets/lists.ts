/** The names that the templates offer and start with. */
import { CATALOGS } from '../../catalog/catalogs';
import { MATERIALS } from '../../catalog/materials';
import { parsePipe } from '../../catalog/pipes';
import type { Language } from '../../messages/language';
import { LISTED_FLUIDS } from '../lookup/fluid-states';

export interface Lists {
  pipes: string[];
  materials: string[];
  fluids: string[];
  pipe(name: string): string;
  material(id: string): string;
}

export function listsIn(language: Language): Lists {
  return {
    pipes: CATALOGS.items.flatMap(({ pipes }) => pipes.map(({ names }) => names[language])),
    materials: MATERIALS.items.map(({ names }) => names[language]),
    fluids: LISTED_FLUIDS.map(({ names }) => names[language]),
    pipe: (name) => parsePipe(name).names[language],
    material: (id) => MATERIALS.get(id).names[language],
  };
}
