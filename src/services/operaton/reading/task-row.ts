import type { Party, TaskState } from '../../../task/task.js';
import type { Link, LoggedLink, OpenTask, PastTask } from '../api/shapes.js';

/** A user task of a process, whether it comes from the engine's open tasks or from its history. */
export interface TaskRow {
  readonly id: string;
  readonly title: string;
  readonly description: string | undefined;
  readonly state: TaskState;
  readonly assignee: string | undefined;
  /** Who last asked for information, which the engine calls delegating. */
  readonly owner: string | undefined;
  /** The engine's own: 50 is normal, and more is more urgent. */
  readonly priority: number;
  readonly createdAt: string;
  readonly dueAt: string | undefined;
  readonly processId: string;
  readonly instanceId: string;
  readonly taskKey: string;
  /** With any expression in it worked out. The history does not keep it. */
  readonly formKey: string | undefined;
  /** Null for an open task that is as it was created. */
  readonly changedAt: string | null | undefined;
  readonly end: { readonly at: string; readonly activityId: string } | undefined;
}

/** Undefined for a task outside any process. */
export function rowOf(task: OpenTask | PastTask): TaskRow | undefined {
  const { id, name, description, assignee, owner, priority, due } = task;
  const { processDefinitionId, processInstanceId, taskDefinitionKey } = task;
  if (!processDefinitionId || !processInstanceId || !taskDefinitionKey) return undefined;
  return {
    ...{ id, description, assignee, owner, priority },
    title: name ?? taskDefinitionKey,
    state: stateOf(task),
    createdAt: 'created' in task ? task.created : task.startTime,
    dueAt: due,
    processId: processDefinitionId,
    instanceId: processInstanceId,
    taskKey: taskDefinitionKey,
    formKey: 'created' in task ? task.formKey : undefined,
    changedAt: 'created' in task ? task.lastUpdated : undefined,
    end:
      'startTime' in task && task.endTime !== undefined
        ? { at: task.endTime, activityId: task.activityInstanceId ?? '' }
        : undefined,
  };
}

/** From 1, the highest, to 5. Each stands for 20 of the engine's. */
export function priorityOf({ priority }: TaskRow): number {
  return Math.min(5, Math.max(1, 5 - Math.floor(priority / 20)));
}

export function enginePriority(priority: number): number {
  return 110 - 20 * priority;
}

export function partyOf({ userId, groupId = '' }: Link): Party {
  return userId === undefined ? { id: groupId, kind: 'group' } : { id: userId, kind: 'user' };
}

export function linkTo({ id, kind }: Party, type: string): Partial<Link> {
  return kind === 'user' ? { type, userId: id } : { type, groupId: id };
}

/** The links that were added more often than they were deleted. */
export function linksLeftBy(log: readonly LoggedLink[]): Link[] {
  const counts = new Map<string, { link: Link; count: number }>();
  for (const { type, userId, groupId, operationType } of log) {
    const key = JSON.stringify([type, userId, groupId]);
    const count = (counts.get(key)?.count ?? 0) + (operationType === 'add' ? 1 : -1);
    counts.set(key, { link: { type, userId, groupId }, count });
  }
  return [...counts.values()].flatMap(({ link, count }) => (count > 0 ? link : []));
}

export function candidatesIn(links: readonly Link[]): Party[] {
  return inOrder(links.filter(({ type }) => type === 'candidate').map(partyOf));
}

export function inOrder(parties: readonly Party[]): Party[] {
  return parties.toSorted((a, b) => `${a.kind} ${a.id}`.localeCompare(`${b.kind} ${b.id}`, 'en'));
}

function stateOf(task: OpenTask | PastTask): TaskState {
  if ('startTime' in task) return task.deleteReason === 'completed' ? 'COMPLETED' : 'WITHDRAWN';
  if (task.suspended) return 'SUSPENDED';
  return task.delegationState === 'PENDING' ? 'INFO_REQUESTED' : 'ASSIGNED';
}
