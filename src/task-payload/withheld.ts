import { shared } from '../copies/shared.js';
import { rootAccess, withholdsAnything } from '../payload/access/item-access.js';
import { withhold } from '../payload/access/withhold.js';
import { openTree } from '../payload/open-payload.js';
import { schemaHas } from '../rules/schema-paths.js';
import type { TaskAccess } from '../task/access.js';
import type { Task } from '../task/task.js';
import { DocumentError } from '../xml/document-error.js';
import { inSlices } from '../xml/slices.js';
import type { XmlElement } from '../xml/tree.js';
import { componentsOf, type Schema } from '../xsd/schema.js';
import { openingOf } from './open-task.js';
import { readStored } from './read-payload.js';

interface Origin {
  readonly seen: string;
  readonly whole: XmlElement;
}

// By the task's `access`, which outlives a copy of the task, and is never sent with what it stands for.
const origins = shared('origins', new WeakMap<TaskAccess, Origin>());

/** The task without what its `access` keeps from the user. The schema is asked for only if needed. */
export async function withheldFrom(task: Task, getSchema: () => Promise<Schema>): Promise<Task> {
  const access = rootAccess(task.access);
  if (!access || (!task.access?.items && !withholdsAnything(task.access))) return task;
  if (wholeOf(task)) return task;
  const schema = await getSchema();
  const whole = await readStored(task.payload, componentsOf(schema).limits);
  const { root } = openTree(schema, whole, openingOf(task, schema));
  // A misspelt path would leave open what it was meant to shut.
  for (const path of Object.keys(task.access?.items ?? {})) {
    if (schemaHas(root.state.settings.schema, [root.xsdType], path)) continue;
    const reason = `An access rule names "${path}", which the schema does not have.`;
    throw new DocumentError('definition', reason, { location: task.definition.name });
  }
  if (!whole || !withholdsAnything(task.access)) return task;
  const seen = await inSlices(withhold(whole, access));
  const own = { ...task.access };
  origins.set(own, { seen, whole });
  return { ...task, payload: seen, access: own };
}

/** The payload from which `withheldFrom` made this task's. */
export function wholeOf({ access, payload }: Task): XmlElement | undefined {
  const origin = access && origins.get(access);
  return origin?.seen === payload ? origin?.whole : undefined;
}
