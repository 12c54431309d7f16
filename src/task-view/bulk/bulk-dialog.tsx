import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { useComponents } from '../../components/component-set.js';
import { Dialog } from '../../components/dialog.js';
import type { Translate } from '../../i18n/messages.js';
import type { TaskSummary } from '../../task/task.js';
import { titleOf } from '../dialogs/titles.js';
import type { BulkRun, Entry } from './bulk-run.js';
import type { BulkProps, Job } from './bulk.js';
import { EntryList } from './entry-list.js';
import { useAlterations } from './use-alterations.js';
import { useAnswers } from './use-answers.js';
import { useRun } from './use-run.js';

interface Props extends BulkProps {
  readonly job: Job;
  /** By deed. */
  readonly comments: Map<string, string>;
  readonly onClose: (isWorthKeeping: boolean) => void;
}

/** Shows the ticked tasks, asks once for all of them, and reports on each. */
export function BulkDialog(props: Props): ReactNode {
  const { job, describer, settings, options, onSelect, hrefOf, onClose } = props;
  const { t } = settings;
  const run = useRun(props);
  const { fields, confirm } = useAnswers(run, settings, props.comments);
  const alterations = useAlterations(run, describer.policy);
  const { deed, phase, entries, waiting, unread } = run;
  if (job.place === 'aside') return null;

  const isLeft = ({ result }: Entry): boolean => !!result && result.kind !== 'done';
  // What needs a look comes first, but no entry moves while the run goes on.
  const isFirst = (entry: Entry): boolean => isLeft(entry) && (phase === 'ended' || !entry.isTried);
  const isAltered = ({ row }: Entry): boolean => !!alterations.get(row.id);
  const rankOf = (entry: Entry): number => (isFirst(entry) ? 0 : isAltered(entry) ? 1 : 2);
  // A write that hangs must not keep the person in here. Its result waits behind the bar.
  const isOver = phase === 'ended' || (phase === 'running' && run.isCancelled);
  const close = (): void => {
    // After a wrong password, some tasks may be done already, and that must be reported.
    if (!isOver && (phase === 'running' || run.isPasswordWrong)) run.cancel();
    else onClose(phase === 'running' || (phase === 'ended' && entries.some(isLeft)));
  };
  const dismiss = (
    <Button
      key={phase}
      look={phase === 'ended' ? 'primary' : 'plain'}
      data-action={isOver ? 'close' : 'cancel'}
      onClick={once(close)}
    >
      {t(isOver ? 'close' : 'cancel')}
    </Button>
  );
  // A modal dialog would put the host's own step out of reach.
  if (phase === 'running' && deed.action === 'complete' && options.beforeOutcome) {
    return (
      <div className="htf-bulk-strip">
        <Standing {...{ run, t }} />
        {dismiss}
      </div>
    );
  }

  const known = entries.find(({ reading }) => reading)?.reading?.task;
  const action = titleOf(deed, known ? describer.tFor(known) : t);
  const onOpen = onSelect && ((task: TaskSummary) => (close(), onSelect(task)));
  const mark =
    deed.action === 'complete' ? { 'data-outcome': deed.outcome } : { 'data-action': deed.action };
  return (
    <Dialog
      title={t('bulkTitle', { action, count: entries.length })}
      onClose={close}
      actions={
        <>
          {dismiss}
          {phase === 'asking' && (
            <Button
              look="primary"
              {...mark}
              disabled={unread > 0 || waiting.length === 0}
              onClick={once(confirm)}
            >
              {action}
            </Button>
          )}
        </>
      }
    >
      <Standing {...{ run, t }} altered={entries.filter(isAltered).length} />
      <EntryList
        {...{ alterations, describer, t }}
        entries={[...entries].sort((one, other) => rankOf(one) - rankOf(other))}
        opening={phase === 'ended' ? { onOpen, hrefOf } : undefined}
      />
      {phase === 'asking' && fields}
    </Dialog>
  );
}

interface StandingProps {
  readonly run: BulkRun;
  /** How many of the tasks have been changed since they arrived. */
  readonly altered?: number;
  readonly t: Translate;
}

/** How far the run is. It takes the focus from each button that goes, so a held key presses no other. */
function Standing({ run, altered = 0, t }: StandingProps): ReactNode {
  const drawn = useComponents();
  const ref = useRef<HTMLDivElement>(null);
  const { phase, entries, unread, isPasswordWrong } = run;
  useEffect(() => {
    const box = ref.current?.closest('dialog')?.querySelector<HTMLElement>('[type=password]');
    if (phase !== 'asking' || isPasswordWrong) (box ?? ref.current)?.focus();
  }, [phase, isPasswordWrong]);

  const total = entries.length;
  const settled = entries.filter(({ result }) => result).length;
  const done = entries.filter(({ result }) => result?.kind === 'done').length;
  const left = settled - done;
  const count = phase === 'running' ? settled : total - unread;
  const progress = t(phase === 'running' ? 'bulkProgress' : 'bulkReading', { count, total });
  const isBusy = phase === 'running' || unread > 0;
  const report = [
    (phase === 'ended' || done > 0) && t('bulkDone', { count: done, total }),
    left > 0 && t(phase === 'ended' ? 'bulkLeft' : 'bulkLeftOut', { count: left }),
    phase === 'asking' && altered > 0 && t('bulkAltered', { count: altered }),
  ];
  return (
    <div ref={ref} className="htf-bulk-standing" tabIndex={-1} data-phase={phase}>
      {isBusy && <p>{progress}</p>}
      {isBusy && <drawn.Progress attributes={{ 'aria-label': progress }} value={count / total} />}
      <p role="status">{!isBusy && report.filter(Boolean).join(' ')}</p>
    </div>
  );
}

/** The second click of a double click lands on whatever the first has put under the pointer. */
function once(press: (event: MouseEvent) => void): (event: MouseEvent) => void {
  return (event) => void (event.detail > 1 || press(event));
}
