import type { Language } from '../../messages/language';
import { SHEET_TEXT } from '../../messages/sheets';
import { PROPERTY_TERMS } from '../../messages/terms';
import { HEADER_STYLES, type Template } from './template';

/** The three problems of L. Camargo's paper, one in each column, with the unknown as a formula. */
export function classicProblems(language: Language): Template {
  const words = SHEET_TEXT[language];
  const term = (name: keyof typeof PROPERTY_TERMS): string => PROPERTY_TERMS[name][language];
  const across = (formula: string): string[] =>
    ['C', 'D', 'E'].map((column) => formula.replace(/_/g, column));
  return {
    name: words.classic.name,
    rows: [
      [words.classic.title],
      [words.legend],
      [],
      [words.quantity, words.unit, ...words.classic.problems],
      [words.flow, 'm³/s', 0.0628, 12, '=PIPE.Q(E7,E8,E6,E9,E10,E11)'],
      [words.diameter, 'm', 0.2, '=PIPE.DIAM(D7,D8,D5,D9,D10,D11)', 0.1],
      [term('hf'), 'm', '=PIPE.HF(C5,C8,C6,C9,C10,C11)', 3.9, 4.6],
      [words.length, 'm', 100, 360, 400],
      [words.viscosity, 'm²/s', 1e-6, 1e-6, 7e-7],
      [words.roughness, 'm', 1e-4, 1e-4, 3e-4],
      [words.gravity, 'm/s²', 9.806, 9.81, 9.806],
      [],
      [term('velocity'), 'm/s', ...across('=PIPE.VELOCITY(_5,_6)')],
      [term('re'), '', ...across('=PIPE.RE(_5,_6,_9)')],
      [term('f'), '', ...across('=PIPE.PROPS("f",_5,_8,_6,_9,_10)')],
      [term('regime'), '', ...across(`=PIPE.REGIME(_14,2000,"${language}")`)],
      [],
      [words.classic.source],
    ],
    widths: [170, 55, 105, 105, 105],
    styles: [
      ...HEADER_STYLES,
      ['A4:E4', 'heading'],
      ['C5:E11', 'input'],
      ['C7', 'result'],
      ['D6', 'result'],
      ['E5', 'result'],
      ['A18', 'note'],
    ],
    centred: ['B4:E16'],
    formats: [
      ['C7', '0.000000'],
      ['D6', '0.000000'],
      ['E5', '0.000000'],
      ['C9:E9', '0.00E+00'],
      ['C13:E13', '0.00'],
      ['C14:E14', '#,##0'],
      ['C15:E15', '0.00000'],
    ],
    dropDowns: [],
  };
}
