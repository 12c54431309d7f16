import type { TaskService } from '../../../task/task-service.js';
import type { Task } from '../../../task/task.js';
import { sameName } from '../../../xml/names.js';
import type { Origin } from '../../shared/initial-payloads.js';
import type { Worklist } from '../worklist.js';

type Reads = Required<Pick<TaskService, 'getTask' | 'getSchema' | 'getInitialPayload'>>;

/** The task, its schema, and the payload of its first version. */
export function oracleReads(worklist: Worklist): Reads {
  const { connection, shared } = worklist;
  const { user } = connection;
  const getSchema: Reads['getSchema'] = ({ definition }) => shared.definitions.schemaOf(definition);

  const open = async (id: string, signal: AbortSignal | undefined): Promise<[Task, Origin]> => {
    const { task, document } = await worklist.open(id, signal);
    // Oracle withholds by role, so what it gave one user is no answer for another, or in another role.
    const place = JSON.stringify([user, task.assignee === user]);
    const origin = { isCurrent: document.isAsInitiated, place };
    shared.initialPayloads.note(user, task, origin);
    return [task, origin];
  };

  const readFirst = async (id: string, signal?: AbortSignal): Promise<string | undefined> => {
    const now = await connection.details(id, signal);
    const first = await connection.version(now.id, 1, signal);
    if (!first?.isAsInitiated || !first.payload) return undefined;
    // Whether access rules apply to an old version is unknown. A parameter that is gone may be withheld.
    const isStillShown = first.payload.children.every((parameter) =>
      now.payload?.children.some((each) => sameName(each, parameter)),
    );
    return isStillShown ? first.payloadXml : undefined;
  };

  return {
    getSchema,
    getTask: async (id, options) => (await open(id, options?.signal))[0],
    getInitialPayload: (task, { signal } = {}) =>
      shared.initialPayloads.of(task, {
        user,
        getSchema,
        getTask: () => open(task.id, signal),
        read: () => readFirst(task.id, signal),
      }),
  };
}
