import type { ChainStep, HistoryEntry } from '../../task/records.js';
import { isFinished, type Task } from '../../task/task.js';

/** A memory task has no route laid out ahead, so its chain ends with those who have it. */
export function chainOf(task: Task, history: readonly HistoryEntry[]): ChainStep[] {
  const past = history.flatMap(({ by: party, outcome, at }): ChainStep[] =>
    party && outcome !== undefined
      ? [{ state: 'past', participants: [{ party, outcome, at }] }]
      : [],
  );
  const participants = (task.assignees ?? []).map((party) => ({ party }));
  if (isFinished(task) || participants.length === 0) return past;
  return [...past, { state: 'current', participants }];
}
