import type { User } from '../../rules/rule.js';
import { readPayload } from '../../task-payload/read-payload.js';
import { withWithheld } from '../../task-payload/stored-payload.js';
import { withheldFrom } from '../../task-payload/withheld.js';
import type { HistoryEntry } from '../../task/records.js';
import {
  checkAction,
  checkCompletion,
  checkWrite,
  DEFAULT_ATTACHMENT_SIZE,
} from '../shared/requests.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { SchemaCache } from '../shared/schema-cache.js';
import type { FullTaskService, SaveRequest } from '../../task/task-service.js';
import { needsParty, SYSTEM_ACTIONS, type Task } from '../../task/task.js';
import { defaultLimits, withLimits, type Limits } from '../../xml/limits.js';
import type { Read } from '../../xml/location.js';
import { loadSchema } from '../../xsd/load-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { afterAction } from './after-action.js';
import { Directory, type MemoryUser } from './directory.js';
import { listTasks } from './list-tasks.js';
import { answer, memoryRecords } from './memory-records.js';
import { holds, payloadText } from './seen-by.js';
import type { MemoryTask, Progress, StoredTask } from './stored-task.js';
import { TaskStore } from './task-store.js';

export interface MemoryTaskServiceOptions {
  readonly user: string;
  /** By id. With none, tasks can be given to any id, but the search for people finds nobody. */
  readonly users?: Readonly<Record<string, MemoryUser>> | undefined;
  /** Reads the schema files that the definitions name. */
  readonly read: Read;
  readonly tasks: readonly MemoryTask[];
  /** In bytes. The default is 10 MB. */
  readonly maxAttachmentSize?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
  readonly now?: (() => Date) | undefined;
}

export interface MemoryTaskService extends FullTaskService {
  /** The same store, as another user. Each user has one object, so this is safe in a render. */
  as(user: string | User): MemoryTaskService;
  /** Puts one more task in the store. */
  addTask(task: MemoryTask): void;
}

/**
 * A `TaskService` that keeps its tasks in memory, for demos, stories and tests.
 *
 * @example
 * const service = createMemoryTaskService({
 *   user: 'ann',
 *   read,
 *   tasks: [{ id: '1', definition, payload, assignee: 'ann' }],
 * });
 */
export function createMemoryTaskService(options: MemoryTaskServiceOptions): MemoryTaskService {
  const { read, limits, now = () => new Date() } = options;
  const directory = new Directory(options.users);
  const store = new TaskStore(directory, now, options.maxAttachmentSize ?? DEFAULT_ATTACHMENT_SIZE);
  for (const task of options.tasks) store.add(task);
  const schemas = new SchemaCache();
  const initialPayloads = new InitialPayloads();
  const services = new Map<string, MemoryTaskService>();

  const getSchema = ({ definition: { schema } }: Task): Promise<Schema> =>
    schemas.get(JSON.stringify(schema), () => loadSchema(schema, { read, limits }));
  const toSend = (task: Task): Promise<Task> => withheldFrom(task, () => getSchema(task));

  const serviceOf = (user: string): MemoryTaskService => {
    const commit = (
      stored: StoredTask,
      changes: Partial<Progress>,
      entry: HistoryEntry,
      comment?: string,
    ): Promise<Task> => {
      const held = holds(stored, user);
      store.advance(stored, changes);
      if (held && entry.action !== 'release' && !holds(stored, user)) stored.pastHolders.add(user);
      if (comment?.trim()) stored.comments.push({ ...store.stamp(user), text: comment });
      store.record(stored, user, entry);
      return toSend(store.seen(stored, user));
    };

    const write = async (
      id: string,
      request: SaveRequest,
      check: (task: Task) => void,
      end?: { readonly outcome: string; readonly comment?: string | undefined },
    ): Promise<Task> => {
      const [stored, task] = store.find(id, user);
      check(task);
      await readPayload(request.payload, withLimits(defaultLimits, limits));
      const payload = await withWithheld(task, request, () => getSchema(task));
      // Someone else may have written while the schema was being read.
      check(store.seen(stored, user));
      if (!end) return commit(stored, { payload }, { action: 'save' });
      const { outcome, comment } = end;
      const changes = { payload, outcome, state: 'COMPLETED' } as const;
      return commit(stored, changes, { action: 'complete', outcome }, comment);
    };

    return {
      ...memoryRecords(store, user),
      as,
      getSchema,
      systemActions: SYSTEM_ACTIONS,
      addTask: (task) => store.add(task),
      getTask: (id) => answer(() => toSend(store.find(id, user)[1])),
      async getInitialPayload({ id }) {
        const [{ seed }, task] = store.find(id, user);
        return initialPayloads.of(task, {
          user,
          getSchema,
          getTask: () => Promise.resolve([task, { isCurrent: false, place: 'seed' }]),
          read: () => answer(() => payloadText(seed.payload) ?? ''),
        });
      },
      listTasks: (query = {}) => answer(() => listTasks(store.all, user, directory, query)),
      searchParties: (id, query) => answer(() => store.find(id, user) && directory.search(query)),
      saveTask: (id, request) =>
        write(id, request, (task) => checkWrite(task, 'save', request.version)),
      completeTask: (id, request) =>
        write(id, request, (task) => checkCompletion(task, request), request),
      act: (id, request) =>
        answer(() => {
          const [stored, task] = store.find(id, user);
          checkAction(task, request);
          const { action, comment } = request;
          const to = needsParty(action)
            ? request.to?.map((each) => directory.known(each))
            : undefined;
          const circumstances = { user, directory, now: now() };
          const changes = afterAction(stored.progress, { ...request, to }, circumstances);
          const isPassedOn = changes.holder !== undefined && changes.holder !== user;
          const next = isPassedOn ? [directory.user(changes.holder)] : undefined;
          return commit(stored, changes, { action, to: to ?? next }, comment);
        }),
    };
  };

  const as = (given: string | User): MemoryTaskService => {
    const user = typeof given === 'string' ? given : given?.id;
    if (typeof user !== 'string') throw new TypeError('Pass the id of a user, or { id }.');
    const service = services.get(user) ?? serviceOf(user);
    services.set(user, service);
    return service;
  };
  return as(options.user);
}
