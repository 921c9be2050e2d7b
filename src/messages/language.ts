import type { Language } from '../catalog/faults';
import type { DecimalMark } from '../quantities/numbers';

export type { Language };

export const DECIMAL_MARKS: Record<Language, DecimalMark> = { en: '.', pt: ',' };

/** Our language for a locale such as "pt-BR". */
export function languageOf(locale: string | undefined): Language {
  return /^pt\b/i.test(locale ?? '') ? 'pt' : 'en';
}
