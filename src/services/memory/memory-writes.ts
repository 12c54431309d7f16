import { readPayload } from '../../task-payload/read-payload.js';
import { withWithheld } from '../../task-payload/stored-payload.js';
import { withheldFrom } from '../../task-payload/withheld.js';
import { wrongPassword } from '../../task/password.js';
import type { HistoryEntry } from '../../task/records.js';
import type { ActionRequest, SaveRequest, TaskService } from '../../task/task-service.js';
import { needsParty, type Party, type Task } from '../../task/task.js';
import { defaultLimits, withLimits, type Limits } from '../../xml/limits.js';
import type { Schema } from '../../xsd/schema.js';
import { checkAction, checkCompletion, checkPriority, checkWrite } from '../shared/requests.js';
import { afterAction } from './after-action.js';
import { answer, scopeOf } from './memory-records.js';
import { holds } from './seen-by.js';
import type { Progress, StoredTask } from './stored-task.js';
import type { TaskStore } from './task-store.js';

type Writes = Pick<Required<TaskService>, 'saveTask' | 'completeTask' | 'act' | 'setPriority'>;

interface Reading {
  readonly getSchema: (task: Task) => Promise<Schema>;
  readonly limits: Partial<Limits> | undefined;
}

/** All that changes the version of a memory service's task, for one user. */
export function memoryWrites(store: TaskStore, user: string, reading: Reading): Writes {
  const { directory } = store;
  const { getSchema, limits } = reading;

  const commit = (
    stored: StoredTask,
    changes: Partial<Progress>,
    entry: HistoryEntry,
    remark: Pick<ActionRequest, 'comment' | 'scope'> = {},
  ): Promise<Task> => {
    const held = holds(stored, user);
    store.advance(stored, changes);
    if (held && entry.action !== 'release' && !holds(stored, user)) stored.pastHolders.add(user);
    const version = changes.payload === undefined ? undefined : String(stored.version);
    if (version) stored.payloads.set(version, changes.payload);
    store.record(stored, user, { ...entry, ...(version && { version }) });
    const task = store.seen(stored, user);
    const { comment: text } = remark;
    if (text?.trim())
      stored.comments.push({ ...store.stamp(user), ...scopeOf(task, remark), text });
    return withheldFrom(task, () => getSchema(task));
  };

  const write = async (
    id: string,
    request: SaveRequest,
    check: (task: Task) => void,
    finish: (stored: StoredTask, payload: string) => Promise<Task>,
  ): Promise<Task> => {
    const [stored, task] = store.find(id, user);
    check(task);
    await readPayload(request.payload, withLimits(defaultLimits, limits));
    const payload = await withWithheld(task, request, () => getSchema(task));
    // Someone else may have written while the schema was being read.
    check(store.seen(stored, user));
    return finish(stored, payload);
  };

  const known = (parties?: readonly Party[]): Party[] | undefined =>
    parties?.map((each) => directory.known(each));
  const after = ({ progress }: StoredTask, request: ActionRequest): Partial<Progress> =>
    afterAction(progress, request, { user, directory, now: store.now() });

  return {
    saveTask: (id, request) =>
      write(
        id,
        request,
        (task) => checkWrite(task, 'save', request.version),
        (stored, payload) => commit(stored, { payload }, { action: 'save' }),
      ),

    completeTask(id, request) {
      const { outcome, password, version } = request;
      const check = (task: Task): void => {
        checkCompletion(task, request);
        if (task.needsPassword && password !== directory.about(user).password)
          throw wrongPassword();
      };
      return write(id, request, check, (stored, payload) => {
        const to = known(request.routeTo);
        const next: Partial<Progress> = to
          ? after(stored, { action: 'route', version, to })
          : { outcome, state: 'COMPLETED' };
        const entry = { action: 'complete', outcome, ...(to && { to }) };
        return commit(stored, { ...next, payload }, entry, request);
      });
    },

    act: (id, request) =>
      answer(() => {
        const [stored, task] = store.find(id, user);
        checkAction(task, request);
        const { action } = request;
        const to = needsParty(action) ? known(request.to) : undefined;
        const changes = after(stored, { ...request, to });
        const isPassedOn = changes.holder !== undefined && changes.holder !== user;
        const next = isPassedOn ? [directory.user(changes.holder)] : undefined;
        return commit(stored, changes, { action, to: to ?? next }, request);
      }),

    setPriority: (id, request) =>
      answer(() => {
        const [stored, task] = store.find(id, user);
        checkPriority(task, request);
        return commit(stored, { priority: request.priority }, { action: 'priority' });
      }),
  };
}
