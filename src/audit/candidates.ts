/** From a cell with a logarithm to the cells that may be its objective. */
import { Compiler } from './compile';
import { Cutter, type Equation } from './cuts';
import {
  type Expression,
  type Factory,
  has,
  type Hindrance,
  isConstant,
  isLogarithm,
  isSum,
  Mark,
  reachable,
  toNumber,
} from './expression';
import { MAX_DOWNSTREAM } from './limits';
import type { Links } from './links';
import type { Cell, Workbook } from './workbook';

export interface Candidate extends Equation {
  /** The objective's cell, and its whole formula. */
  cell: Cell;
  formula: Expression;
  cutter: Cutter;
  /** The unknown, when the objective is a formula that refers to itself. */
  loop?: Expression;
  /** The residual is the cell less 1, on the guess that Goal Seek drove a ratio there. */
  isRatio: boolean;
}

export interface Leads {
  /** The nearest to the logarithm first. */
  candidates: Candidate[];
  /** Formulas on the way that could not be followed. */
  blocked: { cell: Cell; hindrance: Hindrance }[];
  /** For each value on the way, the equation that sets it equal to a variable of our own. */
  outputs(): Generator<{ cutter: Cutter; output: Expression }>;
}

/** Whether the text of a formula could hold a site. It spares most formulas from being parsed. */
export const MAY_HOLD_SITE =
  /(LOG(10)?|LN|EXP)\(|\b10\s*\^\s*[^\d\s-]|\b10\s*\^\s*-\s*\D|\b10\s*\^\s*-?1\/|POWER\(\s*10/i;

/** Goal Seek stops within 0.001 of its target. */
const NEAR_ONE = 2e-3;

/** How many nodes of an equation are compared to tell a step of an iteration from a new pipe. */
const SMALL_MODEL = 300;

/** The logarithms and exponentials in a cell's own formula that could be Colebrook's. */
function sitesIn(body: Expression): Expression[] {
  const own = reachable(body, ({ op }) => op !== 'cell').filter((node) => !isConstant(node));
  const logarithms = own.filter(
    (node) => isLogarithm(node) && has(node, Mark.sum | Mark.roughConstant | Mark.viscousConstant),
  );
  if (logarithms.length > 0) return logarithms;
  return own.filter(({ op, args }) => op === 'EXP' || (op === '^' && !isConstant(args[1])));
}

function coreOf(root: Expression, sites: Expression[], path: Set<Cell>): Set<Expression> {
  const core = new Set<Expression>();
  const seen = new Set<Expression>();
  const visit = (node: Expression): boolean => {
    if (!seen.has(node) && (!node.cell || path.has(node.cell))) {
      seen.add(node);
      if (node.args.filter(visit).length > 0 || sites.includes(node)) core.add(node);
    }
    return core.has(node);
  };
  visit(root);
  return core;
}

/** The signed difference inside an objective, without ABS, squares, scales and the like. */
function residualOf(
  node: Expression,
  core: Set<Expression>,
  make: Factory,
): Expression | undefined {
  if (!core.has(node)) return undefined;
  const inside = (operand: Expression): Expression | undefined => residualOf(operand, core, make);
  const [first, second, third] = node.args;
  switch (node.op) {
    case '+':
    case '-':
      return node;
    case 'LN':
    case 'LOG10':
      return core.has(first) ? make.call('-', first, make.literal(1)) : undefined;
    case '^':
      return isConstant(second) && toNumber(second.value) > 0 ? inside(first) : undefined;
    case '*':
      return inside(first) ?? (first === second ? undefined : inside(second));
    case 'IF': {
      const [yes, no] = [inside(second), inside(third)];
      return (yes ?? no) && make.call('IF', first, yes ?? second, no ?? third);
    }
    default:
      return ['cell', 'ABS', 'negate', 'SQRT', 'ROUND', 'IFERROR', '/'].includes(node.op)
        ? inside(first)
        : undefined;
  }
}

/** Explicit approximations and unrolled iterations put one logarithm in the sum of another. */
function isNested(sites: Expression[]): boolean {
  const own = (root: Expression): Expression[] => reachable(root, ({ op }) => op !== 'cell');
  const holdsSite = (sum: Expression): boolean => own(sum).some((node) => sites.includes(node));
  return sites.some((site) => own(site).filter(isSum).some(holdsSite));
}

export class Explorer {
  private readonly compiler: Compiler;

  constructor(
    private readonly workbook: Workbook,
    private readonly links: Links,
  ) {
    this.compiler = new Compiler(workbook);
  }

  explore(seed: Cell): Leads | undefined {
    const node = this.compiler.node(seed);
    const loop = this.loopThrough(seed);
    if (loop.length > 0) return this.circular(seed, loop);
    if (node.opaque) return this.deadEnd(seed, node.opaque);
    const sites = sitesIn(node.args[0]);
    return sites.length === 0 || isNested(sites) ? undefined : this.downstream(node, sites);
  }

  private deadEnd(cell: Cell, hindrance: Hindrance): Leads | undefined {
    if (!/\b(2\.51|9\.35|18\.7)\b/.test(cell.formula!)) return undefined;
    return { candidates: [], blocked: [{ cell, hindrance }], *outputs() {} };
  }

  /** The cells of the circular reference that `seed` is part of, if any. */
  private loopThrough(seed: Cell): Cell[] {
    const near = reachable(this.compiler.node(seed), () => true, SMALL_MODEL);
    if (!near.some(({ opaque }) => opaque?.reason === 'circular')) return [];
    const below = new Set(this.links.readersOf(seed));
    for (const cell of below) {
      if (below.size < MAX_DOWNSTREAM) this.links.readersOf(cell).forEach((x) => below.add(x));
    }
    if (!below.has(seed)) return [];
    const loop = new Set([seed]);
    for (const member of loop) {
      for (const cell of below) if (this.links.readersOf(cell).includes(member)) loop.add(cell);
    }
    return [...loop];
  }

  /** Any cell of a loop may be its unknown. To replace another than the seed keeps a check. */
  private circular(seed: Cell, loop: Cell[]): Leads | undefined {
    const candidates: Candidate[] = [];
    for (const cell of [...loop.slice(1), seed].filter(({ name }) => !name)) {
      const compiler = new Compiler(this.workbook);
      const { variable, body } = compiler.breakAt(cell);
      if ('reason' in body) return this.deadEnd(seed, body);
      const [seedBody] = cell === seed ? [body] : compiler.node(seed).args;
      const sites = seedBody ? sitesIn(seedBody) : [];
      if (sites.length === 0 || isNested(sites)) continue;
      const residual = compiler.make.call('-', variable, body);
      const equation = { residual, sites, core: coreOf(residual, sites, new Set(loop)) };
      const cutter = new Cutter(equation);
      candidates.push({
        ...equation,
        cell,
        formula: residual,
        cutter,
        loop: variable,
        isRatio: false,
      });
    }
    return { candidates, blocked: [], *outputs() {} };
  }

  private downstream(seed: Expression, sites: Expression[]): Leads | undefined {
    const { make } = this.compiler;
    const path = new Set([seed.cell!]);
    const values: Expression[] = [];
    const blocked: Leads['blocked'] = [];
    for (const cell of path) {
      const node = this.compiler.node(cell);
      if (node.opaque) {
        blocked.push({ cell, hindrance: node.opaque });
        continue;
      }
      const next = node === seed ? [] : sitesIn(node.args[0]).filter((x) => has(x, Mark.sum));
      if (next.some((site) => isNextStep(site, seed))) return undefined;
      values.push(node);
      // Beyond a cell that takes in another pipe's friction there is no model of one pipe.
      const joinsAnother = reachable(node.args[0], ({ op }) => op !== 'cell').some(
        (x) => x.cell && !path.has(x.cell) && has(x, Mark.frictionLaw),
      );
      if (node !== seed && joinsAnother) continue;
      for (const reader of this.links.readersOf(cell)) {
        if (path.size < MAX_DOWNSTREAM) path.add(reader);
        else if (blocked.length === 0) blocked.push({ cell, hindrance: { reason: 'tooDeep' } });
      }
    }

    const equationOf = (residual: Expression): Equation => ({
      residual,
      sites,
      core: coreOf(residual, sites, path),
    });
    const candidates: Candidate[] = [];
    for (const formula of values.filter(({ cell }) => !cell!.name)) {
      const difference = residualOf(formula, coreOf(formula, sites, path), make);
      const isRatio = !difference && Math.abs(toNumber(formula.value) - 1) < NEAR_ONE;
      const residual = isRatio ? make.call('-', formula, make.literal(1)) : difference;
      if (!residual || candidates.some((known) => known.residual === residual)) continue;
      const isLaw =
        sites.some(isLogarithm) || has(residual, Mark.roughConstant | Mark.viscousConstant);
      if (!isLaw) continue;
      const equation = equationOf(residual);
      candidates.push({
        ...equation,
        cell: formula.cell!,
        formula,
        cutter: new Cutter(equation),
        isRatio,
      });
    }

    function* outputs(): ReturnType<Leads['outputs']> {
      for (const value of values.slice(0, 4)) {
        const output = { ...make.variable(undefined), value: value.value };
        yield { cutter: new Cutter(equationOf(make.call('-', output, value))), output };
      }
    }
    const mayBeColebrook = sites.some((site) => has(site, Mark.viscousConstant));
    return { candidates, blocked: mayBeColebrook ? blocked : [], outputs };
  }
}

/** Whether `site` is the same law once more, fed with the result of `seed` and nothing new. */
function isNextStep(site: Expression, seed: Expression): boolean {
  if (!isLogarithm(site) || !has(site, Mark.roughConstant | Mark.viscousConstant)) return false;
  const known = new Set(reachable(seed, () => true, SMALL_MODEL));
  const reached = reachable(site, (node) => !known.has(node), SMALL_MODEL);
  const isNewCell = (node: Expression): boolean =>
    node.op === 'cell' && node.args.length === 0 && !known.has(node);
  // Its other term is the roughness, which does not come from the seed as LN(lhs/rhs) wholly does.
  const addsRoughness = reached.some((node) => node.op === '+');
  return reached.includes(seed) && addsRoughness && !reached.some(isNewCell);
}
