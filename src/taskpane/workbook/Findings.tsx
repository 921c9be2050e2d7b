import { Button, Link, Select } from '@fluentui/react-components';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Location, Suspect, Unchecked } from '../../audit';
import { AUDIT_MESSAGES, percent } from '../../messages/audit';
import { goTo } from '../excel/cells';
import { usePane } from '../pane';
import { Facts } from '../parts/Facts';
import { Formula } from '../parts/Formula';
import { Note } from '../parts/Note';
import { type Choice, nameOf } from './apply';

const PAGE = 20;

/** A long list, a page at a time. */
export function Paged<Item>({
  items,
  render,
}: {
  items: Item[];
  render(item: Item): ReactNode;
}): ReactElement {
  const { text } = usePane();
  const [count, setCount] = useState(PAGE);
  return (
    <>
      {items.slice(0, count).map(render)}
      {items.length > count && (
        <Button appearance="subtle" onClick={() => setCount(count + 5 * PAGE)}>
          {text.workbook.more(items.length - count)}
        </Button>
      )}
    </>
  );
}

export function CellLink({ at }: { at: Location }): ReactElement {
  const { perform } = usePane();
  return (
    <Link inline onClick={() => perform(() => goTo(at))}>
      {nameOf(at)}
    </Link>
  );
}

function Card({
  at,
  kind,
  children,
}: {
  at: Location;
  kind: string;
  children: ReactNode;
}): ReactElement {
  return (
    <article className="card stack" aria-label={nameOf(at)}>
      <div className="spread">
        <h3>
          <CellLink at={at} />
        </h3>
        <span className="quiet figure">{kind}</span>
      </div>
      {children}
    </article>
  );
}

interface ModelProps {
  choice: Choice;
  onChoose(choice: Choice): void;
  onApply(): void;
}

export function ModelCard({
  choice: { model, solution },
  onChoose,
  onApply,
}: ModelProps): ReactElement {
  const { text, language, show, isBusy } = usePane();
  const audit = AUDIT_MESSAGES[language];
  const { current, exact, notes } = solution;
  const options = [model, ...model.alternatives];
  const difference =
    current === null ? '—' : `${show(current - exact, 3)} (${percent(current / exact - 1, show)})`;
  return (
    <Card at={solution} kind={audit.kinds[solution.kind]}>
      <Facts
        facts={[
          { label: text.workbook.stored, value: current === null ? '—' : show(current, 8) },
          { label: text.workbook.exact, value: show(exact, 8) },
          { label: text.workbook.difference, value: difference },
        ]}
      />
      <Formula formula={solution.formula} />
      {notes.map((note) => (
        <Note key={note.code} tone="warning" message={audit.note(note, exact, show)} />
      ))}
      <div className="row">
        {options.length > 1 && (
          <Select
            className="grow"
            aria-label={text.workbook.unknown}
            value={options.indexOf(solution)}
            onChange={(_, { value }) => onChoose({ model, solution: options[Number(value)] })}
          >
            {options.map((option, i) => (
              <option key={i} value={i}>
                {option.sheet === model.sheet ? option.cell : nameOf(option)}:{' '}
                {audit.kinds[option.kind]}
              </option>
            ))}
          </Select>
        )}
        <Button appearance="primary" disabledFocusable={isBusy} onClick={onApply}>
          {text.workbook.apply}
        </Button>
      </div>
    </Card>
  );
}

export function SuspectCard({ suspect }: { suspect: Suspect }): ReactElement {
  const { language, show } = usePane();
  const audit = AUDIT_MESSAGES[language];
  return (
    <Card at={suspect} kind={audit.kinds.suspect}>
      <Note tone="error" message={audit.disagreement(suspect.disagreement, show)} />
    </Card>
  );
}

export function UncheckedCard({ unchecked }: { unchecked: Unchecked }): ReactElement {
  const audit = AUDIT_MESSAGES[usePane().language];
  return (
    <Card at={unchecked} kind={audit.notChecked}>
      <p className="quiet">{audit.unchecked(unchecked)}</p>
    </Card>
  );
}
