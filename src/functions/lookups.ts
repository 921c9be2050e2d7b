/** Materials, fluids, fittings, commercial pipes and units. */
import { equivalentLength, TABULATED_FITTINGS } from '../catalog/equivalent-lengths';
import { fluidProperty, parseFluid } from '../catalog/fluids';
import { MATERIALS } from '../catalog/materials';
import { parsePipe } from '../catalog/pipes';
import { smallestPipe } from '../hydraulics/sizing';
import { parseUnit } from '../quantities/quantity';
import { convert } from '../quantities/units';
import { calculation } from './calls/calculation';
import { choice, named, optional, optionalOrZero, quantity } from './calls/parameter';
import { spill } from './calls/worksheet';
import { COUNTS, FITTING_CELLS, sumOfFittings } from './fittings-range';
import { listing } from './listings';
import * as P from './parameters';
import { CATALOG } from './tables';

const WHICH = choice('which', 'which', [
  ['typical', 'typical', 'típico', 'típica'],
  ['min', 'min', 'minimum', 'mínimo', 'mínima'],
  ['max', 'max', 'maximum', 'máximo', 'máxima'],
]);

const PROPERTY = choice('property', 'property', [
  ['nu', 'nu', 'ν', 'ni'],
  ['mu', 'mu', 'µ', 'mi'],
  ['rho', 'rho', 'ρ', 'rô'],
]);

const MAX_VELOCITY = optionalOrZero(quantity('maxVelocity', 'maxVelocity', 'velocity'), Infinity);

export const PIPE_ROUGHNESS = calculation(
  [named('material', 'material', (text) => MATERIALS.get(text)), optionalOrZero(WHICH, 'typical')],
  ({ material, which }) => material[which],
);

/**
 * Roughness k of a material, in m.
 * @customfunction PIPE.ROUGHNESS PIPE.ROUGHNESS
 * @param material Name or id of a material, such as "cast iron".
 * @param [which] typical (default), min or max.
 */
export function pipeRoughness(material: unknown[][], which?: unknown[][]): unknown[][] {
  return spill(PIPE_ROUGHNESS, [material, which]);
}

export const PIPE_FLUID = calculation(
  [
    named('fluid', 'fluid', parseFluid),
    optional(quantity('temperature', 'T', 'temperature'), undefined),
    optionalOrZero(PROPERTY, 'nu'),
  ],
  ({ fluid, temperature, property }) => fluidProperty(fluid, property, temperature),
);

/**
 * Viscosity or density of water (0 to 100 °C) or air (−20 to 200 °C) at 1 atm.
 * @customfunction PIPE.FLUID PIPE.FLUID
 * @param fluid "water" or "air", with or without a temperature.
 * @param [T] Temperature in °C, or text such as "68 °F". Default 20.
 * @param [property] nu (default) in m²/s, mu in Pa·s or rho in kg/m³.
 */
export function pipeFluid(
  fluid: unknown[][],
  T?: unknown[][],
  property?: unknown[][],
): unknown[][] {
  return spill(PIPE_FLUID, [fluid, T, property]);
}

export const PIPE_BORE = calculation(
  [named('bore', 'pipe', (text) => parsePipe(text).bore)],
  ({ bore }) => bore,
);

/**
 * Inner diameter of a commercial pipe, in m. Confirm it with your supplier.
 * @customfunction PIPE.BORE PIPE.BORE
 * @param pipe Catalog and size, such as "DEFoFo 150" or "Sch 40 4in".
 */
export function pipeBore(pipe: unknown[][]): unknown[][] {
  return spill(PIPE_BORE, [pipe]);
}

export const PIPE_SIZE = calculation(
  [P.HEAD_LOSS, P.LENGTH, P.FLOW, P.VISCOSITY, P.ROUGHNESS, CATALOG, MAX_VELOCITY, ...P.OPTIONS],
  smallestPipe,
  {
    toBlock: ({ name, bore, velocity, headLoss }) => [[name, bore, velocity, headLoss]],
    size: () => [1, 4],
  },
);

/**
 * Smallest commercial pipe within a head loss and a velocity, as a row: name, inner diameter, velocity, head loss.
 * @customfunction PIPE.SIZE PIPE.SIZE
 * @param hf Head loss in m of the fluid, or text such as "3.9 mca".
 * @param L Length in m, or text such as "1.2 km".
 * @param Q Flow in m³/s, or text such as "62.8 L/s".
 * @param nu Kinematic viscosity in m²/s, or a fluid such as "water 20 °C".
 * @param k Roughness in m, or text such as "0.1 mm" or "PVC". 0 is a smooth pipe.
 * @param catalog Name of a catalog, such as "DEFoFo", or a table of name and inner diameter.
 * @param [maxVelocity] Highest velocity allowed, in m/s. Default: no limit.
 * @param [g] Gravity in m/s². Default 9.80665.
 * @param [sumK] Sum of loss coefficients, or fittings such as "2x elbow-90; gate-valve". Default 0.
 * @param [method] colebrook (default), colebrook-3.71, colebrook-0.27, swamee-jain or haaland.
 * @param [reLaminar] Reynolds number at which laminar flow ends, from 1000 to 3500. Default 2000.
 */
export function pipeSize(
  hf: unknown[][],
  L: unknown[][],
  Q: unknown[][],
  nu: unknown[][],
  k: unknown[][],
  catalog: unknown[][],
  maxVelocity?: unknown[][],
  g?: unknown[][],
  sumK?: unknown[][],
  method?: unknown[][],
  reLaminar?: unknown[][],
): unknown[][] {
  return spill(PIPE_SIZE, [hf, L, Q, nu, k, catalog, maxVelocity, g, sumK, method, reLaminar]);
}

export const PIPE_SUMK = calculation([FITTING_CELLS, COUNTS], sumOfFittings);

/**
 * Sum of the loss coefficients of fittings.
 * @customfunction PIPE.SUMK PIPE.SUMK
 * @param fittings Range of names of fittings, or of loss coefficients.
 * @param [counts] How many of each, in a range of the same shape; a blank counts as none. Default 1 of each.
 */
export function pipeSumK(fittings: unknown[][], counts?: unknown[][]): unknown[][] {
  return spill(PIPE_SUMK, [fittings, counts]);
}

export const PIPE_LEQ = calculation(
  [named('fitting', 'fitting', (text) => TABULATED_FITTINGS.get(text)), P.DIAMETER],
  equivalentLength,
);

/**
 * Equivalent length of a fitting in m, for diameters of 25 to 150 mm.
 * @customfunction PIPE.LEQ PIPE.LEQ
 * @param fitting Name of a fitting in the table of equivalent lengths, such as "globe valve".
 * @param D Inner diameter in m, or text such as "200 mm" or "DEFoFo 200".
 */
export function pipeLeq(fitting: unknown[][], D: unknown[][]): unknown[][] {
  return spill(PIPE_LEQ, [fitting, D]);
}

export const PIPE_CONVERT = calculation(
  [quantity('value', 'value'), named('from', 'from', parseUnit), named('to', 'to', parseUnit)],
  ({ value, from, to }) => convert(value, from, to),
);

/**
 * Converts between units. Head and pressure convert as water column.
 * @customfunction PIPE.CONVERT PIPE.CONVERT
 * @param value Number to convert.
 * @param from Unit of the number, such as "mca".
 * @param to Unit to convert to, such as "kPa".
 */
export function pipeConvert(value: unknown[][], from: unknown[][], to: unknown[][]): unknown[][] {
  return spill(PIPE_CONVERT, [value, from, to]);
}

export const PIPE_TABLE = calculation(
  [named('name', 'name', (text) => text), P.LANGUAGE],
  ({ name, language }) => listing(name, language),
  { toBlock: (rows) => rows },
);

/**
 * A built-in table, with a header row and its sources.
 * @customfunction PIPE.TABLE PIPE.TABLE
 * @param name roughness, fittings, equivalent-lengths, catalogs, or the name of a catalog.
 * @param [lang] Language of the result: "en" (default) or "pt".
 */
export function pipeTable(name: unknown[][], lang?: unknown[][]): unknown[][] {
  return spill(PIPE_TABLE, [name, lang]);
}
