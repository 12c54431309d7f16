import { useContext, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { openPreloaded, type PreloadedTask } from '../services/http/preloaded.js';
import { sharedContext } from '../components/shared-context.js';
import type { TaskService } from '../task/task-service.js';
import { showStay } from './open-stays.js';
import { scopeOf } from './service-scope.js';
import type { SignIn } from './session/author.js';
import { TaskSession } from './session/task-session.js';
import { TaskWriter, type WriterOptions } from './session/task-writer.js';

export interface Stay {
  readonly session: TaskSession<WriterOptions>;
  readonly writer: TaskWriter;
}

/** A workspace's interest in the form that it shows. It gives a function to call when that goes. */
export const StayWatcher = sharedContext<((stay: Stay) => () => void) | undefined>(
  'stayWatcher',
  undefined,
);

/** The session for this service, task and user. When any of them changes, it starts anew. */
export function useSession(
  service: TaskService,
  taskId: string,
  options: WriterOptions,
  preloaded?: PreloadedTask | null,
): Stay {
  const user = options.user?.id;
  const [kept, setKept] = useState(() => served(start(service, taskId, options), preloaded));
  const isSamePerson = kept.session.service === service && kept.signIn.user === user;
  const isCurrent = isSamePerson && kept.session.taskId === taskId && !kept.session.isOutlived;
  const stay = isCurrent
    ? kept
    : start(service, taskId, options, isSamePerson ? kept.signIn : undefined);
  // What was preloaded is for whoever the page was made for, and for nobody who signs in later.
  if (!isCurrent && isSamePerson && !kept.session.isOutlived) served(stay, preloaded);
  if (!isCurrent) setKept(stay);

  const { session, writer, signIn } = stay;
  const lastSignIn = useRef(signIn);
  useEffect(() => {
    // What the last person still has under way, on any task, must not go out as this one's.
    if (lastSignIn.current !== signIn) lastSignIn.current.isOver = true;
    lastSignIn.current = signIn;
  }, [signIn]);
  const revision = (): number => session.revision;
  useSyncExternalStore(session.changes.subscribe, revision, revision);
  useEffect(() => session.setOptions(options));
  useEffect(() => {
    const keepDraft = (): void => session.keepDraft();
    addEventListener('pagehide', keepDraft);
    return () => removeEventListener('pagehide', keepDraft);
  }, [session]);
  useEffect(() => session.enter(signIn), [session, signIn]);
  useEffect(() => showStay(session.service, { session, writer }), [session, writer]);
  const watch = useContext(StayWatcher);
  useEffect(() => watch?.({ session, writer }), [watch, session, writer]);
  useEffect(() => {
    const refresh = (): void => void writer.refresh().catch(() => undefined);
    const stops = [
      session.staleness.subscribe(refresh),
      scopeOf(session.service).stale.subscribe((id) => id === session.taskId && refresh()),
    ];
    return () => stops.forEach((stop) => stop());
  }, [session, writer]);
  const { task } = session;
  useEffect(() => task && scopeOf(service).reads.emit(task), [service, task]);

  const { isDirty } = session;
  useEffect(() => {
    if (!isDirty) return undefined;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [isDirty]);
  return { session, writer };
}

function served<Kept extends Stay>(stay: Kept, preloaded: PreloadedTask | null | undefined): Kept {
  const opened = openPreloaded(preloaded, stay.session.taskId);
  if (opened) stay.session.showServed(...opened);
  return stay;
}

function start(
  service: TaskService,
  taskId: string,
  options: WriterOptions,
  signIn: SignIn = { user: options.user?.id, isOver: false },
): Stay & { readonly signIn: SignIn } {
  const session = new TaskSession(service, taskId, options);
  return { signIn, session, writer: new TaskWriter(session, () => scopeOf(service).writes.emit()) };
}
