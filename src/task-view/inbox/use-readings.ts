import { useQueries, type QueryKey } from '@tanstack/react-query';
import { useCallback, useEffect, useState } from 'react';
import type { Task } from '../../task/task.js';
import { OWN_DEFAULTS } from '../../widgets/query-defaults.js';
import { scopeOf, useClient } from '../service-scope.js';
import { randomId } from '../session/random-id.js';
import type { SessionOptions } from '../session/task-session.js';
import { Reader, Reading } from './reading.js';
import type { Inbox } from './use-inbox.js';
import { useSecondTry } from './use-second-try.js';

/** With neither, the task is still being read. */
export interface Read {
  readonly reading?: Reading | undefined;
  readonly error?: unknown;
}

export interface Readings {
  readonly of: (id: string) => Read;
  readonly readAgain: (id: string) => void;
}

interface Wanted extends Pick<SessionOptions, 'locale' | 'schemaFallback'> {
  readonly shown: readonly string[];
  /** These stay at the version that was read, unless the person sees another in a form. */
  readonly pinned: readonly string[];
  readonly isInSight: (id: string) => boolean;
}

/** Milliseconds for which a return to the window reads nothing again. */
const FRESH_FOR = 60_000;

/** The tasks behind an inbox's rows. One that is no longer wanted is dropped, with its request. */
export function useReadings(inbox: Inbox, wanted: Wanted): Readings {
  const { service, tasks } = inbox;
  const { shown, pinned, isInSight, locale, schemaFallback } = wanted;
  const client = useClient();
  const [{ scope, reader }] = useState(() => ({ scope: randomId(), reader: new Reader(service) }));
  const keyOf = useCallback(
    (id: string): QueryKey => ['human-task-form', 'row', scope, locale, id],
    [scope, locale],
  );
  const isPinned = new Set(pinned);
  const ids = [...new Set([...shown, ...pinned])];
  const results = useQueries(
    {
      queries: ids.map((id) => ({
        ...OWN_DEFAULTS,
        queryKey: keyOf(id),
        queryFn: ({ signal }: { signal: AbortSignal }) =>
          reader.read(id, { locale, schemaFallback }, signal, () => isInSight(id)),
        staleTime: isPinned.has(id) ? Infinity : FRESH_FOR,
        ...(isPinned.has(id) && { refetchOnWindowFocus: false, refetchOnReconnect: false }),
        refetchInterval: false as const,
        gcTime: 0,
      })),
    },
    client,
  );
  const reads = new Map(
    results.map(({ data, error, isFetching }, at): [string | undefined, Read] => [
      ids[at],
      error ? { error: isFetching ? undefined : error } : { reading: data },
    ]),
  );

  useSecondTry(inbox, 'row', scope);
  const readAgain = useCallback(
    (id: string): void => void client.resetQueries({ queryKey: keyOf(id) }),
    [client, keyOf],
  );
  useEffect(() => {
    return scopeOf(service).reads.subscribe((task) => {
      const held = client.getQueryData<Reading>(keyOf(task.id));
      if (!held || held.task.version === task.version) return;
      if (schemaOf(held.task) !== schemaOf(task)) readAgain(task.id);
      else client.setQueryData(keyOf(task.id), new Reading(task, held.schema));
    });
  }, [service, client, keyOf, readAgain]);
  useEffect(() => {
    for (const { id, state, assignee } of tasks) {
      const held = client.getQueryData<Reading>(keyOf(id))?.task;
      // What a user may see of a task depends on where it stands.
      if (held && (held.state !== state || held.assignee !== assignee))
        void client.invalidateQueries({ queryKey: keyOf(id) });
    }
  }, [tasks, client, keyOf]);

  return { of: (id) => reads.get(id) ?? {}, readAgain };
}

function schemaOf({ definition }: Task): string {
  return JSON.stringify([definition.schema, definition.revision]);
}
