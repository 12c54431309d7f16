import { accessFor, canRead, ROLES, type Role } from '../../task/access.js';
import { permittedActions } from '../shared/permissions.js';
import type { Task, TaskAction, TaskSummary } from '../../task/task.js';
import { decodeBytes } from '../../xml/decode.js';
import type { Directory } from './directory.js';
import type { MemoryTask, StoredTask } from './stored-task.js';

export function rolesOf(task: StoredTask, user: string, directory: Directory): Role[] {
  const { seed, progress } = task;
  const has: Record<Role, boolean | undefined> = {
    assignee: holds(task, user) || directory.includes(progress.candidates, user),
    creator: seed.creator === user,
    owner: seed.owners?.includes(user),
    approver: task.pastHolders.has(user),
    reviewer: seed.reviewers?.includes(user),
    admin: directory.about(user).admin,
  };
  return ROLES.filter((role) => has[role]);
}

export function holds({ progress: { holder, candidates } }: StoredTask, user: string): boolean {
  return holder === undefined ? candidates.length === 0 : holder === user;
}

export function summaryOf({ seed, progress }: StoredTask, directory: Directory): TaskSummary {
  const { id, title, number, creator, createdAt, dueAt, definition } = seed;
  const { state, outcome, expiresAt, priority, holder, candidates } = progress;
  return {
    ...{
      id,
      title,
      number: number?.toString(),
      priority,
      state,
      outcome,
      createdAt,
      dueAt,
      expiresAt,
    },
    process: definition.process,
    creator: creator === undefined ? undefined : directory.user(creator),
    assignee: holder,
    assignees: holder === undefined ? candidates : [directory.user(holder)],
  };
}

export function payloadText(payload: MemoryTask['payload']): string | undefined {
  return typeof payload === 'object' ? decodeBytes(payload, 'payload') : payload;
}

/** The task with what this user may do, but still with its whole payload. */
export function seenBy(task: StoredTask, user: string, directory: Directory): Task {
  const { definition, fields, features, needsPassword } = task.seed;
  const { state, holder, candidates, earlier, expiresAt, payload } = task.progress;
  const roles = rolesOf(task, user, directory);
  const access = accessFor(definition.access, roles);
  const leadsNowhere: Partial<Record<TaskAction, boolean>> = {
    release: candidates.length === 0,
    pushBack: earlier.length === 0,
    escalate: holder === undefined || directory.about(holder).manager === undefined,
    renew: expiresAt === undefined,
  };
  const actions = permittedActions({
    ...{ state, roles, access },
    holder: holds(task, user) ? 'user' : holder === undefined ? 'unclaimed' : 'other',
    restricted: definition.restrictedActions,
  });
  const isOpen: Record<NonNullable<typeof features>[number], boolean> = {
    routeTo: actions.includes('complete'),
    priority: actions.includes('complete') || actions.includes('reassign'),
    scope: true,
    chain: canRead(access.history),
  };
  return {
    ...summaryOf(task, directory),
    ...{ definition, fields, access, needsPassword },
    features: features?.filter((feature) => isOpen[feature]),
    version: task.version,
    payload: payloadText(payload),
    user: { id: user, roles: directory.about(user).roles ?? [] },
    actions: actions.filter((action) => !leadsNowhere[action]),
  };
}
