import type { ReactNode } from 'react';
import { useFormChanges } from '../form/form-context.js';
import type { FormController } from '../form/form-controller.js';
import { outcomeLabel } from '../payload/wording.js';
import type { Translate } from '../i18n/messages.js';
import type { Task } from '../task/task.js';

interface Props {
  readonly task: Task;
  readonly controller: FormController;
  readonly t: Translate;
  readonly progress: 'saving' | 'saved' | undefined;
  /** With no outcome, the action is a save. */
  readonly onAct: (outcome?: string) => void;
}

/** None of the buttons is a submit button, so Enter in a field never picks an outcome. */
export function TaskActions({ task, controller, t, progress, onAct }: Props): ReactNode {
  useFormChanges(controller);
  const busy = progress === 'saving' || controller.isChecking || undefined;
  const status = controller.isChecking
    ? 'checking'
    : !busy && controller.fields.dirty
      ? 'unsaved'
      : progress;
  const outcomes = task.actions.includes('complete') ? task.definition.outcomes : [];
  return (
    <div className="htf-actions">
      <span className="htf-progress" role="status">
        {status && t(status)}
      </span>
      {task.actions.includes('save') && (
        <button
          type="button"
          className="htf-button"
          data-action="save"
          aria-disabled={busy}
          onClick={() => onAct()}
        >
          {t('save')}
        </button>
      )}
      {outcomes.map((outcome, index) => (
        <button
          key={outcome}
          type="button"
          className={index === 0 ? 'htf-button htf-primary' : 'htf-button'}
          data-outcome={outcome}
          aria-disabled={busy}
          onClick={() => onAct(outcome)}
        >
          {outcomeLabel(outcome, t)}
        </button>
      ))}
    </div>
  );
}
