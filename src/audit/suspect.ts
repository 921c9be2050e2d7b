/** Judges an objective that has no match: a wrong Colebrook, something else, or beyond us. */
import type { Candidate } from './candidates';
import type { Cut } from './cuts';
import { has, isLogarithm, isTyped, Mark, ROUGH_CONSTANTS, VISCOUS_CONSTANTS } from './expression';
import type { Links } from './links';
import { mismatch } from './proof';
import type { Guess, Recogniser } from './recognise';
import { FRICTION_ROLES, inputTerm, quantitiesOf, solvableRoles } from './roles';
import { nearestRoot, settle } from './roots';
import {
  asFunctionOf,
  dependenciesOf,
  describe,
  finiteOrNull,
  isFed,
  missingInput,
  type Refused,
  valueOf,
} from './solution';
import { constantsOf } from './typed-numbers';
import type { Suspect } from './types';
import { locate } from './workbook';

/** With none of its constants, a formula resembles Colebrook's only if it stays this near it. */
const LIKENESS = 0.25;

/** With one of them, its inputs must look like a pipe's to within this cost. */
const PLAUSIBLE = 4.5;

function measure(candidate: Candidate, guess: Guess & { cut: Cut }): Suspect | Refused {
  const { cut, reading, worst } = guess;
  const terms = solvableRoles(reading).flatMap((role) => inputTerm(reading, role) ?? []);
  const inCells = terms.filter(
    ({ input }) => cut.inputs[input].cell?.name === undefined && cut.inputs[input].cell,
  );
  const term =
    inCells.find(({ input }) => cut.inputs[input] === candidate.loop || !cut.inputs[input].value) ??
    inCells[0];
  if (!term) return { reason: 'unrecognised' };
  const missing = missingInput({ candidate, cut, reading }, term);
  if (missing) return missing;

  const unknown = cut.inputs[term.input];
  const start = cut.inputs.map((node) => Math.abs(valueOf(node)));
  start[term.input] ||= 1;
  const ours = settle((values) => mismatch(quantitiesOf(reading, values)), start, term.input);
  if (!ours) return { reason: 'unrecognised' };
  const expected = ours[term.input];
  const sheetRoot = nearestRoot(asFunctionOf(unknown, candidate.residual, cut), expected) ?? null;
  const objective = locate(candidate.cell);
  return {
    kind: 'suspect',
    ...objective,
    current: finiteOrNull(candidate.loop ? candidate.cell.value : candidate.formula.value),
    exact: null,
    formula: null,
    objective,
    disagreement: {
      unknown: locate(unknown.cell!),
      expected,
      sheetRoot,
      relative: sheetRoot === null ? null : sheetRoot / expected - 1,
      residual: finiteOrNull(asFunctionOf(unknown, candidate.formula, cut)(expected)),
      worst: finiteOrNull(Math.expm1(worst)),
    },
    dependencies: dependenciesOf(candidate, cut),
  };
}

/** A suspect with the cost of its reading, a reason why nothing is known, or nothing to report. */
export function judge(
  candidate: Candidate,
  recogniser: Recogniser,
  links: Links,
): { verdict: Suspect | Refused; cost: number } | undefined {
  const { cutter, sites, residual } = candidate;
  const { inputs } = cutter;
  const inside = sites.flatMap((site) => cutter.inputsOf(site));
  const outside = cutter.inputsOf(residual, sites);
  if (candidate.isRatio || outside.length === 0) return undefined;

  const constants = [cutter, ...cutter.cuts()].flatMap(constantsOf);
  const [isRough, isViscous] = [ROUGH_CONSTANTS, VISCOUS_CONSTANTS].map((list) =>
    list.some((constant) => constants.includes(constant)),
  );
  const hasSum = sites.some((site) => !isLogarithm(site) || cutter.addsWithin(site));
  const isImplicit = inside.some((input) => outside.includes(input));
  const hasBoth = isRough && isViscous;
  if (!hasBoth && !(hasSum && isImplicit)) return undefined;

  const refusal = (verdict: Refused): ReturnType<typeof judge> =>
    isViscous ? { verdict, cost: Infinity } : undefined;
  // An input worked out from the others is an approximation or a solution, or hides the model.
  for (const input of inputs.filter((node) => !isTyped(node) && node !== candidate.loop)) {
    if (!inputs.some((source) => isFed(input, source, links) === true)) continue;
    const { reason, detail } = input.opaque ?? {};
    if (has(input, Mark.logarithm) || detail?.startsWith('PIPE.')) return undefined;
    if (reason === 'circular') return candidate.loop && refusal({ reason: 'unrecognised' });
    if (reason) return refusal({ reason, detail: detail ?? describe(input, candidate) });
  }

  const guess = recogniser.guess(cutter);
  if (!guess) return isImplicit ? refusal({ reason: 'unrecognised' }) : undefined;
  if (!hasBoth) {
    // What makes Colebrook's equation implicit is that f, or the head, is inside the logarithm.
    const lead = inputTerm(guess.reading, ...FRICTION_ROLES, 'hf', 'dp');
    const leadInputs = lead ? cutter.inputsOf(guess.cut.inputs[lead.input]) : [];
    const isLeadInside = lead ? leadInputs.some((input) => inside.includes(input)) : isViscous;
    const isPlausible =
      guess.cost <= PLAUSIBLE && (isViscous || (isRough && guess.worst < Infinity));
    const isAlike = isPlausible || guess.worst <= LIKENESS;
    if (!isLeadInside || !isAlike) return undefined;
  }
  return { verdict: measure(candidate, guess), cost: guess.cost };
}
