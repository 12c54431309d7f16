import * as z from 'zod/mini';
import { parseJson } from '../../services/http/answers.js';
import { REQUEST_ID } from '../../services/shared/start-requests.js';
import type { TaskService } from '../../task/task-service.js';
import { inStorage, type DraftStorage } from '../session/drafts.js';
import { randomId } from '../session/random-id.js';

const input = z.object({ payload: z.string(), outcome: z.string() });
const record = z.object({
  version: z.literal(1),
  requestId: z.string().check(z.regex(REQUEST_ID)),
  sent: z.optional(input),
});

export type Input = z.infer<typeof input>;

const kept = new WeakMap<TaskService, Map<string, string>>();

/** For a host that keeps no drafts: an unanswered try then outlasts its form, though not the page. */
export function pageStorage(service: TaskService): DraftStorage {
  const texts = kept.get(service) ?? new Map<string, string>();
  kept.set(service, texts);
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  };
}

/**
 * One user's tries to send one request, all under one id. That is stored only while a try is
 * unanswered: any longer, and a second tab would send another request under it.
 */
export class Tries {
  readonly #key: string;
  readonly #id: string;
  /** Those that were not refused. One from before a reload is undefined if it did not fit. */
  readonly #open: (Input | undefined)[];

  constructor(
    private readonly where: DraftStorage,
    user: string | undefined,
    process: string,
  ) {
    this.#key = `human-task-form:request:${JSON.stringify([user, process])}`;
    const earlier = this.#read();
    this.#id = earlier?.requestId ?? randomId();
    this.#open = earlier ? [earlier.sent] : [];
  }

  /** The id under which a process may have been started. */
  get inDoubt(): string | undefined {
    return this.#open.length > 0 ? this.#id : undefined;
  }

  get last(): Input | undefined {
    return this.#open.at(-1);
  }

  /** Gives the id to send it under. */
  add(sent: Input): string {
    this.#open.push(sent);
    this.#write();
    return this.#id;
  }

  /** The last try has certainly started nothing. An earlier one still may have. */
  refuseLast(): void {
    this.#open.pop();
    if (this.#open.length > 0) this.#write();
    else this.forget();
  }

  forget(): void {
    if (this.#read()?.requestId === this.#id)
      inStorage(this.where, (storage) => storage.removeItem(this.#key));
  }

  #read(): z.infer<typeof record> | undefined {
    const text = inStorage(this.where, (storage) => storage.getItem(this.#key));
    return record.safeParse(parseJson(text ?? '')).data;
  }

  #write(): void {
    // The id alone goes first, so that it stays if the storage has no room for the input.
    for (const sent of [undefined, this.last]) {
      const text = JSON.stringify({ version: 1, requestId: this.#id, sent });
      inStorage(this.where, (storage) => storage.setItem(this.#key, text));
    }
  }
}
