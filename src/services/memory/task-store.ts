import { RecentRequests } from '../shared/recent-requests.js';
import type { HistoryEntry } from '../../task/records.js';
import { TaskError } from '../../task/task-error.js';
import type { Party, Task } from '../../task/task.js';
import { Catalogue } from './catalogue.js';
import type { Directory } from './directory.js';
import { rolesOf, seenBy } from './seen-by.js';
import { storedTask, type MemoryTask, type Progress, type StoredTask } from './stored-task.js';

/** The tasks that all the users of one memory service share. */
export class TaskStore {
  readonly requests = new RecentRequests();
  readonly catalogue = new Catalogue();
  readonly #tasks = new Map<string, StoredTask>();
  #ids = 0;

  constructor(
    readonly directory: Directory,
    readonly now: () => Date,
    private readonly maxAttachmentSize: number,
  ) {}

  has(id: string): boolean {
    return this.#tasks.has(id);
  }

  add(task: MemoryTask): void {
    if (this.#tasks.has(task.id)) throw new TypeError(`Two tasks have the id "${task.id}".`);
    const stored = storedTask(task, this.directory, this.now().toISOString());
    this.#tasks.set(task.id, stored);
    this.catalogue.add(stored);
  }

  /** The task as it is stored, and as the user stands with it. Throws if they have no part in it. */
  find(id: string, user: string): [StoredTask, Task] {
    const stored = this.#tasks.get(id);
    if (!stored) throw new TaskError('not-found', `There is no task "${id}".`);
    if (rolesOf(stored, user, this.directory).length === 0)
      throw new TaskError('forbidden', `Task "${id}" is not assigned to ${user}.`);
    return [stored, this.seen(stored, user)];
  }

  seen(stored: StoredTask, user: string): Task {
    return { ...seenBy(stored, user, this.directory), maxAttachmentSize: this.maxAttachmentSize };
  }

  /** A new id, with who and when, for a comment or an attachment. */
  stamp(user: string): { id: string; author: Party; at: string } {
    const id = `r${++this.#ids}`;
    return { id, author: this.directory.user(user), at: this.now().toISOString() };
  }

  record(stored: StoredTask, user: string, entry: HistoryEntry): void {
    stored.history.push({ ...entry, by: this.directory.user(user), at: this.now().toISOString() });
  }

  advance(stored: StoredTask, changes: Partial<Progress>): void {
    stored.progress = { ...stored.progress, ...changes };
    stored.version++;
    this.catalogue.noteChange(stored);
  }
}
