import { canRead } from '../../../task/access.js';
import type { HistoryEntry } from '../../../task/records.js';
import { attachmentsOf } from './attachments.js';
import { commentsOf } from './comments.js';
import { userParty } from '../api/directory.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { StoredTask } from '../reading/stored-task.js';
import type { Visit } from '../visit.js';
import type { Step } from './journal.js';
import { changesPayload, versionAt } from './versions.js';

export async function historyOf(visit: Visit, { stored, task }: SeenTask): Promise<HistoryEntry[]> {
  const { id, creator, createdAt, journal } = stored;
  const [comments, attachments] = await Promise.all([
    canRead(task.access?.comments) ? commentsOf(visit, id) : [],
    canRead(task.access?.attachments) ? attachmentsOf(visit, id) : [],
  ]);
  const between: HistoryEntry[] = [
    ...journal.flatMap((step) => entriesOf(stored, step)),
    ...comments.map(({ author, at }) => ({ action: 'comment', by: author, at })),
    ...attachments.map(({ author, at }) => ({ action: 'attach', by: author, at })),
  ];
  const first = journal.find(changesPayload);
  const entries: HistoryEntry[] = [
    {
      action: 'create',
      by: creator === undefined ? undefined : userParty(creator),
      at: createdAt,
      version: first && versionAt(stored, first, 'found'),
    },
    ...between.sort((a, b) => (a.at ?? '').localeCompare(b.at ?? '')),
    ...endOf(stored, task.outcome),
  ];
  const named = await visit.directory.naming(entries.flatMap(({ by, to = [] }) => [by, ...to]));
  return entries.map((each) => ({
    ...each,
    by: each.by && named(each.by),
    to: each.to?.map(named),
  }));
}

/** What was changed elsewhere has an entry of its own, at the time when it was noticed. */
function entriesOf(stored: StoredTask, step: Step): HistoryEntry[] {
  const { action, by, at, to, isAfterOthers } = step;
  const found = isAfterOthers ? versionAt(stored, step, 'found') : undefined;
  const others = found === undefined ? [] : [{ action: 'save', at, version: found }];
  if (action === 'complete' || action === 'withdraw') return others;
  return [
    ...others,
    { action, by: userParty(by), at, to, version: versionAt(stored, step, 'left') },
  ];
}

/** The engine says whether and how the task ended, which may have been elsewhere. */
function endOf(stored: StoredTask, outcome: string | undefined): HistoryEntry[] {
  if (!stored.end) return [];
  const action = stored.state === 'COMPLETED' ? 'complete' : 'withdraw';
  const step = stored.journal.findLast((each) => each.action === action);
  const version = step && versionAt(stored, step, 'left');
  return [{ action, by: step && userParty(step.by), at: stored.end.at, outcome, version }];
}
