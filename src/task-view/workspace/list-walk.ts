import type { TaskQuery, TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import type { Inbox } from '../inbox/use-inbox.js';

/** The list as it stood at one moment. */
export type Listing = Pick<Inbox, 'service' | 'query' | 'tasks' | 'page' | 'pageSize' | 'hasMore'>;

const ROWS_AT_ONCE = 100;
/** A manager's list can hold thousands of other people's tasks, and is not read to its end. */
export const FARTHEST = 500;

/** The rows from `offset` on, read only as far as they are wanted. */
export async function* rowsFrom(
  service: TaskService,
  query: TaskQuery,
  offset = 0,
): AsyncGenerator<TaskSummary> {
  for (let at = offset; at < offset + FARTHEST;) {
    const page = await service.listTasks?.({ ...query, offset: at, limit: ROWS_AT_ONCE });
    yield* page?.tasks ?? [];
    if (!page?.hasMore || page.tasks.length === 0) return;
    at += page.tasks.length;
  }
}

/** The rows below this task's, on whichever page that is. None, if the list does not hold it. */
export async function* rowsAfter(list: Listing, id: string): AsyncGenerator<TaskSummary> {
  const { service, query, tasks, page, pageSize, hasMore } = list;
  const at = tasks.findIndex((task) => task.id === id);
  if (at >= 0) {
    yield* tasks.slice(at + 1);
    // A row of this page may have left the list since, and those of the next have then moved up.
    if (hasMore)
      for await (const row of rowsFrom(service, query, page * pageSize))
        if (!tasks.some((task) => task.id === row.id)) yield row;
    return;
  }
  let isPast = false;
  for await (const row of rowsFrom(service, query)) {
    if (isPast) yield row;
    isPast ||= row.id === id;
  }
}

/** The page that holds this task now. It is looked for from the present page on, then from the top. */
export async function pageOf(list: Listing, id: string): Promise<number | undefined> {
  for (const start of new Set([list.page * list.pageSize, 0])) {
    let at = start;
    for await (const row of rowsFrom(list.service, list.query, start)) {
      if (row.id === id) return Math.floor(at / list.pageSize);
      at++;
    }
  }
  return undefined;
}

/** The row just below or above this task's, and its page. With no such task, the page's first row. */
export async function neighbourOf(
  list: Listing,
  id: string | undefined,
  step: 1 | -1,
): Promise<{ readonly id: string; readonly page: number } | undefined> {
  const { service, query, tasks, page, pageSize, hasMore } = list;
  const at = tasks.findIndex((task) => task.id === id);
  const near = tasks[at < 0 ? 0 : at + step];
  if (near) return { id: near.id, page };
  if (at < 0 || (step === 1 ? !hasMore : page === 0)) return undefined;
  const offset = page * pageSize + at + step;
  const [far] = (await service.listTasks?.({ ...query, offset, limit: 1 }))?.tasks ?? [];
  return far && { id: far.id, page: page + step };
}
