import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import type { Translate } from '../../i18n/messages.js';

interface Props {
  readonly t: Translate;
  /** The try that started the process had seemed to fail. */
  readonly isLate: boolean;
  readonly hasLaterChanges: boolean;
  readonly onOpenTask: (() => void) | undefined;
  readonly onAnother: () => void;
}

export function Confirmation(props: Props): ReactNode {
  const { t, isLate, hasLaterChanges, onOpenTask, onAnother } = props;
  const ref = useRef<HTMLDivElement>(null);
  // Not on a button, where a key that is still held would press it.
  useEffect(() => ref.current?.focus(), []);
  const actions = (
    <>
      {onOpenTask && <Button onClick={onOpenTask}>{t('openTask')}</Button>}
      <Button onClick={onAnother}>{t('anotherRequest')}</Button>
    </>
  );
  return (
    <div ref={ref} tabIndex={-1} className="htf-sent" data-region="started">
      <Message look="banner" role="status" title={t('requestSent')} actions={actions}>
        {isLate && <p>{t('sentEarlier')}</p>}
      </Message>
      {hasLaterChanges && (
        <Message look="failure" role="alert" title={t('sentWithoutChanges')}>
          <p>{t('inputKept')}</p>
        </Message>
      )}
    </div>
  );
}
