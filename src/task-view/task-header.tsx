import type { ReactNode } from 'react';
import { readableName } from '../i18n/labels.js';
import type { Translate } from '../i18n/messages.js';
import { outcomeLabel } from '../payload/wording.js';
import type { Task } from '../task/task.js';

export function TaskHeader({ task, t }: { task: Task; t: Translate }): ReactNode {
  const { title, state, outcome, definition } = task;
  return (
    <div className="htf-header">
      <div>
        {definition.process && (
          <p className="htf-process">
            {t.label(`process.${definition.process}`) ?? readableName(definition.process)}
          </p>
        )}
        <h2 className="htf-title">{title}</h2>
      </div>
      <span className="htf-state" data-state={state}>
        {state === 'COMPLETED' && outcome
          ? t('completedAs', { outcome: outcomeLabel(outcome, t) })
          : t(`state${state}`)}
      </span>
    </div>
  );
}
