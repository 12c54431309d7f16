import { DEFAULT_PAGE_SIZE } from '../../shared/requests.js';
import type { TaskPage, TaskQuery } from '../../../task/task-service.js';
import type { TaskRow } from '../reading/task-row.js';
import type { Visit } from '../visit.js';
import { sourcesFor } from './inbox-queries.js';
import { filtersOf, processesOf } from './offers.js';
import { rowsOf } from './rows.js';
import { summariesOf } from './summaries.js';

export async function listTasks(visit: Visit, query: TaskQuery): Promise<TaskPage> {
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const found = rowsBetween(visit, query, offset, offset + limit + 1);
  const [rows, tasks, filters, processes] = await Promise.all([
    found,
    found.then((all) => summariesOf(visit, all.slice(0, limit))),
    filtersOf(visit),
    processesOf(visit, found),
  ]);
  return { tasks, hasMore: rows.length > limit, filters, processes };
}

async function rowsBetween(
  visit: Visit,
  query: TaskQuery,
  offset: number,
  end: number,
): Promise<TaskRow[]> {
  const [main, ...others] = await sourcesFor(visit, query);
  if (!main) return [];
  const rest = Promise.all(others.map((source) => rowsOf(visit, source, query, 0, end)));
  // Wherever the other lists' rows go, this many of the main list come before a far page.
  const isFar = main.isExact && end > visit.client.pageSize;
  const skipped = isFar ? Math.max(0, offset - (await rest).flat().length) : 0;
  const [first, more] = await Promise.all([
    rowsOf(visit, main, query, skipped, end - skipped),
    rest,
  ]);
  return merged([first, ...more], query, end - skipped).slice(offset - skipped);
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
