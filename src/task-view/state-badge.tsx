import type { ReactNode } from 'react';
import type { Translate } from '../i18n/messages.js';
import { stateLabel } from '../task-text/task-wording.js';
import type { TaskSummary } from '../task/task.js';

export function StateBadge({ task, t }: { task: TaskSummary; t: Translate }): ReactNode {
  return (
    <span className="htf-state" data-state={task.state}>
      {stateLabel(task, t)}
    </span>
  );
}
