import { useEffect, useState } from 'react';
import type { Difference } from '../../payload/differences/find-differences.js';
import type { Policy } from '../../task-payload/open-task.js';
import type { TaskService } from '../../task/task-service.js';
import { DocumentError } from '../../xml/document-error.js';
import { differencesBetween } from '../changes/saved-changes.js';
import type { Reading } from '../inbox/reading.js';
import type { BulkRun } from './bulk-run.js';

/** What was saved to a task since it arrived, or null if that could not be read. */
export type Alteration = readonly Difference[] | null;

/**
 * By task id, for the tasks that have any. A task's own page marks these, and deciding it among
 * others must not hide them. They are read one at a time, and only until the run starts.
 */
export function useAlterations(run: BulkRun, policy: Policy): ReadonlyMap<string, Alteration> {
  const [found, setFound] = useState<ReadonlyMap<string, Alteration>>(new Map());
  const [compared] = useState(() => new WeakSet<Reading>());
  const isWanted = run.deed.action === 'complete' && run.phase === 'asking' && run.unread === 0;
  useEffect(() => {
    if (!isWanted) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const compareAll = async (): Promise<void> => {
      for (const { row, reading, result } of run.entries) {
        if (!reading || result || compared.has(reading)) continue;
        const alteration = await alterationOf(reading, run.service, policy, signal);
        if (signal.aborted) return;
        compared.add(reading);
        if (alteration?.length !== 0) setFound((known) => new Map(known).set(row.id, alteration));
      }
    };
    void compareAll();
    return () => request.abort();
  }, [run, isWanted, policy, compared]);
  return found;
}

async function alterationOf(
  { task, schema }: Reading,
  service: TaskService,
  policy: Policy,
  signal: AbortSignal,
): Promise<Alteration> {
  if (task.access?.payload === 'none') return [];
  try {
    const initial = await service.getInitialPayload?.(task, { signal });
    if (!initial?.trim() || initial === task.payload) return [];
    // A service may answer at once, and the page must get to draw between two comparisons.
    await new Promise((resolve) => setTimeout(resolve));
    return differencesBetween(initial, task.payload ?? '', { task, schema, policy });
  } catch (error) {
    // As in the form, a version that cannot be opened tells nothing.
    return error instanceof DocumentError ? [] : null;
  }
}
