import type { MouseEvent, ReactNode } from 'react';
import { Button } from '../../components/button.js';
import type { Translate } from '../../i18n/messages.js';
import {
  holderOf,
  isPast,
  momentLabel,
  priorityLabel,
  processLabel,
  titleLabel,
} from '../../task-text/task-wording.js';
import type { TaskSummary } from '../../task/task.js';
import { StateBadge } from '../state-badge.js';

const NORMAL_PRIORITY = 3;

interface Props {
  /** That of the facts, which tell rows of one title apart. */
  readonly factsId: string | undefined;
  readonly task: TaskSummary;
  readonly t: Translate;
  readonly href: string | undefined;
  readonly onSelect: ((task: TaskSummary) => void) | undefined;
  readonly isSelected: boolean;
  readonly tick: ReactNode;
  readonly facts: ReactNode;
}

export function isForAnotherTab({ ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey;
}

export function InboxRow(props: Props): ReactNode {
  const { factsId, task, t, href, onSelect, isSelected, tick, facts } = props;
  const title = titleLabel(task, t);
  const { number, process, dueAt, priority = NORMAL_PRIORITY, state } = task;
  const onClick = (event: MouseEvent): void => {
    if (!onSelect || (href !== undefined && isForAnotherTab(event))) return;
    event.preventDefault();
    onSelect(task);
  };
  const opener = { 'aria-current': isSelected || undefined, 'aria-describedby': factsId, onClick };
  const isOverdue = isPast(task, dueAt, new Date());
  const about = [
    number,
    process && processLabel(process, t),
    holderOf(task, t),
    priority < NORMAL_PRIORITY && `${t('priority')}: ${priorityLabel(priority, t)}`,
  ];
  return (
    <li data-task={task.id}>
      {tick}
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
      {facts}
    </li>
  );
}
