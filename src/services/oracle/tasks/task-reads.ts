import { withheldFrom } from '../../../task-payload/withheld.js';
import { TaskError } from '../../../task/task-error.js';
import type { TaskService } from '../../../task/task-service.js';
import type { Task } from '../../../task/task.js';
import { sameName } from '../../../xml/names.js';
import type { Origin } from '../../shared/initial-payloads.js';
import { checkReadable } from '../../shared/requests.js';
import type { Opened, Worklist } from '../worklist.js';

type Reads = Required<
  Pick<TaskService, 'getTask' | 'getSchema' | 'getInitialPayload' | 'getPayloadVersion'>
>;

/** The task, its schema, and the payloads of its earlier versions. */
export function oracleReads(worklist: Worklist): Reads {
  const { connection, shared } = worklist;
  const { user } = connection;
  const getSchema: Reads['getSchema'] = (task) => worklist.schemaOf(task);

  const noted = ({ task, document }: Opened): [Task, Origin] => {
    // Oracle withholds by role, so what it gave one user is no answer for another, or in another role.
    const place = JSON.stringify([user, task.assignee === user]);
    const origin = { isCurrent: document.isAsInitiated, place };
    shared.initialPayloads.note(user, task, origin);
    return [task, origin];
  };

  const readVersion = async (
    { task, document }: Opened,
    number: number,
    signal: AbortSignal | undefined,
  ): Promise<string | undefined> => {
    const earlier = await connection.version(document.id, number, signal);
    if (!earlier?.payload || (number === 1 && !earlier.isAsInitiated)) return undefined;
    // Whether access rules apply to an old version is unknown. A parameter that is gone may be withheld.
    const isAccountedFor = earlier.payload.children.every(
      (parameter) =>
        (task.access?.items?.[parameter.local] ?? task.access?.payload) === 'none' ||
        document.payload?.children.some((each) => sameName(each, parameter)),
    );
    if (!isAccountedFor) return undefined;
    const whole = { ...task, payload: earlier.payloadXml };
    return (await withheldFrom(whole, () => getSchema(task))).payload;
  };

  return {
    getSchema,
    getTask: async (id, { signal, locale } = {}) =>
      noted(await worklist.speaking(locale).open(id, signal))[0],
    getInitialPayload: (task, { signal } = {}) =>
      shared.initialPayloads.of(task, {
        user,
        getSchema,
        getTask: async () => noted(await worklist.open(task.id, signal)),
        read: async () =>
          readVersion(await worklist.view(task.id, signal), 1, signal).catch((error: unknown) => {
            // The handler asks before each write, and can judge one without it.
            if (error instanceof TaskError && error.code === 'server') return undefined;
            throw error;
          }),
      }),
    async getPayloadVersion({ id }, version, { signal } = {}) {
      const opened = await worklist.view(id, signal);
      checkReadable(opened.task, 'history');
      const isNumber = /^[1-9]\d{0,8}$/.test(version);
      return isNumber ? readVersion(opened, Number(version), signal) : undefined;
    },
  };
}
