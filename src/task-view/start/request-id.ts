import * as z from 'zod/mini';
import { parseJson } from '../../services/http/answers.js';
import { inStorage, type DraftStorage } from '../session/drafts.js';
import { randomId } from '../session/random-id.js';

const stored = z.object({ version: z.literal(1), requestId: z.string() });

/**
 * The id of one user's request. It is stored beside their draft only while a try is unanswered: any
 * longer, and a second tab would send another request under it.
 */
export class RequestId {
  readonly #key: string;
  #id: string | undefined;
  #unanswered = 0;

  constructor(
    private readonly where: DraftStorage | undefined,
    user: string | undefined,
    process: string,
  ) {
    this.#key = `human-task-form:request:${JSON.stringify([user, process])}`;
    this.#id = this.#stored;
    if (this.#id !== undefined) this.#unanswered = 1;
  }

  /** The id under which a process may have been started, unknown to the page. */
  get inDoubt(): string | undefined {
    return this.#unanswered > 0 ? this.#id : undefined;
  }

  /** Gives the id for one more try. */
  send(): string {
    const requestId = (this.#id ??= randomId());
    this.#unanswered++;
    const text = JSON.stringify({ version: 1, requestId });
    if (this.where) inStorage(this.where, (storage) => storage.setItem(this.#key, text));
    return requestId;
  }

  /** The last try has certainly started nothing. An earlier one still may have. */
  refused(): void {
    if (--this.#unanswered === 0) this.settle();
  }

  settle(): void {
    this.#unanswered = 0;
    if (this.where && this.#stored === this.#id)
      inStorage(this.where, (storage) => storage.removeItem(this.#key));
  }

  get #stored(): string | undefined {
    const text = this.where && inStorage(this.where, (storage) => storage.getItem(this.#key));
    return stored.safeParse(parseJson(text ?? '')).data?.requestId;
  }
}
