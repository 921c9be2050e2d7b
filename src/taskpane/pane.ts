/** What every view may ask of the pane around it. */
import { createContext, useContext, useEffect } from 'react';
import type { Language } from '../messages/language';
import type { PaneText } from '../messages/pane.en';
import type { DecimalMark } from '../quantities/numbers';
import { watchSelection } from './excel/host';

export interface Question {
  title: string;
  body: string;
  /** The label of the button that goes ahead. */
  action: string;
}

export interface Pane {
  inExcel: boolean;
  isDark: boolean;
  language: Language;
  text: PaneText;
  mark: DecimalMark;
  /** A number in the user's form, by default to five figures. */
  show(value: number, digits?: number): string;
  /** Runs one action at a time, and tells the user what it returns or why it failed. */
  perform(action: () => Promise<string | void>): void;
  isBusy: boolean;
  ask(question: Question): Promise<boolean>;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext) as Pane;
}

/** Calls `refresh` now and at each change of the selection, while `isWatching`. */
export function useSelection(isWatching: boolean, refresh: () => void): void {
  useEffect(() => {
    if (!isWatching) return undefined;
    refresh();
    return watchSelection(refresh);
  }, [isWatching, refresh]);
}
