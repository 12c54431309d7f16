import * as z from 'zod/mini';
import { TaskError } from '../../../task/task-error.js';
import type { Form } from '../deployed/deployments.js';
import { isConflict, route } from '../api/engine-client.js';
import {
  linksShape,
  openTaskShape,
  pastTaskShape,
  variablesShape,
  type Link,
  type Variables,
} from '../api/shapes.js';
import { isWantedBy } from './form-content.js';
import { journalIn, type Step } from '../records/journal.js';
import { linksAtEnd, variablesAtEnd } from './task-end.js';
import { rowOf, type TaskRow } from './task-row.js';
import { inTenant, type Visit } from '../visit.js';

/** All that the engine holds about a task, before anything is kept from a user. */
export interface StoredTask extends TaskRow {
  readonly form: Form;
  readonly links: readonly Link[];
  readonly variables: Variables;
  readonly journal: readonly Step[];
  readonly creator: string | undefined;
}

export async function loadTask(visit: Visit, id: string): Promise<StoredTask> {
  try {
    return await load(visit, id);
  } catch (error) {
    // The task ended between two of the requests.
    if (isConflict(error)) return load(visit, id);
    throw error;
  }
}

async function load(visit: Visit, id: string): Promise<StoredTask> {
  const { client, deployments, settings } = visit;
  const missing = new TaskError('not-found', `There is no task "${id}".`);
  // Even when it is encoded, an id such as ".." or "count" would name another route in a path.
  const query = { taskId: id, ...inTenant(visit) };
  const [past] = await client.post('/history/task?maxResults=1', query, z.array(pastTaskShape));
  const known = past?.id === id ? rowOf(past) : undefined;
  if (!known) throw missing;

  const form = await deployments.form(known.processId, known.taskKey);
  const isWanted = (name: string, type: string): boolean =>
    name === settings.creatorVariable || isWantedBy(form, name, type);
  const [row, links, variables] = await Promise.all(
    known.end
      ? [
          Promise.resolve(known),
          linksAtEnd(client, known),
          variablesAtEnd(client, known, known.end, isWanted),
        ]
      : [
          client.get(route`/task/${id}`, openTaskShape).then(rowOf),
          client.get(route`/task/${id}/identity-links`, linksShape),
          client
            .get(route`/task/${id}/variables?deserializeValues=false`, variablesShape)
            .then((all) => new Map(Object.entries(all))),
        ],
  );
  if (!row) throw missing;
  const { value } = variables.get(settings.creatorVariable) ?? {};
  const creator = typeof value === 'string' && value !== '' ? value : undefined;
  return { ...row, form, links, variables, creator, journal: journalIn(variables) };
}
