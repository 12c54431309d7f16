import { withWithheld } from '../../../task-payload/stored-payload.js';
import type { Scope } from '../../../task/records.js';
import type { SaveRequest } from '../../../task/task-service.js';
import type { Task } from '../../../task/task.js';
import type { XmlElement } from '../../../xml/tree.js';
import { sendRemark } from '../records/comments.js';
import { isUser, summaryOf } from '../summary.js';
import { parsePayload, sameData, TaskDocument } from '../task-document.js';
import { changed, type Operation } from '../transport/connection.js';
import type { Opened, Worklist } from '../worklist.js';
import { operationFor } from './actions.js';
import { isClaimable } from './offer.js';

/**
 * The calls that one write is made of. Each but the last gives the task for the next to carry, read
 * anew: an answer may be partial, and what a task lacks when it is sent back may be erased.
 */
export class Steps {
  constructor(private readonly worklist: Worklist) {}

  /** What to store for what the user sent. Throws if they changed what they may not. */
  async payloadFor({ task }: Opened, request: SaveRequest): Promise<XmlElement> {
    const { worklist } = this;
    const parse = (xml: string): XmlElement => parsePayload(xml, worklist.shared.soap.limits);
    const sent = parse(request.payload);
    const text = await withWithheld(task, request, () => worklist.schemaOf(task));
    return text === request.payload ? sent : parse(text);
  }

  /** For a save or an outcome that was offered on a task that nobody has claimed. */
  async claim(base: TaskDocument): Promise<TaskDocument> {
    const { connection, user } = this.worklist;
    if (!isClaimable(base, summaryOf(base, user.id))) return base;
    await connection.write(base, operationFor(base, { action: 'claim' }));
    const next = await connection.details(base.id);
    if (isUser(next.attribute('acquiredBy'), user.id) && sameData(next.payload, base.payload))
      return next;
    throw changed(base);
  }

  async store(base: TaskDocument, payload: XmlElement): Promise<TaskDocument> {
    const answer = await this.worklist.connection.write(base, update(base, payload));
    const next = await this.worklist.connection.details(base.id);
    return unchanged(base, next, new TaskDocument(answer).payload ?? payload);
  }

  /** It goes first, as Oracle may require it and the user may lose the task. A retry finds it there. */
  async comment(base: TaskDocument, text = '', scope?: Scope): Promise<TaskDocument> {
    const { connection } = this.worklist;
    if (!text.trim() || !(await sendRemark(connection, base, { text, scope }))) return base;
    return unchanged(base, await connection.details(base.id), base.payload);
  }

  /** The last call. Once Oracle has taken it, nothing makes the write fail. */
  async finish(
    before: Task,
    base: TaskDocument,
    operation: Operation,
    known: Partial<Task> = { actions: [], features: [] },
  ): Promise<Task> {
    const { worklist } = this;
    const answer = new TaskDocument(await worklist.connection.write(base, operation));
    try {
      return (await worklist.open(before.id)).task;
    } catch {
      // Whoever gives a task away may no longer be allowed to read it.
      const told = await worklist.taskOf(before.id, answer, []).catch(() => before);
      const { title, definition, access, payload, features, notices, fields } = before;
      return { ...told, title, definition, access, payload, features, notices, fields, ...known };
    }
  }
}

export function update(base: TaskDocument, payload: XmlElement): Operation {
  return { name: 'updateTask', content: [base.toXml({ payload })] };
}

function unchanged(base: TaskDocument, next: TaskDocument, payload?: XmlElement): TaskDocument {
  if (next.holding === base.holding && sameData(next.payload, payload)) return next;
  throw changed(base);
}
