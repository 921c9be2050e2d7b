import { Button } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef } from 'react';
import { type Question, usePane } from '../pane';

/** Office panes may not use the browser's `confirm`. Cancel comes first, and so takes the focus. */
export function Confirm({
  title,
  body,
  action,
  answer,
}: Question & { answer(agrees: boolean): void }): ReactElement {
  const { text } = usePane();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby="question"
      aria-describedby="question-body"
      onClose={({ currentTarget }) => answer(currentTarget.returnValue === 'yes')}
    >
      <form method="dialog" className="stack">
        <h2 id="question">{title}</h2>
        <p id="question-body">{body}</p>
        <div className="row">
          <Button type="submit">{text.cancel}</Button>
          <Button type="submit" appearance="primary" value="yes">
            {action}
          </Button>
        </div>
      </form>
    </dialog>
  );
}
