import { matchesSearch } from '../../entry/search.js';
import { DEFAULT_PAGE_SIZE } from '../shared/requests.js';
import type { TaskPage, TaskQuery } from '../../task/task-service.js';
import { isFinished, type TaskSummary } from '../../task/task.js';
import type { Directory } from './directory.js';
import { holds, rolesOf, summaryOf } from './seen-by.js';
import type { StoredTask } from './stored-task.js';

export function listTasks(
  tasks: readonly StoredTask[],
  user: string,
  directory: Directory,
  query: TaskQuery,
): TaskPage {
  const { assignment, state, search = '', sort = 'createdAt', descending } = query;
  const { offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const isAssigned = (task: StoredTask): boolean => {
    const { progress } = task;
    if (assignment === 'mine') return holds(task, user);
    if (assignment === undefined) return rolesOf(task, user, directory).length > 0;
    const isOnOffer = progress.holder === undefined && !isFinished(progress);
    return isOnOffer && directory.includes(progress.candidates, user);
  };
  const keyOf = (task: TaskSummary): string | number | undefined => {
    const value = task[sort];
    return sort !== 'title' && typeof value === 'string' ? Date.parse(value) : value;
  };
  const found = tasks
    .filter((task) => isAssigned(task) && (state ?? task.progress.state) === task.progress.state)
    .map((task) => summaryOf(task, directory))
    .filter(({ title, number, process }) =>
      matchesSearch([title, number, process].join(' '), search),
    )
    .sort((a, b) => compare(keyOf(a), keyOf(b), descending ? -1 : 1));
  return { tasks: found.slice(offset, offset + limit), hasMore: found.length > offset + limit };
}

/** What has no value comes last in either direction. */
function compare(
  a: string | number | undefined,
  b: string | number | undefined,
  direction: number,
): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  if (typeof a === 'number') return direction * (a - Number(b));
  return direction * a.localeCompare(String(b), undefined, { numeric: true });
}
