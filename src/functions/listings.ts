/** The built-in tables as rows of cells. */
import { type Catalog, CATALOGS, sourceOf } from '../catalog/catalogs';
import { TABULATED_DIAMETERS } from '../catalog/data/equivalent-lengths';
import { SOURCES } from '../catalog/data/sources';
import { TABULATED_FITTINGS } from '../catalog/equivalent-lengths';
import type { Language } from '../catalog/faults';
import { type Fitting, FITTINGS } from '../catalog/fittings';
import { MATERIALS } from '../catalog/materials';
import { type Entry, NameIndex } from '../catalog/names';
import { within } from '../hydraulics/problem';
import { HEADINGS } from '../messages/terms';
import type { Cell } from './calls/calculation';

interface Listing extends Entry {
  rows(language: Language): Cell[][];
}

/** Materials and fittings both have a typical value, a range and a source. */
function rangedRows(items: readonly Fitting[], symbol: string, unit: string): Listing['rows'] {
  return (language) => {
    const { name, min, max, source } = HEADINGS[language];
    return [
      ['id', name, ...[symbol, min, max].map((heading) => heading + unit), source],
      ...items.map((it) => [
        it.id,
        it.names[language],
        it.typical,
        it.min,
        it.max,
        SOURCES[it.source][language],
      ]),
    ];
  };
}

function equivalentLengthRows(language: Language): Cell[][] {
  const { name, source } = HEADINGS[language];
  return [
    [name, ...TABULATED_DIAMETERS.map((bore) => `Leq (m), D = ${bore * 1000} mm`), source],
    ...TABULATED_FITTINGS.items.map((it) => [
      it.names[language],
      ...it.lengths,
      SOURCES.Andrade[language],
    ]),
  ];
}

function catalogRows(language: Language): Cell[][] {
  const { name, sizes, source } = HEADINGS[language];
  return [
    [name, sizes, source],
    ...CATALOGS.items.map((it) => [it.names[language], it.pipes.length, sourceOf(it, language)]),
  ];
}

function pipeRows(catalog: Catalog, language: Language): Cell[][] {
  const { name, bore, outer, wall, crossChecked, source, yes, no } = HEADINGS[language];
  return [
    [name, `${bore} (m)`, `${outer} (m)`, `${wall} (m)`, crossChecked, source],
    ...catalog.pipes.map((pipe) => [
      pipe.names[language],
      pipe.bore,
      pipe.outer,
      pipe.wall,
      pipe.crossChecked ? yes : no,
      sourceOf(catalog, language),
    ]),
  ];
}

const LISTINGS = new NameIndex<Listing>('table', [
  { names: { en: 'roughness', pt: 'rugosidade' }, rows: rangedRows(MATERIALS.items, 'k', ' (m)') },
  { names: { en: 'fittings', pt: 'conexões' }, rows: rangedRows(FITTINGS.items, 'K', '') },
  { names: { en: 'catalogs', pt: 'catálogos' }, rows: catalogRows },
  {
    names: { en: 'equivalent-lengths', pt: 'comprimentos equivalentes' },
    rows: equivalentLengthRows,
  },
  ...CATALOGS.items.map((catalog): Listing => ({
    names: catalog.names,
    rows: (language) => pipeRows(catalog, language),
  })),
]);

export function listing(name: string, language: Language): Cell[][] {
  const known = CATALOGS.find(name)?.names.en ?? name;
  return within({ argument: 'name' }, () => LISTINGS.get(known)).rows(language);
}
