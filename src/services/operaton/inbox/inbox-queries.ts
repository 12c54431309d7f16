import { TaskError } from '../../../task/task-error.js';
import type { TaskQuery } from '../../../task/task-service.js';
import { isFinished } from '../../../task/task.js';
import { containing } from '../api/directory.js';
import { engineTime } from '../api/shapes.js';
import { inTenant, type Visit } from '../visit.js';

/** One of the engine's lists, filtered and sorted for an inbox. */
export interface Source {
  readonly isOpen: boolean;
  readonly body: object;
  /** Each of its rows is wanted, and is in no other list. */
  readonly isExact: boolean;
}

// The same filters have different names for open tasks and in the history.
const OPEN = {
  title: 'nameLike',
  dueAfter: 'dueAfter',
  dueBefore: 'dueBefore',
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
  dueBefore: 'taskDueDateBefore',
  withoutDue: 'withoutTaskDueDate',
  sorts: { createdAt: 'startTime', dueAt: 'dueDate', priority: 'priority', title: 'taskName' },
  id: 'taskId',
};

type Filter = Readonly<Record<string, unknown>> & { readonly orQueries?: readonly object[] };

/** The lists that together hold every task that the query asks for. */
export async function sourcesFor(visit: Visit, query: TaskQuery): Promise<Source[]> {
  const standing = await standingOf(visit);
  const unassigned = unassignedFilter(standing, query);
  const { state, process, search = '', sort = 'createdAt', descending = false } = query;
  const isExact =
    !unassigned && process === undefined && state !== 'ASSIGNED' && state !== 'WITHDRAWN';
  const dueBefore = query.dueBefore === undefined ? undefined : timeOf(query.dueBefore);
  // A process with no name goes by its key.
  const inProcess =
    process === undefined
      ? []
      : [{ processDefinitionName: process, processDefinitionKey: process }];
  const sources = (isOpen: boolean, filter: Filter | undefined): Source[] => {
    if (!filter || (state && isFinished({ state }) === isOpen)) return [];
    const names = isOpen ? OPEN : FINISHED;
    const words = search.split(/\s+/).filter(Boolean).map(containing);
    const body = {
      ...filter,
      ...inTenant(visit),
      [names.dueBefore]: dueBefore,
      orQueries: [
        ...(filter.orQueries ?? []),
        ...inProcess,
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
    if (sort !== 'dueAt' || dueBefore) return [{ isOpen, isExact, body }];
    // Databases disagree on where a missing date sorts.
    return [{ [names.dueAfter]: '1900-01-01T00:00:00.000+0000' }, { [names.withoutDue]: true }].map(
      (due) => ({ isOpen, isExact, body: { ...body, ...due } }),
    );
  };
  return [
    ...sources(true, openFilter(standing, query)),
    ...sources(true, unassigned),
    ...sources(false, finishedFilter(standing, query)),
  ];
}

function timeOf(text: string): string {
  if (/^\d{4}-/.test(text) && !Number.isNaN(Date.parse(text))) return engineTime(text);
  throw new TaskError('invalid', '"dueBefore" must be a time such as 2031-01-31T00:00:00Z.');
}

/** Which tasks one user has a part in. */
interface Standing {
  readonly id: string;
  readonly isAdmin: boolean;
  readonly takesUnassigned: boolean;
  readonly asCandidate: object;
  readonly asCreator: object;
}

async function standingOf(visit: Visit): Promise<Standing> {
  const { id } = visit.user;
  const { adminGroups, defaultCandidateGroups, creatorVariable } = visit.settings;
  const needsGroups = !!visit.user.groups || adminGroups.length + defaultCandidateGroups.length > 0;
  // Given a user, the engine looks up their groups itself, which saves a request.
  const groups = needsGroups ? await visit.groups() : undefined;
  const candidate = groups
    ? groups.length > 0 && { candidateGroups: groups }
    : { candidateUser: id };
  const isIn = (some: readonly string[]): boolean => some.some((each) => groups?.includes(each));
  return {
    id,
    isAdmin: isIn(adminGroups),
    takesUnassigned: isIn(defaultCandidateGroups),
    asCandidate: {
      involvedUser: id,
      ...(candidate && { ...candidate, includeAssignedTasks: true }),
    },
    asCreator: { processVariables: [{ name: creatorVariable, operator: 'eq', value: id }] },
  };
}

function openIn({ state }: TaskQuery): Filter {
  return {
    // A task outside any process has no key.
    taskDefinitionKeyLike: '%',
    ...(state && (state === 'SUSPENDED' ? { suspended: true } : { active: true })),
    ...(state === 'INFO_REQUESTED' && { delegationState: 'PENDING' }),
  };
}

function openFilter(
  { id, isAdmin, asCandidate, asCreator }: Standing,
  query: TaskQuery,
): Filter | undefined {
  const inState = openIn(query);
  if (query.view) return query.view === 'started' ? { ...inState, ...asCreator } : undefined;
  if (query.assignment === 'mine') return { ...inState, assignee: id };
  if (query.assignment === 'group')
    return { ...inState, unassigned: true, orQueries: [asCandidate] };
  return isAdmin ? inState : { ...inState, orQueries: [{ ...asCandidate, ...asCreator }] };
}

// A list of its own, because one of the engine's alternatives cannot hold several conditions.
function unassignedFilter(standing: Standing, query: TaskQuery): Filter | undefined {
  const isListed = query.assignment ? query.assignment === 'group' : !standing.isAdmin;
  if (!standing.takesUnassigned || !isListed || query.view) return undefined;
  const withNobody = {
    unassigned: true,
    withoutCandidateGroups: true,
    withoutCandidateUsers: true,
  };
  return { ...openIn(query), ...withNobody };
}

function finishedFilter(standing: Standing, query: TaskQuery): Filter | undefined {
  const { view, assignment, state } = query;
  if (query.open || state === 'EXPIRED' || state === 'ERRORED') return undefined;
  const inState = {
    finished: true,
    ...((state === 'COMPLETED' || view === 'handled') && { taskDeleteReason: 'completed' }),
  };
  const taskAssignee = standing.id;
  if (view === 'started') return { ...inState, ...standing.asCreator };
  // Only its holder can give a task's outcome.
  if (view === 'handled' || assignment === 'mine') return { ...inState, taskAssignee };
  if (assignment === 'group') return undefined;
  return standing.isAdmin
    ? inState
    : { ...inState, orQueries: [{ taskAssignee, ...standing.asCreator }] };
}
