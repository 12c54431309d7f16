import { TaskError } from '../../../task/task-error.js';
import type { XmlElement } from '../../../xml/tree.js';
import { element, leaf } from '../markup.js';
import { TaskDocument } from '../task-document.js';
import type { Context, Contexts } from './contexts.js';
import { failure } from './faults.js';
import type { Port, Reply, Soap } from './soap.js';
import { taskQuery } from './task-query.js';

/** A request element by its local name, and what follows the context in it. */
export interface Operation {
  readonly name: string;
  readonly content: readonly string[];
}

const PROBE = taskQuery({ filter: 'My', columns: ['TASKID'], rows: [1, 2] });

/** One user's calls to Oracle. */
export class Connection {
  readonly #soap: Soap;
  readonly #contexts: Contexts;

  constructor(
    readonly user: string,
    soap: Soap,
    contexts: Contexts,
    /** The language that Oracle is to name things in. */
    readonly locale?: string,
  ) {
    this.#soap = soap;
    this.#contexts = contexts;
  }

  /** By task number or by id. */
  async details(id: string, signal?: AbortSignal): Promise<TaskDocument> {
    const message = `There is no task "${id}" that ${this.user} may see.`;
    if (!/^[\w.-]{1,100}$/.test(id) || /^0+$/.test(id)) throw new TaskError('not-found', message);
    const operation = isTaskNumber(id)
      ? { name: 'taskDetailsByNumberRequest', content: [leaf('tqs:taskNumber', id)] }
      : { name: 'taskDetailsByIdRequest', content: [leaf('tqs:taskId', id)] };
    const reply = await this.#call('query', operation, signal);
    if ('body' in reply) {
      const task = new TaskDocument(reply.body);
      if (task.system) return task;
      throw new TaskError('not-found', message);
    }
    // The fault has no code. But a task in the user's inbox is neither missing nor someone else's.
    const { fault } = reply;
    if (fault.kind !== 'refusal' || (await this.#isInInbox(id, signal))) throw failure(fault);
    throw new TaskError('not-found', message, { cause: fault.reason });
  }

  /** Undefined if Oracle refuses that version. */
  async version(
    id: string,
    number: number,
    signal?: AbortSignal,
  ): Promise<TaskDocument | undefined> {
    const content = [leaf('tqs:taskId', id), leaf('tqs:versionNumber', String(number))];
    const reply = await this.#call('query', { name: 'taskVersionDetailsRequest', content }, signal);
    if ('body' in reply) return new TaskDocument(reply.body);
    if (reply.fault.kind === 'refusal') return undefined;
    throw failure(reply.fault);
  }

  /** An operation that changes nothing. */
  async ask(port: Port, operation: Operation, signal?: AbortSignal): Promise<XmlElement> {
    const reply = await this.#call(port, operation, signal);
    if ('fault' in reply) throw failure(reply.fault);
    return reply.body;
  }

  async list(operation: Operation, signal?: AbortSignal): Promise<TaskDocument[]> {
    const { children } = await this.ask('query', operation, signal);
    return children.map((each) => new TaskDocument(each));
  }

  /** Changes the task that `base` was just read from, and gives Oracle's answer. */
  async write(base: TaskDocument, operation: Operation, signal?: AbortSignal): Promise<XmlElement> {
    // A fault does not prove that nothing was written. Only a task that is as it was does.
    const checkUntouched = async (): Promise<void> => {
      const now = await this.details(base.id, signal);
      if (now.fingerprint !== base.fingerprint) throw changed(base);
    };
    const reply = await this.#call('task', operation, signal, checkUntouched);
    if ('body' in reply) return reply.body;
    const { kind, reason } = reply.fault;
    if (kind === 'stale') throw changed(base, reason);
    if (kind !== 'refusal') throw failure(reply.fault);
    const code = /insufficient privileges/i.test(reason) ? 'forbidden' : 'invalid';
    throw new TaskError(code, `Oracle refused: ${reason}`);
  }

  async #isInInbox(id: string, signal: AbortSignal | undefined): Promise<boolean> {
    const clauses = [[isTaskNumber(id) ? 'TASKNUMBER' : 'TASKID', 'EQ', id] as const];
    const query = taskQuery({ filter: 'My+Group+All', columns: ['TASKID'], clauses, rows: [1, 2] });
    const reply = await this.#send('query', query, await this.#contexts.of(this.user), signal);
    return 'body' in reply && reply.body.children.length > 0;
  }

  /**
   * What Oracle says about a dead token is not documented. So after a fault a query that cannot be
   * refused shows whether the context still works, and if it does not, it is rebuilt once.
   */
  async #call(
    port: Port,
    operation: Operation,
    signal: AbortSignal | undefined,
    beforeRepeat?: () => Promise<void>,
  ): Promise<Reply> {
    for (let isRepeat = false; ; isRepeat = true) {
      signal?.throwIfAborted();
      const pending = this.#contexts.of(this.user);
      const context = await pending;
      const reply = await this.#send(port, operation, context, signal);
      if ('body' in reply || reply.fault.kind === 'stale') return reply;
      if ('body' in (await this.#send('query', PROBE, context, signal))) return reply;
      this.#contexts.drop(this.user, pending);
      if (isRepeat) throw failure(reply.fault);
      await beforeRepeat?.();
    }
  }

  async #send(
    port: Port,
    { name, content }: Operation,
    context: Context,
    signal: AbortSignal | undefined,
  ): Promise<Reply> {
    const prefix = port === 'task' ? 'ts' : 'tqs';
    const request = element(`${prefix}:${name}`, [context.xml(this.locale), ...content]);
    const reply = await this.#soap.call(port, request, signal);
    if ('body' in reply) return reply;
    return { fault: { ...reply.fault, reason: context.tell(reply.fault.reason) } };
  }
}

export function isTaskNumber(id: string): boolean {
  return /^\d{1,18}$/.test(id);
}

export function changed({ id }: TaskDocument, cause?: string): TaskError {
  const message = `Task "${id}" has changed in the meantime.`;
  return new TaskError('conflict', message, cause ? { cause } : {});
}

/** Oracle has heard the write and turned it down, so nothing was changed. */
export function isRefusal(error: unknown): boolean {
  return error instanceof TaskError && (error.code === 'invalid' || error.code === 'forbidden');
}
