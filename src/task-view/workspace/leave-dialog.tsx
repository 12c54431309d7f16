import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Dialog } from '../../components/dialog.js';
import type { Translate } from '../../i18n/messages.js';
import type { Desk } from './desk.js';

/** Milliseconds. A write that ends sooner lets the move go ahead with nothing asked. */
const PATIENCE = 1_000;

/** Asks about a move that waits. "Stay" comes first, so that it has the focus. */
export function LeaveDialog({ desk, t }: { desk: Desk; t: Translate }): ReactNode {
  const { stay, isBusy } = desk;
  const [isDue, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  if (!isBusy && !isDue) setDue(true);
  if (!isDue) return null;

  const session = stay?.session;
  const uploads = session?.uploads.waiting.length ?? 0;
  const losses = [
    isBusy && t('leaveBusy'),
    session?.copy?.isDirty && t('leaveEdits'),
    session?.comment.isBlank === false && t('leaveComment'),
    uploads > 0 && t('leaveUploads', { count: uploads }),
  ].filter((loss) => typeof loss === 'string');
  const canSave =
    session?.copy?.isDirty && !session.hasUnsent && session.task?.actions.includes('save');
  return (
    <Dialog
      title={t('leaveTitle')}
      onClose={() => desk.remain()}
      actions={
        <>
          <Button onClick={() => desk.remain()}>{t('stayHere')}</Button>
          <Button onClick={() => desk.leave()}>{t('discardAndLeave')}</Button>
          {canSave && (
            <Button
              look="primary"
              aria-disabled={isBusy || undefined}
              onClick={() => void stay?.writer.perform({ action: 'save' })}
            >
              {t('saveAndLeave')}
            </Button>
          )}
        </>
      }
    >
      {losses.map((loss) => (
        <p key={loss}>{loss}</p>
      ))}
    </Dialog>
  );
}
