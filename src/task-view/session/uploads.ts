import { shared } from '../../copies/shared.js';
import { Listeners } from '../../payload/document-state.js';
import { tidyAttachment } from '../../services/shared/attachment-names.js';
import { TooLargeError } from '../../services/shared/too-large.js';
import type { Attachment } from '../../task/records.js';
import { TaskError } from '../../task/task-error.js';
import type { AttachmentRequest, TaskService } from '../../task/task-service.js';
import type { Author } from './author.js';
import { randomId } from './random-id.js';

export interface Upload {
  readonly request: AttachmentRequest;
  /** Why it cannot be sent at all. */
  obstacle?: 'fileTooLarge' | 'tooLargeForServer' | 'isFolder' | undefined;
  /** Undefined while the service has not told. */
  progress?: number | undefined;
  error?: unknown;
  stop?: AbortController | undefined;
  tries: number;
}

/** Milliseconds between the looks for a cancelled file, which the engine may still be storing. */
const SWEEP_PAUSES = [0, 3_000, 12_000];

/** Once all bytes are sent, hanging up stops nothing, and only hides when the file is stored. */
const PATIENCE = 10_000;

/** Uploads go on when their task leaves the page, and are here for when it comes back. */
const unfinished = shared('unfinishedUploads', new WeakMap<TaskService, Map<string, Uploads>>());

export function uploadsOf(author: Author, user: string | undefined): Uploads {
  const left = unfinished.get(author.service)?.get(keyOf(author.taskId, user));
  return left ? Object.assign(left, { author }) : new Uploads(author, user);
}

/** One user's attachments to one task, from when they are picked until the engine has them. */
export class Uploads {
  /** Fires with the error, when there is a new one. */
  readonly changes = new Listeners<unknown>();
  waiting: readonly Upload[] = [];
  /** Counts the times that the engine's list may have changed. */
  revision = 0;
  private readonly service: TaskService;
  private readonly id: string;
  readonly #running = new Set<Promise<unknown>>();
  readonly #cancelled = new Set<Upload>();
  /** The ids in the list when it was last read with nothing under way, and all uploads since. */
  #since: { readonly ids: ReadonlySet<string>; readonly uploads: Upload[] } | undefined;

  constructor(
    /** That of the user's latest session. */
    public author: Author,
    private readonly user: string | undefined,
  ) {
    this.service = author.service;
    this.id = author.taskId;
  }

  async list(signal?: AbortSignal): Promise<readonly Attachment[]> {
    const { revision } = this;
    const all = (await this.service.getAttachments?.(this.id, { signal })) ?? [];
    if (revision === this.revision && this.waiting.length + this.#cancelled.size === 0)
      this.#since = { ids: new Set(all.map(({ id }) => id)), uploads: [] };
    return all;
  }

  add(given: AttachmentRequest, obstacle?: Upload['obstacle']): void {
    const request = { ...tidyAttachment(given), requestId: randomId() };
    const upload = { request, obstacle, tries: 0 };
    this.waiting = [...this.waiting, upload];
    this.#since?.uploads.push(upload);
    const others = unfinished.get(this.service) ?? new Map<string, Uploads>();
    unfinished.set(this.service, others.set(keyOf(this.id, this.user), this));
    if (obstacle) this.changes.emit(undefined);
    else this.send(upload);
  }

  send(upload: Upload): void {
    if (upload.stop) return;
    const running = this.#upload(upload).finally(() => this.#running.delete(running));
    this.#running.add(running);
  }

  cancel(upload: Upload): void {
    // After a failure, "Cancel" may only mean that the file is seen to have arrived after all.
    const { stop, tries, progress } = upload;
    if (stop && tries === 1) void this.#takeBack(upload);
    if (progress === 1 && tries === 1) setTimeout(() => stop?.abort(), PATIENCE);
    else stop?.abort();
    this.#end(upload);
    this.changed();
  }

  async remove({ id }: Attachment): Promise<void> {
    try {
      await this.author.write((as) => this.service.removeAttachment?.(this.id, id, as));
    } catch (error) {
      if (!(error instanceof TaskError) || error.code !== 'not-found') throw error;
    } finally {
      this.changed();
    }
  }

  /** Waits for what is under way, and for what is added meanwhile. False if any is left. */
  async settle(): Promise<boolean> {
    do {
      await Promise.all(this.#running);
      await Promise.all([...this.#cancelled].map((upload) => this.#sweep(upload)));
    } while (this.#running.size > 0);
    return this.waiting.length === 0;
  }

  /** Has the list read again. */
  changed(error?: unknown): void {
    this.revision++;
    this.changes.emit(error);
  }

  async #upload(upload: Upload): Promise<void> {
    const stop = new AbortController();
    const { signal } = stop;
    Object.assign(upload, { stop, error: undefined, progress: undefined, tries: upload.tries + 1 });
    this.changes.emit(undefined);
    const onProgress = (fraction: number): void => {
      upload.progress = fraction;
      this.changes.emit(undefined);
    };
    try {
      // A request id is not enough where the retry reaches another server than the first try did.
      if (upload.tries === 1 || !(await this.#storedAs(upload, signal)))
        await this.author.write((as) =>
          this.service.addAttachment?.(this.id, upload.request, { ...as, signal, onProgress }),
        );
      this.#end(upload);
    } catch (error) {
      if (error instanceof TooLargeError) upload.obstacle = 'tooLargeForServer';
      else upload.error = error ?? new Error();
    }
    upload.stop = undefined;
    if (this.#cancelled.has(upload)) await this.#sweep(upload);
    this.changed(upload.error);
  }

  async #takeBack(upload: Upload): Promise<void> {
    this.#cancelled.add(upload);
    for (const pause of SWEEP_PAUSES) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (this.#cancelled.has(upload)) await this.#sweep(upload);
    }
    // What could not be told from another file is at least shown.
    if (this.#cancelled.delete(upload)) this.changed();
  }

  async #sweep(upload: Upload): Promise<void> {
    try {
      const stored = await this.#storedAs(upload);
      if (stored && this.#cancelled.delete(upload)) await this.remove(stored);
    } catch {
      // The file then stays in the list, where the person can remove it.
    }
  }

  /** The attachment that this upload has become, unless it could as well be another's. */
  async #storedAs(upload: Upload, signal?: AbortSignal): Promise<Attachment | undefined> {
    const all = await this.list(signal);
    const { ids, uploads = [] } = this.#since ?? {};
    const mark = markOf(upload.request);
    if (uploads.some((each) => each !== upload && markOf(each.request) === mark)) return undefined;
    return all.find(
      (each) =>
        ids?.has(each.id) === false && each.author?.id === this.user && markOf(each) === mark,
    );
  }

  #end(upload: Upload): void {
    this.waiting = this.waiting.filter((each) => each !== upload);
    if (this.waiting.length === 0) unfinished.get(this.service)?.delete(keyOf(this.id, this.user));
  }
}

function keyOf(taskId: string, user: string | undefined): string {
  return JSON.stringify([taskId, user]);
}

function markOf(entry: AttachmentRequest | Attachment): string {
  if ('content' in entry) return `${entry.content.size} ${entry.name}`;
  return `${entry.url ?? (entry as Attachment).size} ${entry.name}`;
}
