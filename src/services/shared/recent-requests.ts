import { RecentAnswers } from './recent.js';

const CAPACITY = 5_000;

/** The latest requests that carried an id, so that a repeat gets the answer of its first try. */
export class RecentRequests {
  readonly #answers = new RecentAnswers<void>(CAPACITY);

  /** `scope` is the user and the task, so that nobody can use up another's ids. */
  once(
    scope: readonly string[],
    requestId: string | undefined,
    work: () => Promise<void>,
  ): Promise<void> {
    if (requestId === undefined) return work();
    return this.#answers.get(JSON.stringify([...scope, requestId]), work);
  }
}
