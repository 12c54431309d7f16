import type { Labels } from '../i18n/bundles.js';
import type { Root } from '../payload/open-payload.js';
import type { RuleSet, User } from '../rules/rule.js';
import type { AccessRules, TaskAccess } from './access.js';

/** What all the tasks of one kind share. */
export interface TaskDefinition {
  readonly name: string;
  readonly process?: string | undefined;
  readonly title?: string | undefined;
  readonly outcomes: readonly string[];
  /** The location of the payload's XML Schema. */
  readonly schema: string | readonly string[];
  /** Changes when the files behind `schema` are deployed anew. */
  readonly revision?: string | undefined;
  /** The default is the payload's own root element. */
  readonly root?: Root | undefined;
  /** Paths that are shown but cannot be changed. */
  readonly readOnly?: readonly string[] | undefined;
  /** A document of the same kind, as XML. The form offers its optional fields, not its values. */
  readonly example?: string | undefined;
  /** Rules as JSON, so that a process can change its form. They apply after the host's own. */
  readonly rules?: RuleSet | undefined;
  readonly labels?: Labels | undefined;
  /** The outcomes that need a comment. */
  readonly commentRequired?: readonly string[] | undefined;
  /** Actions that nobody is offered. */
  readonly restrictedActions?: readonly TaskAction[] | undefined;
  readonly access?: AccessRules | undefined;
  readonly help?: readonly HelpTopic[] | undefined;
}

export interface HelpTopic {
  readonly title: string;
  readonly text?: string | undefined;
  readonly url?: string | undefined;
}

export const TASK_STATES = [
  'ASSIGNED',
  'INFO_REQUESTED',
  'SUSPENDED',
  'COMPLETED',
  'EXPIRED',
  'WITHDRAWN',
  'ERRORED',
] as const;

export type TaskState = (typeof TASK_STATES)[number];

export const SYSTEM_ACTIONS = [
  'claim',
  'release',
  'reassign',
  'delegate',
  'route',
  'escalate',
  'pushBack',
  'requestInfo',
  'submitInfo',
  'suspend',
  'resume',
  'withdraw',
  'renew',
] as const;

/** What moves a task between people and states without deciding it. */
export type SystemAction = (typeof SYSTEM_ACTIONS)[number];

export const TASK_ACTIONS = ['save', 'complete', 'comment', 'attach', ...SYSTEM_ACTIONS] as const;

export type TaskAction = (typeof TASK_ACTIONS)[number];

/**
 * What a task allows beyond its actions: `routeTo` with an outcome, `reapproval` with a request for
 * information, a new `priority`, a `scope` for comments and attachments, and reading its `chain`.
 */
export const TASK_FEATURES = ['routeTo', 'reapproval', 'priority', 'scope', 'chain'] as const;

export type TaskFeature = (typeof TASK_FEATURES)[number];

/** The highest comes first. */
export const PRIORITIES: readonly number[] = [1, 2, 3, 4, 5];

/** A user or a group. */
export interface Party {
  readonly id: string;
  readonly kind: 'user' | 'group';
  readonly name?: string | undefined;
  /** A group that is an application role, not one of the directory. */
  readonly isRole?: boolean | undefined;
}

/** A line of an inbox. Times are ISO 8601 with a zone. */
export interface TaskSummary {
  readonly id: string;
  readonly title: string;
  readonly state: TaskState;
  /** What people call the task, where the id is not fit for that. */
  readonly number?: string | undefined;
  readonly process?: string | undefined;
  /** From 1, the highest, to 5. */
  readonly priority?: number | undefined;
  readonly outcome?: string | undefined;
  readonly creator?: Party | undefined;
  /** The id of the user who holds the task. A group's task has none until it is claimed. */
  readonly assignee?: string | undefined;
  /** Who the task is with: its holder, or else all who may claim it. */
  readonly assignees?: readonly Party[] | undefined;
  readonly createdAt?: string | undefined;
  readonly dueAt?: string | undefined;
  readonly expiresAt?: string | undefined;
  /** Business values that the engine keeps beside the payload, such as Oracle's flex fields. */
  readonly fields?: Readonly<Record<string, string>> | undefined;
}

/** Something that the person should know about a task, such as a part of its form that is left out. */
export interface TaskNotice {
  /** A page that has the message `notice_<code>` shows that, in the user's language. */
  readonly code: string;
  readonly parameters?: Readonly<Record<string, string>> | undefined;
  /** For a page that does not know the code. */
  readonly text: string;
}

export interface Task extends TaskSummary {
  /** Changes whenever a save or an action changes the task. Each must carry the one it is based on. */
  readonly version: number | string;
  readonly definition: TaskDefinition;
  /** What the person is asked to do, as plain text. */
  readonly description?: string | undefined;
  readonly notices?: readonly TaskNotice[] | undefined;
  /** XML. Undefined until something has been saved. */
  readonly payload?: string | undefined;
  /** The user that the service is acting for, as the rules see them. */
  readonly user?: User | undefined;
  /** What the current user may do now. */
  readonly actions: readonly TaskAction[];
  readonly features?: readonly TaskFeature[] | undefined;
  /** An outcome must come with the user's password. */
  readonly needsPassword?: boolean | undefined;
  /** What the current user may see and change. With none, that is the payload and nothing else. */
  readonly access?: TaskAccess | undefined;
  /** In bytes. */
  readonly maxAttachmentSize?: number | undefined;
}

export function isFinished({ state }: Pick<Task, 'state'>): boolean {
  return (
    state === 'COMPLETED' || state === 'EXPIRED' || state === 'WITHDRAWN' || state === 'ERRORED'
  );
}

export function isWritable({ actions }: Task): boolean {
  return actions.includes('save') || actions.includes('complete');
}

export function hasFeature({ features }: Task, feature: TaskFeature): boolean {
  return features?.includes(feature) ?? false;
}

export function needsParty(action: SystemAction): boolean {
  return action === 'reassign' || action === 'route' || needsOneUser(action);
}

export function needsOneUser(action: SystemAction): boolean {
  return action === 'delegate' || action === 'requestInfo';
}

export function sameParty(a: Party, b: Party): boolean {
  return a.id === b.id && a.kind === b.kind && !a.isRole === !b.isRole;
}

/** A task that goes to exactly one user is theirs at once. Any other must be claimed. */
export function soleUser([first, second]: readonly Party[]): Party | undefined {
  return first?.kind === 'user' && !second ? first : undefined;
}
