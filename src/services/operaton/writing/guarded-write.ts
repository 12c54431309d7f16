import { TaskError } from '../../../task/task-error.js';
import { postComment } from '../records/comments.js';
import { route } from '../api/engine-client.js';
import { contentOf } from '../reading/form-content.js';
import { initialToKeep } from '../reading/initial-payload.js';
import { noteStep, strikeStep, type Step } from '../records/journal.js';
import { findTask, seenBy, versionOf, type SeenTask } from '../reading/seen-by.js';
import { loadTask } from '../reading/stored-task.js';
import type { Visit } from '../visit.js';

/** A write that has passed its checks. */
export interface Write extends Pick<Step, 'action' | 'to'> {
  readonly comment?: string | undefined;
  readonly apply: () => Promise<unknown>;
}

type Prepare = (seen: SeenTask) => Promise<Write>;

const MOST_TRIES = 3;
const LONGEST_PAUSE = 300;

/**
 * The engine has no conditional write. So a write first notes its step in the journal and then reads
 * the task again: of two servers that start from the same version, at least one sees the other's
 * step and stands back.
 */
export function guardedWrite(visit: Visit, id: string, prepare: Prepare): Promise<SeenTask> {
  return visit.queue.run(id, async () => {
    for (let tries = 1; !(await attempt(visit, id, prepare)); tries++) {
      if (tries === MOST_TRIES)
        throw new TaskError('conflict', `Task "${id}" was changed by someone else.`);
      // The other server may have stood back too. If it has not, the next try finds a new version.
      await new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE));
    }
    return seenBy(visit, await loadTask(visit, id));
  });
}

/** False if it stood back. */
async function attempt(visit: Visit, id: string, prepare: Prepare): Promise<boolean> {
  const seen = await findTask(visit, id);
  const { action, to, comment, apply } = await prepare(seen);
  const kept = initialToKeep(seen, action);
  const step = await noteStep(visit.client, seen.stored, { action, to, by: visit.user.id }, kept);
  let commentId: string | undefined;
  let isSent = false;
  try {
    if (!(await isUnchanged(visit, seen, step))) {
      await takeBack(visit, id, step, undefined);
      return false;
    }
    // A finished task takes no comment, so it goes first.
    if (comment?.trim())
      commentId = await postComment(visit, id, comment, retryKey(seen, action, comment));
    isSent = true;
    await apply();
    return true;
  } catch (error) {
    const mayHaveHappened = isSent && error instanceof TaskError && error.code === 'network';
    if (!mayHaveHappened) await takeBack(visit, id, step, commentId);
    throw error;
  }
}

/** The same for every try of one action, until another has been noted in between. */
function retryKey({ stored }: SeenTask, action: string, comment: string): string {
  const lastOther = stored.journal.findLast((step) => step.action !== action);
  return JSON.stringify([action, lastOther?.variable, stored.assignee, comment]);
}

async function isUnchanged(visit: Visit, before: SeenTask, ownStep: string): Promise<boolean> {
  const now = await loadTask(visit, before.stored.id);
  const journal = now.journal.filter(({ variable }) => variable !== ownStep);
  const { payload } = contentOf(now.form, now.variables, visit.settings.creatorVariable);
  const expected = await versionOf(before.stored, before.content.payload);
  return (await versionOf({ ...now, journal }, payload)) === expected;
}

// If this fails too, the first failure is still the one to report.
async function takeBack(
  { client }: Visit,
  id: string,
  step: string,
  commentId: string | undefined,
): Promise<void> {
  await strikeStep(client, id, step).catch(() => undefined);
  if (commentId === undefined) return;
  await client.send('DELETE', route`/task/${id}/comment/${commentId}`).catch(() => undefined);
}
