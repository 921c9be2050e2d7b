/** The tables that users give: segments, branches, a pump's curve and their own catalog. */
import { CATALOGS } from '../catalog/catalogs';
import { requireNonNegative, requirePositive } from '../hydraulics/domain';
import { requireSegment, type Segment } from '../hydraulics/pipe';
import { pumpCurve } from '../hydraulics/pump-curve';
import { isSingle } from './calls/cells';
import { badCall } from './calls/faults';
import { named, type Parameter, quantity, readCell, type TableParameter } from './calls/parameter';
import { table } from './calls/table';
import * as P from './parameters';

/** In m. A bore past this is millimetres typed as metres, and the smallest pipe would always fit. */
const LARGEST_BORE = 10;

const SEGMENT_LAYOUT = {
  columns: [P.LENGTH, P.DIAMETER, P.ROUGHNESS, P.MINOR_LOSS],
  row({ length, diameter, roughness, minorLoss }: Segment): Segment {
    const segment = { length, diameter, roughness, minorLoss };
    requireSegment(segment);
    return segment;
  },
};

export const SEGMENTS = table('segments', 'segments', SEGMENT_LAYOUT, (rows) => rows);
export const BRANCHES = table('branches', 'branches', SEGMENT_LAYOUT, (rows) => rows);

export const CURVE = table(
  'curve',
  'curve',
  {
    columns: [P.FLOW, quantity('head', 'H', 'head')],
    row({ flow, head }) {
      requireNonNegative('Q', flow);
      requireNonNegative('H', head);
      return { flow, head };
    },
  },
  pumpCurve,
);

const PIPE_NAME: Parameter<'name'> = {
  ...named('name', 'name', (text) => text),
  readNumber: String,
};
const BORE = quantity('bore', 'bore', 'length', P.DIAMETER.readText);

const OWN_CATALOG = table(
  'catalog',
  'catalog',
  {
    columns: [PIPE_NAME, BORE],
    row({ name, bore }) {
      requirePositive('bore', bore);
      if (bore > LARGEST_BORE) throw badCall('hugeBore', { name: 'bore', value: bore });
      return { name, bore };
    },
  },
  (pipes) => pipes.sort((a, b) => a.bore - b.bore),
);

const CATALOG_NAME = named('catalog', 'catalog', (text) => CATALOGS.get(text).pipes);

export const CATALOG: TableParameter<'catalog'> = {
  ...OWN_CATALOG,
  readRange: (range) =>
    isSingle(range) ? readCell(CATALOG_NAME, range[0][0]) : OWN_CATALOG.readRange(range),
  readRecords: (records) =>
    Array.isArray(records) ? OWN_CATALOG.readRecords(records) : readCell(CATALOG_NAME, records),
};
