/** The turbulent friction laws. In all of them e = k/D, f is Darcy's and Re ≥ 4000. */
import { coarseLog } from './coarse-log';

export const METHODS = [
  'colebrook',
  'colebrook-3.71',
  'colebrook-0.27',
  'swamee-jain',
  'haaland',
] as const;

export type Method = (typeof METHODS)[number];

/** f, with how it answers to its two arguments: d ln f / d ln Re and d ln f / d ln e. */
export interface SlopedFriction {
  friction: number;
  toReynolds: number;
  toRoughness: number;
}

export interface FrictionLaw {
  method: Method;
  /** The factor of e in Colebrook's equation, or 0 for a law that is not Colebrook's. */
  colebrookFactor: number;
  friction(reynolds: number, relativeRoughness: number): number;
  sloped(reynolds: number, relativeRoughness: number): SlopedFriction;
  /** The e that gives `friction`; negative when that is below the smooth pipe's. */
  relativeRoughness(reynolds: number, friction: number): number;
}

/** 2 log10(x) = LOG_SCALE · ln(x). */
export const LOG_SCALE = 2 / Math.LN10;

/** The factor of 1/(Re √f) in Colebrook's equation. */
export const VISCOUS_FACTOR = 2.51;

/**
 * Solves 1/√f = −2 log10(rough + 2.51/(Re √f)) to machine precision, with one exact logarithm.
 *
 * With z = ln(10)/(2√f) and s = Re ln(10)/5.02 it reads z + ln(rough + z/s) = 0. A Newton step from
 * z = ln(s) − 2 comes within about 1e-3, and one fourth-order step settles it. The form and that
 * step are D. Clamond's: "Efficient resolution of the Colebrook equation", Ind. Eng. Chem. Res. 48,
 * 2009.
 */
function solveColebrook(reynolds: number, rough: number): number {
  const scale = reynolds * (1 / (VISCOUS_FACTOR * LOG_SCALE));
  const offset = rough * scale;
  const logScale = coarseLog(scale);
  let z = logScale - 2;
  let w = offset + z;
  z -= (coarseLog(w) - 2) * (w / (1 + w));

  w = offset + z;
  const residual = z + Math.log(w * (1 / scale));
  const p = 1 + w;
  z -=
    (residual * w * (p * p + 0.5 * residual)) /
    (p * (p * p + residual) + (1 / 3) * residual * residual);
  return 1 / (LOG_SCALE * LOG_SCALE * z * z);
}

/** The argument of the logarithm in 1/√f = −scale · ln(argument). */
function logArgument(friction: number, scale: number): number {
  return Math.exp(-1 / (scale * Math.sqrt(friction)));
}

/** The law 1/√f = −scale · ln((e/3.7)^roughPower + factor / Re^viscousPower). */
function explicitLaw(
  method: Method,
  {
    scale,
    roughPower,
    factor,
    viscousPower,
  }: Record<'scale' | 'roughPower' | 'factor' | 'viscousPower', number>,
): FrictionLaw {
  // `**` takes twice as long, and a line of many pipes spends most of its time here.
  const power = (base: number, exponent: number): number =>
    exponent === 1 ? base : Math.exp(exponent * Math.log(base));
  const sloped = (reynolds: number, e: number): SlopedFriction => {
    const rough = power(e / 3.7, roughPower);
    const viscous = factor / power(reynolds, viscousPower);
    const log = Math.log(rough + viscous);
    const gain = -2 / (log * (rough + viscous));
    return {
      friction: 1 / (scale * scale * log * log),
      toReynolds: -gain * viscous * viscousPower,
      toRoughness: gain * rough * roughPower,
    };
  };
  return {
    method,
    colebrookFactor: 0,
    friction: (reynolds, e) => sloped(reynolds, e).friction,
    sloped,
    relativeRoughness(reynolds, friction) {
      const rough = logArgument(friction, scale) - factor / power(reynolds, viscousPower);
      return 3.7 * Math.sign(rough) * power(Math.abs(rough), 1 / roughPower);
    },
  };
}

/** 1/√f = −2 log10(factor · e + 2.51/(Re √f)). Colebrook, 1939. */
function colebrook(method: Method, factor: number): FrictionLaw {
  return {
    method,
    colebrookFactor: factor,
    friction: (reynolds, e) => solveColebrook(reynolds, factor * e),
    sloped(reynolds, e) {
      const friction = solveColebrook(reynolds, factor * e);
      const root = Math.sqrt(friction);
      const viscous = VISCOUS_FACTOR / (reynolds * root);
      const gain = (2 * LOG_SCALE * root) / (factor * e + viscous * (1 + LOG_SCALE * root));
      return { friction, toReynolds: -gain * viscous, toRoughness: gain * factor * e };
    },
    relativeRoughness: (reynolds, friction) =>
      (logArgument(friction, LOG_SCALE) - VISCOUS_FACTOR / (reynolds * Math.sqrt(friction))) /
      factor,
  };
}

export const LAWS: Record<Method, FrictionLaw> = {
  colebrook: colebrook('colebrook', 1 / 3.7),
  'colebrook-3.71': colebrook('colebrook-3.71', 1 / 3.71),
  'colebrook-0.27': colebrook('colebrook-0.27', 0.27),
  /** f = 0.25 / log10(e/3.7 + 5.74/Re^0.9)², fitted for Re of 5e3 to 1e8. Swamee and Jain, 1976. */
  'swamee-jain': explicitLaw('swamee-jain', {
    scale: LOG_SCALE,
    roughPower: 1,
    factor: 5.74,
    viscousPower: 0.9,
  }),
  /** 1/√f = −1.8 log10((e/3.7)^1.11 + 6.9/Re), fitted for Re of 4e3 to 1e8. Haaland, 1983. */
  haaland: explicitLaw('haaland', {
    scale: 1.8 / Math.LN10,
    roughPower: 1.11,
    factor: 6.9,
    viscousPower: 1,
  }),
};
