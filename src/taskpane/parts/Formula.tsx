import type { ReactElement } from 'react';
import { localFormula } from '../notation';
import { usePane } from '../pane';

/** An en-US formula, shown in the user's form. */
export function Formula({ formula }: { formula: string }): ReactElement {
  return <code className="formula">{localFormula(formula, usePane().mark)}</code>;
}
