import type { Party, TaskState } from '../../../task/task.js';
import type { Link, OpenTask, PastTask } from '../api/shapes.js';

/** A user task of a process, whether it comes from the engine's open tasks or from its history. */
export interface TaskRow {
  readonly id: string;
  readonly title: string;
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
  readonly end: { readonly at: string; readonly activityId: string } | undefined;
}

/** Undefined for a task outside any process. */
export function rowOf(task: OpenTask | PastTask): TaskRow | undefined {
  const { id, name, assignee, owner, priority, due } = task;
  const { processDefinitionId, processInstanceId, taskDefinitionKey } = task;
  if (!processDefinitionId || !processInstanceId || !taskDefinitionKey) return undefined;
  return {
    ...{ id, assignee, owner, priority },
    title: name ?? taskDefinitionKey,
    state: stateOf(task),
    createdAt: 'created' in task ? task.created : task.startTime,
    dueAt: due,
    processId: processDefinitionId,
    instanceId: processInstanceId,
    taskKey: taskDefinitionKey,
    end:
      'startTime' in task && task.endTime !== undefined
        ? { at: task.endTime, activityId: task.activityInstanceId ?? '' }
        : undefined,
  };
}

export function partyOf({ userId, groupId = '' }: Link): Party {
  return userId === undefined ? { id: groupId, kind: 'group' } : { id: userId, kind: 'user' };
}

export function linkTo({ id, kind }: Party, type: string): Partial<Link> {
  return kind === 'user' ? { type, userId: id } : { type, groupId: id };
}

export function candidatesIn(links: readonly Link[]): Party[] {
  return links
    .filter(({ type }) => type === 'candidate')
    .map(partyOf)
    .sort((a, b) => `${a.kind} ${a.id}`.localeCompare(`${b.kind} ${b.id}`, 'en'));
}

function stateOf(task: OpenTask | PastTask): TaskState {
  if ('startTime' in task) return task.deleteReason === 'completed' ? 'COMPLETED' : 'WITHDRAWN';
  if (task.suspended) return 'SUSPENDED';
  return task.delegationState === 'PENDING' ? 'INFO_REQUESTED' : 'ASSIGNED';
}
