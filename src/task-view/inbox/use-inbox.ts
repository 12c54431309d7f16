import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { DEFAULT_PAGE_SIZE } from '../../services/shared/requests.js';
import type { TaskPage, TaskQuery, TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { scopeOf, useClient } from '../service-scope.js';
import { randomId } from '../session/random-id.js';
import { useSettled } from '../use-settled.js';
import { toQuery, type Filters } from './inbox-filters.js';

export interface Inbox {
  readonly service: TaskService;
  /** What is asked of the service, but for the page. */
  readonly query: TaskQuery;
  readonly pageSize: number;
  /** The page's rows, in the order in which they are drawn. */
  readonly tasks: readonly TaskSummary[];
  /** False until `tasks` answers the present filters and page. The last rows stay meanwhile. */
  readonly isLoaded: boolean;
  readonly error: unknown;
  /** From 0. */
  readonly page: number;
  readonly hasMore: boolean;
  readonly goTo: (page: number) => void;
  readonly filters: Filters;
  readonly setFilters: (filters: Filters) => void;
  /** Resolves to the page's rows as they are now, or as they last were if they cannot be read. */
  readonly refresh: () => Promise<readonly TaskSummary[]>;
}

const NO_TASKS: readonly TaskSummary[] = [];

/**
 * One user's tasks, a page at a time, following what forms on the same service do. The caller is
 * keyed by the service and the user, so that nobody sees the rows of the last person.
 */
export function useInbox(service: TaskService, pageSize = DEFAULT_PAGE_SIZE): Inbox {
  const [scope] = useState(randomId);
  const [filters, setFilters] = useState<Filters>({
    search: '',
    assignment: '',
    state: '',
    order: 'newest',
  });
  const asked = toQuery({ ...filters, search: useSettled(filters.search) });
  const [place, setPlace] = useState({ asked: '', page: 0 });
  const page = place.asked === JSON.stringify(asked) ? place.page : 0;
  const goTo = (page: number): void => setPlace({ asked: JSON.stringify(asked), page });

  const request = { ...asked, offset: page * pageSize, limit: pageSize };
  const { data, error, isPlaceholderData, refetch } = useQuery<TaskPage>(
    {
      ...OWN_DEFAULTS,
      queryKey: ['human-task-form', 'inbox', scope, request],
      queryFn: ({ signal }) =>
        service.listTasks?.(request, { signal }) ??
        Promise.reject(new TypeError('The service has no "listTasks".')),
      placeholderData: keepPreviousData,
      staleTime: 0,
      gcTime: 0,
    },
    useClient(),
  );
  useEffect(() => scopeOf(service).writes.subscribe(() => void refetch()), [service, refetch]);
  useEffect(() => {
    return scopeOf(service).reads.subscribe(({ id, state, assignee }) => {
      const row = data?.tasks.find((each) => each.id === id);
      if (row && (row.state !== state || row.assignee !== assignee))
        void refetch({ cancelRefetch: false });
    });
  }, [service, refetch, data]);
  if (page > 0 && !isPlaceholderData && data?.tasks.length === 0) goTo(page - 1);

  return {
    ...{ service, page, pageSize, goTo, filters, setFilters },
    query: asked,
    tasks: data?.tasks ?? NO_TASKS,
    isLoaded: data !== undefined && !isPlaceholderData,
    error: error ?? undefined,
    hasMore: data?.hasMore ?? false,
    refresh: async () => (await refetch({ cancelRefetch: false })).data?.tasks ?? NO_TASKS,
  };
}
