import * as z from 'zod/mini';
import { TaskError } from '../../../task/task-error.js';
import { DocumentError } from '../../../xml/document-error.js';
import { groupsIn, usersIn } from '../api/directory.js';
import { route } from '../api/engine-client.js';
import { brokenExpressionIn, isConflict, unlessMissing } from '../api/refusal.js';
import {
  linkedTaskShape,
  pastTaskShape,
  variablesShape,
  type Link,
  type Variables,
} from '../api/shapes.js';
import { journalIn, type Step } from '../records/journal.js';
import { inTenant, type Visit } from '../visit.js';
import { isWantedBy } from './form-content.js';
import { linksAtEnd, variablesAtEnd } from './task-end.js';
import { rowOf, type TaskRow } from './task-row.js';

/** All that the engine holds about a task, before anything is kept from a user. */
export interface StoredTask extends TaskRow {
  readonly links: readonly Link[];
  readonly variables: Variables;
  /** False for a finished task whose values the history has not kept. */
  readonly hasValues: boolean;
  readonly journal: readonly Step[];
  readonly creator: string | undefined;
}

type Parts = Omit<StoredTask, 'journal' | 'creator'>;

/** Even when it is encoded, such an id would name another route in a path. */
const NO_ID = /^(?:\.*|count|create|report)$|[/\\%;\p{Cc}\p{Cs}]/u;

export async function loadTask(visit: Visit, id: string): Promise<StoredTask> {
  const stored = NO_ID.test(id)
    ? undefined
    : ((await loadOpen(visit, id)) ?? (await loadFinished(visit, id)));
  if (stored) return stored;
  throw new TaskError('not-found', `There is no task "${id}".`);
}

/** Two requests at once, neither of which needs any history. */
export async function loadOpen(visit: Visit, id: string): Promise<StoredTask | undefined> {
  const { client, directory, settings } = visit;
  const asked = client.get(route`/task/${id}/variables?deserializeValues=false`, variablesShape);
  // Its failure counts only if there is such a task.
  asked.catch(() => undefined);
  const task = await client
    .get(route`/task/${id}`, linkedTaskShape, 'application/hal+json')
    .catch(unlessEnded);
  const row = task?.id === id ? rowOf(task) : undefined;
  if (!task || !row || (settings.tenant ?? task.tenantId) !== task.tenantId) return undefined;
  const variables = await asked.catch(unlessEnded);
  if (!variables) return undefined;
  const { identityLink: links = [], user = [], group = [] } = task._embedded;
  directory.learn([...usersIn(user), ...groupsIn(group)]);
  const all = new Map(Object.entries(variables));
  return withRecords(visit, { ...row, links, variables: all, hasValues: true });
}

async function loadFinished(visit: Visit, id: string): Promise<StoredTask | undefined> {
  const { client, forms, settings } = visit;
  const query = { taskId: id, finished: true, ...inTenant(visit) };
  const [past] = await client.post('/history/task?maxResults=1', query, z.array(pastTaskShape));
  const row = past?.id === id ? rowOf(past) : undefined;
  if (!row?.end) return undefined;
  const file = await forms.definitionOf(row);
  const isWanted = (name: string): boolean => isWantedBy(file, name);
  const [links, { variables, hasUpdates }] = await Promise.all([
    linksAtEnd(client, row),
    variablesAtEnd(client, row, row.end, isWanted, settings.creatorVariable),
  ]);
  // No route tells the history level, but only `full` keeps either.
  const hasValues = hasUpdates || links.length > 0;
  return withRecords(visit, { ...row, links, variables, hasValues });
}

function withRecords({ settings }: Visit, parts: Parts): StoredTask {
  const { value } = parts.variables.get(settings.creatorVariable) ?? {};
  const creator = typeof value === 'string' && value !== '' ? value : undefined;
  return { ...parts, creator, journal: journalIn(parts.variables) };
}

function unlessEnded(error: unknown): undefined {
  const key = brokenExpressionIn(error);
  if (key !== undefined) {
    const reason = `The engine cannot work out "${key}", as a variable is missing.`;
    throw new DocumentError('definition', reason, { location: 'form key', cause: error });
  }
  return isConflict(error) ? undefined : unlessMissing(error);
}
