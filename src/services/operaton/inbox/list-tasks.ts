import * as z from 'zod/mini';
import { DEFAULT_PAGE_SIZE } from '../../shared/requests.js';
import type { TaskPage, TaskQuery } from '../../../task/task-service.js';
import type { EngineClient } from '../api/engine-client.js';
import { brokenExpressionIn } from '../api/refusal.js';
import { openTaskShape, pastTaskShape, type OpenTask } from '../api/shapes.js';
import { rowOf, type TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import { sourcesFor, type Source } from './inbox-queries.js';
import { summariesOf } from './summaries.js';

export async function listTasks(visit: Visit, query: TaskQuery): Promise<TaskPage> {
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const end = offset + limit + 1;
  const [main, ...others] = await sourcesFor(visit, query);
  if (!main) return { tasks: [], hasMore: false };
  const read = (source: Source, first = 0): Promise<TaskRow[]> =>
    rowsOf(visit, source, query, first, end - first);
  const rest = Promise.all(others.map((source) => read(source)));
  // Wherever the other lists' rows go, this many of the main list come before a far page.
  const isFar = main.isExact && end > visit.client.pageSize;
  const skipped = isFar ? Math.max(0, offset - (await rest).flat().length) : 0;
  const [first, more] = await Promise.all([read(main, skipped), rest]);
  const rows = merged([first, ...more], query, end - skipped).slice(offset - skipped);
  return { tasks: await summariesOf(visit, rows.slice(0, limit)), hasMore: rows.length > limit };
}

/** The engine cannot filter by every state, so this reads on until enough rows are left. */
async function rowsOf(
  { client }: Visit,
  { isOpen, body }: Source,
  { state }: TaskQuery,
  start: number,
  count: number,
): Promise<TaskRow[]> {
  const rows: TaskRow[] = [];
  for (let first = start, most = count; rows.length < count; most = client.pageSize) {
    const batch = await (isOpen
      ? openTasks(client, body, first, most)
      : client.list('/history/task', body, z.array(pastTaskShape), { first, most }));
    const found = batch.flatMap((task) => (task && rowOf(task)) ?? []);
    rows.push(...found.filter((row) => row.state === (state ?? row.state)));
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

/** Each list keeps the database's order, so that pages fit together whatever its collation. */
function merged(lists: TaskRow[][], query: TaskQuery, count: number): TaskRow[] {
  const rows = new Map<string, TaskRow>();
  while (rows.size < count) {
    const [next] = lists.flatMap((list) => list.slice(0, 1)).sort((a, b) => compare(a, b, query));
    if (!next) break;
    rows.set(next.id, next);
    lists.find(([first]) => first === next)?.shift();
  }
  return [...rows.values()];
}

function compare(a: TaskRow, b: TaskRow, { sort = 'createdAt', descending }: TaskQuery): number {
  const direction = descending ? -1 : 1;
  if (sort === 'priority') return direction * (b.priority - a.priority);
  const [first, second] = [a[sort], b[sort]];
  if (first === undefined || second === undefined)
    return Number(first === undefined) - Number(second === undefined);
  return direction * first.localeCompare(second);
}
