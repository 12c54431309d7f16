import type { Role, TaskAccess } from '../../task/access.js';
import { TASK_ACTIONS, type TaskAction, type TaskState } from '../../task/task.js';

/** Where one user stands with one task. */
export interface Standing {
  readonly state: TaskState;
  readonly roles: readonly Role[];
  /** `unclaimed` is a group's task that nobody has taken yet. */
  readonly holder: 'user' | 'other' | 'unclaimed';
  readonly access: TaskAccess;
  readonly restricted?: readonly TaskAction[] | undefined;
}

const TAKING_PART: readonly TaskAction[] = ['comment', 'attach'];
const OVERSEEING: readonly TaskAction[] = [
  ...TAKING_PART,
  'save',
  'release',
  'reassign',
  'escalate',
  'suspend',
  'resume',
  'renew',
];

const BY_ROLE: Readonly<Record<Role, readonly TaskAction[]>> = {
  assignee: [
    ...OVERSEEING,
    'complete',
    'delegate',
    'route',
    'pushBack',
    'requestInfo',
    'submitInfo',
  ],
  creator: [...TAKING_PART, 'withdraw'],
  owner: [...OVERSEEING, 'withdraw'],
  admin: OVERSEEING,
  approver: TAKING_PART,
  reviewer: TAKING_PART,
};

const BY_STATE: Readonly<Partial<Record<TaskState, readonly TaskAction[]>>> = {
  ASSIGNED: TASK_ACTIONS.filter((action) => action !== 'submitInfo' && action !== 'resume'),
  INFO_REQUESTED: ['save', ...TAKING_PART, 'submitInfo', 'suspend', 'withdraw'],
  SUSPENDED: ['resume', 'withdraw'],
};

/** The actions that the user's roles allow, that the state allows and that the task does not restrict. */
export function permittedActions(standing: Standing): TaskAction[] {
  const { state, roles, holder, access, restricted = [] } = standing;
  const byRole = roles.flatMap((role): readonly TaskAction[] => {
    if (role !== 'assignee' || holder === 'user') return BY_ROLE[role];
    return holder === 'unclaimed' ? ['claim'] : [];
  });
  const levels = [access.payload ?? 'write', ...Object.values(access.items ?? {})];
  const isBarred: Partial<Record<TaskAction, boolean>> = {
    save: holder === 'unclaimed' || !levels.includes('write'),
    release: holder === 'unclaimed',
    comment: access.comments !== 'write',
    attach: access.attachments !== 'write',
  };
  return (BY_STATE[state] ?? []).filter(
    (action) => byRole.includes(action) && !restricted.includes(action) && !isBarred[action],
  );
}
