import type { Change } from '../../payload/merge/change.js';
import type { Task } from '../../task/task.js';
import { DocumentError } from '../../xml/document-error.js';
import { changesIn, type Latest } from './merge-copy.js';

/**
 * A task that was read ahead of time is shown at once, and read again. The engine refuses a decision
 * on the old version. This covers the other case: the new one replaces it under the person's eyes.
 */
export class HeadStart {
  /** What differs from the version that was shown first. It may be empty, if no value does. */
  revised: readonly Change[] | undefined;
  #shown: Task | undefined;
  #isUnseen = false;

  begin(shown: Task): void {
    this.#shown = shown;
  }

  /** Only the first version to arrive counts. If that answers a write, the shown one was current. */
  compare(latest: Latest | undefined, isOwn: boolean): void {
    const shown = this.#shown;
    this.#shown = undefined;
    if (!shown || !latest || isOwn || contentOf(shown) === contentOf(latest.task)) return;
    this.#isUnseen = true;
    try {
      this.revised = changesIn(latest, shown.payload, latest.task.payload);
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      this.revised = [];
    }
  }

  /** True, once, if there is a revision that the person has given no sign of having seen. */
  acknowledge(): boolean {
    const wasUnseen = this.#isUnseen;
    this.#isUnseen = false;
    return wasUnseen;
  }

  dismiss(): void {
    this.acknowledge();
    this.revised = undefined;
  }
}

function contentOf({ payload, title, description, fields }: Task): string {
  return JSON.stringify([payload, title, description, fields]);
}
