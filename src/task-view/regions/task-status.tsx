import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { Message } from '../../components/message.js';
import { Refusal } from '../../form/feedback/refusal.js';
import type { Translate } from '../../i18n/messages.js';
import type { Change } from '../../payload/merge/change.js';
import { outcomeLabel, trailOf } from '../../payload/text/wording.js';
import type { HistoryEntry } from '../../task/records.js';
import { TaskError } from '../../task/task-error.js';
import { partiesLabel, whyReadOnly } from '../../task-text/task-wording.js';
import { isFinished, type Task } from '../../task/task.js';
import type { Result } from '../session/task-writer.js';
import { TaskFailure } from '../task-failure.js';
import { ConflictNotice } from './conflict-notice.js';
import { ItemSummary } from './item-summary.js';
import type { RegionProps } from './region-props.js';
import { TaskNotices } from './task-notices.js';

const MOST_LISTED = 10;

/** What has happened to the task and what stands in the way. It takes the focus after an action. */
export function TaskStatus(props: RegionProps): ReactNode {
  const { session, writer, task, settings, questions, idPrefix } = props;
  const { t } = settings;
  const { result } = writer;
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const objections = objectionsOf(result);
    if (objections.length > 0) session.copy?.opened.controller?.showObjections(objections);
    else if (result && !isQuiet(result)) ref.current?.focus();
  }, [result, session]);
  useEffect(() => session.showStatus(), [session]);
  const { headStart } = session;
  const { revised } = headStart;
  useEffect(() => {
    // The engine has just refused the old version, so the person need not be stopped again.
    if (revised && result?.kind === 'review') headStart.acknowledge();
  }, [headStart, revised, result]);

  const { theirChanges, conflicts, isStranded, isRestored } = session;
  const controller = session.copy?.opened.controller;
  const reason = lacksForm(task) ? undefined : whyReadOnly(task, t);
  const discard = (
    <Button onClick={() => (session.discard(), ref.current?.focus())}>{t('discardMine')}</Button>
  );
  const isExplained = conflicts.length > 0 || isStranded || theirChanges.length > 0;
  const isPast = result?.kind === 'unsent' && (!session.hasUnsent || isFinished(task));
  const news = isPast ? undefined : newsOf(result, isExplained, t);
  const isThwarted = result?.kind === 'review' || result?.kind === 'failed';
  const causes = [
    isThwarted && rivalText(writer.rival, t),
    isThwarted &&
      writer.rival &&
      result.intent.comment === session.comment.text &&
      t('commentNotSent'),
    reason,
  ].filter(Boolean);
  return (
    <div ref={ref} tabIndex={-1} className="htf-status" data-region="status">
      {(news ?? causes.length > 0) && (
        <Message look="banner" role="status">
          {news && <strong>{news}</strong>} <span>{causes.join(' ')}</span>
        </Message>
      )}
      <TaskNotices notices={task.notices} t={t} />
      {!reason && task.state === 'INFO_REQUESTED' && task.actions.includes('submitInfo') && (
        <Message look="banner">{t('askedForInfo')}</Message>
      )}
      {isStranded && (
        <Message
          look="failure"
          role="alert"
          title={t(isFinished(task) ? 'finishedMeanwhile' : 'cannotSaveNow')}
          actions={discard}
        >
          <p>{t('inputKept')}</p>
        </Message>
      )}
      {isRestored && !isStranded && session.copy?.isDirty && (
        <Message look="banner" role="status" actions={discard}>
          <p>{t('draftRestored')}</p>
        </Message>
      )}
      {revised && !isFinished(task) && (
        <Message
          look="banner"
          role="alert"
          title={t('revisedSinceShown')}
          actions={
            <Button onClick={() => (headStart.dismiss(), session.announce(), ref.current?.focus())}>
              {t('revisionSeen')}
            </Button>
          }
        >
          {theirChanges.length === 0 && <ChangeList changes={revised} t={t} />}
        </Message>
      )}
      {conflicts.length > 0 && (
        <ConflictNotice {...props} onResolved={() => ref.current?.focus()} />
      )}
      {theirChanges.length > 0 && (
        <Message look="banner" role="status" title={t('merged')}>
          <ChangeList changes={theirChanges} t={t} />
          {result?.kind === 'review' && <p>{t('reviewFirst')}</p>}
        </Message>
      )}
      {result?.kind === 'failed' && objectionsOf(result).length === 0 && (
        <TaskFailure
          error={result.error}
          t={t}
          note={t('inputKept')}
          onRetry={() => void writer.perform(result.intent, questions.askIfLacking(result.intent))}
        />
      )}
      {controller && <Refusal key={controller.key} {...{ controller, t, idPrefix }} />}
    </div>
  );
}

function ChangeList({ changes, t }: { changes: readonly Change[]; t: Translate }): ReactNode {
  if (changes.length === 0) return null;
  return (
    <ul>
      {changes.slice(0, MOST_LISTED).map(({ item, mine }, index) => (
        <li key={index}>
          <span>{`${trailOf(item, t)}:`}</span> <ItemSummary item={mine} t={t} />
        </li>
      ))}
      {changes.length > MOST_LISTED && (
        <li>{t('summaryMore', { count: changes.length - MOST_LISTED })}</li>
      )}
    </ul>
  );
}

/** The task is the person's own, and its notice says why they can do nothing with it here. */
function lacksForm({ state, assignee, user, definition, notices = [] }: Task): boolean {
  const isOwn = state === 'ASSIGNED' && assignee === user?.id;
  return isOwn && definition.outcomes.length === 0 && notices.length > 0;
}

function objectionsOf(result: Result | undefined): TaskError['faults'] {
  return result?.kind === 'failed' && result.error instanceof TaskError ? result.error.faults : [];
}

/** A save leaves the person where they are. */
function isQuiet({ kind, intent }: Result): boolean {
  return kind === 'done' && intent.action === 'save';
}

function rivalText(rival: HistoryEntry | undefined, t: Translate): string | undefined {
  if (!rival?.by) return undefined;
  const name = partiesLabel([rival.by], t);
  return rival.action === 'complete' && rival.outcome
    ? t('decidedByOther', { name, outcome: outcomeLabel(rival.outcome, t) })
    : t('actedByOther', { name });
}

function newsOf(
  result: Result | undefined,
  isExplained: boolean,
  t: Translate,
): string | undefined {
  if (result?.kind === 'unsent') return t('unsent');
  if (result?.kind === 'unsure') return t('unsureWhose');
  if (result?.kind === 'review' && !isExplained) return t('changedMeanwhile');
  if (result?.kind !== 'done') return undefined;
  const { action } = result.intent;
  return action === 'save' || action === 'complete'
    ? undefined
    : t('actionDone', { what: t(`did_${action}`) });
}
