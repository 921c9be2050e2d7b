import {
  CheckmarkCircle16Regular,
  ErrorCircle16Regular,
  Warning16Regular,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';

const ICONS = {
  success: <CheckmarkCircle16Regular />,
  warning: <Warning16Regular />,
  error: <ErrorCircle16Regular />,
};

interface Props {
  tone: keyof typeof ICONS;
  message: string;
  id?: string;
  children?: ReactNode;
}

export function Note({ tone, message, id, children }: Props): ReactElement {
  return (
    <div className={`note ${tone}`} id={id}>
      {ICONS[tone]}
      <span className="grow">{message}</span>
      {children}
    </div>
  );
}
