import { useEffect, type ReactNode } from 'react';
import { ActionBar } from '../../components/action-bar.js';
import { Button } from '../../components/button.js';
import { ActionMenu } from '../../components/menus/action-menu.js';
import { useFormChanges } from '../../form/form-context.js';
import type { FormController } from '../../form/form-controller.js';
import type { Translate } from '../../i18n/messages.js';
import { outcomeLabel } from '../../payload/text/wording.js';
import {
  hasFeature,
  needsParty,
  SYSTEM_ACTIONS,
  type SystemAction,
  type Task,
} from '../../task/task.js';
import { titleOf } from '../dialogs/titles.js';
import { useQuestion } from '../dialogs/task-dialogs.js';
import type { Intent } from '../session/intent.js';
import type { Stay } from '../use-session.js';
import type { RegionProps } from './region-props.js';

/** When on offer, each of these is the way forward, so it gets a button of its own. */
const LEADING: readonly SystemAction[] = ['claim', 'resume', 'submitInfo'];

const NORMAL_PRIORITY = 3;

/** None of the buttons is a submit button, so Enter in a field never picks an outcome. */
export function TaskActions(props: RegionProps): ReactNode {
  const { session, writer, task, settings, questions } = props;
  const { t } = settings;
  const question = useQuestion(questions);
  // What these buttons began goes with them.
  useEffect(() => () => questions.open?.answer(undefined), [questions]);
  const perform = (intent: Intent): void => void writer.perform(intent, questions.ask);

  const { actions } = task;
  const controller = session.copy?.opened.controller;
  const system = SYSTEM_ACTIONS.filter((action) => actions.includes(action));
  const outcomes = actions.includes('complete') ? task.definition.outcomes : [];
  const menu = menuOf(task, outcomes);
  if (
    !controller ||
    (system.length + outcomes.length + menu.size === 0 && !actions.includes('save'))
  )
    return null;
  const button = { 'aria-disabled': writer.pending ? true : undefined } as const;
  const labelOf = (intent: Intent): string => titleOf(intent, t) + (asksMore(intent) ? '…' : '');
  return (
    <ActionBar data-region="actions">
      <Progress {...{ session, writer, controller, t }} isAsking={question !== undefined} />
      <ActionMenu
        label={t('moreActions')}
        entries={[...menu].map(([action, intent]) => ({ action, label: labelOf(intent) }))}
        onPick={(action) => {
          const intent = menu.get(action);
          if (intent) perform(intent);
        }}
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
            {labelOf({ action })}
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
    </ActionBar>
  );
}

/** What is under "More actions", by the name in its `data-action`. */
function menuOf(task: Task, outcomes: readonly string[]): Map<string, Intent> {
  const menu = new Map<string, Intent>();
  for (const outcome of hasFeature(task, 'routeTo') ? outcomes : [])
    menu.set(`route:${outcome}`, { action: 'complete', outcome, to: [] });
  for (const action of SYSTEM_ACTIONS)
    if (task.actions.includes(action) && !LEADING.includes(action)) menu.set(action, { action });
  if (hasFeature(task, 'priority'))
    menu.set('priority', { action: 'priority', priority: task.priority ?? NORMAL_PRIORITY });
  return menu;
}

function asksMore({ action }: Intent): boolean {
  return (
    action === 'complete' || action === 'priority' || (action !== 'save' && needsParty(action))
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
