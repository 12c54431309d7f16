import { useId, type ReactNode } from 'react';
import { Pager } from '../../components/pager.js';
import { useSettings, type FormSettings } from '../../form/form-settings.js';
import type { TaskSummary } from '../../task/task.js';
import { TaskFailure } from '../task-failure.js';
import { InboxFilters } from './inbox-filters.js';
import { InboxRow } from './inbox-row.js';
import type { Inbox } from './use-inbox.js';

export interface InboxViewProps {
  readonly inbox: Inbox;
  /** What the host gives a form. A row's facts and a decision on several tasks go by the same. */
  readonly options: FormSettings;
  readonly selectedId?: string | undefined;
  readonly onSelect?: ((task: TaskSummary) => void) | undefined;
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
}

/** Draws an inbox. It needs a `ComponentScope` around it. */
export function InboxView(props: InboxViewProps): ReactNode {
  const { inbox, options, selectedId, onSelect, hrefOf } = props;
  const { tasks, isLoaded, error, page, hasMore, filters } = inbox;
  const { t, language } = useSettings(options);
  const id = useId();
  return (
    <div className="htf htf-inbox" {...language}>
      <InboxFilters {...{ id, filters, t }} onChange={inbox.setFilters} />
      {error !== undefined && (
        <TaskFailure error={error} t={t} onRetry={() => void inbox.refresh()} />
      )}
      <ul aria-label={t('tasks')} aria-busy={!isLoaded && tasks.length > 0}>
        {tasks.map((task) => (
          <InboxRow
            key={task.id}
            {...{ task, t, onSelect }}
            href={hrefOf?.(task)}
            isSelected={task.id === selectedId}
          />
        ))}
      </ul>
      <p className="htf-help" role="status">
        {isLoaded ? tasks.length === 0 && t('noTasks') : !error && t('loadingList')}
      </p>
      {(page > 0 || hasMore) && (
        <Pager {...{ t, page }} hasMore={hasMore && isLoaded} onTurn={inbox.goTo}>
          {t('page', { number: page + 1 })}
        </Pager>
      )}
    </div>
  );
}
