import { searchFor, spellingsOf, type Spelt } from '../../entry/search.js';
import { DEFAULT_PAGE_SIZE } from '../shared/requests.js';
import { TaskError } from '../../task/task-error.js';
import { TASK_FILTERS, type TaskPage, type TaskQuery } from '../../task/task-service.js';
import { isFinished } from '../../task/task.js';
import type { Directory } from './directory.js';
import { holds, rolesOf, summaryOf } from './seen-by.js';
import { sortedSlice } from './sorted-slice.js';
import type { StoredTask } from './stored-task.js';

type Test = (task: StoredTask) => boolean;

/** What has no value comes last in either direction, and equals stay in the order of the store. */
interface Ranked {
  readonly task: StoredTask;
  readonly key: string | number | undefined;
  readonly place: number;
}

const titles = new Intl.Collator(undefined, { numeric: true });
const spellings = new WeakMap<StoredTask['seed'], Spelt>();

export function listTasks(
  tasks: readonly StoredTask[],
  user: string,
  directory: Directory,
  query: TaskQuery,
): TaskPage {
  const { sort = 'createdAt', descending, offset = 0, limit = DEFAULT_PAGE_SIZE } = query;
  const tests = testsOf(query, user, directory);
  const processes = new Set<string>();
  const found: Ranked[] = [];
  for (const task of tasks) {
    if (!holds(task, user) && rolesOf(task, user, directory).length === 0) continue;
    const { process } = task.seed.definition;
    if (process !== undefined) processes.add(process);
    if (tests.every((passes) => passes(task)))
      found.push({ task, key: keyOf(task, sort), place: found.length });
  }
  const direction = descending ? -1 : 1;
  const page = sortedSlice(found, offset, offset + limit, (a, b) => compare(a, b, direction));
  return {
    tasks: page.map(({ task }) => summaryOf(task, directory)),
    hasMore: found.length > offset + limit,
    filters: TASK_FILTERS,
    processes: [...processes].sort(titles.compare),
  };
}

/** The cheap ones come first. */
function testsOf(query: TaskQuery, user: string, directory: Directory): Test[] {
  const { state, process, dueBefore, search = '' } = query;
  const whose = query.view ?? query.assignment;
  const people: Record<NonNullable<typeof whose>, Test> = {
    mine: (task) => holds(task, user),
    group: ({ progress }) =>
      progress.holder === undefined &&
      !isFinished(progress) &&
      directory.includes(progress.candidates, user),
    started: ({ seed }) => seed.creator === user,
    handled: (task) => isDecidedBy(task, user),
  };
  const deadline = timeOf(dueBefore);
  if (dueBefore !== undefined && deadline === undefined)
    throw new TaskError('invalid', `"dueBefore" must be a date and time, not "${dueBefore}".`);

  const tests: Test[] = whose ? [people[whose]] : [];
  if (state !== undefined) tests.push(({ progress }) => progress.state === state);
  if (process !== undefined) tests.push(({ seed }) => seed.definition.process === process);
  if (deadline !== undefined) tests.push(({ seed }) => (timeOf(seed.dueAt) ?? Infinity) < deadline);
  for (const isIn of searchFor(search)) tests.push(({ seed }) => isIn(wordsOf(seed)));
  return tests;
}

/** A task that came into the store completed has no record of it, and counts as its holder's. */
function isDecidedBy({ seed, history }: StoredTask, user: string): boolean {
  if (seed.state === 'COMPLETED') return seed.assignee === user;
  return history.some(({ action, by }) => action === 'complete' && by?.id === user);
}

function wordsOf(seed: StoredTask['seed']): Spelt {
  let words = spellings.get(seed);
  if (!words) {
    words = spellingsOf([seed.title, seed.number, seed.definition.process].join(' '));
    spellings.set(seed, words);
  }
  return words;
}

function keyOf(
  { seed, progress }: StoredTask,
  sort: NonNullable<TaskQuery['sort']>,
): Ranked['key'] {
  if (sort === 'priority') return progress.priority;
  return sort === 'title' ? seed.title : timeOf(seed[sort]);
}

function timeOf(moment: string | undefined): number | undefined {
  const time = Date.parse(moment ?? '');
  return Number.isNaN(time) ? undefined : time;
}

function compare(one: Ranked, other: Ranked, direction: number): number {
  const [a, b] = [one.key, other.key];
  if (a === b) return one.place - other.place;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const order = typeof a === 'number' ? a - Number(b) : titles.compare(a, String(b));
  return direction * order || one.place - other.place;
}
