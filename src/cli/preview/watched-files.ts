import { stat } from 'node:fs/promises';
import { messageOf } from '../../xml/document-error.js';
import type { Read } from '../../xml/location.js';
import type { Options } from '../command-line.js';
import { readArgument, readerFor, readPlainFile, type Inputs } from '../read-files.js';

/** Milliseconds between two searches for a file that was not found. One may go through many folders. */
const SEARCH_PAUSE = 1_500;

/**
 * The inputs of one reading, which can tell when that reading is out of date. It asks by name and
 * holds nothing open, so it sees a save by rename, a file that was missing, a folder that was
 * replaced and a mount that sends no events, all in the same way.
 */
export class WatchedFiles implements Inputs {
  readonly read: Read;
  readonly #stamps = new Map<string, Promise<string>>();
  readonly #searches: { readonly search: () => Promise<unknown>; readonly failure: string }[] = [];
  #searchedAt = Date.now();

  constructor(options: Options) {
    this.read = readerFor(options, (path) => this.#noting(path, readPlainFile));
  }

  readonly readArgument = (path: string): Promise<Uint8Array> => this.#noting(path, readArgument);

  /** Repeats a search that has failed. Any other result counts as a change. */
  keepSearching(search: () => Promise<unknown>, error: unknown): void {
    this.#searches.push({ search, failure: messageOf(error) });
  }

  async haveChanged(): Promise<boolean> {
    const changes = [...this.#stamps].map(
      async ([path, stamp]) => (await stamp) !== (await stampOf(path)),
    );
    if ((await Promise.all(changes)).includes(true)) return true;
    if (Date.now() - this.#searchedAt < SEARCH_PAUSE) return false;
    for (const { search, failure } of this.#searches)
      if ((await search().then(() => '', messageOf)) !== failure) return true;
    this.#searchedAt = Date.now();
    return false;
  }

  // The stamp comes first, so that a change during the reading is not missed.
  async #noting(path: string, read: (path: string) => Promise<Uint8Array>): Promise<Uint8Array> {
    const stamp = this.#stamps.get(path) ?? stampOf(path);
    this.#stamps.set(path, stamp);
    await stamp;
    return read(path);
  }
}

function stampOf(path: string): Promise<string> {
  return stat(path).then(
    ({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs].join(),
    () => 'missing',
  );
}
