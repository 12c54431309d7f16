import { setTimeout as sleep } from 'node:timers/promises';
import type { Options } from '../command-line.js';
import { UsageError } from '../result.js';
import { faultOf, type Showing, type Subject } from './subject.js';
import { WatchedFiles } from './watched-files.js';

/** Milliseconds between two looks at the files, and for an editor to finish its save. */
const [PAUSE, SETTLING] = [200, 60];

export interface Reading extends Showing {
  readonly revision: number;
  readonly files: WatchedFiles;
}

/** Reads a subject again whenever one of its files changes. */
export class Reloader {
  readonly #listeners = new Set<() => void>();

  private constructor(
    private readonly subject: Subject,
    private readonly options: Options,
    public latest: Reading,
  ) {}

  /** Rejects only if the command line must change. A fault in a file can be mended meanwhile. */
  static async of(subject: Subject, options: Options): Promise<Reloader> {
    return new Reloader(subject, options, await read(subject, options, 1));
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async watch(until: AbortSignal): Promise<void> {
    while (await sleep(PAUSE, true, { signal: until }).catch(() => false)) {
      if (!(await this.latest.files.haveChanged())) continue;
      await sleep(SETTLING);
      const next = await read(this.subject, this.options, this.latest.revision + 1);
      if (until.aborted) return;
      this.latest = next;
      for (const listener of this.#listeners) listener();
    }
  }
}

async function read(subject: Subject, options: Options, revision: number): Promise<Reading> {
  const files = new WatchedFiles(options);
  const showing = await subject.load(files).catch((error: unknown): Showing => {
    if (revision === 1 && error instanceof UsageError) throw error;
    return { view: { kind: 'broken', faults: [faultOf(error)] } };
  });
  return { ...showing, revision, files };
}
