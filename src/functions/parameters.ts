/** The parameters that the functions share, each with the text that it takes for a number. */
import { parseFittings } from '../catalog/fittings';
import { fluidProperty, parseFluid, WATER_DENSITY } from '../catalog/fluids';
import { MATERIALS } from '../catalog/materials';
import { parsePipe } from '../catalog/pipes';
import { DEFAULT_LAMINAR_LIMIT } from '../hydraulics/friction';
import { LAWS, METHODS } from '../hydraulics/laws';
import { STANDARD_GRAVITY } from '../hydraulics/pipe';
import { attempt, Problem } from '../hydraulics/problem';
import { startsAsNumber } from '../quantities/numbers';
import { parseQuantity } from '../quantities/quantity';
import { tidy } from '../quantities/typography';
import type { Dimension } from '../quantities/unit-table';
import {
  choice,
  optional,
  optionalOrZero,
  type Parameter,
  quantity,
  remembering,
} from './calls/parameter';

const LONGEST_FITTINGS = 2000;

/** Text that sets out as a number is a quantity; any other is a name. */
function quantityOr(
  dimension: Dimension,
  lookUp: (name: string) => number,
): (text: string) => number {
  return (text) => (startsAsNumber(tidy(text)) ? parseQuantity(text, dimension) : lookUp(text));
}

/** The name of a pipe may also set out as a number, as '4" Sch 40' does. */
function readBore(text: string): number {
  if (!startsAsNumber(tidy(text))) return parsePipe(text).bore;
  const length = attempt(() => parseQuantity(text, 'length'));
  if (!(length instanceof Problem)) return length;
  const pipe = attempt(() => parsePipe(text));
  if (!(pipe instanceof Problem)) return pipe.bore;
  throw pipe.code === 'unknownName' ? length : pipe;
}

export const FLOW = quantity('flow', 'Q', 'flow');
export const HEAD_LOSS = quantity('headLoss', 'hf', 'head');
export const LENGTH = quantity('length', 'L', 'length');
export const DIAMETER = quantity('diameter', 'D', 'length', readBore);
export const REYNOLDS = quantity('reynolds', 'Re');

export const ROUGHNESS = quantity(
  'roughness',
  'k',
  'length',
  quantityOr('length', (name) => MATERIALS.get(name).typical),
);

export const VISCOSITY = quantity(
  'viscosity',
  'nu',
  'kinematicViscosity',
  quantityOr('kinematicViscosity', (name) => fluidProperty(parseFluid(name), 'nu')),
);

export const DENSITY = quantity(
  'density',
  'rho',
  'density',
  quantityOr('density', (name) => fluidProperty(parseFluid(name), 'rho')),
);

/** `nu`, for the functions whose density defaults to that of the fluid that it names. */
export const MEDIUM: Parameter<'medium'> = {
  key: 'medium',
  name: 'nu',
  dimension: 'kinematicViscosity',
  readNumber: (viscosity) => ({ viscosity, density: WATER_DENSITY }),
  readText: remembering((text) => ({
    viscosity: VISCOSITY.readText(text),
    density: startsAsNumber(tidy(text)) ? WATER_DENSITY : DENSITY.readText(text),
  })),
};

export const GRAVITY = optionalOrZero(quantity('gravity', 'g', 'acceleration'), STANDARD_GRAVITY);

export const MINOR_LOSS = optional<'minorLoss'>(
  { key: 'minorLoss', name: 'sumK', readText: remembering(parseFittings, LONGEST_FITTINGS) },
  0,
);

export const METHOD = optionalOrZero(
  choice(
    'method',
    'method',
    METHODS.map((method) => [LAWS[method], method, method.replace('colebrook', 'colebrook-white')]),
  ),
  LAWS.colebrook,
);

export const LAMINAR_LIMIT = optionalOrZero(
  quantity('laminarLimit', 'reLaminar'),
  DEFAULT_LAMINAR_LIMIT,
);

export const LANGUAGE = optionalOrZero(
  choice('language', 'lang', [
    ['en', 'en', 'en-US', 'en-GB', 'English', 'inglês'],
    ['pt', 'pt', 'pt-BR', 'pt-PT', 'Portuguese', 'português'],
  ]),
  'en',
);

/** `[g], [sumK], [method], [reLaminar]`, which most functions end in. */
export const OPTIONS = [GRAVITY, MINOR_LOSS, METHOD, LAMINAR_LIMIT];
