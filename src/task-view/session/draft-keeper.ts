import { isFinished, type Task } from '../../task/task.js';
import { DraftSlot, type DraftStorage } from './drafts.js';
import type { Latest } from './merge-copy.js';
import type { NewComment } from './new-comment.js';
import { whichLanded } from './own-writes.js';
import { WorkingCopy } from './working-copy.js';

const DELAY_MS = 400;

/** What a draft is made of. It is read anew for each write. */
interface Input {
  readonly task: Task | undefined;
  readonly copy: WorkingCopy | undefined;
  readonly comment: NewComment;
}

interface Restored {
  readonly copy: WorkingCopy;
  /** A save whose answer never came turns out to be stored. */
  readonly hasLanded: boolean;
}

/** Keeps one user's unsaved input to one task in its draft, and brings it back. */
export class DraftKeeper {
  readonly #slot: DraftSlot;
  #restoredComment = '';
  #hasEdited = false;
  #isClosed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly input: Input,
    storage: DraftStorage,
    user: string,
    task: Task,
  ) {
    this.#slot = new DraftSlot(storage, user, task);
  }

  keep(): void {
    clearTimeout(this.#timer);
    const { copy, task, comment } = this.input;
    if (!task || this.#isClosed) return;
    const edits = copy?.isDirty
      ? { base: copy.base, payload: copy.toXml(), sent: [...copy.unconfirmed] }
      : undefined;
    const isWorthKeeping = !isFinished(task) && (edits ?? !comment.isBlank);
    const draft = {
      ...edits,
      comment: comment.text,
      commentScope: comment.scope,
      commentRequestId: comment.requestId,
    };
    const hasOwnInput =
      isWorthKeeping && (this.#hasEdited || comment.text !== this.#restoredComment);
    // Tabs share the draft, and one with nothing new to say must leave the other's alone.
    if (this.#slot.isChangedElsewhere && !hasOwnInput && !isFinished(task)) return;
    this.#slot.write(isWorthKeeping ? draft : undefined);
  }

  /** The person has changed the payload in this tab. */
  noteEdit(): void {
    this.#hasEdited = true;
  }

  /** Keeps the draft for the last time. */
  close(): void {
    this.keep();
    this.#isClosed = true;
  }

  keepSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.keep(), DELAY_MS);
  }

  /** Puts the comment back, and gives the form with the edits if there are any. */
  restore(latest: Latest): Restored | undefined {
    const { task, schema, policy } = latest;
    const draft = this.#slot.read();
    if (!draft || isFinished(task)) return undefined;
    this.input.comment.text = this.#restoredComment = draft.comment;
    this.input.comment.scope = draft.commentScope;
    this.input.comment.requestId = draft.commentRequestId;
    if (draft.payload === undefined) return undefined;
    const copy = new WorkingCopy(task, schema, policy, draft.payload);
    const landed = whichLanded(latest, draft.base, draft.sent ?? []);
    copy.markStored(landed ?? draft.base, -1);
    return copy.root && { copy, hasLanded: landed !== undefined };
  }
}
