import type { TaskService } from '../../../task/task-service.js';
import { checkAction, checkPriority, checkWrite } from '../../shared/requests.js';
import type { Worklist } from '../worklist.js';
import { operationFor, priorityOperation } from './actions.js';
import { complete } from './complete.js';
import { Steps, update } from './steps.js';

type Writes = Required<Pick<TaskService, 'saveTask' | 'completeTask' | 'act' | 'setPriority'>>;

/** Saves, outcomes and actions. Each is checked against the task as Oracle has it at that moment. */
export function oracleWrites(worklist: Worklist): Writes {
  const steps = new Steps(worklist);
  return {
    saveTask: (id, request) =>
      worklist.change(id, async (opened) => {
        const { task, document } = opened;
        checkWrite(task, 'save', request.version);
        const payload = await steps.payloadFor(opened, request);
        const base = await steps.claim(document);
        const known = { payload: request.payload, actions: task.actions };
        return steps.finish(task, base, update(base, payload), known);
      }),

    completeTask: (id, request) =>
      worklist.change(id, (opened) => complete(worklist, opened, request)),

    act: (id, request) =>
      worklist.change(id, async ({ task, document }) => {
        checkAction(task, request);
        const base = await steps.comment(document, request.comment, request.scope);
        return steps.finish(task, base, operationFor(base, request));
      }),

    setPriority: (id, request) =>
      worklist.change(id, ({ task, document }) => {
        checkPriority(task, request);
        const { priority } = request;
        return steps.finish(task, document, priorityOperation(document, priority), { priority });
      }),
  };
}
