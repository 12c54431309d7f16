import { withheldFrom } from '../../task-payload/withheld.js';
import type { Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { Recent } from './recent.js';

const READINGS_KEPT = 5_000;
const TEXTS_KEPT = 50;
const LONGEST_KEPT = 2_000_000;

/** What a task shows about the payload that it arrived with. */
export interface Origin {
  /** Nothing has been saved, so it is the task's payload. */
  readonly isCurrent: boolean;
  /** Where the engine keeps it, never to change. */
  readonly place?: string | undefined;
}

/** How one user gets at an engine. */
interface Source {
  readonly user: string;
  readonly getTask: () => Promise<readonly [Task, Origin]>;
  readonly getSchema: (task: Task) => Promise<Schema>;
  readonly read: (place: string) => Promise<string | undefined>;
}

/** The handler asks on every write, straight after reading the task, so that seldom takes a request. */
export class InitialPayloads {
  readonly #origins = new Recent<Origin>(READINGS_KEPT);
  readonly #texts = new Recent<string>(TEXTS_KEPT);

  note(user: string, task: Task, origin: Origin): void {
    this.#origins.set(readingOf(user, task), origin);
  }

  async of(given: Task, source: Source): Promise<string | undefined> {
    const noted = this.#origins.get(readingOf(source.user, given));
    const [task, { isCurrent, place }] = noted ? [given, noted] : await source.getTask();
    const current = isCurrent ? (task.payload ?? '') : undefined;
    if (place === undefined) return current;

    const key = JSON.stringify([task.id, place, task.access]);
    const text = current ?? this.#texts.get(key) ?? (await readFor(task, place, source));
    if (text !== undefined && text.length <= LONGEST_KEPT) this.#texts.set(key, text);
    return text;
  }
}

function readingOf(user: string, { id, version, access }: Task): string {
  return JSON.stringify([user, id, version, access]);
}

async function readFor(task: Task, place: string, source: Source): Promise<string | undefined> {
  const payload = await source.read(place);
  if (!payload) return payload;
  return (await withheldFrom({ ...task, payload }, () => source.getSchema(task))).payload;
}
