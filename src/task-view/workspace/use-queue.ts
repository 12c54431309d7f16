import { useEffect, useRef, useState } from 'react';
import type { Task } from '../../task/task.js';
import type { Inbox } from '../inbox/use-inbox.js';
import { scopeOf } from '../service-scope.js';
import type { Intent } from '../session/intent.js';
import type { Result } from '../session/task-writer.js';
import type { Stay } from '../use-session.js';
import type { Desk } from './desk.js';
import { pageOf } from './list-walk.js';
import { awaitsUser, Queue } from './queue.js';

/** What was done last, and why no other task has followed it. */
export interface Report {
  /** Tells two reports apart that read the same, so that both are announced. */
  readonly key: number;
  readonly task: Task;
  readonly intent: Intent;
  readonly end?: 'queueEmpty' | 'nextNotFound' | undefined;
}

/** These end the task or give it to someone else. After any other, the person stays on it. */
const PARTING: readonly Intent['action'][] = [
  'complete',
  'reassign',
  'delegate',
  'route',
  'escalate',
  'pushBack',
  'requestInfo',
  'submitInfo',
  'withdraw',
];

interface Queueing {
  readonly report: Report | undefined;
  /** For `StayWatcher`. */
  readonly watch: (stay: Stay) => () => void;
}

/** Reads the next task ahead, and opens it once the open one is decided or passed on. */
export function useQueue(desk: Desk, inbox: Inbox, locale: string): Queueing {
  const { service } = inbox;
  const [queue] = useState(() => new Queue(service));
  const [report, setReport] = useState<Report>();
  const latest = useRef({ list: inbox, locale });
  useEffect(() => void (latest.current = { list: inbox, locale }));
  useEffect(() => scopeOf(service).stale.subscribe((id) => queue.forget(id)), [service, queue]);

  const session = desk.place.isStarting ? undefined : desk.stay?.session;
  const isAtWork = !!session?.copy && !!session.task && awaitsUser(session.task) && inbox.isLoaded;
  const order = JSON.stringify([
    inbox.query,
    inbox.tasks.map(({ id, state, assignee }) => [id, state, assignee]),
  ]);
  useEffect(() => {
    if (isAtWork && session?.task) queue.look({ ...latest.current, current: session.task });
  }, [queue, session, isAtWork, order]);

  const [watch] = useState(() => {
    const goOn = async (stay: Stay, task: Task, intent: Intent): Promise<void> => {
      const made = { key: Math.random(), task, intent };
      const isStillHere = (): boolean =>
        desk.stay === stay &&
        desk.place.taskId === task.id &&
        !desk.place.isStarting &&
        !desk.hasPlans;
      setReport(made);
      if (!isStillHere()) return;
      let id: string | undefined;
      try {
        // With no wait, the next task is drawn in place of this one, which is never drawn as finished.
        const found = queue.next({ ...latest.current, current: task });
        id = typeof found === 'string' ? found : await found;
      } catch {
        return setReport({ ...made, end: 'nextNotFound' });
      }
      if (!isStillHere()) return;
      if (id === undefined) setReport({ ...made, end: 'queueEmpty' });
      desk.open(id, 'queue');
      const { list } = latest.current;
      if (id === undefined || list.tasks.some((row) => row.id === id)) return;
      const page = await pageOf(list, id).catch(() => undefined);
      if (page !== undefined && (desk.place.taskId === id || desk.hasPlans)) list.goTo(page);
    };

    return (stay: Stay): (() => void) => {
      const { session, writer } = stay;
      // A form that the host has put in one of the regions is not the open task.
      if (session.taskId !== desk.place.taskId || session.service !== service)
        return () => undefined;
      const ahead = queue.take(session.taskId);
      if (ahead) session.preview(...ahead);
      let lastIntent: Intent | undefined;
      let lastResult: Result | undefined;
      const unwatch = desk.watch(stay);
      const stop = session.changes.subscribe(() => {
        const { pending, result } = writer;
        if (pending && !lastIntent && PARTING.includes(pending.action)) queue.freshen();
        lastIntent = pending;
        if (result === lastResult || !session.task) return;
        lastResult = result;
        if (result?.kind === 'done' && PARTING.includes(result.intent.action))
          void goOn(stay, session.task, result.intent);
      });
      return () => (stop(), unwatch());
    };
  });

  // A report stands until the person goes somewhere by themselves.
  const { arrival } = desk;
  const [seen, setSeen] = useState(arrival);
  if (arrival !== seen) {
    setSeen(arrival);
    if (arrival?.by !== 'queue' && !arrival?.isAfterWrite) setReport(undefined);
  }
  return { report, watch };
}
