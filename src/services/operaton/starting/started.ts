import * as z from 'zod/mini';
import type { StartedProcess } from '../../../task/start.js';
import { digest } from '../../shared/digest.js';
import { createdShape, type Changes } from '../api/shapes.js';
import { rolesOf } from '../reading/standing.js';
import { loadTask } from '../reading/stored-task.js';
import { readStored, recordName } from '../records/journal.js';
import type { Visit } from '../visit.js';

// A process carries a variable whose name stands for the request that started it. The two are stored
// in one transaction, so the variable tells for certain whether a start has happened.

const receiptShape = z.object({ version: z.literal(1), definition: z.string() });
const foundShape = z.array(
  z.object({ value: z.unknown(), processInstanceId: z.string(), processDefinitionId: z.string() }),
);
const idsShape = z.array(createdShape);

/** Each user's ids are their own, so nobody can use up or look up another's. */
export function markOf(visit: Visit, process: string, requestId: string): Promise<string> {
  return digest(visit.user.id, visit.settings.tenant, process, requestId);
}

export function receiptFor({ user }: Visit, mark: string, definition: string): Changes {
  const value = JSON.stringify({ version: 1, by: user.id, definition });
  return { [recordName('started', mark)]: { type: 'String', value } };
}

export async function earlierStart(
  visit: Visit,
  mark: string,
): Promise<StartedProcess | undefined> {
  const known = visit.memory.started.get(mark);
  if (known) return known;
  // In this order, a process that ends in between is still found.
  const id = (await instanceIn(visit, '', mark)) ?? (await instanceIn(visit, '/history', mark));
  return id === undefined ? undefined : noteStart(visit, mark, id);
}

/** The process has started, so nothing that goes wrong here may make it seem otherwise. */
export async function noteStart(visit: Visit, mark: string, id: string): Promise<StartedProcess> {
  const taskId = await firstTaskOf(visit, id).catch(() => undefined);
  const started = { id, ...(taskId !== undefined && { taskId }) };
  visit.memory.started.set(mark, started);
  return started;
}

async function instanceIn(
  { client }: Visit,
  where: '' | '/history',
  mark: string,
): Promise<string | undefined> {
  const filter = { variableName: recordName('started', mark) };
  const path = `${where}/variable-instance?deserializeValues=false`;
  // A call activity may have passed the variable on to another process.
  return (await client.list(path, filter, foundShape)).find(
    ({ value, processDefinitionId }) =>
      readStored(receiptShape, value)?.definition === processDefinitionId,
  )?.processInstanceId;
}

/** From the history where there is one, so that the answer stays the same once that task is done. */
async function firstTaskOf(visit: Visit, processInstanceId: string): Promise<string | undefined> {
  const first = async (path: string, ...order: string[]): Promise<string | undefined> => {
    const sorting = order.map((sortBy) => ({ sortBy, sortOrder: 'asc' }));
    const filter = { processInstanceId, sorting };
    return (await visit.client.list(path, filter, idsShape, { most: 1 }))[0]?.id;
  };
  const id =
    (await first('/history/task', 'startTime', 'taskId')) ??
    (await first('/task', 'created', 'id'));
  if (id === undefined) return undefined;
  return (await rolesOf(visit, await loadTask(visit, id))).length > 0 ? id : undefined;
}
