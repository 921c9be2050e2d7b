/** The turbulent friction laws. In all of them e = k/D, f is Darcy's and Re ≥ 4000. */

export const METHODS = [
  'colebrook',
  'colebrook-3.71',
  'colebrook-0.27',
  'swamee-jain',
  'haaland',
] as const;

export type Method = (typeof METHODS)[number];

/** How f answers to its two arguments: d ln f / d ln Re and d ln f / d ln e. */
export interface Sensitivity {
  toReynolds: number;
  toRoughness: number;
}

export interface FrictionLaw {
  method: Method;
  /** The factor of e in Colebrook's equation, or 0 for a law that is not Colebrook's. */
  colebrookFactor: number;
  friction(reynolds: number, relativeRoughness: number): number;
  sensitivity(reynolds: number, relativeRoughness: number, friction: number): Sensitivity;
  /** The e that gives `friction`; negative when that is below the smooth pipe's. */
  relativeRoughness(reynolds: number, friction: number): number;
}

/** 2 log10(x) = LOG_SCALE · ln(x). */
export const LOG_SCALE = 2 / Math.LN10;

/** The factor of 1/(Re √f) in Colebrook's equation. */
export const VISCOUS_FACTOR = 2.51;

/**
 * Solves 1/√f = −2 log10(rough + 2.51/(Re √f)) to machine precision with three logarithms.
 *
 * With z = ln(10)/(2√f) and s = Re ln(10)/5.02 it reads z + ln(rough + z/s) = 0, and two steps of
 * a fourth-order iteration from z = ln(s) − 0.2 settle it. D. Clamond, "Efficient resolution of
 * the Colebrook equation", Ind. Eng. Chem. Res. 48, 2009.
 */
export function solveColebrook(reynolds: number, rough: number): number {
  const scale = reynolds * (1 / (VISCOUS_FACTOR * LOG_SCALE));
  const offset = rough * scale;
  const inverseScale = 1 / scale;
  let z = Math.log(scale) - 0.2;
  for (let i = 0; i < 2; i++) {
    const w = offset + z;
    const error = (z + Math.log(w * inverseScale)) / (1 + w);
    z -= ((1 + w + error / 2) * error * w) / (1 + w + error * (1 + error / 3));
  }
  return 1 / (LOG_SCALE * LOG_SCALE * z * z);
}

/** The argument of the logarithm in 1/√f = −scale · ln(argument). */
function logArgument(friction: number, scale: number): number {
  return Math.exp(-1 / (scale * Math.sqrt(friction)));
}

/** The sensitivity of an explicit law 1/√f = −scale · ln(rough + viscous), each term a power. */
function explicitSensitivity(
  friction: number,
  scale: number,
  [rough, roughPower]: [number, number],
  [viscous, viscousPower]: [number, number],
): Sensitivity {
  const gain = (2 * scale * Math.sqrt(friction)) / (rough + viscous);
  return { toReynolds: gain * viscous * viscousPower, toRoughness: gain * rough * roughPower };
}

/** 1/√f = −2 log10(factor · e + 2.51/(Re √f)). Colebrook, 1939. */
function colebrook(method: Method, factor: number): FrictionLaw {
  return {
    method,
    colebrookFactor: factor,
    friction: (reynolds, e) => solveColebrook(reynolds, factor * e),
    sensitivity(reynolds, e, friction) {
      const root = Math.sqrt(friction);
      const viscous = VISCOUS_FACTOR / (reynolds * root);
      const gain = (2 * LOG_SCALE * root) / (factor * e + viscous * (1 + LOG_SCALE * root));
      return { toReynolds: -gain * viscous, toRoughness: gain * factor * e };
    },
    relativeRoughness: (reynolds, friction) =>
      (logArgument(friction, LOG_SCALE) - VISCOUS_FACTOR / (reynolds * Math.sqrt(friction))) /
      factor,
  };
}

/** f = 0.25 / log10(e/3.7 + 5.74/Re^0.9)², fitted for Re of 5e3 to 1e8. Swamee and Jain, 1976. */
const swameeJain: FrictionLaw = {
  method: 'swamee-jain',
  colebrookFactor: 0,
  friction: (reynolds, e) => 0.25 / Math.log10(e / 3.7 + 5.74 / reynolds ** 0.9) ** 2,
  sensitivity: (reynolds, e, friction) =>
    explicitSensitivity(friction, LOG_SCALE, [e / 3.7, 1], [5.74 / reynolds ** 0.9, -0.9]),
  relativeRoughness: (reynolds, friction) =>
    3.7 * (logArgument(friction, LOG_SCALE) - 5.74 / reynolds ** 0.9),
};

const HAALAND_SCALE = 1.8 / Math.LN10;

/** 1/√f = −1.8 log10((e/3.7)^1.11 + 6.9/Re), fitted for Re of 4e3 to 1e8. Haaland, 1983. */
const haaland: FrictionLaw = {
  method: 'haaland',
  colebrookFactor: 0,
  friction: (reynolds, e) => 1 / (1.8 * Math.log10((e / 3.7) ** 1.11 + 6.9 / reynolds)) ** 2,
  sensitivity: (reynolds, e, friction) =>
    explicitSensitivity(friction, HAALAND_SCALE, [(e / 3.7) ** 1.11, 1.11], [6.9 / reynolds, -1]),
  relativeRoughness(reynolds, friction) {
    const rough = logArgument(friction, HAALAND_SCALE) - 6.9 / reynolds;
    return 3.7 * Math.sign(rough) * Math.abs(rough) ** (1 / 1.11);
  },
};

export const LAWS: Record<Method, FrictionLaw> = {
  colebrook: colebrook('colebrook', 1 / 3.7),
  'colebrook-3.71': colebrook('colebrook-3.71', 1 / 3.71),
  'colebrook-0.27': colebrook('colebrook-0.27', 0.27),
  'swamee-jain': swameeJain,
  haaland,
};
