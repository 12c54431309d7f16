import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { Button } from '../../components/button.js';
import { useSettings } from '../../form/form-settings.js';
import type { TaskService } from '../../task/task-service.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { HumanTaskForm } from '../human-task-form.js';
import { InboxView } from '../inbox/inbox-view.js';
import { useInbox, type Inbox } from '../inbox/use-inbox.js';
import { useSecondTry } from '../inbox/use-second-try.js';
import { useClient } from '../service-scope.js';
import { randomId } from '../session/random-id.js';
import { StartForm } from '../start/start-form.js';
import { StayWatcher } from '../use-session.js';
import { Desk } from './desk.js';
import { LeaveDialog } from './leave-dialog.js';
import { focusDecision, useArrivalFocus, useRowInSight } from './panes.js';
import { awaitsUser } from './queue.js';
import { ReportLine } from './report-line.js';
import { ShortcutsDialog } from './shortcuts-dialog.js';
import { useShortcuts, useShortcutsWish } from './shortcuts.js';
import { keepPressesSingle } from './single-press.js';
import { useQueue } from './use-queue.js';
import type { TaskWorkspaceProps } from './workspace-props.js';
import { shortcutsOf } from './workspace-shortcuts.js';

/** One user's workspace on one service. */
export function Workspace(
  props: TaskWorkspaceProps & { readonly service: TaskService },
): ReactNode {
  const { taskId: named, onTaskIdChange, hrefOf, pageSize, shortcuts, onStart, ...options } = props;
  const { t, language } = useSettings(options);
  const root = useRef<HTMLDivElement>(null);
  const desk = useDesk(named, 'taskId' in props && !!onTaskIdChange, onTaskIdChange);
  const inbox = useInbox(options.service, pageSize, 'open');
  const { report, watch } = useQueue(desk, inbox, t.locale);
  const canStart = useCanStart(inbox);
  const { taskId, isStarting, request } = desk.place;
  const openId = isStarting ? undefined : taskId;
  const row = inbox.tasks.find(({ id }) => id === openId);
  const loaded = desk.stay?.session.task;
  const task = loaded?.id === openId ? loaded : undefined;

  const [showsHelp, setShowsHelp] = useState(false);
  const [wantsShortcuts, setWantsShortcuts] = useShortcutsWish();
  const showHelp = (): void => setShowsHelp(true);
  const keys = shortcutsOf({ desk, inbox, canStart, showHelp });
  useShortcuts(root, shortcuts !== false && wantsShortcuts ? keys : []);
  useEffect(() => keepPressesSingle(root.current, () => desk.place), [desk]);
  useArrivalFocus(root, desk.arrival);
  useRowInSight(root, row?.id);

  const open = (id: string | undefined): void => desk.open(id);
  const isOpen = isStarting || taskId !== undefined;
  return (
    <div
      ref={root}
      className="htf htf-workspace"
      data-pane={isOpen ? 'open' : 'list'}
      {...language}
    >
      <div className="htf-workspace-bar">
        <span className="htf-back">
          <Button data-action="back" onClick={() => open(undefined)}>
            {t('backToTasks')}
          </Button>
        </span>
        {canStart && (
          <span className="htf-new-request">
            <Button data-action="new-request" onClick={() => desk.startRequest()}>
              {t('newRequest')}
            </Button>
          </span>
        )}
        <ReportLine {...{ report, openId, t }} onOpen={open} />
        {shortcuts !== false && (
          <span className="htf-shortcuts-opener">
            <Button look="link" data-action="shortcuts" onClick={showHelp}>
              {t('shortcuts')}
            </Button>
          </span>
        )}
      </div>
      <div className="htf-panes">
        <section className="htf-list-pane" aria-label={t('tasks')} tabIndex={-1}>
          <InboxView
            {...{ inbox, options, hrefOf }}
            selectedId={openId}
            onSelect={({ id }) => open(id)}
          />
        </section>
        <section
          className="htf-open-pane"
          aria-label={isStarting ? t('newRequest') : ((task ?? row)?.title ?? t('openedTask'))}
          tabIndex={-1}
        >
          {task && awaitsUser(task) && (
            <span className="htf-skip">
              <Button onClick={() => focusDecision(root.current, 0)}>{t('skipToDecision')}</Button>
            </span>
          )}
          {isStarting && (
            <StayWatcher.Provider value={desk.watch}>
              <StartForm key={request} {...options} onStart={onStart} onOpenTask={open} />
            </StayWatcher.Provider>
          )}
          {openId !== undefined && (
            <StayWatcher.Provider value={watch}>
              <HumanTaskForm {...options} taskId={openId} />
            </StayWatcher.Provider>
          )}
          {!isOpen && inbox.tasks.length > 0 && !report?.end && (
            <p className="htf-loading">{t('pickTask')}</p>
          )}
        </section>
      </div>
      {desk.waiting && <LeaveDialog {...{ desk, t }} />}
      {showsHelp && (
        <ShortcutsDialog
          shortcuts={keys}
          isOn={wantsShortcuts}
          onSwitch={setWantsShortcuts}
          onClose={() => setShowsHelp(false)}
          t={t}
        />
      )}
    </div>
  );
}

function useDesk(
  taskId: string | undefined,
  isControlled: boolean,
  onTaskIdChange: TaskWorkspaceProps['onTaskIdChange'],
): Desk {
  // A router gives an empty text, or null, for a parameter that is missing.
  const named = taskId || undefined;
  const [desk] = useState(() => new Desk(named, { isControlled, onTaskIdChange }));
  const revision = (): number => desk.revision;
  useSyncExternalStore(desk.changes.subscribe, revision, revision);
  useEffect(() => desk.setOptions({ isControlled, onTaskIdChange }));
  useEffect(() => desk.follow(named), [desk, named]);
  return desk;
}

function useCanStart(inbox: Inbox): boolean {
  const { service } = inbox;
  const [scope] = useState(randomId);
  useSecondTry(inbox, 'can-start', scope);
  const { data } = useQuery<boolean>(
    {
      ...OWN_DEFAULTS,
      queryKey: ['human-task-form', 'can-start', scope],
      queryFn: async ({ signal }) => ((await service.listProcesses?.({ signal })) ?? []).length > 0,
      gcTime: 0,
    },
    useClient(),
  );
  return data ?? false;
}
