import type { TaskFilter, TaskQuery, TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import { detailOf, SEE_DETAILS, type Examination } from './examination.js';
import { failed, ok, warning } from './findings.js';
import { say, tasksCounted, type Said } from './said.js';

export type Listing = TaskService & Required<Pick<TaskService, 'listTasks'>>;

const MOST_LISTED = 100;

const QUERIES: readonly (readonly [Said, TaskQuery, TaskFilter?])[] = [
  [say`"My tasks"`, { assignment: 'mine' }],
  [say`"Group tasks"`, { assignment: 'group' }],
  [say`A search`, { search: 'a' }],
  [say`Sorting by due date`, { sort: 'dueAt' }],
  [say`Sorting by priority`, { sort: 'priority' }],
  [say`Sorting by title`, { sort: 'title' }],
  [say`The list of finished tasks`, { state: 'COMPLETED' }],
  [say`The list of what the user started`, { view: 'started' }, 'started'],
  [say`The list of what the user decided`, { view: 'handled' }, 'handled'],
  [say`Filtering by process`, { process: 'a' }, 'process'],
  [say`Filtering by due date`, { dueBefore: '2100-01-01T00:00:00Z' }, 'due'],
];

/** Tries the inbox, and gives the ids of the tasks to open. */
export async function examineInbox(exam: Examination, service: Listing): Promise<string[]> {
  const { taskIds, sample } = exam.settings;
  let rows: readonly TaskSummary[] = [];
  let filters: readonly TaskFilter[] = [];
  const isListed = await exam.check('inbox', async () => {
    const page = await service.listTasks({ limit: MOST_LISTED, descending: true });
    ({ tasks: rows, filters = [] } = page);
    if (rows.length > 0)
      return ok(page.hasMore ? say`more than ${rows.length} tasks` : tasksCounted(rows.length));
    if (taskIds.length > 0) return ok(say`it is empty`);
    return warning(
      say`It is empty, so no task could be tried.`,
      say`Pass --user with somebody who has tasks, or --task with a task's id.`,
    );
  });

  for (const [name, query, filter] of isListed ? QUERIES : []) {
    if (filter && !filters.includes(filter)) continue;
    await exam.check('queries', () =>
      service.listTasks({ ...query, limit: 1 }).then(
        () => ok(),
        (error: unknown) =>
          failed(say`${name} fails. ${exam.explain(error)}`, SEE_DETAILS, detailOf(error)),
      ),
    );
  }
  return taskIds.length > 0 ? [...new Set(taskIds)] : varied(rows).slice(0, sample);
}

/** One of each kind first, as far as a row tells. A title mostly differs from its like by a number. */
function varied(rows: readonly TaskSummary[]): string[] {
  const counts = new Map<string, number>();
  const ranked = rows.map(({ id, process, title }) => {
    const kinds = [`${process}`, `${process} ${title.replace(/\d+/g, '')}`];
    const [inProcess = 0, alike = 0] = kinds.map((kind) => counts.get(kind) ?? 0);
    for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return { id, inProcess, alike };
  });
  return ranked.sort((a, b) => a.alike - b.alike || a.inProcess - b.inProcess).map(({ id }) => id);
}
