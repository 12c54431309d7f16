import { readableName } from '../../i18n/labels.js';
import {
  soleUser,
  TASK_STATES,
  type Party,
  type TaskState,
  type TaskSummary,
} from '../../task/task.js';
import type { XmlElement } from '../../xml/tree.js';
import { textAt } from './markup.js';
import type { TaskDocument } from './task-document.js';

/** Oracle's states under each of ours. An alerted task is with the person who mends its routing. */
export const ORACLE_STATES: Readonly<Record<TaskState, readonly string[]>> = {
  ASSIGNED: ['ASSIGNED', 'ALERTED'],
  INFO_REQUESTED: ['INFO_REQUESTED'],
  SUSPENDED: ['SUSPENDED'],
  COMPLETED: ['COMPLETED', 'OUTCOME_UPDATED'],
  EXPIRED: ['EXPIRED'],
  WITHDRAWN: ['WITHDRAWN'],
  ERRORED: ['ERRORED', 'STALE'],
};

const LOWEST_PRIORITY = 5;

export function summaryOf(task: TaskDocument, user: string, defaultTitle?: string): TaskSummary {
  const { root } = task;
  const reported = task.attribute('state') ?? '';
  const state = TASK_STATES.find((each) => ORACLE_STATES[each].includes(reported)) ?? 'ERRORED';
  const candidates = task.assignees.flatMap((each) => partyOf(each) ?? []);
  const holder = holderOf(task, candidates);
  const [creator, priority] = [textAt(root, 'creator'), Number(textAt(root, 'priority'))];
  const number = task.attribute('taskNumber');
  const typeName = task.attribute('taskDefinitionName');
  return {
    id: task.id,
    title:
      textAt(root, 'title') ?? defaultTitle ?? (typeName ? readableName(typeName) : (number ?? '')),
    state,
    number,
    process: textAt(root, 'processInfo', 'processName'),
    priority: priority >= 1 ? Math.min(priority, LOWEST_PRIORITY) : undefined,
    outcome: task.attribute('outcome'),
    creator: creator ? userNamed(creator, textAt(root, 'creatorDisplayName')) : undefined,
    assignee: isUser(holder?.id, user) ? user : holder?.id,
    assignees: holder ? [holder] : candidates,
    createdAt: timeOf(task.attribute('createdDate')),
    dueAt: timeOf(textAt(root, 'dueDate')),
    expiresAt: timeOf(task.attribute('expirationDate')),
  };
}

/** An application role or a position counts as a group. */
export function partyOf(identity: XmlElement | undefined): Party | undefined {
  const id = textAt(identity, 'id');
  if (!id) return undefined;
  const type =
    textAt(identity, 'type') ?? (identity?.local === 'assigneeGroups' ? 'group' : 'user');
  const party = userNamed(id, textAt(identity, 'displayName'));
  if (type === 'user') return party;
  return { ...party, kind: 'group', ...(type === 'application_role' && { isRole: true }) };
}

/** Oracle's `identityType`. */
export function identityTypeOf({ kind, isRole }: Party): string {
  return kind === 'group' && isRole ? 'application_role' : kind;
}

export function userNamed(id: string, name: string | undefined): Party {
  return { id, kind: 'user', ...(name && { name }) };
}

/** Directories ignore the case of a login, so Oracle's spelling need not be the host's. */
export function isUser(id: string | undefined, user: string): boolean {
  return id?.toLowerCase() === user.toLowerCase();
}

/** A time with no zone is left out, as it would be read in the zone of whoever looks at it. */
export function timeOf(text: string | undefined): string | undefined {
  return text && /T.*(?:Z|[+-]\d\d:\d\d)$/.test(text) ? text : undefined;
}

export function holderOf(task: TaskDocument, candidates: readonly Party[]): Party | undefined {
  const sole = soleUser(candidates);
  const claimant = task.attribute('acquiredBy');
  // A claim may stay on a task while somebody else is asked about it.
  if (!claimant || (sole && task.attribute('state') === 'INFO_REQUESTED')) return sole;
  return userNamed(claimant, task.attribute('acquiredByDisplayName'));
}
