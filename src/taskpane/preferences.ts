/** The language, the decimal mark and the theme, from Office or else from the browser. */
import { useEffect, useState } from 'react';
import { DECIMAL_MARKS, type Language, languageOf } from '../messages/language';
import type { DecimalMark } from '../quantities/numbers';
import { decimalMark, type Host, isOfficeDark } from './excel/host';

const LANGUAGE_KEY = 'pipe-excel.language';

/** Some hosts deny a pane its storage; the choice then lasts until it closes. */
function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

export function useLanguage(host: Host): [Language, (language: Language) => void] {
  const [language, setLanguage] = useState(() =>
    languageOf(withStorage((storage) => storage.getItem(LANGUAGE_KEY)) ?? host.locale),
  );
  useEffect(() => {
    document.documentElement.lang = language === 'pt' ? 'pt-BR' : 'en';
  }, [language]);
  const choose = (chosen: Language): void => {
    withStorage((storage) => storage.setItem(LANGUAGE_KEY, chosen));
    setLanguage(chosen);
  };
  return [language, choose];
}

/** Excel's own mark, which need not be that of its language. */
export function useDecimalMark(host: Host, language: Language): DecimalMark {
  const [mark, setMark] = useState<DecimalMark>();
  useEffect(() => {
    if (host.inExcel) void decimalMark().then(setMark);
  }, [host]);
  return mark ?? DECIMAL_MARKS[language];
}

const systemDark = matchMedia('(prefers-color-scheme: dark)');

export function useIsDark(host: Host): boolean {
  const read = (): boolean => (host.inExcel ? isOfficeDark() : undefined) ?? systemDark.matches;
  const [isDark, setIsDark] = useState(read);
  useEffect(() => {
    // Excel raises no event when its theme changes, so it is read again on coming back to the pane.
    const update = (): void => setIsDark(read());
    addEventListener('focus', update);
    systemDark.addEventListener('change', update);
    document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
    return () => {
      removeEventListener('focus', update);
      systemDark.removeEventListener('change', update);
    };
  });
  return isDark;
}
