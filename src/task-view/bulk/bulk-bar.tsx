import type { ReactNode } from 'react';
import { ActionBar } from '../../components/action-bar.js';
import { Button } from '../../components/button.js';
import { useIdleFetch } from '../../form/long/use-idle-fetch.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import type { Describer } from '../inbox/use-describer.js';
import type { Read } from '../inbox/use-readings.js';
import { allows, sharedOutcomes, type Deed } from './offers.js';

interface Props {
  /** One for each ticked task. */
  readonly reads: readonly Read[];
  readonly describer: Describer;
  readonly t: Translate;
  readonly onPick: (deed: Deed) => void;
  readonly onClear: () => void;
  readonly onRetry: () => void;
  /** For when the last run has left tasks open. */
  readonly onResults: (() => void) | undefined;
}

/** How many tasks are ticked, and what can be done with them. */
export function BulkBar(props: Props): ReactNode {
  const { reads, describer, t, onPick, onClear, onRetry, onResults } = props;
  useIdleFetch();
  const tasks = reads.flatMap(({ reading }) => reading?.task ?? []);
  const error = reads.find((read) => read.error !== undefined)?.error;
  const isReading = reads.some((read) => !read.reading && read.error === undefined);
  const outcomes = sharedOutcomes(tasks);
  const actions = (['reassign', 'claim'] as const).filter((action) =>
    tasks.some((task) => allows(task, { action })),
  );
  const decidable = tasks.find((task) => task.actions.includes('complete'));
  const lack = decidable ? 'noSharedOutcome' : actions.length === 0 && 'nothingToDo';
  const hint = outcomes.length === 0 && error === undefined && (isReading ? 'loadingList' : lack);
  return (
    <ActionBar data-region="bulk">
      <div className="htf-bulk-count">
        <strong>{t('tickedCount', { count: reads.length })}</strong>
        {onResults && (
          <Button look="link" data-action="results" onClick={onResults}>
            {t('showResults')}
          </Button>
        )}
        <Button look="link" data-action="clear" onClick={onClear}>
          {t('clearTicks')}
        </Button>
      </div>
      {hint && <p className="htf-help">{t(hint)}</p>}
      {error !== undefined && (
        <p className="htf-help">
          {t('someUnread')}{' '}
          <Button look="link" onClick={onRetry}>
            {t('retry')}
          </Button>
        </p>
      )}
      {actions.map((action) => (
        <Button
          key={action}
          look={action === 'claim' && !decidable ? 'primary' : 'plain'}
          data-action={action}
          onClick={() => onPick({ action })}
        >
          {t(`do_${action}`) + (action === 'reassign' ? '…' : '')}
        </Button>
      ))}
      {outcomes.map((outcome, at) => (
        <Button
          key={outcome}
          look={at === 0 ? 'primary' : 'plain'}
          data-outcome={outcome}
          onClick={() => onPick({ action: 'complete', outcome })}
        >
          {outcomeLabel(outcome, decidable ? describer.tFor(decidable) : t)}
        </Button>
      ))}
    </ActionBar>
  );
}
