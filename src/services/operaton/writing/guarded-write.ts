import { pause } from '../../shared/pause.js';
import { TaskError } from '../../../task/task-error.js';
import type { TaskState } from '../../../task/task.js';
import { route } from '../api/engine-client.js';
import { isConflict } from '../api/refusal.js';
import type { Changes } from '../api/shapes.js';
import { initialToKeep } from '../reading/initial-payload.js';
import { findTask, knownOf, seenBy, type SeenTask } from '../reading/seen-by.js';
import { loadOpen, loadTask, type StoredTask } from '../reading/stored-task.js';
import { earlierComment, postComment } from '../records/comments.js';
import { noteStep, strikeStep, type Step } from '../records/journal.js';
import { versionsFor } from '../records/versions.js';
import type { Visit } from '../visit.js';

/** A write that has passed its checks. */
export interface Write {
  readonly step: Pick<Step, 'action' | 'to' | 'outcome' | 'isDraft'>;
  /** The whole payload that a save or an outcome leaves. */
  readonly payload?: string | undefined;
  /** Task-local variables to store with the step. */
  readonly records?: Changes | undefined;
  readonly comment?: string | undefined;
  readonly apply: () => Promise<unknown>;
  /** How it leaves a task that it ends. The history may not have that, and takes many requests. */
  readonly ending?: { readonly state: TaskState; readonly payload?: string } | undefined;
}

type Prepare = (seen: SeenTask) => Promise<Write>;

const MOST_TRIES = 3;
const LONGEST_PAUSE = 300;

/**
 * The engine has no conditional write. So a write first notes its step in the journal and then reads
 * the task again: of two servers that start from the same version, at least one sees the other's
 * step and stands back. That second look also makes it safe to start from `basis`, a reading that
 * the caller has just made.
 */
export function guardedWrite(
  visit: Visit,
  id: string,
  prepare: Prepare,
  basis: SeenTask | undefined,
): Promise<SeenTask> {
  return visit.queue.run(id, async () => {
    for (let tries = 1; ; tries++) {
      const seen = (tries === 1 && basis) || (await findTask(visit, id));
      const after = await attempt(visit, seen, await prepare(seen));
      if (after) return after();
      if (tries === MOST_TRIES)
        throw new TaskError('conflict', `Task "${id}" was changed by someone else.`);
      // The other server may have stood back too. If it has not, the next try finds a new version.
      await pause(Math.random() * LONGEST_PAUSE);
    }
  });
}

/** Gives a function for the task as it then is, or undefined if it stood back. */
async function attempt(
  visit: Visit,
  seen: SeenTask,
  write: Write,
): Promise<(() => Promise<SeenTask>) | undefined> {
  const { id } = seen.stored;
  const versions =
    write.payload === undefined ? undefined : await versionsFor(visit, seen, write.payload);
  const payloads = { before: initialToKeep(seen, write.step), ...versions?.kept };
  const deed = { ...write.step, ...versions?.facts, by: visit.user.id };
  const noting = noteStep(visit.client, seen.stored, deed, payloads, write.records);
  const step = await noting.catch((error: unknown) => {
    if (isConflict(error)) return undefined;
    throw error;
  });
  if (step === undefined) return undefined;
  let commentId: string | undefined;
  let isSent = false;
  try {
    const now = await loadOpen(visit, id);
    if (!now || !(await isUnchanged(visit, seen, now, step))) {
      await takeBack(visit, id, step, undefined);
      return undefined;
    }
    // A finished task takes no comment, so it goes first.
    isSent = true;
    commentId = await commentOn(visit, seen.stored, write);
    await write.apply();
    return () => taskAfter(visit, { ...seen, stored: now }, write);
  } catch (error) {
    const mayHaveHappened = isSent && error instanceof TaskError && error.code === 'network';
    if (!mayHaveHappened) await takeBack(visit, id, step, commentId);
    throw error;
  }
}

async function isUnchanged(
  visit: Visit,
  before: SeenTask,
  now: StoredTask,
  ownStep: string,
): Promise<boolean> {
  const stored = { ...now, journal: now.journal.filter(({ variable }) => variable !== ownStep) };
  const { payload, task } = await seenBy(visit, { ...before, stored });
  return (
    payload === before.payload &&
    task.actions.join() === before.task.actions.join() &&
    task.version === before.task.version
  );
}

async function commentOn(
  visit: Visit,
  { id, journal, assignee }: StoredTask,
  { step: { action }, comment }: Write,
): Promise<string | undefined> {
  if (!comment?.trim()) return undefined;
  // The same for every try of one action, until another has been noted in between.
  const lastOther = journal.findLast((step) => step.action !== action);
  const request = JSON.stringify([action, lastOther?.variable, assignee, comment]);
  // A try that has left its comment has left its step too.
  const mayBeRetry = journal.at(-1)?.action === action;
  const earlier = mayBeRetry ? await earlierComment(visit, id, request) : undefined;
  return earlier ?? postComment(visit, id, comment, request);
}

async function taskAfter(visit: Visit, seen: SeenTask, { ending, step }: Write): Promise<SeenTask> {
  const { id } = seen.stored;
  if (!ending) return seenBy(visit, await knownOf(visit, await loadTask(visit, id)));
  const { outcome } = step;
  if (outcome !== undefined) visit.memory.outcomes.set(id, { outcome });
  const end = { at: new Date().toISOString(), activityId: '' };
  const stored = { ...seen.stored, state: ending.state, end };
  return seenBy(visit, { ...seen, stored, outcome }, ending.payload);
}

async function takeBack(
  { client }: Visit,
  id: string,
  step: string,
  commentId: string | undefined,
): Promise<void> {
  try {
    if (commentId !== undefined)
      await client.send('DELETE', route`/task/${id}/comment/${commentId}`);
    await strikeStep(client, id, step);
  } catch {
    // The first failure is still the one to report. A comment that stays keeps its step.
  }
}
