import { canRead } from '../../../task/access.js';
import type { HistoryEntry } from '../../../task/records.js';
import { attachmentsOf } from './attachments.js';
import { commentsOf } from './comments.js';
import { userParty } from '../api/directory.js';
import type { SeenTask } from '../reading/seen-by.js';
import type { StoredTask } from '../reading/stored-task.js';
import type { Visit } from '../visit.js';

export async function historyOf(visit: Visit, { stored, task }: SeenTask): Promise<HistoryEntry[]> {
  const { id, creator, createdAt, journal } = stored;
  const [comments, attachments] = await Promise.all([
    canRead(task.access?.comments) ? commentsOf(visit, id) : [],
    canRead(task.access?.attachments) ? attachmentsOf(visit, id) : [],
  ]);
  const between: HistoryEntry[] = [
    ...journal
      .filter(({ action }) => action !== 'complete' && action !== 'withdraw')
      .map(({ action, by, at, to }) => ({ action, by: userParty(by), at, to })),
    ...comments.map(({ author, at }) => ({ action: 'comment', by: author, at })),
    ...attachments.map(({ author, at }) => ({ action: 'attach', by: author, at })),
  ];
  const entries: HistoryEntry[] = [
    { action: 'create', by: creator === undefined ? undefined : userParty(creator), at: createdAt },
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

/** The engine says whether and how the task ended, which may have been elsewhere. */
function endOf(stored: StoredTask, outcome: string | undefined): HistoryEntry[] {
  if (!stored.end) return [];
  const action = stored.state === 'COMPLETED' ? 'complete' : 'withdraw';
  const { by } = stored.journal.findLast((step) => step.action === action) ?? {};
  return [{ action, by: by === undefined ? undefined : userParty(by), at: stored.end.at, outcome }];
}
