import type { TaskQuery } from '../../../task/task-service.js';
import { isFinished } from '../../../task/task.js';
import { containing } from '../api/directory.js';
import { inTenant, isAdmin, type Visit } from '../visit.js';

/** One of the engine's lists, filtered and sorted for an inbox. */
export interface Source {
  readonly isOpen: boolean;
  readonly body: object;
}

// The same filters have different names for open tasks and in the history.
const OPEN = {
  title: 'nameLike',
  dueAfter: 'dueAfter',
  withoutDue: 'withoutDueDate',
  sorts: {
    createdAt: 'created',
    dueAt: 'dueDate',
    priority: 'priority',
    title: 'nameCaseInsensitive',
  },
  id: 'id',
};
const FINISHED: typeof OPEN = {
  title: 'taskNameLike',
  dueAfter: 'taskDueDateAfter',
  withoutDue: 'withoutTaskDueDate',
  sorts: { createdAt: 'startTime', dueAt: 'dueDate', priority: 'priority', title: 'taskName' },
  id: 'taskId',
};

type Filter = Readonly<Record<string, unknown>> & { readonly orQueries?: readonly object[] };

/** The lists that together hold every task that the query asks for. */
export function sourcesFor(visit: Visit, query: TaskQuery): Source[] {
  const { state, search = '', sort = 'createdAt', descending = false } = query;
  const sources = (isOpen: boolean, filter: Filter | undefined): Source[] => {
    if (!filter || (state && isFinished({ state }) === isOpen)) return [];
    const names = isOpen ? OPEN : FINISHED;
    const words = search.split(/\s+/).filter(Boolean).map(containing);
    const body = {
      ...filter,
      ...inTenant(visit),
      orQueries: [
        ...(filter.orQueries ?? []),
        ...words.map((word) => ({ [names.title]: word, processInstanceBusinessKeyLike: word })),
      ],
      sorting: [
        {
          sortBy: names.sorts[sort],
          sortOrder: descending === (sort === 'priority') ? 'asc' : 'desc',
        },
        { sortBy: names.id, sortOrder: 'asc' },
      ],
    };
    if (sort !== 'dueAt') return [{ isOpen, body }];
    // Databases disagree on where a missing date sorts.
    return [{ [names.dueAfter]: '1900-01-01T00:00:00.000+0000' }, { [names.withoutDue]: true }].map(
      (due) => ({ isOpen, body: { ...body, ...due } }),
    );
  };
  return [
    ...sources(true, openFilter(visit, query)),
    ...sources(false, finishedFilter(visit, query)),
  ];
}

function openFilter(visit: Visit, { assignment, state }: TaskQuery): Filter {
  const { id, groups } = visit.user;
  const inState = {
    ...(state && (state === 'SUSPENDED' ? { suspended: true } : { active: true })),
    ...(state === 'INFO_REQUESTED' && { delegationState: 'PENDING' }),
  };
  const inGroups = groups.length > 0 && { candidateGroups: groups, includeAssignedTasks: true };
  if (assignment === 'mine') return { ...inState, assignee: id };
  if (assignment === 'group')
    return { ...inState, unassigned: true, orQueries: [{ involvedUser: id, ...inGroups }] };
  if (isAdmin(visit)) return inState;
  return { ...inState, orQueries: [{ involvedUser: id, ...inGroups, ...createdBy(visit) }] };
}

function finishedFilter(visit: Visit, { assignment, state }: TaskQuery): Filter | undefined {
  if (assignment === 'group' || state === 'EXPIRED' || state === 'ERRORED') return undefined;
  const inState = {
    finished: true,
    ...(state === 'COMPLETED' && { taskDeleteReason: 'completed' }),
  };
  const taskAssignee = visit.user.id;
  if (assignment === 'mine') return { ...inState, taskAssignee };
  return isAdmin(visit)
    ? inState
    : { ...inState, orQueries: [{ taskAssignee, ...createdBy(visit) }] };
}

function createdBy({ user, settings }: Visit): object {
  return { processVariables: [{ name: settings.creatorVariable, operator: 'eq', value: user.id }] };
}
