import type { MouseEvent, ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import {
  holderOf,
  isPast,
  momentLabel,
  priorityLabel,
  processLabel,
} from '../../task-text/task-wording.js';
import type { TaskSummary } from '../../task/task.js';
import { StateBadge } from '../state-badge.js';

const NORMAL_PRIORITY = 3;

interface Props {
  readonly task: TaskSummary;
  readonly t: Translate;
  readonly href: string | undefined;
  readonly onSelect: ((task: TaskSummary) => void) | undefined;
  readonly isSelected: boolean;
}

export function InboxRow({ task, t, href, onSelect, isSelected }: Props): ReactNode {
  const { id, title, number, process, dueAt, priority = NORMAL_PRIORITY, state } = task;
  const onClick = (event: MouseEvent): void => {
    const isForAnotherTab =
      href !== undefined && (event.ctrlKey || event.metaKey || event.shiftKey);
    if (!onSelect || isForAnotherTab) return;
    event.preventDefault();
    onSelect(task);
  };
  const opener = { 'aria-current': isSelected || undefined, onClick };
  const isOverdue = isPast(task, dueAt, new Date());
  const about = [
    number,
    process && processLabel(process, t),
    holderOf(task, t),
    priority < NORMAL_PRIORITY && `${t('priority')}: ${priorityLabel(priority, t)}`,
  ];
  return (
    <li data-task={id}>
      {href === undefined ? (
        <Button look="title" {...opener}>
          {title}
        </Button>
      ) : (
        <a className="htf-opener" href={href} {...opener}>
          {title}
        </a>
      )}
      {state !== 'ASSIGNED' && <StateBadge task={task} t={t} />}
      <p className="htf-help">{about.filter(Boolean).join(' · ')}</p>
      {dueAt && (
        <p className="htf-help" data-overdue={isOverdue ? '' : undefined}>
          {`${t(isOverdue ? 'overdue' : 'dueAt')}: ${momentLabel(dueAt, t)}`}
        </p>
      )}
    </li>
  );
}
