import type { NameKind } from '../catalog/faults';
import type { Dimension } from '../quantities/unit-table';
import { numberWriter, quote, type Sentences, suggestions } from './wording';

const n = numberWriter('.');

const DIMENSIONS: Record<Dimension, string> = {
  length: 'length (m, mm, in, ft)',
  head: 'head (m, mca, ft)',
  area: 'area (m², cm², ft²)',
  flow: 'flow (m³/s, L/s, m³/h, gpm)',
  velocity: 'velocity (m/s, ft/s)',
  acceleration: 'acceleration (m/s², ft/s²)',
  pressure: 'pressure (Pa, kPa, bar, psi)',
  power: 'power (W, kW, cv, hp)',
  density: 'density (kg/m³, lb/ft³)',
  kinematicViscosity: 'kinematic viscosity (m²/s, cSt)',
  dynamicViscosity: 'dynamic viscosity (Pa·s, cP)',
  temperature: 'temperature (°C, °F, K)',
  fraction: 'fraction (0.75, 75%)',
};

const KINDS: Record<NameKind, string> = {
  material: 'material',
  fitting: 'fitting',
  fluid: 'fluid',
  catalog: 'catalog',
  pipe: 'commercial pipe (a catalog and a size, such as “DEFoFo 150”)',
  table: 'table',
};

const expectation = (expected?: Dimension): string =>
  `Expected: ${expected ? DIMENSIONS[expected] : 'a number with no unit'}.`;

const dimension = (of: Dimension): string => DIMENSIONS[of].split(' (')[0];

export const ENGLISH: Sentences = {
  notPositive: ({ name, value }) =>
    `${name} = ${n(value)} must be greater than zero. ${value === 0 ? 'Is its cell blank?' : 'Check its sign.'}`,
  negative: ({ name, value }) => `${name} = ${n(value)} must be zero or more. Check its sign.`,
  outsideRange: ({ name, value, min, max }) =>
    `${name} = ${n(value)} must be from ${n(min)} to ${n(max)}. Check the order of the arguments.`,
  extreme: ({ name, value, min, max }) =>
    `${name} = ${n(value)} is beyond any pipe: its size must be from ${n(min)} to ${n(max)}. Check its unit.`,
  noLength: ({ name }) =>
    `${name} = 0 is allowed only with minor losses above zero. Is its cell blank?`,
  tooRough: ({ roughness, diameter, max }) =>
    `k = ${n(roughness)} m in D = ${n(diameter)} m gives k/D = ${n(roughness / diameter)}, above the limit of ${n(max)}. Were millimetres typed as metres? Write “${n(roughness)} mm”.`,
  relativeRoughness: ({ name, value, max }) =>
    `${name} = ${n(value)} is above the limit of ${n(max)}. Was k in millimetres (mm) divided by D in metres?`,
  opposedSigns: ({ flow, head }) =>
    `hf = ${n(head)} and Q = ${n(flow)} must both be non-zero and of one sign. Check for a blank cell or a reversed flow.`,
  negativePower: ({ flow, head }) =>
    `Q = ${n(flow)} and head = ${n(head)} must be of one sign: this is the power of a pump, and not of a turbine.`,
  efficiency: ({ name, value }) =>
    `${name} = ${n(value)} must be above 0 and at most 1. Write 75% as 0.75, or leave the argument out for 1.`,
  outsidePipe: ({ name, value, radius }) =>
    `${name} = ${n(value)} m must be from 0 (the axis) to ${n(radius)} m (the wall). Check its unit.`,
  impossibleSection: ({ area, perimeter, least }) =>
    `area = ${n(area)} m² needs a perimeter of at least ${n(least)} m, but perimeter = ${n(perimeter)} m. Are they swapped, or in different units?`,
  shortCurve: ({ points }) => `A pump curve needs two or more points, and this one has ${points}.`,
  repeatedFlow: ({ flow }) => `Two points have Q = ${n(flow)} m³/s. Give one head for each flow.`,

  boreTooSmall: ({ roughness, least, max }) =>
    `With k = ${n(roughness)} m the diameter would be under ${n(least)} m, past the k/D limit of ${n(max)}. Were millimetres (mm) typed as metres?`,
  noFlow: () => 'This property has no value when Q = 0.',
  minorLossExceeds: ({ head, minor }) =>
    `The fittings (sumK) alone lose ${n(minor)} m, more than hf = ${n(head)} m, so no length fits.`,
  laminarCalibration: ({ reynolds }) =>
    `The flow is laminar (Re = ${n(reynolds)}), where roughness does not affect the loss. Measure at a higher flow.`,
  smootherThanSmooth: ({ head, smooth }) =>
    `hf = ${n(head)} m is less than the ${n(smooth)} m of a perfectly smooth pipe. Check the measurement, D and sumK.`,
  rougherThanModel: ({ head, max }) =>
    `hf = ${n(head)} m would need k/D above ${n(max)}. Look for a blockage, a missing fitting or a wrong unit.`,
  nothingFits: ({ largest, head, velocity }) => {
    const failures = [
      head && `its head loss of ${n(head.value)} m is over hf = ${n(head.limit)} m`,
      velocity &&
        `its velocity of ${n(velocity.value)} m/s is over maxVelocity = ${n(velocity.limit)} m/s`,
    ];
    return `No pipe of the catalog fits. The largest is ${quote(largest)}, and ${failures.filter(Boolean).join(' and ')}.`;
  },
  pumpTooWeak: ({ flow, pump, system }) =>
    `The pump's curve stays below the system's: at its first point, Q = ${n(flow)} m³/s, it gives ${n(pump)} m and the line needs ${n(system)} m. Check staticHead and the unit of Q.`,
  beyondCurve: ({ flow, pump, system }) =>
    `The pump would run beyond its last point: at Q = ${n(flow)} m³/s it gives ${n(pump)} m and the line needs only ${n(system)} m. Extend the curve.`,
  noConvergence: () => 'The solver found no root for these inputs. Check their units.',

  notANumber: ({ text, expected }) => `${quote(text)} is not a number. ${expectation(expected)}`,
  twoReadings: ({ text, grouped, decimal }) =>
    `${quote(text)} reads two ways: ${grouped} or ${Number(decimal.replace(',', '.'))}. Write ${grouped} for the first, or ${decimal}0 for the second.`,
  numberTooExtreme: ({ text }) => `${quote(text)} is too large or too small to compute with.`,
  improperFraction: ({ text }) =>
    `${quote(text)} is not a fraction under 1. Part the whole number with a space, as in “1 1/2”.`,
  unknownUnit: ({ text, unit, expected }) =>
    text === unit
      ? `${quote(unit)} is not a known unit. Examples: mm, L/s, m³/h, mca, kPa, cv, °F.`
      : `${quote(unit)} in ${quote(text)} is not a known unit. ${expectation(expected)}`,
  ambiguousUnit: ({ unit, choices }) =>
    `${quote(unit)} could be ${choices.join(' or ')}. Mind the capitals.`,
  wrongDimension: ({ text, unit, found, expected }) =>
    `${quote(text)} is in ${unit}, a unit of ${dimension(found)}. ${expectation(expected)}`,
  inconvertible: ({ from, to, fromDimension, toDimension }) =>
    `${from} (${dimension(fromDimension)}) does not convert to ${to} (${dimension(toDimension)}).`,

  unknownName: ({ kind, text, nearest }) =>
    `${quote(text)} does not name one ${KINDS[kind]}. Nearest: ${suggestions(nearest, 'en')}.`,
  noSize: ({ text, example }) =>
    `${quote(text)} has no size that can be read. Write it as in ${quote(example)}.`,
  unknownSize: ({ text, nearest }) =>
    `${quote(text)} is not a size of that catalog. Nearest: ${nearest.join('; ')}.`,
  ambiguousSize: ({ text, byNominal, byOuter }) =>
    `${quote(text)} is both a nominal size and an outer diameter. Write ${quote(byNominal.name)} (bore ${n(byNominal.bore * 1000)} mm) or ${quote(byOuter.name)} (bore ${n(byOuter.bore * 1000)} mm).`,
  badCount: ({ text }) =>
    `${quote(text)} is not a fitting with its count. Write a whole number and an x, as in “2x elbow-90”, and part fittings with “;”.`,
  dashOrMinus: ({ text }) =>
    `The dash in ${quote(text)} may or may not be a minus sign. Write it as in “air 10 °C” or “air -10 °C”.`,
  temperatureRange: ({ fluid, value, min, max }) =>
    `${fluid.en} is known from ${min} to ${max} °C, and not at ${n(value)} °C. If that is in °F or K, write the unit.`,
  twoTemperatures: ({ named, given }) =>
    `The fluid is named at ${n(named)} °C, but T = ${n(given)} °C. Give the temperature once.`,
  untabulatedDiameter: ({ value, min, max }) =>
    `D = ${n(value)} m is outside the table, which runs from ${n(min * 1000)} to ${n(max * 1000)} mm. Use a loss coefficient (sumK) instead.`,

  blank: () => 'A value is required, and this one is blank.',
  boolean: () => 'TRUE and FALSE are not allowed here. Give a number or text.',
  notAValue: () => 'This is neither a number nor text.',
  needsName: ({ value }) => `A name is expected here, and not the number ${n(value)}.`,
  textTooLong: ({ length, max }) => `The text has ${length} characters, and the limit is ${max}.`,
  unknownChoice: ({ text, choices }) => `${quote(text)} is not one of: ${choices.join(', ')}.`,
  inputError: ({ error }) => `The input cell holds the error ${error}. Mend that cell first.`,
  shapes: ({ first, firstShape, second, secondShape }) =>
    `The ranges do not fit: ${first} is ${firstShape} and ${second} is ${secondShape} (rows × columns). Give them the same size.`,
  needsOneValue: () =>
    'This function takes one value here, and not a range. For many pipes, use PIPE.PROPS.',
  tooManyCells: ({ cells, max }) =>
    `The result would have ${cells} cells, and the limit is ${max.toLocaleString('en')}. Use smaller ranges.`,
  tooManyRows: ({ rows, max }) =>
    `The table has ${rows} rows, and the limit is ${max.toLocaleString('en')}. Select only the rows in use.`,
  tableWidth: ({ width, columns }) =>
    `The table must have the columns ${columns.join(', ')}, and this range is ${width} wide.`,
  emptyTable: () => 'The table has no filled row.',
  headerUnit: ({ header, example }) =>
    `The header says ${quote(header)}, but a plain number is always SI. Write the unit in the cell, as in ${quote(example)}, or convert the column.`,
  headerOrder: ({ header, columns }) =>
    `The column ${quote(header)} is out of place. The order is ${columns.join(', ')}.`,
  hugeBore: ({ value }) =>
    `No pipe has a bore of ${n(value)} m. Were millimetres typed as metres? Write “${n(value)} mm”.`,
  countsInFittings: () =>
    'This range looks like names beside their counts. Give the names here and the counts as the second argument.',
  wholeCount: ({ value }) =>
    `A count must be a whole number, zero or more, and this is ${n(value)}.`,
  notFinite: () => 'The result is too large to represent. Check the units of the inputs.',
};
