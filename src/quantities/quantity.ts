import { unreadable } from './faults';
import { type DecimalMark, readLeadingNumber } from './numbers';
import { tidy } from './typography';
import type { Dimension } from './unit-table';
import { findUnit, scaleAs, toSI, type Unit } from './units';

/**
 * A number with or without a unit, in SI (°C for a temperature). With no `expected` dimension the
 * text must be a pure number. The whole text is read, or none of it.
 */
export function parseQuantity(text: string, expected?: Dimension, mark?: DecimalMark): number {
  const number = readLeadingNumber(tidy(text), mark);
  if (!number) throw unreadable('notANumber', { text, expected });
  if (number.rest === '') return number.value;

  const unit = findUnit(number.rest);
  if (!unit) throw unreadable('unknownUnit', { text, unit: number.rest, expected });
  const scale = scaleAs(unit, expected);
  if (scale === undefined) {
    throw unreadable('wrongDimension', {
      text,
      unit: number.rest,
      found: unit.dimension,
      expected,
    });
  }
  const value = toSI(number.value, unit) * scale;
  if (!Number.isFinite(value)) throw unreadable('numberTooExtreme', { text });
  return value;
}

export function parseUnit(text: string): Unit {
  const unit = findUnit(text);
  if (!unit) throw unreadable('unknownUnit', { text, unit: text });
  return unit;
}
