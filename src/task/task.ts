import type { Root } from '../payload/open-payload.js';
import type { Labels } from '../i18n/bundles.js';
import type { RuleSet, User } from '../rules/rule.js';

/** What all the tasks of one kind share. */
export interface TaskDefinition {
  readonly name: string;
  readonly process?: string | undefined;
  readonly title?: string | undefined;
  readonly outcomes: readonly string[];
  /** The location of the payload's XML Schema. */
  readonly schema: string | readonly string[];
  /** The default is the payload's own root element. */
  readonly root?: Root | undefined;
  /** Paths that are shown but cannot be changed. */
  readonly readOnly?: readonly string[] | undefined;
  /** Rules as JSON, so that a process can change its form. They apply after the host's own. */
  readonly rules?: RuleSet | undefined;
  readonly labels?: Labels | undefined;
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

export interface Task {
  readonly id: string;
  readonly title: string;
  readonly state: TaskState;
  /** Changes with every write. A write must carry the version that it is based on. */
  readonly version: number | string;
  readonly definition: TaskDefinition;
  /** XML. Undefined until something has been saved. */
  readonly payload?: string | undefined;
  readonly outcome?: string | undefined;
  readonly assignee?: string | undefined;
  /** The user that the service is acting for, as the rules see them. */
  readonly user?: User | undefined;
  /** What the current user may do now. The form knows `save` and `complete`. */
  readonly actions: readonly string[];
}

export function isFinished({ state }: Pick<Task, 'state'>): boolean {
  return (
    state === 'COMPLETED' || state === 'EXPIRED' || state === 'WITHDRAWN' || state === 'ERRORED'
  );
}

export function isWritable({ actions }: Task): boolean {
  return actions.includes('save') || actions.includes('complete');
}
