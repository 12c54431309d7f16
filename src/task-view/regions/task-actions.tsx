import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { useFormChanges } from '../../form/form-context.js';
import type { FormController } from '../../form/form-controller.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import { needsParty, SYSTEM_ACTIONS, type SystemAction } from '../../task/task.js';
import type { Intent } from '../session/intent.js';
import type { Ask } from '../session/task-writer.js';
import type { Stay } from '../use-session.js';
import { ActionDialog, type Question } from './action-dialog.js';
import { ActionMenu } from './action-menu.js';
import type { RegionProps } from './region-props.js';

/** When on offer, each of these is the way forward, so it gets a button of its own. */
const LEADING: readonly SystemAction[] = ['claim', 'resume', 'submitInfo'];
/** These are easily undone, so they ask nothing. */
const AT_ONCE: readonly Intent['action'][] = ['claim', 'release', 'resume'];

/** None of the buttons is a submit button, so Enter in a field never picks an outcome. */
export function TaskActions(props: RegionProps): ReactNode {
  const { session, writer, task, settings } = props;
  const { t } = settings;
  const [question, setQuestion] = useState<Question>();
  // A question that leaves the page unanswered would hold up every later action.
  useEffect(() => () => question?.answer(undefined), [question]);
  const ask: Ask = (intent) => {
    const needsComment =
      intent.action === 'complete' && !!task.definition.commentRequired?.includes(intent.outcome);
    const hasUnsentComment = !session.comment.isBlank && task.access?.comments === 'write';
    const isPlain = intent.action === 'complete' || AT_ONCE.includes(intent.action);
    if (isPlain && !needsComment && !hasUnsentComment) return Promise.resolve(intent);
    return new Promise((resolve) => {
      const answer: Question['answer'] = (answered) => {
        setQuestion((open) => (open?.answer === answer ? undefined : open));
        resolve(answered);
      };
      setQuestion({ intent, needsComment, answer });
    });
  };
  const perform = (intent: Intent): void => void writer.perform(intent, ask);

  const { actions } = task;
  const controller = session.copy?.opened.controller;
  const system = SYSTEM_ACTIONS.filter((action) => actions.includes(action));
  const outcomes = actions.includes('complete') ? task.definition.outcomes : [];
  if (!controller || (system.length === 0 && outcomes.length === 0 && !actions.includes('save')))
    return null;
  const button = { 'aria-disabled': writer.pending ? true : undefined } as const;
  const labelOf = (action: SystemAction): string =>
    t(`do_${action}`) + (needsParty(action) ? '…' : '');
  return (
    <div className="htf-actions" data-region="actions">
      <Progress {...{ session, writer, controller, t }} isAsking={question !== undefined} />
      <ActionMenu
        label={t('moreActions')}
        entries={system
          .filter((action) => !LEADING.includes(action))
          .map((action) => ({ action, label: labelOf(action) }))}
        onPick={(action) => perform({ action })}
      />
      {actions.includes('save') && (
        <Button {...button} data-action="save" onClick={() => perform({ action: 'save' })}>
          {t('save')}
        </Button>
      )}
      {system
        .filter((action) => LEADING.includes(action))
        .map((action) => (
          <Button
            key={action}
            {...button}
            look="primary"
            data-action={action}
            onClick={() => perform({ action })}
          >
            {labelOf(action)}
          </Button>
        ))}
      {outcomes.map((outcome, index) => (
        <Button
          key={outcome}
          {...button}
          look={index === 0 ? 'primary' : 'plain'}
          data-outcome={outcome}
          onClick={() => perform({ action: 'complete', outcome })}
        >
          {outcomeLabel(outcome, t)}
        </Button>
      ))}
      {question && <ActionDialog {...props} question={question} />}
    </div>
  );
}

function Progress(
  props: Stay & { controller: FormController; t: Translate; isAsking: boolean },
): ReactNode {
  const { session, writer, controller, t, isAsking } = props;
  useFormChanges(controller);
  const { pending, result } = writer;
  const isSaved = result?.kind === 'done' && result.intent.action === 'save';
  const isSending = pending && !isAsking && !controller.question;
  const upload = session.uploads.waiting.find(({ stop }) => stop);
  const status = controller.isChecking
    ? 'checking'
    : isSending
      ? 'saving'
      : session.copy?.isDirty
        ? 'unsaved'
        : isSaved && 'saved';
  return (
    <span className="htf-progress" role="status">
      {upload && isSending && pending.action !== 'save'
        ? t('uploading', { name: upload.request.name })
        : status && t(status)}
    </span>
  );
}
