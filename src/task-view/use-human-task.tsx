import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useContext, useId, useMemo, type ReactNode } from 'react';
import { ComponentsContext } from '../components/component-set.js';
import type { Components } from '../components/contracts.js';
import {
  mergeSettings,
  SettingsContext,
  useSettings,
  type FormSettings,
} from '../form/form-settings.js';
import type { Payload } from '../payload/payload.js';
import type { PreloadedTask } from '../services/http/preloaded.js';
import type { TaskService } from '../task/task-service.js';
import type { SystemAction, Task } from '../task/task.js';
import { OWN_DEFAULTS } from '../widgets/query-defaults.js';
import { Questions } from './dialogs/questions.js';
import { regionsOf, type Region } from './regions/regions.js';
import { useClient, useService } from './service-scope.js';
import type { DraftStorage } from './session/drafts.js';
import type { ActionDetails, Intent } from './session/intent.js';
import type { PendingOutcome } from './session/task-writer.js';
import { useSession } from './use-session.js';

export interface HumanTaskOptions extends FormSettings {
  readonly taskId: string;
  /** The default is the HTTP service at `/api/human-tasks`. Keep it the same between renders. */
  readonly service?: TaskService | undefined;
  /** From `preloadTask`. The fields are drawn at once, on a server too, and then read again. */
  readonly preloaded?: PreloadedTask | null | undefined;
  /** A step of your own, such as a confirmation, once the checks have passed. `false` calls it off. */
  readonly beforeOutcome?:
    ((pending: PendingOutcome) => boolean | void | Promise<boolean | void>) | undefined;
  /** Called with the task as the service gave it back, once an outcome has been accepted. */
  readonly onComplete?: ((task: Task) => void) | undefined;
  readonly onAction?: ((action: SystemAction, task: Task) => void) | undefined;
  /** Tells your router whether leaving would lose something. */
  readonly onDirtyChange?: ((isDirty: boolean) => void) | undefined;
  /** Where unsaved input is kept for after a reload. The default is nowhere. */
  readonly drafts?: DraftStorage | undefined;
  /** Says which optional fields to offer, in place of the definition's own `example`. */
  readonly example?: string | undefined;
  /** `infer` guesses the form from the payload when the schema cannot be had, and says so. */
  readonly schemaFallback?: 'infer' | undefined;
}

/** The methods resolve to whether it was done, and never reject. */
export interface HumanTask {
  readonly task: Task | undefined;
  /** The live payload. A merge or a completion replaces it, and an edit does not redraw the caller. */
  readonly payload: Payload | undefined;
  /** Why the task could not be loaded, or why the last write failed. */
  readonly error: unknown;
  readonly isDirty: boolean;
  readonly isBusy: boolean;
  readonly save: () => Promise<boolean>;
  readonly complete: (
    outcome: string,
    details?: { readonly comment?: string | undefined },
  ) => Promise<boolean>;
  /** Saves first if there is anything to save. */
  readonly act: (action: SystemAction, details?: ActionDetails) => Promise<boolean>;
  readonly refresh: () => Promise<boolean>;
  /** The parts of the usual page. Each loads its data only once it is drawn. Not every task has a `chain`. */
  readonly regions: Readonly<Record<Region, ReactNode>> & { readonly chain?: ReactNode };
  /** Spread on an element around the regions, for their styles and language. */
  readonly rootProps: { readonly className: string; readonly lang?: string; readonly dir?: string };
}

/**
 * All that `HumanTaskForm` does, for a page of your own.
 *
 * @example
 * const { regions, rootProps, complete } = useHumanTask({ taskId });
 * return (
 *   <div {...rootProps}>
 *     {regions.status}
 *     {regions.payload}
 *     <button onClick={() => complete('APPROVE')}>Approve</button>
 *   </div>
 * );
 */
export function useHumanTask(options: HumanTaskOptions): HumanTask {
  return useTaskPage(options).view;
}

interface TaskPage {
  readonly view: HumanTask;
  readonly components: Components;
  /** Draws the dialogs whichever regions are in the page. */
  readonly dialogs: ReactNode;
}

export function useTaskPage(options: HumanTaskOptions): TaskPage {
  const client = useClient();
  const idPrefix = useId();
  const { rules, user, strict } = mergeSettings(useContext(SettingsContext), options);
  const { locale } = useSettings(options).t;
  const service = useService(options.service);
  const settled = { ...options, rules, user, strict, locale };
  const stay = useSession(service, options.taskId, settled, options.preloaded);
  const { session, writer } = stay;
  const settings = useSettings(options, session.task?.definition.labels);
  const { components } = settings;
  const questions = useMemo(() => new Questions(session), [session]);

  // The query decides when to fetch. The session decides what becomes of the answer.
  const query = useQuery(
    {
      ...OWN_DEFAULTS,
      queryKey: ['human-task-form', 'task', options.taskId, session.key, locale],
      queryFn: ({ signal }) => writer.refresh(signal).then(() => null),
      staleTime: 0,
      gcTime: 0,
    },
    client,
  );
  const refresh = async (): Promise<boolean> => (await query.refetch()).isSuccess;
  // A refetch that fails leaves the task, and what was typed in it, where they are.
  const loadError = session.copy || query.isFetching ? undefined : (query.error ?? undefined);
  const opened = session.copy?.opened;
  const openError = opened && !opened.controller ? opened.error : undefined;
  const wrap = (region: string, content: ReactNode): ReactNode => (
    <QueryClientProvider key={`${region} ${session.key}`} client={client}>
      <ComponentsContext.Provider value={components}>{content}</ComponentsContext.Provider>
    </QueryClientProvider>
  );
  const { regions, dialogs } = regionsOf(
    { ...stay, settings, questions, idPrefix, failure: loadError ?? openError, refresh },
    wrap,
  );
  const perform = (intent: Intent): Promise<boolean> =>
    writer.perform(intent, questions.askIfLacking(intent));

  const view: HumanTask = {
    task: session.task,
    payload: opened?.controller?.payload,
    error:
      loadError ??
      openError ??
      (writer.result?.kind === 'failed' ? writer.result.error : undefined),
    isDirty: session.isDirty,
    isBusy: writer.pending !== undefined,
    save: () => writer.perform({ action: 'save' }),
    complete: (outcome, details) => perform({ ...details, action: 'complete', outcome }),
    act: (action, details) => perform({ ...details, action }),
    refresh,
    regions,
    rootProps: { className: 'htf htf-task', ...settings.language },
  };
  return { view, components, dialogs };
}
