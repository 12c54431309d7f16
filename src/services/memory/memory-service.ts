import type { User } from '../../rules/rule.js';
import { withheldFrom } from '../../task-payload/withheld.js';
import { checkFeature, checkReadable, DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { SchemaCache } from '../shared/schema-cache.js';
import type { FullTaskService } from '../../task/task-service.js';
import { SYSTEM_ACTIONS, type Task } from '../../task/task.js';
import type { Limits } from '../../xml/limits.js';
import type { Read } from '../../xml/location.js';
import { loadSchema } from '../../xsd/load-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { chainOf } from './chain.js';
import { Directory, type MemoryUser } from './directory.js';
import { listTasks } from './list-tasks.js';
import { answer, memoryRecords } from './memory-records.js';
import { memoryWrites } from './memory-writes.js';
import { payloadText } from './seen-by.js';
import { Starts, type MemoryProcesses } from './start-service.js';
import type { MemoryTask } from './stored-task.js';
import { TaskStore } from './task-store.js';

export interface MemoryTaskServiceOptions {
  readonly user: string;
  /** By id. With none, tasks can be given to any id, but the search for people finds nobody. */
  readonly users?: Readonly<Record<string, MemoryUser>> | undefined;
  /** Reads the schema files that the definitions name. */
  readonly read: Read;
  readonly tasks: readonly MemoryTask[];
  /** What users can start. A function is asked on each call, so that the processes can change. */
  readonly processes?: MemoryProcesses | undefined;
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
  const starts = new Starts(store, options);
  const schemas = new SchemaCache();
  const initialPayloads = new InitialPayloads();
  const services = new Map<string, MemoryTaskService>();

  const getSchema = ({ definition: { schema } }: Task): Promise<Schema> =>
    schemas.get(JSON.stringify(schema), () => loadSchema(schema, { read, limits }));
  const toSend = (task: Task): Promise<Task> => withheldFrom(task, () => getSchema(task));

  const serviceOf = (user: string): MemoryTaskService => {
    return {
      ...memoryRecords(store, user),
      ...memoryWrites(store, user, { getSchema, limits }),
      ...starts.of(user),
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
      async getPayloadVersion({ id }, version) {
        const [{ payloads }, task] = store.find(id, user);
        checkReadable(task, 'history');
        const payload = payloadText(payloads.get(version));
        return payload && (await toSend({ ...task, payload })).payload;
      },
      getChain: (id) =>
        answer(() => {
          const [{ history }, task] = store.find(id, user);
          checkFeature(task, 'chain');
          return chainOf(task, history);
        }),
      listTasks: (query = {}) => answer(() => listTasks(store.catalogue, user, directory, query)),
      searchParties: (id, query) => answer(() => store.find(id, user) && directory.search(query)),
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
