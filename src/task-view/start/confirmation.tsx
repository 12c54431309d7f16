import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import type { Translate } from '../../i18n/messages.js';

interface Props {
  readonly t: Translate;
  /** What there is to say if it was not the last press of the button that started the process. */
  readonly note: string | undefined;
  readonly onOpenTask: (() => void) | undefined;
  readonly onAnother: () => void;
}

export function Confirmation({ t, note, onOpenTask, onAnother }: Props): ReactNode {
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
    <div ref={ref} tabIndex={-1} className="htf-status htf-sent" data-region="started">
      <Message look="banner" role="status" title={t('requestSent')} actions={actions}>
        {note && <p>{note}</p>}
      </Message>
    </div>
  );
}
