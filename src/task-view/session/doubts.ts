import type { Task } from '../../task/task.js';
import { isDoneBy, lacksComment, type Evidence } from './evidence.js';
import { standsStill, tookEffect, wasOnlyTheirsToDo, type Intent } from './intent.js';
import { changesIn, type Latest } from './merge-copy.js';
import { editsIn, missingFrom, whichLanded } from './own-writes.js';
import type { WorkingCopy } from './working-copy.js';

/** One write, and how things stood when it was sent. */
export interface Attempt {
  readonly intent: Intent;
  readonly basis: Task;
  readonly user: string | undefined;
  readonly payload: string | undefined;
  readonly copy: WorkingCopy;
  readonly edits: number;
  /** The answer was a conflict. It can have landed only if something on the way sent it twice. */
  readonly isRefused?: boolean;
}

/** `unsure`: the task is as the attempt would have left it, but nothing shows who made it so. */
export interface Finding {
  readonly kind: 'landed' | 'unsure';
  readonly attempt: Attempt;
}

/** Writes that failed, or only seemed to. Each could land until the version moves on. */
export class Doubts {
  #attempts: readonly Attempt[] = [];

  add(attempt: Attempt): void {
    this.#attempts = [...this.#attempts, attempt];
  }

  clear(): void {
    this.#attempts = [];
  }

  /** Whether somebody has decided or acted since a write that is in doubt was sent. */
  areOvertakenBy(task: Task): boolean {
    return this.#before(task).some(
      ({ intent, basis }) => !standsStill(basis, task) || tookEffect(intent, basis, task),
    );
  }

  /** Forgets those that a newer task has overtaken, and gives the one that it shows the effect of. */
  settle(latest: Latest, evidence: Evidence): Finding | undefined {
    const over = this.#before(latest.task);
    this.#attempts = this.#attempts.filter((attempt) => !over.includes(attempt));
    for (const { copy } of over) copy.unconfirmed = [];

    // Of two tries, the first is taken, so that a comment typed for the second is not thought sent.
    const findings = over.flatMap((attempt) => findingOn(attempt, latest, evidence) ?? []);
    const decided = findings.find(({ kind }) => kind === 'landed') ?? findings[0];
    if (decided) return decided;
    const saves = over.filter(({ intent }) => intent.action === 'save');
    const sent = saves.flatMap(({ payload }) => payload ?? []);
    const stored = whichLanded(latest, saves[0]?.copy.base, sent);
    const attempt =
      saves.findLast(({ payload }) => payload === stored) ??
      saves.findLast((save) => isIdleSaveOf(save, latest));
    return attempt && { kind: 'landed', attempt };
  }

  #before({ version }: Task): Attempt[] {
    return this.#attempts.filter(({ basis }) => basis.version !== version);
  }
}

function findingOn(attempt: Attempt, latest: Latest, evidence: Evidence): Finding | undefined {
  const { intent, basis, user, isRefused } = attempt;
  if (!tookEffect(intent, basis, latest.task) || !hasPayloadOf(attempt, latest)) return undefined;
  const isTheirs = isDoneBy(evidence, intent, user);
  const isLikely = isTheirs ?? wasOnlyTheirsToDo(intent, basis, latest.task);
  if (!isRefused)
    return isTheirs === false ? undefined : { kind: isLikely ? 'landed' : 'unsure', attempt };
  // A request that something on the way has sent twice is refused too. Only a record tells it from a late one.
  if (!isLikely || lacksComment(evidence, intent, user)) return undefined;
  return { kind: isTheirs ? 'landed' : 'unsure', attempt };
}

/** An engine may add to a payload as it completes the task, but after a refusal that was someone else. */
function hasPayloadOf({ payload, copy, isRefused }: Attempt, latest: Latest): boolean {
  const stored = latest.task.payload;
  if (payload === undefined) return true;
  if (isRefused && editsIn(latest, payload, stored).length > 0) return false;
  return missingFrom(latest, copy.base, payload).length === 0;
}

/** A save that changed nothing shows only in the values that the server sets on each write. */
function isIdleSaveOf({ payload, copy, isRefused }: Attempt, latest: Latest): boolean {
  return (
    !isRefused &&
    changesIn(latest, copy.base, payload).length === 0 &&
    editsIn(latest, payload, latest.task.payload).length === 0
  );
}
