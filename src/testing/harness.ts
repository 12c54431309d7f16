import type { TaskService } from '../task/task-service.js';

/** `ann` and `bob` are in the group `clerks`. `carol` creates every task. `eve` has no part in any. */
export type SuiteUser = 'ann' | 'bob' | 'carol' | 'eve';

/** A task for the harness to put into its engine. */
export interface SuiteTask {
  /** Unique within the run. */
  readonly title: string;
  readonly outcomes: readonly string[];
  /** The text of the payload's XML Schema. It is the same for every task. */
  readonly xsd: string;
  readonly payload: string;
  readonly creator: 'carol';
  readonly assignedTo: { readonly user: 'ann' } | { readonly group: 'clerks' };
  /** ISO 8601 with a zone. Given only to a service whose `TaskPage.filters` has `due`. */
  readonly dueAt?: string | undefined;
}

/** A process for the harness to put into its engine. */
export interface SuiteProcess extends Pick<SuiteTask, 'title' | 'xsd'> {
  /** The values that the start form opens with, for an engine that has such defaults. */
  readonly payload: string;
  /** With none, leave unsaid who may start it. */
  readonly startableBy?: { readonly group: 'clerks' } | undefined;
  /** The process has one task, with the same title and schema, and the values of the start form. */
  readonly assignedTo: { readonly user: 'carol' };
}

/** How the suite reaches the service under test. */
export interface Harness {
  /** Also called once before any test runs, to see what the service declares. */
  as(user: SuiteUser): TaskService;
  /**
   * Gives the new task's id. If the service can renew, the task must expire in the future, and if it
   * can escalate, `carol` is the manager of `ann`.
   */
  createTask(task: SuiteTask): Promise<string>;
  /** Gives the new process's id. With none, the cases for starting are left out. */
  createProcess?(process: SuiteProcess): Promise<string>;
  /** The payload's root element as `{namespace}name`, for an engine that prescribes it. */
  readonly root?: string | undefined;
}
