import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { DEFAULT_PAGE_SIZE } from '../../services/shared/requests.js';
import type { TaskFilter, TaskPage, TaskQuery, TaskService } from '../../task/task-service.js';
import type { TaskSummary } from '../../task/task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { scopeOf, useClient } from '../service-scope.js';
import { randomId } from '../session/random-id.js';
import { useSettled } from '../use-settled.js';
import { changed, NO_FILTERS, toQuery, type Filters } from './filters.js';

export interface Inbox {
  readonly service: TaskService;
  /** The page's rows, in the order in which they are drawn. */
  readonly tasks: readonly TaskSummary[];
  /** False until `tasks` answers the present filters and page. The last rows stay meanwhile. */
  readonly isLoaded: boolean;
  readonly error: unknown;
  /** When the service last gave a page. */
  readonly answeredAt: number;
  /** What the rows were asked for with, but for the page. */
  readonly query: TaskQuery;
  readonly pageSize: number;
  /** From 0. */
  readonly page: number;
  readonly hasMore: boolean;
  readonly goTo: (page: number) => void;
  readonly filters: Filters;
  readonly setFilters: (filters: Filters) => void;
  /** The optional filters that the service has said that it heeds. */
  readonly heeded: readonly TaskFilter[];
  readonly processes: readonly string[];
  /** Resolves to the page's rows as they are now, or as they last were if they cannot be read. */
  readonly refresh: () => Promise<readonly TaskSummary[]>;
}

interface Answer extends TaskPage {
  readonly query: TaskQuery;
}

const NO_TASKS: readonly TaskSummary[] = [];

/**
 * One user's tasks, a page at a time, following what forms on the same service do. The caller is
 * keyed by the service and the user, so that nobody sees the rows of the last person.
 */
export function useInbox(
  service: TaskService,
  pageSize = DEFAULT_PAGE_SIZE,
  state: Filters['state'] = '',
): Inbox {
  const [scope] = useState(randomId);
  const [filters, keepFilters] = useState<Filters>({ ...NO_FILTERS, state });
  const setFilters = (next: Filters): void => keepFilters(changed(filters, next, state));
  const asked = { ...filters, search: useSettled(filters.search) };
  const [place, setPlace] = useState({ asked: '', page: 0 });
  const page = place.asked === JSON.stringify(asked) ? place.page : 0;
  const goTo = (page: number): void => setPlace({ asked: JSON.stringify(asked), page });

  const range = { offset: page * pageSize, limit: pageSize };
  const { data, dataUpdatedAt, error, isPlaceholderData, refetch } = useQuery<Answer>(
    {
      ...OWN_DEFAULTS,
      queryKey: ['human-task-form', 'inbox', scope, asked, range],
      async queryFn({ signal }) {
        if (!service.listTasks) throw new TypeError('The service has no "listTasks".');
        // What is overdue is settled anew for each request.
        const query = toQuery(asked, new Date());
        return { ...(await service.listTasks({ ...query, ...range }, { signal })), query };
      },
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
  const offer = useOffer(data);

  return {
    ...{ service, page, pageSize, goTo, filters, setFilters },
    ...offer,
    query: data?.query ?? toQuery(asked, new Date()),
    tasks: data?.tasks ?? NO_TASKS,
    isLoaded: data !== undefined && !isPlaceholderData,
    error: error ?? undefined,
    answeredAt: dataUpdatedAt,
    hasMore: data?.hasMore ?? false,
    refresh: async () => (await refetch({ cancelRefetch: false })).data?.tasks ?? NO_TASKS,
  };
}

type Offer = Pick<Inbox, 'heeded' | 'processes'>;

/** It outlasts a failed request, or the filter that caused the failure could not be taken off. */
function useOffer(page: TaskPage | undefined): Offer {
  const [kept, setKept] = useState<Offer & { page?: TaskPage }>({ heeded: [], processes: [] });
  if (!page || page === kept.page) return { heeded: kept.heeded, processes: kept.processes };
  const seen = page.tasks.flatMap(({ process }) => process ?? []);
  const processes = page.processes ?? [...new Set([...kept.processes, ...seen])];
  const offer = { heeded: page.filters ?? [], processes };
  setKept({ ...offer, page });
  return offer;
}
