import { DEFAULT_PAGE_SIZE } from '../../shared/requests.js';
import { TaskError } from '../../../task/task-error.js';
import { TASK_FILTERS, type TaskPage, type TaskQuery } from '../../../task/task-service.js';
import { isFinished, TASK_STATES } from '../../../task/task.js';
import { ORACLE_STATES, summaryOf, timeOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { MOST_ROWS, taskQuery, type Clause } from '../transport/task-query.js';
import type { Worklist } from '../worklist.js';
import { fieldsOfRows } from './row-fields.js';

const COLUMNS = [
  'TASKID',
  'TASKNUMBER',
  'TITLE',
  'STATE',
  'PRIORITY',
  'OUTCOME',
  'CREATOR',
  'ACQUIREDBY',
  'ASSIGNEES',
  'PROCESSNAME',
  'CREATEDDATE',
  'DUEDATE',
  'EXPIRATIONDATE',
];
const SORTS = { createdAt: 'CREATEDDATE', dueAt: 'DUEDATE', priority: 'PRIORITY', title: 'TITLE' };
const FILTERS = {
  mine: 'My',
  group: 'Group',
  all: 'My+Group+All',
  started: 'Creator',
  handled: 'Previous',
} as const;

export async function listTasks(
  worklist: Worklist,
  query: TaskQuery,
  signal: AbortSignal | undefined,
): Promise<TaskPage> {
  const { connection } = worklist;
  const { view, assignment, sort = 'createdAt', descending, offset = 0 } = query;
  const { limit = DEFAULT_PAGE_SIZE } = query;
  if (![offset, limit].every((each) => Number.isSafeInteger(each) && each >= 0))
    throw new TaskError('invalid', 'offset and limit must be whole numbers from 0.');
  const search = query.search?.trim() ?? '';
  // Only keywords find a task by its number, and only clauses find words in any order.
  const keywords = /^\d+$/.test(search) ? search : undefined;
  const words = keywords ? [] : search.split(/\s+/).filter(Boolean);
  const criteria = {
    filter: FILTERS[view ?? assignment ?? 'all'],
    columns: COLUMNS,
    keywords,
    clauses: [
      ...stateClauses(query),
      ...filterClauses(query, connection.user),
      ...words.map((word): Clause => ['TITLE', 'CONTAINS', word]),
    ],
    // Without a unique last key, rows that tie could show on two pages or on none.
    ordering: [SORTS[sort], 'TASKNUMBER'],
    descending,
  };

  const found: TaskDocument[] = [];
  while (found.length <= limit) {
    const wanted = Math.min(limit + 1 - found.length, MOST_ROWS);
    const first = offset + found.length + 1;
    // Whether `endRow` is itself included is unknown, so it lies one past the last row wanted.
    const request = taskQuery({ ...criteria, rows: [first, first + wanted] });
    const rows = await connection.list(request, signal);
    found.push(...rows.slice(0, wanted));
    if (rows.length < wanted) break;
  }
  const rows = found.slice(0, limit);
  const fields = await fieldsOfRows(worklist, rows, criteria.filter, signal);
  return {
    tasks: rows.map((row) => ({ ...summaryOf(row, connection.user), fields: fields.get(row.id) })),
    filters: TASK_FILTERS,
    hasMore: found.length > limit,
  };
}

function filterClauses({ view, process, dueBefore }: TaskQuery, user: string): Clause[] {
  const clauses: Clause[] = [];
  // `Previous` also has the tasks that the user only saved or passed on.
  if (view === 'handled') clauses.push(['APPROVERS', 'CONTAINS', user]);
  if (process) clauses.push(['PROCESSNAME', 'EQ', process]);
  if (dueBefore === undefined) return clauses;
  const due = new Date(timeOf(dueBefore) ?? NaN);
  if (Number.isNaN(due.getTime()))
    throw new TaskError('invalid', 'dueBefore must be a time in ISO 8601 with a zone.');
  return [...clauses, ['DUEDATE', 'BEFORE', due.toISOString()]];
}

function stateClauses({ view, assignment, state, open }: TaskQuery): Clause[] {
  const clauses: Clause[] = state ? [['STATE', 'IN', ORACLE_STATES[state]]] : [];
  const isForGroup = !view && assignment === 'group';
  const unfinished = TASK_STATES.flatMap((each) =>
    isFinished({ state: each }) ? [] : ORACLE_STATES[each],
  );
  if (open || isForGroup) clauses.push(['STATE', 'IN', unfinished]);
  if (isForGroup) clauses.push(['ACQUIREDBY', 'IS_NULL']);
  return clauses;
}
