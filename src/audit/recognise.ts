/** Finds which input plays which role, and remembers it for every model of the same shape. */
import type { Method } from '../hydraulics/laws';
import type { Cut, Cutter } from './cuts';
import { ROUGH_CONSTANTS, toNumber } from './expression';
import { EXACT, ROUNDED } from './limits';
import { COLEBROOK_METHODS, groupsOf, mismatch, worstMismatches } from './proof';
import { forEachReading, isPretext, oddness, type Probe } from './readings';
import type { Quantities, Reading, Role } from './roles';
import { settle } from './roots';
import { constantsOf, USUAL_GRAVITIES } from './typed-numbers';

/** A reading that passed the proof. */
export interface Match {
  reading: Reading;
  method: Method;
}

/** The likeliest reading of a cut that has no match. */
export interface Guess {
  reading: Reading;
  cost: number;
  /** The largest mismatch as the inputs vary. */
  worst: number;
}

/** Most sheets are read under the first of these costs, which is the quickest to search. */
const MATCH_CEILINGS = [1.5, 4, 7];
const GUESS_CEILING = 6;

/** A reading further than this from Colebrook at the probe is not worth the proof. */
const SCREEN = 5 * ROUNDED;

/** One odd row must not decide for a whole table, so a shape is given up only after a few. */
const TRIES_PER_SHAPE = 3;

/** In place of a zero, which has no weight: small enough for a roughness or a K. */
const TRACE = 1e-6;
const STEP = 1e-5;

/** In m²/s and kg/m³, for ordinary fluids at ordinary pressures. */
const WATER = 1e-6;
const DENSEST_GAS = 3;
const LIGHTEST_LIQUID = 600;

const IN_REYNOLDS: Role[] = ['Q', 'V', 'D', 'nu', 'mu', 'rho'];

function weightsAt(cut: Cut, values: number[]): number[] | undefined {
  const at = (index: number, factor: number): number =>
    cut.evaluate(values.map((value, i) => (i === index ? value * factor : value)));
  const slopes = values.map((_, i) => at(i, 1 + STEP) - at(i, 1 - STEP));
  const largest = Math.max(...slopes.map(Math.abs));
  return largest > 0 && largest < Infinity ? slopes.map((slope) => slope / largest) : undefined;
}

function presentProbe(cut: Cut): Probe {
  const held = cut.inputs.map(({ value }) => Math.abs(toNumber(value)));
  return { values: held.map((value) => value || TRACE), standIns: held.map((value) => !value) };
}

/** Roots of the residual, each reached by moving one input, since any of them may be stale. */
function rootProbes(cut: Cut): Probe[] {
  const present = presentProbe(cut);
  const roots = present.values.flatMap((held, pivot) => {
    const isBlank = present.standIns[pivot];
    const start = present.values.map((value, i) => (i === pivot && isBlank ? 1 : value));
    const values = settle(cut.evaluate, start, pivot);
    const weights = values && weightsAt(cut, values);
    if (!values || !weights) return [];
    const standIns = present.standIns.map((isStandIn, i) => isStandIn && i !== pivot);
    const move = isBlank ? 0.5 : Math.abs(Math.log(values[pivot] / held));
    return [{ values, standIns, weights, move }];
  });
  roots.sort((a, b) => a.move - b.move);
  return roots.slice(0, roots[0]?.move < 0.1 ? 1 : 4);
}

/** With rounded constants no method is exact, so the one that the sheet spells comes first. */
function methodFor(cut: Cut, errors: number[]): number {
  const closest = errors.indexOf(Math.min(...errors));
  if (errors[closest] <= EXACT) return closest;
  const constants = constantsOf(cut);
  const spelled = ROUGH_CONSTANTS.findIndex(
    (x, i) => constants.includes(x) && errors[i] <= ROUNDED,
  );
  return spelled < 0 ? closest : spelled;
}

/** Among the products of several typed numbers, one would come near a wrong constant by chance. */
function toleranceOf(reading: Reading): number {
  const typed = reading.filter(
    ({ role, input }) => input === undefined && IN_REYNOLDS.includes(role),
  );
  return typed.length > 1 ? EXACT : ROUNDED;
}

function search(cut: Cut, like?: Reading): Match | undefined {
  const probes = rootProbes(cut).map((probe) => ({ ...probe, like }));
  let best: Match | undefined;
  let bestScore = Infinity;
  for (const ceiling of MATCH_CEILINGS) {
    for (const probe of probes) {
      forEachReading(cut, probe, Math.min(ceiling, bestScore), (reading, quantities, cost) => {
        const isNear = cost < bestScore && Math.abs(mismatch(quantities)) < SCREEN;
        if (isNear && !isPretext(reading, cut)) {
          const errors = worstMismatches(cut, reading, probe.values, toleranceOf(reading));
          const index = methodFor(cut, errors);
          const score = cost + (errors[index] <= EXACT ? 0 : 2 + errors[index] / ROUNDED);
          if (score < bestScore) {
            best = { reading: [...reading], method: COLEBROOK_METHODS[index] };
            bestScore = score;
          }
        }
        return Math.min(ceiling, bestScore);
      });
    }
    if (bestScore <= ceiling) break;
  }
  return best;
}

/** The cost of values that are each in range, and together make an unlikely pipe. */
function strangeness(quantities: Quantities): number {
  const { nu = WATER, rho } = quantities;
  const distance = Math.abs(mismatch(quantities));
  const isFluid = rho === undefined || rho < DENSEST_GAS || rho > LIGHTEST_LIQUID;
  return (
    0.25 * (distance < 1 ? distance : 1) +
    // Roughness and viscosity overlap in range. The one nearer to water's is the viscosity.
    0.15 * Math.abs(Math.log10(nu / WATER)) +
    Math.min(oddness('Re', groupsOf(quantities).reynolds), 1) +
    (isFluid ? 0 : 1.5)
  );
}

/** Magnitudes choose the reading; nearness to the sheet's root and fitting weights favour it. */
function likeliest(cut: Cut): Guess | undefined {
  const roots = rootProbes(cut);
  const unweighted = [presentProbe(cut), ...roots.map((root) => ({ ...root, weights: undefined }))];
  let best: { reading: Reading; probe: Probe } | undefined;
  let bestCost = GUESS_CEILING;
  for (const probe of [...roots, ...unweighted]) {
    const doubt = probe.weights ? 0 : 0.5;
    forEachReading(cut, probe, bestCost - doubt, (reading, quantities, cost) => {
      // A number in the formula that happens to fit must not explain the disagreement away.
      const typed = reading.filter(({ input }) => input === undefined).length;
      const total = cost + doubt + 0.3 * typed + strangeness(quantities);
      if (total < bestCost) [best, bestCost] = [{ reading: [...reading], probe }, total];
      return bestCost - doubt;
    });
  }
  if (!best) return undefined;
  const [worst] = worstMismatches(cut, best.reading, best.probe.values, Infinity);
  return { reading: best.reading, cost: bestCost, worst };
}

/** What bears on the reading of a cut besides its behaviour. */
function hintsOf(cut: Cut): string {
  const gravity = cut.inputs.map(({ value }) => Number(USUAL_GRAVITIES.includes(toNumber(value))));
  return `${cut.friction} ${gravity.join('')}`;
}

/** What is known of each shape of cut. */
class Memory<Known> {
  private readonly entries = new Map<
    string,
    { known?: Known; tries: number; tried: Set<string> }
  >();

  constructor(private readonly find: (cut: Cut) => Known | undefined) {}

  recall(cut: Cut): Known | undefined {
    const key = `${hintsOf(cut)} ${cut.shape}`;
    const entry = this.entries.get(key) ?? { tries: 0, tried: new Set() };
    this.entries.set(key, entry);
    if (entry.known || entry.tries >= TRIES_PER_SHAPE) return entry.known;

    // An unknown, a roughness and a K may all be zero. With more, the row is not filled in.
    const { values, standIns } = presentProbe(cut);
    const blanks = standIns.filter(Boolean).length;
    if (blanks > 3 || (blanks > 1 && blanks === cut.inputs.length)) return undefined;
    if (entry.tried.has(values.join())) return undefined;
    entry.tried.add(values.join());
    entry.tries += blanks > 1 ? 0.1 : 1;
    entry.known = this.find(cut);
    return entry.known;
  }
}

export class Recogniser {
  /** Rows that type their own numbers into one formula are likely to agree in all else. */
  private readonly outlines = new Map<string, Reading>();
  private readonly matches = new Memory((cut) => {
    const key = `${hintsOf(cut)} ${cut.outline}`;
    const like = this.outlines.get(key);
    const match = (like && search(cut, like)) ?? search(cut);
    if (match) this.outlines.set(key, match.reading);
    return match;
  });
  private readonly guesses = new Memory(likeliest);

  match(cutter: Cutter): (Match & { cut: Cut }) | undefined {
    for (const cut of cutter.cuts()) {
      const match = this.matches.recall(cut);
      if (match) return { ...match, cut };
    }
    return undefined;
  }

  guess(cutter: Cutter): (Guess & { cut: Cut }) | undefined {
    let best: (Guess & { cut: Cut }) | undefined;
    for (const cut of cutter.cuts()) {
      const guess = this.guesses.recall(cut);
      // The cuts come likeliest first, so a later one must be clearly better.
      if (guess && (!best || guess.cost < best.cost - 1)) best = { ...guess, cut };
    }
    return best;
  }
}
