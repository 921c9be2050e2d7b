import { Tab, TabList } from '@fluentui/react-components';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

interface Props<Name extends string> {
  labels: Record<Name, ReactNode>;
  current: Name;
  onSelect(name: Name): void;
  className?: string;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=tab]')];
  const index = tabs.indexOf(event.target as HTMLElement);
  const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tabs.at(next % tabs.length)?.focus();
}

/** Fluent's tabs with the arrow keys done here: its own way leaves hidden tab stops, which axe faults. */
export function Tabs<Name extends string>({
  labels,
  current,
  onSelect,
  className,
}: Props<Name>): ReactElement {
  return (
    <TabList
      className={className}
      size="small"
      data-tabster={undefined}
      reserveSelectedTabSpace={false}
      selectedValue={current}
      onKeyDown={moveFocus}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
    >
      {(Object.keys(labels) as Name[]).map((name) => (
        <Tab key={name} value={name} id={`tab-${name}`} tabIndex={name === current ? 0 : -1}>
          {labels[name]}
        </Tab>
      ))}
    </TabList>
  );
}
