import { DEFAULT_PAGE_SIZE } from '../../shared/requests.js';
import { TaskError } from '../../../task/task-error.js';
import type { TaskPage, TaskQuery } from '../../../task/task-service.js';
import { isFinished, TASK_STATES } from '../../../task/task.js';
import type { Connection } from '../transport/connection.js';
import { ORACLE_STATES, summaryOf } from '../summary.js';
import type { TaskDocument } from '../task-document.js';
import { taskQuery, type Clause } from '../transport/task-query.js';

// One query gives at most 200 rows, and each asks for one more than it needs.
const MOST_ROWS = 199;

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
const FILTERS = { mine: 'My', group: 'Group', all: 'My+Group+All' } as const;

export async function listTasks(
  connection: Connection,
  query: TaskQuery,
  signal: AbortSignal | undefined,
): Promise<TaskPage> {
  const { assignment, sort = 'createdAt', descending, offset = 0 } = query;
  const { limit = DEFAULT_PAGE_SIZE } = query;
  if (![offset, limit].every((each) => Number.isSafeInteger(each) && each >= 0))
    throw new TaskError('invalid', 'offset and limit must be whole numbers from 0.');
  const search = query.search?.trim() ?? '';
  // Only keywords find a task by its number, and only clauses find words in any order.
  const keywords = /^\d+$/.test(search) ? search : undefined;
  const words = keywords ? [] : search.split(/\s+/).filter(Boolean);
  const criteria = {
    filter: FILTERS[assignment ?? 'all'],
    columns: COLUMNS,
    keywords,
    clauses: [...stateClauses(query), ...words.map((word): Clause => ['TITLE', 'CONTAINS', word])],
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
  return {
    tasks: found.slice(0, limit).map((each) => summaryOf(each, connection.user)),
    hasMore: found.length > limit,
  };
}

function stateClauses({ assignment, state }: TaskQuery): Clause[] {
  const clauses: Clause[] = state ? [['STATE', 'IN', ORACLE_STATES[state]]] : [];
  if (assignment !== 'group') return clauses;
  const open = TASK_STATES.flatMap((each) =>
    isFinished({ state: each }) ? [] : ORACLE_STATES[each],
  );
  return [...clauses, ['STATE', 'IN', open], ['ACQUIREDBY', 'IS_NULL']];
}
