import { QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode, type RefObject } from 'react';
import { OnDemand } from '../../components/on-demand.js';
import type { ResolvedSettings } from '../../form/form-settings.js';
import { onDemand } from '../../on-demand/on-demand.js';
import type { TaskService } from '../../task/task-service.js';
import { isFinished, type TaskSummary } from '../../task/task.js';
import type { Describer } from '../inbox/use-describer.js';
import type { Readings } from '../inbox/use-readings.js';
import { useClient } from '../service-scope.js';
import type { WriterOptions } from '../session/task-writer.js';
import { BulkBar } from './bulk-bar.js';
import type { Deed } from './offers.js';
import { useLift } from './use-lift.js';
import type { Selection } from './use-selection.js';

const dialogs = onDemand(() => import('../later-parts.js'));

export interface BulkProps {
  readonly service: TaskService;
  readonly selection: Selection;
  readonly readings: Readings;
  readonly describer: Describer;
  readonly settings: ResolvedSettings;
  readonly options: WriterOptions;
  readonly list: RefObject<HTMLElement | null>;
  readonly onSelect: ((task: TaskSummary) => void) | undefined;
  readonly hrefOf: ((task: TaskSummary) => string) | undefined;
}

export interface Job {
  readonly key: number;
  readonly deed: Deed;
  readonly rows: readonly TaskSummary[];
  /** One that has run and left tasks open is kept `aside`, for the reasons. */
  readonly place: 'shown' | 'aside';
}

/** The bar for the ticked tasks, and the dialog that it leads to. */
export function Bulk(props: BulkProps): ReactNode {
  const { selection, readings, describer, settings, list } = props;
  const { t } = settings;
  const client = useClient();
  const [job, setJob] = useState<Job>();
  const rows = [...selection.ticked.values()];
  // What was typed for a deed outlives its dialog, for as long as any task is ticked.
  const [comments] = useState(() => new Map<string, string>());
  const hasTicks = rows.length > 0;
  useLift(list, hasTicks);
  useEffect(() => void (hasTicks || comments.clear()), [hasTicks, comments]);
  // The bar goes with the last tick, and the focus must not fall to the top of the page.
  const keepFocus = (): void => {
    const inbox = list.current?.parentElement;
    if (inbox?.ownerDocument.activeElement !== inbox?.ownerDocument.body) return;
    inbox?.setAttribute('tabindex', '-1');
    inbox?.focus({ preventScroll: true });
  };
  const clear = (): void => {
    selection.set(rows, false);
    setJob(undefined);
    setTimeout(keepFocus);
  };
  const close = (isWorthKeeping = false): void => {
    setJob(job && isWorthKeeping ? { ...job, place: 'aside' } : undefined);
    const ended = rows.filter((row) => isFinished(readings.of(row.id).reading?.task ?? row));
    selection.set(ended, false);
    setTimeout(keepFocus);
  };
  const retry = (): void => {
    for (const { id } of rows) if (readings.of(id).error !== undefined) readings.readAgain(id);
  };
  const begin = (deed: Deed): void => {
    // A task must not be left out for a failure that is over.
    retry();
    setJob({ key: (job?.key ?? 0) + 1, deed, rows, place: 'shown' });
  };
  return (
    <>
      <span className="htf-unseen" aria-live="polite">
        {rows.length > 0 && job?.place !== 'shown' && t('tickedCount', { count: rows.length })}
      </span>
      {rows.length > 0 && (
        <BulkBar
          {...{ describer, t }}
          reads={rows.map(({ id }) => readings.of(id))}
          onPick={(deed) => job?.place !== 'shown' && begin(deed)}
          onClear={() => job?.place !== 'shown' && clear()}
          onRetry={retry}
          onResults={job?.place === 'aside' ? () => setJob({ ...job, place: 'shown' }) : undefined}
        />
      )}
      {job && (
        <QueryClientProvider client={client}>
          <OnDemand part={dialogs} t={t} onClose={() => close()}>
            {({ BulkDialog }) => (
              <BulkDialog key={job.key} {...props} {...{ job, comments }} onClose={close} />
            )}
          </OnDemand>
        </QueryClientProvider>
      )}
    </>
  );
}
