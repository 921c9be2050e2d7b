import type { Language } from '../../catalog/faults';
import type { TabulatedFitting } from '../../catalog/equivalent-lengths';
import type { FluidProperty, NamedFluid } from '../../catalog/fluids';
import type { Material, RoughnessBound } from '../../catalog/materials';
import type { EntranceModel } from '../../hydraulics/entrance';
import { LAWS } from '../../hydraulics/laws';
import type { FlowingPipe, Segment } from '../../hydraulics/pipe';
import type { PropertyName } from '../../hydraulics/properties';
import type { PumpCurve } from '../../hydraulics/pump-curve';
import type { ProfileModel, ShearPart } from '../../hydraulics/section';
import type { Candidate } from '../../hydraulics/sizing';
import type { Unit } from '../../quantities/units';

/** Every argument once it is read: in SI, and under the name that the hydraulics knows it by. */
export interface Values extends FlowingPipe {
  headLoss: number;
  reynolds: number;
  relativeRoughness: number;
  density: number;
  /** Undefined where the fluid is to decide. */
  givenDensity: number | undefined;
  /** A viscosity, with the density of the fluid that it named, or else water's. */
  medium: { viscosity: number; density: number };
  rise: number;
  head: number;
  staticHead: number;
  efficiency: number;
  area: number;
  perimeter: number;
  laminarConstant: number;
  radius: number;
  coefficient: number;
  maxVelocity: number;
  temperature: number | undefined;
  value: number;
  count: number;
  bore: number;
  name: string;
  language: Language;
  material: Material;
  which: RoughnessBound;
  fluid: NamedFluid;
  property: FluidProperty;
  fitting: TabulatedFitting;
  what: PropertyName;
  entranceModel: EntranceModel;
  profileModel: ProfileModel;
  part: ShearPart;
  from: Unit;
  to: Unit;
  catalog: readonly Candidate[];
  segments: readonly Segment[];
  branches: readonly Segment[];
  curve: PumpCurve;
  /** The cells of a range, for a function that reads them itself. */
  fittings: unknown[][];
  counts: unknown[][];
}

export type Key = keyof Values;

/**
 * A record for one call to fill and refill. Every call starts from this one shape, which lets the
 * engine keep the solver specialised to it.
 */
export function emptyValues(): Values {
  const pipe: FlowingPipe & { headLoss: number } = {
    flow: NaN,
    headLoss: NaN,
    length: NaN,
    diameter: NaN,
    viscosity: NaN,
    roughness: NaN,
    gravity: NaN,
    minorLoss: NaN,
    laminarLimit: NaN,
    method: LAWS.colebrook,
  };
  return pipe as Values;
}

/** `values[key] = value`. A store by computed key costs as much as a logarithm; hence the cases. */
export function assign(values: Values, key: Key, value: unknown): void {
  if (key === 'flow') values.flow = value as number;
  else if (key === 'length') values.length = value as number;
  else if (key === 'diameter') values.diameter = value as number;
  else if (key === 'viscosity') values.viscosity = value as number;
  else if (key === 'roughness') values.roughness = value as number;
  else if (key === 'minorLoss') values.minorLoss = value as number;
  else if (key === 'headLoss') values.headLoss = value as number;
  else (values as Record<Key, unknown>)[key] = value;
}
