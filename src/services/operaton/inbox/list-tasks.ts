import * as z from 'zod/mini';
import { DEFAULT_PAGE_SIZE } from '../../shared/requests.js';
import type { TaskPage, TaskQuery } from '../../../task/task-service.js';
import { isConflict, route } from '../api/engine-client.js';
import { linksShape, openTaskShape, pastTaskShape, pastVariablesShape } from '../api/shapes.js';
import { sourcesFor, type Source } from './inbox-queries.js';
import { summariesOf, type Summarised } from '../reading/summaries.js';
import { candidatesIn, rowOf, type TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';

const LARGEST_BATCH = 500;

export async function listTasks(visit: Visit, query: TaskQuery): Promise<TaskPage> {
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const count = offset + limit + 1;
  const lists = await Promise.all(
    sourcesFor(visit, query).map((source) => firstRows(visit, source, query, count)),
  );
  const rows = merged(lists, query, count);
  const page = await withPeople(visit, rows.slice(offset, offset + limit));
  return { tasks: await summariesOf(visit, page), hasMore: rows.length === count };
}

/** The engine cannot filter by every state, so this reads on until enough rows are left. */
async function firstRows(
  { client }: Visit,
  { isOpen, body }: Source,
  { state }: TaskQuery,
  count: number,
): Promise<TaskRow[]> {
  const rows: TaskRow[] = [];
  let size = Math.min(count, LARGEST_BATCH);
  for (let first = 0; rows.length < count; first += size, size = LARGEST_BATCH) {
    const range = route`?firstResult=${first}&maxResults=${size}`;
    const batch = await (isOpen
      ? client.post(`/task${range}`, body, z.array(openTaskShape))
      : client.post(`/history/task${range}`, body, z.array(pastTaskShape)));
    const found = batch.flatMap((task) => rowOf(task) ?? []);
    rows.push(...found.filter((row) => row.state === (state ?? row.state)));
    if (batch.length < size) break;
  }
  return rows;
}

/** Each list keeps the database's order, so that pages fit together whatever its collation. */
function merged(lists: TaskRow[][], query: TaskQuery, count: number): TaskRow[] {
  const rows: TaskRow[] = [];
  while (rows.length < count) {
    const [next] = lists.flatMap((list) => list.slice(0, 1)).sort((a, b) => compare(a, b, query));
    if (!next) break;
    rows.push(next);
    lists.find(([first]) => first === next)?.shift();
  }
  return rows;
}

function compare(a: TaskRow, b: TaskRow, { sort = 'createdAt', descending }: TaskQuery): number {
  const direction = descending ? -1 : 1;
  if (sort === 'priority') return direction * (b.priority - a.priority);
  const [first, second] = [a[sort], b[sort]];
  if (first === undefined || second === undefined)
    return Number(first === undefined) - Number(second === undefined);
  return direction * first.localeCompare(second);
}

async function withPeople(visit: Visit, rows: readonly TaskRow[]): Promise<Summarised[]> {
  if (rows.length === 0) return [];
  const { client, settings } = visit;
  const creators = await client.post(
    '/history/variable-instance?deserializeValues=false',
    {
      variableName: settings.creatorVariable,
      processInstanceIdIn: rows.map(({ instanceId }) => instanceId),
    },
    pastVariablesShape,
  );
  return Promise.all(
    rows.map(async (row) => {
      const { value } = creators.find((each) => each.processInstanceId === row.instanceId) ?? {};
      const isOnOffer = row.assignee === undefined && !row.end;
      const links = isOnOffer
        ? await client.get(route`/task/${row.id}/identity-links`, linksShape).catch((error) => {
            // Someone has claimed and finished it since it was listed.
            if (isConflict(error)) return [];
            throw error;
          })
        : [];
      const creator = typeof value === 'string' ? value : undefined;
      return { ...row, creator, candidates: candidatesIn(links) };
    }),
  );
}
