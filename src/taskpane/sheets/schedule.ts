import { PROPERTY_NAMES } from '../../hydraulics/properties';
import type { Language } from '../../messages/language';
import { SHEET_TEXT } from '../../messages/sheets';
import { PROPERTY_TERMS } from '../../messages/terms';
import { listsIn } from './lists';
import { HEADER_STYLES, type Template } from './template';

const FIRST_ROW = 7;
const LAST_ROW = 36;

/** One pipe in each row. A row is computed only when whole: a blank material would be smooth. */
export function pipeSchedule(language: Language): Template {
  const words = SHEET_TEXT[language];
  const lists = listsIn(language);
  const examples = [
    [
      words.segment(1),
      62.8,
      100,
      lists.pipe('DEFoFo 200'),
      lists.material('pvc'),
      words.schedule.fittings,
    ],
    [words.segment(2), 25, 450, lists.pipe('K9 DN150'), lists.material('iron-cement-lined'), ''],
    [words.segment(3), 1.5, 30, lists.pipe('PVC soldável DE40'), lists.material('pvc'), ''],
  ];
  const rows = Array.from({ length: LAST_ROW - FIRST_ROW + 1 }, (_, i) => {
    const n = FIRST_ROW + i;
    const ifWhole = (formula: string, otherwise = '""'): string =>
      `=IF(COUNTA(B${n}:E${n})=4,${formula},${otherwise})`;
    const pipe = `B${n}/1000,C${n},D${n},$B$4,E${n},,,F${n}`;
    const warnings = `INDEX(PIPE.REPORT(${pipe},,,"${language}"),${PROPERTY_NAMES.indexOf('warnings') + 1},2)`;
    return [
      ...(examples[i] ?? Array<string>(6).fill('')),
      ...['velocity', 're', 'f', 'hf'].map((what) => ifWhole(`PIPE.PROPS("${what}",${pipe})`)),
      ifWhole(warnings, `IF(COUNTA(B${n}:F${n})=0,"","${words.incomplete}")`),
    ];
  });
  const column = (from: string, to = from): string => `${from}${FIRST_ROW}:${to}${LAST_ROW}`;
  return {
    name: words.schedule.name,
    rows: [
      [words.schedule.title],
      [words.legend],
      [],
      [words.fluid, lists.fluids[0]],
      [],
      [
        words.tag,
        'Q (L/s)',
        'L (m)',
        words.pipe,
        words.material,
        words.fittings,
        'V (m/s)',
        'Re',
        'f',
        'hf (m)',
        PROPERTY_TERMS.warnings[language],
      ],
      ...rows,
    ],
    widths: [70, 80, 55, 150, 200, 190, 55, 70, 55, 60, 300],
    styles: [
      ...HEADER_STYLES,
      ['B4', 'input'],
      ['A6:K6', 'heading'],
      [column('A', 'F'), 'input'],
      [column('J'), 'result'],
    ],
    centred: [`B6:C${LAST_ROW}`, `G6:J${LAST_ROW}`],
    formats: [
      [column('G'), '0.00'],
      [column('H'), '#,##0'],
      [column('I'), '0.0000'],
      [column('J'), '0.000'],
    ],
    dropDowns: [
      ['B4', lists.fluids],
      [column('D'), lists.pipes],
      [column('E'), lists.materials],
    ],
  };
}
