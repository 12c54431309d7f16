import type { MouseEvent, ReactNode } from 'react';
import { Button } from '../components/button.js';
import { Failure } from '../form/failure.js';
import type { Messages, Translate } from '../i18n/messages.js';
import { TaskError, type TaskErrorCode } from '../task/task-error.js';
import { DocumentError } from '../xml/document-error.js';

const TITLES: Readonly<Record<TaskErrorCode, keyof Messages>> = {
  'not-found': 'notFound',
  unauthenticated: 'unauthenticated',
  forbidden: 'forbidden',
  conflict: 'conflict',
  invalid: 'refused',
  network: 'network',
  server: 'failed',
};

interface Props {
  readonly error: unknown;
  readonly t: Translate;
  readonly onRetry: () => void;
  readonly note?: string;
}

export function TaskFailure({ error, t, onRetry, note }: Props): ReactNode {
  // The button goes if the retry works, and the focus must not fall to the top of the page.
  const retry = ({ currentTarget }: MouseEvent): void => {
    const around = currentTarget.closest<HTMLElement>('[data-region], .htf');
    around?.setAttribute('tabindex', '-1');
    around?.focus({ preventScroll: true });
    onRetry();
  };
  return (
    <Failure
      title={t(titleOf(error))}
      error={error}
      actions={<Button onClick={retry}>{t('retry')}</Button>}
    >
      {note && <p>{note}</p>}
    </Failure>
  );
}

export function titleOf(error: unknown): keyof Messages {
  if (error instanceof TaskError) return TITLES[error.code];
  if (error instanceof DocumentError)
    return error.location === 'payload' ? 'badPayload' : 'badSchema';
  // What fetch rejects with in Chromium, Firefox, Safari and Node, from a host's own service.
  return error instanceof TypeError && /fetch|network|load failed/i.test(error.message)
    ? 'network'
    : 'failed';
}
