import { DEFAULT_PAGE_SIZE } from '../shared/requests.js';
import { TaskError } from '../../task/task-error.js';
import { TASK_FILTERS, type TaskPage, type TaskQuery } from '../../task/task-service.js';
import { isFinished } from '../../task/task.js';
import { byTitle, type Catalogue, type Standing } from './catalogue.js';
import type { Directory } from './directory.js';
import { holds, rolesOf, summaryOf } from './seen-by.js';

export function listTasks(
  catalogue: Catalogue,
  user: string,
  directory: Directory,
  query: TaskQuery,
): TaskPage {
  const { sort = 'createdAt', descending = false, offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const { tasks, words, keys, standingAt, standings } = catalogue;
  const deadline = deadlineOf(query);
  const hasWords = words.searchFor(query.search ?? '');
  catalogue.catchUp();

  const processes = new Set<string>();
  const isWanted = new Uint8Array(standings.size);
  for (const standing of standings.values()) {
    const { number, sample, count } = standing;
    if (count === 0 || rolesOf(sample, user, directory).length === 0) continue;
    const { process } = sample.seed.definition;
    if (process !== undefined) processes.add(process);
    isWanted[number] = Number(fits(standing, query, user, directory));
  }

  // One more than the page holds tells whether there is another.
  const found: number[] = [];
  let toSkip = offset;
  for (const place of catalogue.placesBy(sort, descending)) {
    if (!isWanted[standingAt[place]?.number ?? -1]) continue;
    if (deadline !== undefined && !((keys.dueAt[place] ?? NaN) < deadline)) continue;
    if (hasWords(place) && toSkip-- <= 0 && found.push(place) > limit) break;
  }
  return {
    tasks: found
      .slice(0, limit)
      .flatMap((place) => tasks[place] ?? [])
      .map((task) => summaryOf(task, directory)),
    hasMore: found.length > limit,
    filters: TASK_FILTERS,
    processes: [...processes].sort(byTitle),
  };
}

function fits(standing: Standing, query: TaskQuery, user: string, directory: Directory): boolean {
  const { sample, deciders } = standing;
  const { seed, progress } = sample;
  const { state = progress.state, process = seed.definition.process } = query;
  if (state !== progress.state || process !== seed.definition.process) return false;
  if (query.open && isFinished(progress)) return false;
  switch (query.view ?? query.assignment) {
    case undefined:
      return true;
    case 'mine':
      return holds(sample, user);
    case 'group': {
      const isOnOffer = progress.holder === undefined && !isFinished(progress);
      return isOnOffer && directory.includes(progress.candidates, user);
    }
    case 'started':
      return seed.creator === user;
    case 'handled':
      return deciders.includes(user);
  }
}

function deadlineOf({ dueBefore }: TaskQuery): number | undefined {
  if (dueBefore === undefined) return undefined;
  const deadline = Date.parse(dueBefore);
  if (!Number.isNaN(deadline)) return deadline;
  throw new TaskError('invalid', `"dueBefore" must be a date and time, not "${dueBefore}".`);
}
