import * as z from 'zod/mini';
import { TASK_FILTERS, type TaskFilter } from '../../../task/task-service.js';
import { createdShape } from '../api/shapes.js';
import type { TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import { sourcesFor } from './inbox-queries.js';
import { rowsOf } from './rows.js';

// What the inbox can offer to filter by.

/** No route tells the history level. One that keeps tasks has each from its creation. */
export async function filtersOf({ client, memory }: Visit): Promise<TaskFilter[]> {
  memory.keepsTasks ||=
    (await client.list('/history/task', {}, z.array(createdShape), { most: 1 })).length > 0;
  return TASK_FILTERS.filter((filter) => filter !== 'handled' || memory.keepsTasks);
}

/**
 * The names of the processes that the user has tasks of, and no others, which are not their business.
 * The engine cannot group tasks, so this looks through the newest now and then, and adds each `page`.
 */
export async function processesOf(visit: Visit, page: Promise<TaskRow[]>): Promise<string[]> {
  const { memory, user, forms } = visit;
  const known = memory.processes.get(user.id);
  const rows = (await Promise.all([page, known ? [] : newestRows(visit)])).flat();
  const names = known ?? new Set<string>();
  const ids = [...new Set(rows.map(({ processId }) => processId))];
  const processes = await Promise.all(ids.map((processId) => forms.processOf({ processId })));
  for (const { name } of processes) names.add(name);
  if (!known) memory.processes.set(user.id, names);
  return [...names].sort((a, b) => a.localeCompare(b));
}

async function newestRows(visit: Visit): Promise<TaskRow[]> {
  const sources = await sourcesFor(visit, { descending: true });
  const lists = sources.map((source) => rowsOf(visit, source, {}, 0, visit.client.pageSize));
  return (await Promise.all(lists)).flat();
}
