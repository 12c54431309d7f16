import type { ReactNode } from 'react';
import { useComponents } from '../components/component-set.js';
import type { Translate } from '../i18n/messages.js';
import { stateLabel } from '../task-text/task-wording.js';
import type { TaskSummary } from '../task/task.js';

export function StateBadge({ task, t }: { task: TaskSummary; t: Translate }): ReactNode {
  const drawn = useComponents();
  return (
    <drawn.Badge attributes={{ 'data-state': task.state }} isActive={task.state === 'ASSIGNED'}>
      {stateLabel(task, t)}
    </drawn.Badge>
  );
}
