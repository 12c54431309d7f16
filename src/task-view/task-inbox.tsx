import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { ComponentScope } from '../components/component-set.js';
import { useSettings, type FormSettings, type ResolvedSettings } from '../form/form-settings.js';
import { Enclosure } from '../form/host/enclosure.js';
import { DEFAULT_PAGE_SIZE } from '../services/shared/requests.js';
import type { TaskPage, TaskService } from '../task/task-service.js';
import type { TaskSummary } from '../task/task.js';
import { Pager } from '../components/pager.js';
import { OWN_DEFAULTS } from '../widgets/query-defaults.js';
import { InboxFilters, toQuery, type Filters } from './inbox-filters.js';
import { InboxRow } from './inbox-row.js';
import { scopeOf, useClient, useService } from './service-scope.js';
import { randomId } from './session/random-id.js';
import { TaskFailure } from './task-failure.js';
import { useSettled } from './use-settled.js';

export interface TaskInboxProps extends Pick<
  FormSettings,
  'user' | 'locale' | 'messages' | 'labels' | 'components'
> {
  /** The default is the HTTP service at `/api/human-tasks`. It must have `listTasks`. */
  readonly service?: TaskService | undefined;
  readonly onSelect?: ((task: TaskSummary) => void) | undefined;
  /** Makes each task a link. With `onSelect` too, a plain click goes to that instead. */
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
  readonly selectedId?: string | undefined;
  /** The default is 20. */
  readonly pageSize?: number | undefined;
}

/**
 * The user's tasks, in pages, with search, sort and filters. It follows what a form on the same
 * service does.
 *
 * @example
 * <TaskInbox selectedId={taskId} onSelect={({ id }) => setTaskId(id)} />
 */
export function TaskInbox(props: TaskInboxProps): ReactNode {
  const service = useService(props.service);
  const settings = useSettings(props);
  return (
    <ComponentScope components={settings.components}>
      <Enclosure>
        <Inbox
          key={`${scopeOf(service).key} ${settings.user?.id}`}
          {...props}
          {...{ service, settings }}
        />
      </Enclosure>
    </ComponentScope>
  );
}

function Inbox(
  props: TaskInboxProps & { service: TaskService; settings: ResolvedSettings },
): ReactNode {
  const { service, settings, selectedId, onSelect, hrefOf, pageSize = DEFAULT_PAGE_SIZE } = props;
  const { t, language } = settings;
  const id = useId();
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
  const hasMore = !!data?.hasMore && !isPlaceholderData;
  if (page > 0 && !isPlaceholderData && data?.tasks.length === 0) goTo(page - 1);

  return (
    <div className="htf htf-inbox" {...language}>
      <InboxFilters {...{ id, filters, t }} onChange={setFilters} />
      {error && <TaskFailure error={error} t={t} onRetry={() => void refetch()} />}
      <ul aria-label={t('tasks')} aria-busy={isPlaceholderData}>
        {data?.tasks.map((task) => (
          <InboxRow
            key={task.id}
            {...{ task, t, onSelect }}
            href={hrefOf?.(task)}
            isSelected={task.id === selectedId}
          />
        ))}
      </ul>
      <p className="htf-help" role="status">
        {data && !isPlaceholderData
          ? data.tasks.length === 0 && t('noTasks')
          : !error && t('loadingList')}
      </p>
      {(page > 0 || data?.hasMore) && (
        <Pager {...{ t, page, hasMore }} onTurn={goTo}>
          {t('page', { number: page + 1 })}
        </Pager>
      )}
    </div>
  );
}
