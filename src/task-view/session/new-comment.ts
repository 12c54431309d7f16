import type { Scope, TaskComment } from '../../task/records.js';
import type { Author } from './author.js';
import { randomId } from './random-id.js';

/** The comment that a person has entered and the engine does not have yet. */
export class NewComment {
  text = '';
  /** Undefined until the person chooses. It stays for their next comment. */
  scope: Scope | undefined;
  /** Set by the first try at sending this very text. */
  requestId: string | undefined;
  error: unknown;
  posting: Promise<boolean> | undefined;
  /** Counts the times that the engine's list may have changed. */
  revision = 0;
  /** The ids in the list when it was last read with nothing in doubt. */
  #seen: ReadonlySet<string> | undefined;

  constructor(
    private readonly author: Author,
    private readonly user: () => string | undefined,
    private readonly onChange: (error?: unknown) => void,
  ) {}

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** As it goes along with an outcome or an action. */
  get remark(): { readonly comment: string; readonly scope?: Scope } {
    return { comment: this.text, ...(this.scope && { scope: this.scope }) };
  }

  async list(signal?: AbortSignal): Promise<readonly TaskComment[]> {
    const { service, taskId } = this.author;
    const all = (await service.getComments?.(taskId, { signal })) ?? [];
    if (this.requestId === undefined) this.#seen = new Set(all.map(({ id }) => id));
    return all;
  }

  set(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.requestId = this.error = undefined;
    this.onChange();
  }

  setScope(scope: Scope): void {
    this.scope = scope;
    this.onChange();
  }

  post(): Promise<boolean> {
    if (this.isBlank) return Promise.resolve(false);
    this.posting ??= this.#post(this.text).finally(() => {
      this.posting = undefined;
      this.revision++;
      this.onChange(this.error);
    });
    this.onChange();
    return this.posting;
  }

  /** Waits for what is under way, and sends again a comment whose fate is unknown. */
  async settle(): Promise<boolean> {
    await this.posting;
    return this.requestId === undefined || this.post();
  }

  async #post(text: string): Promise<boolean> {
    const { service, taskId } = this.author;
    const isRetry = this.requestId !== undefined;
    const requestId = (this.requestId ??= randomId());
    const request = { text, requestId, ...(this.scope && { scope: this.scope }) };
    this.error = undefined;
    this.onChange();
    // A request id is not enough where the retry reaches another server than the first try did.
    const isFirstTry = (each: TaskComment): boolean =>
      each.text === text && this.#seen?.has(each.id) === false && each.author?.id === this.user();
    try {
      if (!isRetry || !(await this.list()).some(isFirstTry))
        await this.author.write((as) => service.addComment?.(taskId, request, as));
    } catch (error) {
      this.error = error;
      return false;
    }
    // What was typed on meanwhile is the start of the next comment.
    if (this.text.startsWith(text)) this.set(this.text.slice(text.length).trimStart());
    return true;
  }
}
