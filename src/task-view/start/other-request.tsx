import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Dialog } from '../../components/dialog.js';
import type { Translate } from '../../i18n/messages.js';

interface Props {
  readonly t: Translate;
  readonly wouldLoseInput: boolean;
  readonly isBusy: boolean;
  readonly onLeave: () => void;
}

/** The way back to the list of processes. */
export function OtherRequest({ t, wouldLoseInput, isBusy, onLeave }: Props): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const stay = (): void => setIsAsking(false);
  const leave = wouldLoseInput ? () => setIsAsking(true) : onLeave;
  return (
    <>
      <Button look="link" aria-disabled={isBusy || undefined} onClick={() => isBusy || leave()}>
        {t('otherRequest')}
      </Button>
      {isAsking && (
        <Dialog
          title={t('leaveRequest')}
          onClose={stay}
          actions={
            <>
              <Button onClick={stay}>{t('cancel')}</Button>
              <Button look="primary" onClick={onLeave}>
                {t('discardMine')}
              </Button>
            </>
          }
        >
          <p>{t('leaveRequestLoses')}</p>
        </Dialog>
      )}
    </>
  );
}
