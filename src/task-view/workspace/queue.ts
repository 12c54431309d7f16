import { TaskError } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';
import { isFinished, type Task, type TaskSummary } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { FARTHEST, rowsAfter, rowsFrom, type Listing } from './list-walk.js';

/** A row does not say what the user may do, so each likely one is read. This many may be in vain. */
const MOST_MISSES = 5;
/** Milliseconds for which a task that was read ahead is taken to be free still. */
const FRESH_FOR = 10_000;

export interface Outlook {
  readonly list: Listing;
  readonly current: Task;
  readonly locale: string;
}

interface Ahead {
  readonly task: Task;
  readonly readAt: number;
  schema?: Schema;
}

interface Search {
  readonly end: Promise<void>;
  found?: string | undefined;
}

export function awaitsUser({ actions }: Task): boolean {
  return (['complete', 'claim', 'submitInfo'] as const).some((each) => actions.includes(each));
}

/** Finds the task that comes after the open one, and reads it while the person is still at work. */
export class Queue {
  #outlook: Outlook | undefined;
  #search: Search | undefined;
  #ahead: Ahead | undefined;

  constructor(private readonly service: TaskService) {}

  /** Called before the decision, since that may take the task, and so its place, out of the list. */
  look(outlook: Outlook): void {
    const { list, current } = outlook;
    const before = this.#outlook;
    const isSame =
      before?.current.id === current.id &&
      JSON.stringify(before.list.query) === JSON.stringify(list.query);
    if (before?.current.user?.id !== current.user?.id) this.#ahead = undefined;
    else if (isSame && !list.tasks.some(({ id }) => id === current.id)) return;
    this.#outlook = outlook;
    this.#seek(outlook);
  }

  /** Someone may have taken the next task meanwhile. That is found out while the decision is sent. */
  freshen(): void {
    if (this.#outlook && this.#ahead && !isFresh(this.#ahead)) this.#seek(this.#outlook);
  }

  /** This task was changed from elsewhere in the page. */
  forget(id: string): void {
    if (this.#ahead?.task.id !== id) return;
    this.#ahead = undefined;
    if (this.#outlook) this.#seek(this.#outlook);
  }

  /** Undefined if nothing awaits the user. That is asked anew, as the decision may have made a task. */
  next(outlook: Outlook): string | Promise<string | undefined> {
    const search = this.#outlook?.current.id === outlook.current.id ? this.#search : undefined;
    this.#outlook = undefined;
    if (search?.found !== undefined) return search.found;
    return Promise.resolve(search?.end).then(
      async () => search?.found ?? (await this.#find(outlook))?.task.id,
    );
  }

  /** Gives what was read ahead, once. */
  take(id: string): readonly [Task, Schema] | undefined {
    const ahead = this.#ahead;
    if (ahead?.task.id !== id) return undefined;
    this.#ahead = undefined;
    return ahead.schema && [ahead.task, ahead.schema];
  }

  #seek(outlook: Outlook): void {
    const search: Search = {
      end: this.#find(outlook).then(
        (ahead) => void (search.found = ahead?.task.id),
        // A failure counts only once the next task is wanted, and it is then looked for again.
        () => undefined,
      ),
    };
    this.#search = search;
  }

  async #find({ list, current, locale }: Outlook): Promise<Ahead | undefined> {
    const { service, query } = list;
    const tried = new Set([current.id]);
    let isCutShort = false;
    const firstIn = async (rows: AsyncIterable<TaskSummary>): Promise<Ahead | undefined> => {
      let [seen, misses] = [0, 0];
      for await (const row of rows) {
        isCutShort ||= ++seen >= FARTHEST;
        if (tried.has(row.id) || !mayAwait(row, current.user?.id)) continue;
        tried.add(row.id);
        const ahead = await this.#read(row.id, locale);
        if (ahead) return ahead;
        if (++misses < MOST_MISSES) continue;
        isCutShort = true;
        break;
      }
      return undefined;
    };
    const found =
      (await firstIn(rowsAfter(list, current.id))) ?? (await firstIn(rowsFrom(service, query)));
    if (found || !isCutShort || query.view) return found;

    // The list is mostly finished tasks or other people's, so the service is asked to leave those out.
    for (const assignment of query.assignment ? [query.assignment] : (['mine', 'group'] as const))
      for (const state of query.state ? [query.state] : (['ASSIGNED', 'INFO_REQUESTED'] as const)) {
        const own = await firstIn(rowsFrom(service, { ...query, assignment, state }));
        if (own) return own;
      }
    return undefined;
  }

  async #read(id: string, locale: string): Promise<Ahead | undefined> {
    const known = this.#ahead?.task.id === id ? this.#ahead : undefined;
    if (known && isFresh(known)) return known;
    const task = await this.service.getTask(id, { locale }).catch((error: unknown) => {
      if (error instanceof TaskError && ['not-found', 'forbidden'].includes(error.code)) return;
      throw error;
    });
    if (!task || !awaitsUser(task)) return undefined;
    const ahead: Ahead = { task, readAt: Date.now() };
    if (known?.schema && sourceOf(known.task) === sourceOf(task)) ahead.schema = known.schema;
    else
      this.service.getSchema(task, { rootOnly: true }).then(
        (schema) => (ahead.schema = schema),
        // The form asks again, and says what is wrong.
        () => undefined,
      );
    return (this.#ahead = ahead);
  }
}

function sourceOf({ definition }: Task): string {
  return JSON.stringify([definition.schema, definition.revision]);
}

function isFresh({ readAt }: Ahead): boolean {
  return Date.now() - readAt < FRESH_FOR;
}

function mayAwait(row: TaskSummary, user: string | undefined): boolean {
  const { state, assignee } = row;
  if (isFinished(row) || state === 'SUSPENDED') return false;
  return !assignee || !user || assignee.toLowerCase() === user.toLowerCase();
}
