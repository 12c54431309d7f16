import type { Party, TaskSummary } from '../../../task/task.js';
import { userParty } from '../api/directory.js';
import type { Visit } from '../visit.js';
import { priorityOf, type TaskRow } from './task-row.js';

/** What a task's own row does not say. */
export interface Summarised extends TaskRow {
  readonly creator: string | undefined;
  /** Undefined where they are unknown. */
  readonly candidates: readonly Party[] | undefined;
}

/** The task's candidates, or the service's for an open task that is with nobody. */
export function offeredTo(
  { settings }: Visit,
  row: TaskRow,
  own: readonly Party[],
): readonly Party[] {
  if (own.length > 0 || row.assignee !== undefined || row.end) return own;
  return settings.defaultCandidateGroups.map((id) => ({ id, kind: 'group' }));
}

/** Gives a function that summarises any of these tasks, with the names of their people. */
export async function summarising(
  { directory, forms }: Visit,
  rows: readonly Summarised[],
): Promise<(row: Summarised) => Promise<TaskSummary>> {
  const named = await directory.naming(
    rows.flatMap((row) => [...(assigneesOf(row) ?? []), creatorOf(row)]),
  );
  return async (row) => {
    const { id, title, state, assignee, createdAt, dueAt } = row;
    const creator = creatorOf(row);
    return {
      ...{ id, title, state, assignee, createdAt, dueAt },
      process: (await forms.processOf(row)).name,
      priority: priorityOf(row),
      creator: creator && named(creator),
      assignees: assigneesOf(row)?.map(named),
    };
  };
}

function assigneesOf({ assignee, candidates }: Summarised): readonly Party[] | undefined {
  return assignee === undefined ? candidates : [userParty(assignee)];
}

function creatorOf({ creator }: Summarised): Party | undefined {
  return creator === undefined ? undefined : userParty(creator);
}
