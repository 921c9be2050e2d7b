import { Button, ProgressBar } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Report, Suspect } from '../../audit';
import type { Watcher } from '../excel/snapshot';
import { usePane } from '../pane';
import { Note } from '../parts/Note';
import { wordRefusal } from '../refusal';
import { apply, type Choice, nameOf } from './apply';
import { CellLink, ModelCard, Paged, SuspectCard, UncheckedCard } from './Findings';
import { planFreeze } from './freeze';
import { type Entry, makeChanges, readRecord } from './record';
import { restore } from './restore';
import { scanWorkbook } from './scan';

class Cancelled extends Error {}

export default function WorkbookView({ isShown }: { isShown: boolean }): ReactElement {
  const { inExcel, text, perform, ask, isBusy } = usePane();
  const words = text.workbook;
  const [progress, setProgress] = useState<number>();
  const [report, setReport] = useState<Report>();
  const [choices, setChoices] = useState<Choice[]>([]);
  const [record, setRecord] = useState<{ entries: Entry[]; failure?: unknown }>({ entries: [] });
  const isCancelled = useRef(false);

  useEffect(() => {
    if (!inExcel || !isShown || isBusy) return;
    readRecord().then(
      (entries) => setRecord({ entries }),
      (failure: unknown) => setRecord(({ entries }) => ({ entries, failure })),
    );
  }, [inExcel, isShown, isBusy]);

  /** Runs a job that shows its progress, and can be cancelled for as long as it is only reading. */
  const start = (job: (watch: Watcher) => Promise<string | void>): void =>
    perform(async () => {
      isCancelled.current = false;
      setProgress(0);
      try {
        return await job((fraction) => {
          if (isCancelled.current) throw new Cancelled();
          setProgress(fraction);
        });
      } catch (error) {
        if (error instanceof Cancelled) return words.cancelled;
        throw error;
      } finally {
        setProgress(undefined);
      }
    });

  const scan = (): void =>
    start(async (watch) => {
      const found = (await scanWorkbook(watch)).report;
      setReport(found);
      setChoices(
        found.findings.flatMap((model) =>
          model.kind === 'suspect' ? [] : [{ model, solution: model }],
        ),
      );
    });

  const applyAll = (chosen: Choice[]): void =>
    start(async (watch) => {
      await apply(chosen, watch);
      const done = new Set(chosen.map(({ model }) => model));
      setChoices((all) => all.filter(({ model }) => !done.has(model)));
      return words.applied(chosen.length);
    });

  const freeze = (): void =>
    start(async (watch) => {
      const changes = await planFreeze(watch);
      setProgress(undefined);
      if (changes.length === 0) return words.nothingToFreeze;
      const question = {
        title: words.freezeTitle,
        body: words.freezeQuestion(changes.length),
        action: words.freeze,
      };
      if (!(await ask(question))) return undefined;
      await makeChanges(changes);
      return words.frozenDone(changes.length);
    });

  const undo = (isWanted: (entry: Entry) => boolean): void =>
    perform(async () => {
      const consent = (cells: string[]): Promise<boolean> =>
        ask({ title: words.editedTitle, body: words.edited(cells), action: words.restoreAnyway });
      return words.restored(await restore(isWanted, consent));
    });

  if (!inExcel) return <p className="empty">{words.needsExcel}</p>;
  const suspects =
    report?.findings.filter((finding): finding is Suspect => finding.kind === 'suspect') ?? [];
  const plain = choices.filter(({ solution }) =>
    solution.notes.every(({ code }) => !['uncertain', 'laminar', 'transitional'].includes(code)),
  );
  const applied = record.entries.filter(({ kind, area }) => kind === 'apply' && area);
  const frozen = record.entries.filter(({ kind }) => kind === 'freeze');
  const button = (label: string, onClick: () => void, isPrimary = false): ReactElement => (
    <Button
      appearance={isPrimary ? 'primary' : 'secondary'}
      disabledFocusable={isBusy}
      onClick={onClick}
    >
      {label}
    </Button>
  );

  return (
    <div className="view">
      <h2>{words.title}</h2>
      {!report && <p className="quiet">{words.intro}</p>}
      <div className="row">
        {button(report ? words.scanAgain : words.scan, scan, !report)}
        {plain.length > 1 && button(words.applyAll(plain.length), () => applyAll(plain))}
      </div>
      {progress !== undefined && (
        <div className="row progress">
          <ProgressBar className="grow" value={progress} aria-label={words.reading} />
          <Button size="small" onClick={() => (isCancelled.current = true)}>
            {text.cancel}
          </Button>
        </div>
      )}
      {report && (
        <p className="quiet" role="status">
          {words.summary(choices.length, suspects.length, report.unchecked.length)}
        </p>
      )}
      <Paged
        items={suspects}
        render={(suspect) => <SuspectCard key={nameOf(suspect)} suspect={suspect} />}
      />
      <Paged
        items={choices}
        render={(choice) => (
          <ModelCard
            key={nameOf(choice.model.objective)}
            choice={choice}
            onChoose={(next) => setChoices(choices.map((each) => (each === choice ? next : each)))}
            onApply={() => applyAll([choice])}
          />
        )}
      />
      <Paged
        items={report?.unchecked ?? []}
        render={(each) => <UncheckedCard key={nameOf(each)} unchecked={each} />}
      />

      {applied.length > 0 && (
        <section className="stack" aria-label={words.appliedTitle}>
          <h2>{words.appliedTitle}</h2>
          <Paged
            items={applied}
            render={({ area, row }) =>
              area && (
                <div key={row.index} className="spread">
                  <CellLink at={{ sheet: area.sheet, cell: area.address }} />
                  <Button
                    size="small"
                    aria-label={`${words.restore} ${area.sheet}!${area.address}`}
                    disabledFocusable={isBusy}
                    onClick={() =>
                      undo(
                        (entry) =>
                          entry.row.index === row.index && entry.row.cells[0] === row.cells[0],
                      )
                    }
                  >
                    {words.restore}
                  </Button>
                </div>
              )
            }
          />
          {applied.length > 1 && (
            <div>{button(words.restoreAll, () => undo(({ kind }) => kind === 'apply'))}</div>
          )}
        </section>
      )}

      <h2>{words.sendTitle}</h2>
      <p className="quiet">{words.sendIntro}</p>
      <div className="row">
        {button(words.freeze, freeze)}
        {frozen.length > 0 &&
          button(words.unfreeze(frozen.length), () => undo(({ kind }) => kind === 'freeze'))}
      </div>
      {record.failure !== undefined && (
        <Note tone="warning" message={wordRefusal(record.failure, text)} />
      )}
    </div>
  );
}
