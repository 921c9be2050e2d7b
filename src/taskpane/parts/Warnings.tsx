import type { ReactElement } from 'react';
import { type PipeState, PROPERTIES } from '../../hydraulics/properties';
import { WARNINGS } from '../../messages/terms';
import { usePane } from '../pane';
import { Note } from './Note';

export function Warnings({ state }: { state: PipeState }): ReactElement {
  const { language } = usePane();
  return (
    <>
      {PROPERTIES.warnings(state).map((warning) => (
        <Note key={warning} tone="warning" message={WARNINGS[warning][language]} />
      ))}
    </>
  );
}
