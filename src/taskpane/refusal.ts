import type { PaneText } from '../messages/pane.en';

export type RefusalCode = keyof PaneText['refusals'];

/** Why the pane did not do what was asked. `detail` is the cell, sheet or version concerned. */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    readonly detail: string = '',
  ) {
    super(code);
  }
}

export function wordRefusal(error: unknown, text: PaneText): string {
  if (error instanceof Refusal) return text.refusals[error.code](error.detail);
  return text.refusals.failed(error instanceof Error ? error.message : String(error));
}
