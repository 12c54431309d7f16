import { useId, useRef, type ReactNode } from 'react';
import { Pager } from '../../components/pager.js';
import { useSettings, type FormSettings } from '../../form/form-settings.js';
import { isFinished, type TaskSummary } from '../../task/task.js';
import { Bulk } from '../bulk/bulk.js';
import { RowTick, TickAll } from '../bulk/ticks.js';
import { useSelection } from '../bulk/use-selection.js';
import type { WriterOptions } from '../session/task-writer.js';
import { TaskFailure } from '../task-failure.js';
import { FactList, hasFields } from './fact-list.js';
import { InboxFilters } from './inbox-filters.js';
import { InboxRow } from './inbox-row.js';
import { useDescriber } from './use-describer.js';
import type { Inbox } from './use-inbox.js';
import { useReadings } from './use-readings.js';

export interface InboxViewProps {
  readonly inbox: Inbox;
  /** What the host gives a form. A row's facts and a decision on several tasks go by the same. */
  readonly options: FormSettings & Omit<WriterOptions, 'clock'>;
  readonly selectedId?: string | undefined;
  readonly onSelect?: ((task: TaskSummary) => void) | undefined;
  readonly hrefOf?: ((task: TaskSummary) => string) | undefined;
  readonly facts?: boolean;
  readonly bulk?: boolean;
}

/** Draws an inbox. It needs a `ComponentScope` around it. */
export function InboxView(props: InboxViewProps): ReactNode {
  const { inbox, options, selectedId, onSelect, hrefOf, facts = true, bulk = true } = props;
  const { tasks, isLoaded, error, page, hasMore } = inbox;
  const settings = useSettings(options);
  const { t, language } = settings;
  const id = useId();
  const list = useRef<HTMLUListElement>(null);
  const selection = useSelection(inbox);
  const describer = useDescriber(inbox.service, options);
  const readings = useReadings(inbox, {
    shown: facts ? tasks.flatMap((task) => (hasFields(task) ? [] : task.id)) : [],
    pinned: [...selection.ticked.keys()],
    isInSight: (taskId) => isInSight(list.current, taskId),
    locale: t.locale,
    schemaFallback: options.schemaFallback,
  });
  return (
    <div className="htf htf-inbox" data-ticks={bulk ? '' : undefined} {...language}>
      <InboxFilters {...{ id, inbox, t }} />
      {error !== undefined && (
        <TaskFailure error={error} t={t} onRetry={() => void inbox.refresh()} />
      )}
      {bulk && <TickAll {...{ inbox, selection, t }} />}
      <ul ref={list} aria-label={t('tasks')} aria-busy={!isLoaded && tasks.length > 0}>
        {tasks.map((task, at) => {
          const read = readings.of(task.id);
          const own = read.reading ? describer.tFor(read.reading.task) : t;
          const factsId = facts ? `${id}-facts${at}` : undefined;
          return (
            <InboxRow
              key={task.id}
              {...{ task, onSelect, factsId }}
              t={own}
              href={hrefOf?.(task)}
              isSelected={task.id === selectedId}
              tick={
                bulk && !isFinished(task) && <RowTick {...{ task, factsId, selection }} t={own} />
              }
              facts={facts && <FactList id={factsId} {...{ task, describer, t }} {...read} />}
            />
          );
        })}
      </ul>
      <p className="htf-help" role="status">
        {isLoaded ? tasks.length === 0 && t('noTasks') : !error && t('loadingList')}
      </p>
      {(page > 0 || hasMore) && (
        <Pager {...{ t, page }} hasMore={hasMore && isLoaded} onTurn={inbox.goTo}>
          {t('page', { number: page + 1 })}
        </Pager>
      )}
      {bulk && (
        <Bulk
          {...{ selection, readings, describer, settings, options, list, onSelect, hrefOf }}
          service={inbox.service}
        />
      )}
    </div>
  );
}

function isInSight(list: HTMLElement | null, taskId: string): boolean {
  const row = [...(list?.children ?? [])].find((each) => each.getAttribute('data-task') === taskId);
  const box = row?.getBoundingClientRect();
  return !!box && box.bottom > 0 && box.top < innerHeight;
}
