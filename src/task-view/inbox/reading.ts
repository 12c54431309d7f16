import type { TaskService } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { inferSchema } from '../../xsd/infer-schema.js';
import type { Schema } from '../../xsd/schema.js';
import type { SessionOptions } from '../session/task-session.js';

/** One version of a task. Its fields are private, so a host that stores its query cache stores none. */
export class Reading {
  readonly #task: Task;
  readonly #schema: Schema;

  constructor(task: Task, schema: Schema) {
    this.#task = task;
    this.#schema = schema;
  }

  get task(): Task {
    return this.#task;
  }

  get schema(): Schema {
    return this.#schema;
  }
}

/** A browser has six connections to a server, and the open task needs some. */
const AT_ONCE = 3;
/** Milliseconds after which a request that hangs no longer holds up others. */
const LONGEST_TURN = 5_000;

interface Waiter {
  readonly isUrgent: () => boolean;
  readonly start: () => void;
}

/** Reads the tasks of a list, a few at a time. */
export class Reader {
  readonly #waiting = new Set<Waiter>();
  /** The first request for each schema. The service keeps it, so others do better to wait. */
  readonly #firsts = new Map<string, Promise<unknown>>();
  #running = 0;

  constructor(private readonly service: TaskService) {}

  async read(
    id: string,
    { locale, schemaFallback }: Pick<SessionOptions, 'locale' | 'schemaFallback'>,
    signal: AbortSignal,
    isUrgent: () => boolean,
  ): Promise<Reading> {
    const leave = await this.#turn(signal, isUrgent);
    try {
      const task = await this.service.getTask(id, { signal, locale });
      const schema = await this.#schemaOf(task, signal).catch((error: unknown) => {
        if (schemaFallback !== 'infer' || !task.payload || signal.aborted) throw error;
        return inferSchema(task.payload);
      });
      return new Reading(task, schema);
    } finally {
      leave();
    }
  }

  async #schemaOf(task: Task, signal: AbortSignal): Promise<Schema> {
    const key = JSON.stringify(task.definition.schema);
    const first = this.#firsts.get(key);
    if (first) await first;
    if (signal.aborted) throw signal.reason;
    const schema = this.service.getSchema(task, { signal, rootOnly: true });
    if (!first) this.#firsts.set(key, schema.then(ignore, ignore));
    return schema;
  }

  /** Gives the function that ends the turn. */
  #turn(signal: AbortSignal, isUrgent: () => boolean): Promise<() => void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        let isOver = false;
        const leave = (): void => {
          if (isOver) return;
          isOver = true;
          clearTimeout(timer);
          this.#running--;
          this.#admitSoon();
        };
        const timer = setTimeout(leave, LONGEST_TURN);
        signal.addEventListener('abort', leave);
        this.#running++;
        resolve(leave);
      };
      const waiter = { isUrgent, start };
      signal.addEventListener('abort', () => {
        this.#waiting.delete(waiter);
        reject(signal.reason as Error);
      });
      this.#waiting.add(waiter);
      this.#admitSoon();
    });
  }

  /** A page's rows all come or go in one step, and only then is it known which are first. */
  #admitSoon(): void {
    queueMicrotask(() => {
      while (this.#running < AT_ONCE) {
        const all = [...this.#waiting];
        const next = all.find(({ isUrgent }) => isUrgent()) ?? all[0];
        if (!next) return;
        this.#waiting.delete(next);
        next.start();
      }
    });
  }
}

function ignore(): void {}
