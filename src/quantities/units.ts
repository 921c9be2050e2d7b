/** Finding a unit by its spelling, and converting between units. */
import { unreadable } from './faults';
import { fold, tidy } from './typography';
import { type Dimension, UNIT_ROWS, WATER_COLUMN } from './unit-table';

/** A value in the unit is (value − zero) · times / per in SI, and in °C for a temperature. */
export interface Unit {
  symbol: string;
  dimension: Dimension;
  times: number;
  /** Kept apart from `times` so that 200 mm is 200/1000, which rounds as 0.2 does. */
  per: number;
  zero: number;
}

/**
 * A spelling without what does not tell units apart: "m.c.a." is "mca", "m³·s⁻¹" is "m3/s".
 * A dot or space after a lone m stays, so that "m m" is not mm, nor "m·Pa" a millipascal.
 */
function spellingKey(spelling: string): string {
  return tidy(spelling)
    .replace(/₂/g, '2')
    .replace(
      /[ .·*]([a-z]{1,3})\^?-([1-3])$/i,
      (_, unit, power) => `/${unit}${power > 1 ? power : ''}`,
    )
    .replace(/^m[ .·*]+(?=[mip])/i, 'm~')
    .replace(/[ .·*^()]/g, '');
}

const exactUnits = new Map<string, Unit>();
const foldedUnits = new Map<string, Set<Unit>>();

export const UNITS: readonly Unit[] = Object.entries(UNIT_ROWS).flatMap(([dimension, rows]) =>
  rows.map(([list, times, per = 1, zero = 0]) => {
    const spellings = list.split('|');
    const unit = { symbol: spellings[0], dimension: dimension as Dimension, times, per, zero };
    for (const key of spellings.map(spellingKey)) {
      exactUnits.set(key, unit);
      foldedUnits.set(fold(key), (foldedUnits.get(fold(key)) ?? new Set<Unit>()).add(unit));
    }
    return unit;
  }),
);

/** A unit by any of its spellings. Case is free, except where it tells mW from MW. */
export function findUnit(spelling: string): Unit | undefined {
  const key = spellingKey(spelling);
  const exact = exactUnits.get(key);
  if (exact) return exact;
  const units = [...(foldedUnits.get(fold(key)) ?? [])];
  const symbols = units.map(({ symbol }) => symbol);
  // Nobody means megametres by "MM", but "ML/s" may well be megalitres.
  const mayBeMega = key[0] === 'M' && symbols.length === 1 && /^m[LP]/.test(symbols[0]);
  const choices = mayBeMega ? [symbols[0], `M${symbols[0].slice(1)}`] : symbols;
  if (choices.length > 1) throw unreadable('ambiguousUnit', { unit: spelling, choices });
  return units[0];
}

/** The size of a unit's own SI unit as `dimension`: a head is a length, and mca a pressure too. */
export function scaleAs(unit: Unit, dimension: Dimension | undefined): number | undefined {
  if (unit.dimension === dimension) return 1;
  if (unit.dimension === 'length' && dimension === 'head') return 1;
  return unit.dimension === 'head' && dimension === 'pressure' ? WATER_COLUMN : undefined;
}

export function toSI(value: number, unit: Unit): number {
  return ((value - unit.zero) * unit.times) / unit.per;
}

export function fromSI(value: number, unit: Unit): number {
  return (value * unit.per) / unit.times + unit.zero;
}

/** In Pa, for the units that convert to one another as water column. */
const AS_PRESSURE: Partial<Record<Dimension, number>> = {
  length: WATER_COLUMN,
  head: WATER_COLUMN,
  pressure: 1,
};

export function convert(value: number, from: Unit, to: Unit): number {
  const ratio =
    from.dimension === to.dimension
      ? 1
      : (AS_PRESSURE[from.dimension] ?? NaN) / (AS_PRESSURE[to.dimension] ?? NaN);
  if (Number.isNaN(ratio)) {
    const dimensions = { fromDimension: from.dimension, toDimension: to.dimension };
    throw unreadable('inconvertible', { from: from.symbol, to: to.symbol, ...dimensions });
  }
  return from === to ? value : fromSI(toSI(value, from) * ratio, to);
}
