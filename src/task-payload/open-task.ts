import { openXml, type OpenDocumentOptions } from '../payload/open-payload.js';
import { Judge, type JudgeOptions } from '../rules/judge.js';
import type { Schema } from '../xsd/schema.js';
import type { Task } from '../task/task.js';

/** What a host adds to a task's own definition. */
export type Policy = Pick<JudgeOptions, 'rules' | 'user' | 'strict' | 'clock'>;

/** How the payload of this task is opened for its user, in the form and on a server alike. */
export function openingOf({ definition, access }: Task, schema: Schema): OpenDocumentOptions {
  // A guessed schema has only the payload's own root element, whatever the definition names.
  const root = schema.inferred ? undefined : definition.root;
  return { root, readOnly: definition.readOnly, access };
}

export function judgingOf(task: Task, { rules, user, strict, clock }: Policy): JudgeOptions {
  const { id, state, assignee, definition } = task;
  return {
    rules,
    strict,
    clock,
    user: task.user ?? user,
    task: { id, state, assignee, definition },
  };
}

/** Opens one version of a task's payload under its rules. */
export function openRuled(
  task: Task,
  schema: Schema,
  xml: string | undefined,
  judging: JudgeOptions,
): Judge {
  return new Judge(openXml(schema, xml, openingOf(task, schema)), judging);
}
