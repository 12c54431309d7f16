import { noSuchFile } from '../../services/shared/file-requests.js';
import { filesMissing } from '../../services/shared/start-requests.js';
import { uploadValue } from '../../task/file-value.js';
import type { FileReference, FileUpload } from '../../task/task-service.js';

/** The files of a request. They stay in the page until it is sent, as there is no task to hold them. */
export class HeldFiles {
  readonly #files = new Map<string, FileUpload>();

  /** Gives the value for the item. */
  add(file: FileUpload): string {
    const digits = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) =>
      byte.toString(16).padStart(2, '0'),
    );
    const value = uploadValue(digits.join(''), file.name);
    this.#files.set(value, file);
    return value;
  }

  contentOf({ path, value }: FileReference): Promise<Blob> {
    const file = this.#files.get(value);
    return file ? Promise.resolve(file.content) : Promise.reject(noSuchFile(path));
  }

  /** Throws, with this message at each item, for those of a draft whose bytes a reload has lost. */
  toSend(uploads: readonly FileReference[], whenLost: string): FileUpload[] {
    const lost = uploads.filter(({ value }) => !this.#files.has(value)).map(({ path }) => path);
    if (lost.length > 0) throw filesMissing(lost, whenLost);
    // A row may have moved since its file was picked.
    return uploads.flatMap(({ path, value }) => {
      const file = this.#files.get(value);
      return file ? { ...file, path } : [];
    });
  }
}
