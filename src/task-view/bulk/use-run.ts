import { useEffect, useState, useSyncExternalStore } from 'react';
import { BulkRun } from './bulk-run.js';
import type { BulkProps, Job } from './bulk.js';

/** The run of one job. It stops when it leaves the page, and tells the list what it has done. */
export function useRun(props: BulkProps & { readonly job: Job }): BulkRun {
  const { service, job, selection, readings, describer, settings } = props;
  const { t, rules, user, strict } = settings;
  const options = { ...props.options, rules, user, strict, locale: t.locale };
  const surroundings = { options, t, tFor: describer.tFor };
  const [run] = useState(() => {
    const made = new BulkRun(service, job.deed, job.rows, surroundings);
    made.update(surroundings, readings.of);
    return made;
  });
  const revision = (): number => run.revision;
  useSyncExternalStore(run.changes.subscribe, revision, revision);
  useEffect(() => run.update(surroundings, readings.of));
  useEffect(() => run.enter(), [run]);

  const { phase } = run;
  useEffect(() => {
    if (phase !== 'running') return undefined;
    const askFirst = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', askFirst);
    return () => removeEventListener('beforeunload', askFirst);
  }, [phase]);
  useEffect(() => {
    if (phase !== 'ended') return;
    const done = run.entries.filter(({ result }) => result?.kind === 'done').map(({ row }) => row);
    selection.set(done, false);
    // Another try starts from what the task is now, which the list and the dialog then show.
    for (const { row, result } of run.entries)
      if (result?.kind !== 'done' && result?.kind !== 'cancelled') readings.readAgain(row.id);
    // It is done once, as the run ends.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [run, phase]);
  return run;
}
