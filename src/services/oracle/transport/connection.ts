import { TaskError } from '../../../task/task-error.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { Context, Contexts } from './contexts.js';
import { element, leaf } from '../markup.js';
import type { Fault, Reply, Soap } from './soap.js';
import { TaskDocument } from '../task-document.js';
import { taskQuery } from './task-query.js';

/** A request element by its local name, and what follows the context in it. */
export interface Operation {
  readonly name: string;
  readonly content: readonly string[];
}

type Port = Parameters<Soap['call']>[0];

const PROBE = taskQuery({ filter: 'My', columns: ['TASKID'], rows: [1, 2] });

/** One user's calls to Oracle. */
export class Connection {
  readonly #soap: Soap;
  readonly #contexts: Contexts;

  constructor(
    readonly user: string,
    soap: Soap,
    contexts: Contexts,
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
    const task = 'body' in reply ? new TaskDocument(reply.body) : undefined;
    if (task?.system) return task;
    if ('fault' in reply && reply.fault.kind === 'other') throw failure(reply.fault);
    // The fault has no code to tell a missing task from someone else's.
    throw new TaskError(
      'not-found',
      message,
      'fault' in reply ? { cause: reply.fault.reason } : {},
    );
  }

  /** Undefined if Oracle does not give that version. */
  async version(
    id: string,
    number: number,
    signal?: AbortSignal,
  ): Promise<TaskDocument | undefined> {
    const content = [leaf('tqs:taskId', id), leaf('tqs:versionNumber', String(number))];
    const reply = await this.#call('query', { name: 'taskVersionDetailsRequest', content }, signal);
    return 'body' in reply ? new TaskDocument(reply.body) : undefined;
  }

  async list(operation: Operation, signal?: AbortSignal): Promise<TaskDocument[]> {
    const reply = await this.#call('query', operation, signal);
    if ('fault' in reply) throw failure(reply.fault);
    return reply.body.children.map((each) => new TaskDocument(each));
  }

  /** Changes the task that `base` was just read from, and gives Oracle's answer. */
  async write(base: TaskDocument, operation: Operation, signal?: AbortSignal): Promise<XmlElement> {
    const changed = new TaskError('conflict', `Task "${base.id}" has changed in the meantime.`);
    // A fault does not prove that nothing was written. Only a task that is as it was does.
    const checkUntouched = async (): Promise<void> => {
      if ((await this.details(base.id, signal)).fingerprint !== base.fingerprint) throw changed;
    };
    const reply = await this.#call('task', operation, signal, checkUntouched);
    if ('body' in reply) return reply.body;
    const { kind, reason } = reply.fault;
    if (kind === 'stale') throw changed;
    throw kind === 'other'
      ? failure(reply.fault)
      : new TaskError('invalid', `Oracle refused: ${reason}`);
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
    const request = element(`${port === 'task' ? 'ts' : 'tqs'}:${name}`, [context.xml, ...content]);
    const reply = await this.#soap.call(port, request, signal);
    if ('body' in reply) return reply;
    return { fault: { ...reply.fault, reason: context.tell(reply.fault.reason) } };
  }
}

export function isTaskNumber(id: string): boolean {
  return /^\d{1,18}$/.test(id);
}

function failure({ reason }: Fault): TaskError {
  return new TaskError('server', `Oracle failed: ${reason}`);
}
