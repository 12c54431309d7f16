import { randomUUID } from 'node:crypto';
import type { Reading } from './readings.js';
import { TASK, tags } from './xml.js';

export const GROUPS: Record<string, string[]> = { clerks: ['ann', 'bob'] };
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
  comments: { comment: string; updatedBy: Identity; updatedDate: string }[];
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
    ...{ updated: now, snapshots: new Map() },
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
  assignees.some(({ id, type }) => (type === 'user' ? id === name : GROUPS[id].includes(name)));

export const mayRead = (task: StoredTask, name: string, reading: Reading): boolean =>
  isAssignee(task, name) ||
  [task.creator, task.delegator].includes(name) ||
  (reading.pastAssigneeMayRead && task.pastUsers.includes(name));

/** The system actions and the outcomes of one user. */
export function rightsOf(task: StoredTask, name: string, reading: Reading): [string[], string[]] {
  const { state, acquiredBy, assignees } = task;
  const isFree = !acquiredBy && assignees[0].type === 'group';
  const isMine =
    isAssignee(task, name) && (state === 'INFO_REQUESTED' || (acquiredBy ?? name) === name);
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
  const actions = Object.keys(rights).filter(
    (each) => rights[each] && !task.withheld?.includes(each),
  );
  return [actions, decides ? task.outcomes : []];
}

const IN_SHORT_HISTORY = /_(INITIATED|OUTCOME_UPDATED|COMPLETED|WITHDRAWN)$/;

/** In the order of Oracle's schema. An `outline` has no payload, records or actions. */
export function taskXml(task: StoredTask, name: string, reading: Reading, outline = false): string {
  const [actions, outcomes] = outline ? [[], []] : rightsOf(task, name, reading);
  const short = task.versions
    .filter(({ versionReason }) => IN_SHORT_HISTORY.test(versionReason))
    .map((each) => ({ state: each.state, ...each, assignees: undefined }));
  const steps = task.steps?.map((outcome) => ({ userStep: 'PROVIDE_COMMENTS', outcome }));
  const rest = tags({
    creator: task.creator,
    priority: 3,
    userComment: outline ? [] : task.comments,
    attachment: (outline ? [] : task.attachments).map((each) => ({
      ...each,
      content: reading.detailsHoldBytes ? each.content : undefined,
    })),
    systemAttributes: {
      acquiredBy: task.acquiredBy,
      assignedDate: task.assigned,
      createdDate: task.created,
      customActions: reading.detailsListOutcomes ? outcomes.map((action) => ({ action })) : [],
      expirationDate: task.expires,
      // In the capture, the initiation counts as one.
      numberOfTimesModified: task.modified + 1,
      outcome: task.outcome,
      shortHistory: { task: short },
      state: task.state,
      substate: task.substate,
      systemActions: actions.map((action) => ({ action })),
      taskId: task.id,
      taskNumber: task.number,
      updatedDate: task.updated,
      version: task.version,
      assignees: task.assignees,
      preActionUserSteps: steps && { preActionUserStep: steps },
    },
    systemMessageAttributes: outline ? undefined : task.flex,
    taskDefinitionId: task.definitionId,
  });
  const [payload = '', unknown = ''] = outline ? [] : [task.payload, task.unknown];
  return `<task xmlns="${TASK}">${tags({ title: task.title })}${payload}${rest}${unknown}</task>`;
}
