/** Solves the form with the very calculations that the worksheet functions run. */
import { CATALOGS } from '../../catalog/catalogs';
import { MATERIALS } from '../../catalog/materials';
import type { Calculation } from '../../functions/calls/calculation';
import { type Parameter, readCell } from '../../functions/calls/parameter';
import { assign, emptyValues, type Values } from '../../functions/calls/values';
import { PIPE_DIAM, PIPE_HF, PIPE_Q } from '../../functions/one-pipe';
import { MEDIUM } from '../../functions/parameters';
import { attempt, Problem } from '../../hydraulics/problem';
import { type PipeState, stateOf } from '../../hydraulics/properties';
import { type Sized, smallestPipe } from '../../hydraulics/sizing';
import { type DecimalMark, formatNumber, readLeadingNumber } from '../../quantities/numbers';
import { tidy } from '../../quantities/typography';
import type { CellPlace } from '../excel/cells';
import { callFormula, literal } from '../notation';
import type { Pane } from '../pane';
import type { Entry, FieldName, Form, Unknown } from './form';

const PROBLEMS: Record<
  Unknown,
  { name: string; calculation: Calculation<number>; key: keyof Values }
> = {
  hf: { name: 'PIPE.HF', calculation: PIPE_HF, key: 'headLoss' },
  D: { name: 'PIPE.DIAM', calculation: PIPE_DIAM, key: 'diameter' },
  Q: { name: 'PIPE.Q', calculation: PIPE_Q, key: 'flow' },
};

export interface Solved {
  value: number;
  state: PipeState;
  /** The answer at each end of the named material's range of roughness. */
  range?: (number | Problem)[];
  /** For a diameter, the next commercial size. */
  size?: Sized | Problem;
}

export interface Solution {
  faults: Partial<Record<FieldName, Problem>>;
  /** Absent while a field has a fault. */
  outcome?: Solved | Problem;
}

export function entryOf(form: Form, name: FieldName, { language, mark }: Pane): Entry {
  const examples: Partial<Record<FieldName, string>> = {
    Q: `62${mark}8 L/s`,
    hf: '2 m',
    L: '100 m',
    D: '200 mm',
    nu: language === 'pt' ? 'água 20 °C' : 'water 20 °C',
    k: language === 'pt' ? 'ferro fundido' : 'cast iron',
  };
  return form.entries[name] ?? examples[name] ?? '';
}

/**
 * Typed text as an argument. The pane knows the user's decimal mark and a cell does not, so a number
 * that would read two ways there is written out so that it cannot.
 */
function argumentOf(typed: string, mark: DecimalMark): number | string {
  const number = attempt(() => readLeadingNumber(tidy(typed), mark));
  if (!number || number instanceof Problem) return typed.trim();
  if (number.rest === '') return number.value;
  const isAmbiguous = attempt(() => readLeadingNumber(tidy(typed))) instanceof Problem;
  return isAmbiguous ? `${formatNumber(number.value, mark)} ${number.rest}` : typed.trim();
}

function cellOf(entry: Entry, mark: DecimalMark): unknown {
  if (typeof entry === 'string') return argumentOf(entry, mark);
  return entry.isError ? { code: entry.value } : entry.value;
}

export function fieldsOf(form: Form): FieldName[] {
  return PROBLEMS[form.unknown].calculation.parameters.map(({ name }) => name as FieldName);
}

export function solve(form: Form, pane: Pane): Solution {
  const { calculation, key } = PROBLEMS[form.unknown];
  const cell = (name: FieldName): unknown => cellOf(entryOf(form, name, pane), pane.mark);
  const values = emptyValues();
  const faults: Solution['faults'] = {};
  for (const parameter of calculation.parameters as Parameter[]) {
    const name = parameter.name as FieldName;
    const value = attempt(() => readCell(parameter, cell(name)));
    if (value instanceof Problem) faults[name] = value;
    else assign(values, parameter.key, value);
  }
  if (Object.keys(faults).length > 0) return { faults };

  const outcome = attempt((): Solved => {
    const value = calculation.compute(values);
    const material = MATERIALS.find(String(cell('k')));
    const ends = material && material.min < material.max ? [material.min, material.max] : undefined;
    const catalog = CATALOGS.get(form.catalog).pipes.map(({ names, bore }) => ({
      name: names[pane.language],
      bore,
    }));
    return {
      value,
      state: stateOf({ ...values, [key]: value, density: readCell(MEDIUM, cell('nu')).density }),
      range: ends?.map((roughness) => attempt(() => calculation.compute({ ...values, roughness }))),
      size:
        form.unknown === 'D'
          ? attempt(() => smallestPipe({ ...values, catalog, maxVelocity: Infinity }))
          : undefined,
    };
  });
  return { faults, outcome };
}

function referenceTo({ sheetId, sheet, cell }: CellPlace, from?: CellPlace): string {
  return sheetId === from?.sheetId ? cell : `'${sheet.replace(/'/g, "''")}'!${cell}`;
}

/** The form as a formula for a cell on the sheet of `from`. */
export function formulaOf(form: Form, pane: Pane, from?: CellPlace): string {
  const args = fieldsOf(form).map((name) => {
    const entry = entryOf(form, name, pane);
    if (typeof entry !== 'string') return referenceTo(entry, from);
    const argument = argumentOf(entry, pane.mark);
    return argument === '' ? '' : literal(argument);
  });
  return callFormula(PROBLEMS[form.unknown].name, args);
}
