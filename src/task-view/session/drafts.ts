import * as z from 'zod/mini';
import { parseJson } from '../../services/http/answers.js';
import { SCOPES } from '../../task/records.js';
import type { Task } from '../../task/task.js';

export type DraftStorage =
  'local' | 'session' | Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

const VERSION = 1;

const anyVersion = z.object({ version: z.number() });
const storedDraft = z.object({
  version: z.literal(VERSION),
  /** The engine's payload that `payload` builds on. Both are absent if only a comment is unsent. */
  base: z.optional(z.string()),
  payload: z.optional(z.string()),
  /** Saves on top of `base` whose answers did not come. */
  sent: z.optional(z.array(z.string())),
  comment: z.string(),
  commentScope: z.optional(z.enum(SCOPES)),
  /** Set once the comment has been sent, in case only the answer was lost. */
  commentRequestId: z.optional(z.string()),
});

export type Draft = Omit<z.infer<typeof storedDraft>, 'version'>;

/** One user's unsaved input for one task. */
export class DraftSlot {
  readonly #key: string;
  /** What the storage held when this tab last read or wrote it. */
  #known: string | undefined;

  constructor(
    private readonly where: DraftStorage,
    user: string,
    { id, definition }: Task,
  ) {
    this.#key = `human-task-form:draft:${JSON.stringify([user, definition.name, id])}`;
  }

  /** Whether another tab has written or removed the draft since. */
  get isChangedElsewhere(): boolean {
    return this.#text !== this.#known;
  }

  read(): Draft | undefined {
    this.#known = this.#text;
    return storedDraft.safeParse(parseJson(this.#known ?? '')).data;
  }

  write(draft: Draft | undefined): void {
    const held = anyVersion.safeParse(parseJson(this.#text ?? '')).data;
    // A draft of a later release must not be destroyed by this one.
    if (held && held.version > VERSION) return;
    // An older draft must not outlive a newer one that did not fit.
    inStorage(this.where, (storage) => storage.removeItem(this.#key));
    const text = JSON.stringify({ version: VERSION, ...draft });
    if (draft) inStorage(this.where, (storage) => storage.setItem(this.#key, text));
    this.#known = this.#text;
  }

  get #text(): string | undefined {
    return inStorage(this.where, (storage) => storage.getItem(this.#key)) ?? undefined;
  }
}

/** A storage that is full or shut must not stop the form. */
export function inStorage<T>(
  where: DraftStorage,
  work: (storage: Exclude<DraftStorage, string>) => T,
): T | undefined {
  try {
    if (typeof where !== 'string') return work(where);
    return work(where === 'local' ? localStorage : sessionStorage);
  } catch {
    return undefined;
  }
}
