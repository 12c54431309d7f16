import { readableName } from '../../i18n/labels.js';
import { accessFor } from '../../task/access.js';
import type { StartableProcess } from '../../task/start.js';
import type { Task, TaskDefinition } from '../../task/task.js';
import type { Directory } from './directory.js';
import { payloadText } from './seen-by.js';
import type { MemoryTask } from './stored-task.js';

/** The id, the creator and the time come from the start, and so does the payload unless it is given. */
export type FirstTask = Omit<MemoryTask, 'id' | 'creator' | 'createdAt'>;

export interface Submission {
  readonly user: string;
  readonly outcome: string;
  /** With what was withheld from the user. */
  readonly payload: string | undefined;
}

/** A process that users of a memory service can start. */
export interface MemoryProcess {
  readonly id: string;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** With none, nobody may start it. */
  readonly startableBy?:
    | 'everyone'
    | {
        readonly users?: readonly string[] | undefined;
        readonly groups?: readonly string[] | undefined;
      }
    | undefined;
  /**
   * With none, there is only a button. Its `name` and `process` default to the id, and its outcomes
   * to `SUBMIT`. In its `access`, the user is the `creator`.
   */
  readonly form?:
    | (Pick<TaskDefinition, 'schema'> &
        Partial<Omit<TaskDefinition, 'commentRequired' | 'restrictedActions'>>)
    | undefined;
  /** The values that the form opens with. With no form, the first task's payload. */
  readonly payload?: MemoryTask['payload'];
  /** Change it with the form, so that what was filled in under the old one is looked at again. */
  readonly version?: number | string | undefined;
  readonly task: FirstTask | ((submission: Submission) => FirstTask);
}

export const NO_FORM = {
  location: 'no-form.xsd',
  xsd: `<schema xmlns="http://www.w3.org/2001/XMLSchema">
  <element name="request"><complexType/></element>
</schema>`,
};

export function mayStart(
  { startableBy }: MemoryProcess,
  user: string,
  directory: Directory,
): boolean {
  if (startableBy === 'everyone') return true;
  const { users = [], groups = [] } = startableBy ?? {};
  const theirs = directory.about(user).groups ?? [];
  return users.some((id) => id === user) || groups.some((id) => theirs.includes(id));
}

export function listed({ id, title, description }: MemoryProcess): StartableProcess {
  return { id, title: title ?? readableName(id), ...(description && { description }) };
}

/** The start form, still with its whole payload. */
export function formOf(process: MemoryProcess, user: string, directory: Directory): Task {
  const { id, form, payload, version = 1 } = process;
  const definition = {
    ...{ ...form, schema: form?.schema ?? NO_FORM.location },
    name: form?.name ?? id,
    process: form?.process ?? id,
    outcomes: form?.outcomes ?? ['SUBMIT'],
  };
  return {
    ...listed(process),
    ...{ version, definition },
    state: 'ASSIGNED',
    assignee: user,
    payload: form ? payloadText(payload) : '<request/>',
    user: { id: user, roles: directory.about(user).roles ?? [] },
    actions: ['complete'],
    access: {
      ...accessFor(form?.access, ['creator']),
      ...{ comments: 'none', attachments: 'none', history: 'none' },
    },
  };
}
