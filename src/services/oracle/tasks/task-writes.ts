import { withWithheld } from '../../../task-payload/stored-payload.js';
import { checkAction, checkCompletion, checkWrite } from '../../shared/requests.js';
import { TaskError } from '../../../task/task-error.js';
import type { FullTaskService, SaveRequest } from '../../../task/task-service.js';
import type { Task } from '../../../task/task.js';
import type { XmlElement } from '../../../xml/tree.js';
import { operationFor } from './actions.js';
import { commentOperation, endsWithComment } from '../records/comments.js';
import type { Operation } from '../transport/connection.js';
import { leaf } from '../markup.js';
import { parsePayload, sameData, TaskDocument } from '../task-document.js';
import type { Opened, Worklist } from '../worklist.js';

type Writes = Pick<FullTaskService, 'saveTask' | 'completeTask' | 'act'>;

/** Saves, outcomes and actions. Each is checked against the task as Oracle has it at that moment. */
export function oracleWrites(worklist: Worklist): Writes {
  const { connection, shared } = worklist;

  /** A call that another will follow. Gives the task for that one to carry. */
  const prepare = async (
    base: TaskDocument,
    operation: Operation,
    payload = base.payload,
  ): Promise<TaskDocument> => {
    const answer = new TaskDocument(await connection.write(base, operation));
    // The answer may be partial, and what a task lacks when it is sent back may be erased.
    const next = await connection.details(base.id);
    const expected = operation.name === 'updateTask' ? (answer.payload ?? payload) : payload;
    if (next.holding === base.holding && sameData(next.payload, expected)) return next;
    throw new TaskError('conflict', `Task "${base.id}" has changed in the meantime.`);
  };

  // It goes first, as Oracle may require it and the user may lose the task. A retry finds it there.
  const withComment = async (base: TaskDocument, text = ''): Promise<TaskDocument> =>
    !text.trim() || endsWithComment(base, connection.user, text)
      ? base
      : prepare(base, commentOperation(base, text));

  /** The last call of a write. Once Oracle has taken it, nothing makes the write fail. */
  const finish = async (
    before: Task,
    base: TaskDocument,
    operation: Operation,
    known: Partial<Task> = { actions: [] },
  ): Promise<Task> => {
    const answer = new TaskDocument(await connection.write(base, operation));
    try {
      return (await worklist.open(before.id)).task;
    } catch {
      // Whoever gives a task away may no longer be allowed to read it.
      const told = await worklist.taskOf(before.id, answer, []).catch(() => before);
      const { title, definition, access, payload } = before;
      return { ...told, title, definition, access, payload, ...known };
    }
  };

  const update = (base: TaskDocument, payload: XmlElement): Operation => ({
    name: 'updateTask',
    content: [base.toXml(payload)],
  });

  // Whether an outcome also stores the payload that it carries is unknown, so that is saved before.
  const withPayload = async (
    { task, document }: Opened,
    request: SaveRequest,
  ): Promise<TaskDocument> => {
    if (request.payload === task.payload) return document;
    const payload = parsePayload(request.payload, shared.soap.limits);
    await withWithheld(task, request, () => shared.definitions.schemaOf(task.definition));
    if (task.access?.payload === 'read') return document;
    return prepare(document, update(document, payload), payload);
  };

  return {
    saveTask: (id, { payload, version }) =>
      worklist.change(id, ({ task, document }) => {
        checkWrite(task, 'save', version);
        const operation = update(document, parsePayload(payload, shared.soap.limits));
        return finish(task, document, operation, { payload, actions: task.actions });
      }),

    completeTask: (id, request) =>
      worklist.change(id, async (opened) => {
        const { payload, outcome, comment } = request;
        checkCompletion(opened.task, request);
        const base = await withComment(await withPayload(opened, request), comment);
        const content = [base.toXml(), leaf('ts:outcome', outcome)];
        const operation = { name: 'updateTaskOutcome', content };
        return finish(opened.task, base, operation, { payload, actions: [] });
      }),

    act: (id, request) =>
      worklist.change(id, async ({ task, document }) => {
        checkAction(task, request);
        const base = await withComment(document, request.comment);
        return finish(task, base, operationFor(base, request));
      }),
  };
}
