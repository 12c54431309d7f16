import { rootAccess, withholdsAnything } from '../payload/access/item-access.js';
import type { ElementItem } from '../payload/items/element-item.js';
import { replay } from '../payload/merge/replay.js';
import { openXml } from '../payload/open-payload.js';
import type { OpenPayload } from '../payload/payload.js';
import { withhold } from '../payload/access/withhold.js';
import { schemaHas } from '../rules/schema-paths.js';
import { DocumentError } from '../xml/document-error.js';
import { sameName } from '../xml/names.js';
import type { Schema } from '../xsd/schema.js';
import { TaskError } from '../task/task-error.js';
import { openingOf } from './open-task.js';
import type { SaveRequest } from '../task/task-service.js';
import type { Task } from '../task/task.js';

/** The task without what its `access` keeps from the user. The schema is asked for only if needed. */
export async function withheldFrom(task: Task, schema: () => Promise<Schema>): Promise<Task> {
  const access = rootAccess(task.access);
  if (!access || (!task.access?.items && !withholdsAnything(task.access))) return task;
  const { root } = open(task, await schema(), task.payload);
  // A misspelt path would leave open what it was meant to shut.
  for (const path of Object.keys(task.access?.items ?? {})) {
    if (schemaHas(root.state.settings.schema, [root.xsdType], path)) continue;
    const reason = `An access rule names "${path}", which the schema does not have.`;
    throw new DocumentError('definition', reason, { location: task.definition.name });
  }
  if (!root.source || !withholdsAnything(task.access)) return task;
  return { ...task, payload: withhold(root.source, access) };
}

/**
 * What to store when the user sends `request` for a task that still has its whole payload. Puts back
 * what was withheld from them, and throws if they changed what they may only read.
 */
export async function withWithheld(
  task: Task,
  request: SaveRequest,
  getSchema: () => Promise<Schema>,
): Promise<string> {
  const sent = request.payload;
  const access = rootAccess(task.access);
  if (!access) return sent;
  const schema = await getSchema();
  const seen = (await withheldFrom(task, getSchema)).payload;
  const [base, mine] = [open(task, schema, seen), open(task, schema, sent)];
  const whole = open(task, schema, task.payload);
  refuseForbidden(base.root, mine.root, whole.root);
  if (seen === task.payload) return sent;

  const stored = whole.toXml();
  const echo = (await withheldFrom({ ...task, payload: stored }, getSchema)).payload;
  const kept = open(task, schema, echo).getValues();
  if (Object.entries(mine.getValues()).every(([path, text]) => !text || kept[path] === text))
    return stored;
  throw new TaskError('invalid', 'The change cannot be fitted to the data that you may not see.');
}

/** Makes on `target` the changes from `base` to `mine`, and throws for one that the form bars. */
export function refuseForbidden(base: ElementItem, mine: ElementItem, target: ElementItem): void {
  if (!sameName(base.xmlName, mine.xmlName) && (base.source ?? base.standing === 'declared'))
    throw new TaskError('invalid', `The payload's root element must stay "${base.name}".`);
  // A DOCTYPE could give the engine's parser other values than were checked here.
  if (doctypeOf(mine) !== '' && doctypeOf(mine) !== doctypeOf(base))
    throw new TaskError('invalid', "The payload's DOCTYPE cannot be changed.");
  const paths = replay({ base, mine, target }, () => true).barred.map(({ item }) => item.path);
  if (paths.length > 0) throw cannotChange(paths);
}

export function cannotChange(paths: readonly string[]): TaskError {
  const faults = [...new Set(paths)].map((path) => ({ path, message: 'This cannot be changed' }));
  const named = faults.slice(0, 5).map(({ path }) => `"${path}"`);
  return new TaskError('forbidden', `You may not change ${named.join(', ')}.`, { faults });
}

function doctypeOf({ source }: ElementItem): string {
  const prolog = source?.source.text.slice(0, source.start) ?? '';
  return prolog.includes('<!DOCTYPE') ? prolog.slice(prolog.indexOf('<!DOCTYPE')).trim() : '';
}

// Without the host's rules it is unknown whether a read-only item is computed, so that is left to the handler.
function open(task: Task, schema: Schema, xml: string | undefined): OpenPayload {
  return openXml(schema, xml, { ...openingOf(task, schema), readOnly: undefined });
}
