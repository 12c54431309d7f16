import { randomUUID } from 'node:crypto';
import type { Reading } from './readings.js';

export const GROUPS: Record<string, string[]> = { clerks: ['ann', 'bob'] };
export const APPLICATION_ROLES: Record<string, string[]> = { 'Shop.Auditor': ['bob', 'eve'] };
export const USERS = ['ann', 'bob', 'carol', 'eve'];

export interface Identity {
  id: string;
  type: string;
}

export interface Seed {
  title: string;
  payload: string | undefined;
  assignees: Identity[];
  creator: string;
  outcomes: string[];
  definitionId: string;
  state?: string;
  flex?: Record<string, string>;
  /** The outcomes that need a comment. */
  steps?: string[];
  /** Actions that nobody gets. */
  withheld?: string[];
  /** Markup from a later release, for the end of the task. */
  unknown?: string;
  due?: string;
  process?: string;
  /** Labels by slot, as an administrator has mapped them. */
  flexLabels?: Record<string, string>;
  /** By user, the parameters that access rules keep from them. */
  hidden?: Record<string, string[]>;
  /** Names of outcomes, by Java's name of a locale. */
  outcomeNames?: Record<string, Record<string, string>>;
  autoClaim?: boolean;
  isFyi?: boolean;
  needsPassword?: boolean;
  needsSignature?: boolean;
  /** The others in the vote that the assignee is part of. */
  voters?: { id: string; outcome?: string }[];
  /** The stages that are still to come. */
  future?: { stage: string; pattern: string; assignees: Identity[] }[];
}

export interface StoredTask extends Seed {
  id: string;
  number: number;
  state: string;
  substate?: string;
  outcome?: string;
  acquiredBy?: string;
  delegator?: string;
  asker?: Pick<StoredTask, 'assignees'>;
  priority: number;
  decisions: { by: string; outcome: string; at: string }[];
  isDeleted?: boolean;
  earlier: Identity[][];
  pastUsers: string[];
  version: number;
  modified: number;
  updated: string;
  /** The task as each version last stood, before the change that made the next. */
  snapshots: Map<number, StoredTask>;
  created: string;
  assigned: string;
  expires: string;
  comments: { comment: string; updatedBy: Identity; updatedDate: string; commentScope?: string }[];
  attachments: Record<string, string | number | undefined>[];
  versions: (Record<string, unknown> & { versionReason: string })[];
}

export class Refusal extends Error {
  isStale = false;
}

export const user = (id: string): Identity => ({ id, type: 'user' });

export function newTask(seed: Seed, number: number): StoredTask {
  const now = new Date().toISOString();
  const task: StoredTask = {
    ...{ id: randomUUID(), number, state: 'ASSIGNED', version: 0, modified: 0 },
    ...{ updated: now, snapshots: new Map(), priority: 3, decisions: [] },
    ...{ created: now, assigned: now, expires: new Date(Date.now() + 86_400_000).toISOString() },
    ...{ earlier: [], pastUsers: [], comments: [], attachments: [], versions: [] },
    ...seed,
  };
  addVersion(task, seed.creator, 'INITIATED');
  return task;
}

export function addVersion(task: StoredTask, by: string, reason: string): void {
  const { state, outcome, assignees } = task;
  task.versions.push({
    ...{ outcome, state, updatedBy: user(by), updatedDate: new Date().toISOString() },
    ...{ version: ++task.version, versionReason: `TASK_VERSION_REASON_${reason}`, assignees },
  });
}

export const isAssignee = ({ assignees }: StoredTask, name: string): boolean =>
  assignees.some(({ id, type }) =>
    type === 'user'
      ? id === name
      : (type === 'group' ? GROUPS : APPLICATION_ROLES)[id].includes(name),
  );

export const approversOf = ({ decisions }: StoredTask): string | undefined =>
  decisions.map(({ by }) => by).join(',') || undefined;

export const mayRead = (task: StoredTask, name: string, reading: Reading): boolean =>
  !task.isDeleted &&
  (isAssignee(task, name) ||
    [task.creator, task.delegator, 'workflow'].includes(name) ||
    (reading.pastAssigneeMayRead && task.pastUsers.includes(name)));

/** The system actions and the outcomes of one user. */
export function rightsOf(task: StoredTask, name: string, reading: Reading): [string[], string[]] {
  const { state, acquiredBy, assignees } = task;
  const isGiven = (action: string): boolean => !task.withheld?.includes(action);
  const isFree = !acquiredBy && assignees[0].type !== 'user';
  const isMine =
    isAssignee(task, name) && (state === 'INFO_REQUESTED' || (acquiredBy ?? name) === name);
  if (task.isFyi) {
    const dismisses = isMine && state === 'ASSIGNED';
    const actions = [
      'VIEW_TASK',
      'VIEW_TASK_HISTORY',
      ...(dismisses && !reading.fyiHasOutcome ? ['DELETE'] : []),
    ];
    return [actions.filter(isGiven), dismisses && reading.fyiHasOutcome ? ['DISMISS'] : []];
  }
  // The manual: after a delegation, both users can view and act on the task.
  const works = (isMine && !(isFree && reading.groupMustClaim)) || task.delegator === name;
  const decides = works && state === 'ASSIGNED';
  const isOpen = ['ASSIGNED', 'INFO_REQUESTED', 'SUSPENDED'].includes(state);
  const rights = {
    VIEW_TASK: true,
    VIEW_TASK_HISTORY: true,
    UPDATE_COMMENT: true,
    UPDATE_ATTACHMENT: isOpen,
    WITHDRAW: isOpen && task.creator === name,
    ACQUIRE: isMine && isFree && state === 'ASSIGNED',
    RELEASE: decides && acquiredBy,
    UPDATE: works && isOpen && state !== 'SUSPENDED',
    INFO_SUBMIT: works && state === 'INFO_REQUESTED',
    RESUME: works && state === 'SUSPENDED',
    PUSH_BACK: decides && task.earlier.length > 0,
    ...{ REASSIGN: decides, DELEGATE: decides, ADHOC_ROUTE: decides, ESCALATE: decides },
    ...{ INFO_REQUEST: decides, SUSPEND: decides, RENEW: decides },
  };
  const actions = Object.keys(rights).filter((each) => rights[each] && isGiven(each));
  // The manual: with auto-claim, the outcomes are available on a task that nobody has claimed.
  return [actions, decides || (task.autoClaim && rights.ACQUIRE) ? task.outcomes : []];
}
