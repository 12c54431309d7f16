import { readableName } from '../i18n/labels.js';
import type { Translate } from '../i18n/messages.js';
import { outcomeLabel } from '../payload/text/wording.js';
import { isFinished, isWritable, type Party, type Task, type TaskSummary } from '../task/task.js';

/** One entry of a task's process information. */
export interface Fact {
  readonly label: string;
  readonly text: string;
  readonly isOverdue?: boolean;
}

const PRIORITIES = ['priority1', 'priority2', 'priority3', 'priority4', 'priority5'] as const;

export function stateLabel({ state, outcome }: TaskSummary, t: Translate): string {
  return state === 'COMPLETED' && outcome
    ? t('completedAs', { outcome: outcomeLabel(outcome, t) })
    : t(`state${state}`);
}

export function titleLabel({ title }: TaskSummary, t: Translate): string {
  return t.label(`title.${title}`) ?? title;
}

export function processLabel(process: string, t: Translate): string {
  return t.label(`process.${process}`) ?? readableName(process);
}

export function fieldLabel(name: string, t: Translate): string {
  return t.label(`field.${name}`) ?? readableName(name);
}

export function priorityLabel(priority: number, t: Translate): string {
  const key = PRIORITIES[priority - 1];
  return key ? t(key) : String(priority);
}

export function partiesLabel(parties: readonly Party[], t: Translate): string {
  const names = parties.map(({ id, kind, name }) => t.label(`${kind}.${id}`) ?? name ?? id);
  // The first list that a page formats takes milliseconds.
  if (names.length < 2) return names.join();
  return new Intl.ListFormat(t.locale, { type: 'conjunction', style: 'narrow' }).format(names);
}

/** In the reader's time zone, unless one is given and then also named. */
export function momentLabel(moment: string, t: Translate, timeZone?: string): string {
  const date = new Date(moment);
  if (Number.isNaN(date.getTime())) return moment;
  const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
  const zone = timeZone ? ({ timeZone, timeZoneName: 'short' } as const) : {};
  return date.toLocaleString(t.locale, { ...day, hour: 'numeric', minute: '2-digit', ...zone });
}

export function isPast(task: TaskSummary, moment: string | undefined, now: Date): boolean {
  return !isFinished(task) && Date.parse(moment ?? '') < now.getTime();
}

export function factsOf(task: Task, t: Translate, now: Date, timeZone?: string): Fact[] {
  const { number, priority, creator, createdAt, dueAt, expiresAt, fields = {} } = task;
  const when = (moment: string | undefined): string | undefined =>
    moment && momentLabel(moment, t, timeZone);
  const facts = [
    { label: t('taskNumber'), text: number },
    { label: t('priority'), text: priority === undefined ? '' : priorityLabel(priority, t) },
    { label: t('assignees'), text: holderOf(task, t) },
    { label: t('creator'), text: creator && partiesLabel([creator], t) },
    { label: t('createdAt'), text: when(createdAt) },
    { label: t('dueAt'), text: when(dueAt), isOverdue: isPast(task, dueAt, now) },
    { label: t('expiresAt'), text: when(expiresAt), isOverdue: isPast(task, expiresAt, now) },
    ...Object.entries(fields).map(([name, text]) => ({
      label: fieldLabel(name, t),
      text,
    })),
  ];
  return facts.flatMap(({ text, ...rest }) => (text ? { text, ...rest } : []));
}

export function holderOf({ assignee = '', assignees = [] }: TaskSummary, t: Translate): string {
  return partiesLabel(assignees, t) || assignee;
}

/** Why the user cannot change the payload, if they cannot. */
export function whyReadOnly(task: Task, t: Translate): string | undefined {
  const { state, actions, assignee, user, access } = task;
  if (isWritable(task))
    return access?.payload === 'read' && !actions.includes('save') ? t('mayOnlyDecide') : undefined;
  if (isFinished(task)) return t('finished');
  if (state === 'SUSPENDED') return t('isSuspended');
  if (actions.includes('claim')) return t('claimFirst');
  const name = holderOf(task, t);
  if (!name || (assignee !== undefined && assignee === user?.id)) return t('notYours');
  return t(state === 'INFO_REQUESTED' ? 'awaitsInfo' : 'isWith', { name });
}
