import * as z from 'zod/mini';
import type { TaskQuery } from '../../../task/task-service.js';
import type { EngineClient } from '../api/engine-client.js';
import { brokenExpressionIn } from '../api/refusal.js';
import { openTaskShape, pastTaskShape, type OpenTask } from '../api/shapes.js';
import { rowOf, type TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import type { Source } from './inbox-queries.js';

/** The engine cannot filter exactly by state or process, so this reads on until enough rows are left. */
export async function rowsOf(
  { client, forms }: Visit,
  { isOpen, body }: Source,
  { state, process }: TaskQuery,
  start: number,
  count: number,
): Promise<TaskRow[]> {
  const rows: TaskRow[] = [];
  for (let first = start, most = count; rows.length < count; most = client.pageSize) {
    const batch = await (isOpen
      ? openTasks(client, body, first, most)
      : client.list('/history/task', body, z.array(pastTaskShape), { first, most }));
    const found = batch.flatMap((task) => (task && rowOf(task)) ?? []);
    for (const row of found.filter((each) => each.state === (state ?? each.state)))
      if (process === undefined || process === (await forms.processOf(row)).name) rows.push(row);
    if (batch.length < most) break;
    first += most;
  }
  return rows;
}

/** One task with a broken form key fails the whole query, so that is halved until it stands alone. */
async function openTasks(
  client: EngineClient,
  body: object,
  first: number,
  most: number,
): Promise<(OpenTask | undefined)[]> {
  try {
    return await client.list('/task', body, z.array(openTaskShape), { first, most });
  } catch (error) {
    if (brokenExpressionIn(error) === undefined) throw error;
    if (most === 1) return [undefined];
    const half = Math.ceil(most / 2);
    const before = await openTasks(client, body, first, half);
    return [...before, ...(await openTasks(client, body, first + half, most - half))];
  }
}
