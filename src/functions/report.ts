/** The properties of a pipe as cells. */
import type { Language } from '../catalog/faults';
import type { FlowingPipe } from '../hydraulics/pipe';
import { attempt } from '../hydraulics/problem';
import {
  type PipeState,
  PROPERTIES,
  PROPERTY_NAMES,
  type PropertyName,
  stateOf,
} from '../hydraulics/properties';
import { PROPERTY_TERMS, REGIMES, WALLS, WARNINGS } from '../messages/terms';
import type { Block, Cell } from './calls/calculation';
import type { Values } from './calls/values';

export function stateFrom(
  values: Omit<FlowingPipe, 'viscosity'> & Pick<Values, 'medium' | 'givenDensity'>,
): PipeState {
  const { medium, givenDensity = medium.density } = values;
  return stateOf({ ...values, viscosity: medium.viscosity, density: givenDensity });
}

export function propertyCell(state: PipeState, name: PropertyName, language: Language): Cell {
  if (name === 'regime') return REGIMES[PROPERTIES.regime(state)][language];
  if (name === 'wall') return WALLS[PROPERTIES.wall(state)][language];
  if (name !== 'warnings') return PROPERTIES[name](state);
  return PROPERTIES.warnings(state)
    .map((warning) => WARNINGS[warning][language])
    .join(' ');
}

export function reportRows(state: PipeState, language: Language): Block {
  return PROPERTY_NAMES.map((name) => [
    PROPERTY_TERMS[name][language],
    attempt(() => propertyCell(state, name, language)),
    PROPERTY_TERMS[name].unit,
  ]);
}
