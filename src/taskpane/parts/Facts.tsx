import type { ReactElement } from 'react';

export interface Fact {
  label: string;
  value: string;
  /** Shown small, under the label. */
  hint?: string;
}

/** A value up to this long is kept on one line. */
const SHORT = 20;

export function Facts({ facts, look }: { facts: Fact[]; look?: 'inputs' | 'steps' }): ReactElement {
  return (
    <dl className={look ? `facts ruled ${look}` : 'facts'}>
      {facts.map(({ label, value, hint }, i) => (
        <div key={i}>
          <dt>
            {label}
            {hint && <small>{hint}</small>}
          </dt>
          <dd className={value.length <= SHORT ? 'figure' : undefined}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
