import { readableName } from '../../i18n/labels.js';
import { SchemaCache } from '../../task/schema-cache.js';
import { TaskError } from '../../task/task-error.js';
import type { SaveRequest, TaskService } from '../../task/task-service.js';
import { isFinished, type Task, type TaskDefinition, type TaskState } from '../../task/task.js';
import { decodeBytes } from '../../xml/decode.js';
import { defaultLimits, withLimits, type Limits } from '../../xml/limits.js';
import type { Read } from '../../xml/location.js';
import { parseXml } from '../../xml/parse.js';
import { loadSchema } from '../../xsd/load-schema.js';

export interface MemoryTask {
  readonly id: string;
  readonly definition: TaskDefinition;
  /** With none, the form starts from an empty payload. */
  readonly payload?: string | Uint8Array | undefined;
  /** With none, any user may work on the task. */
  readonly assignee?: string | undefined;
  readonly title?: string | undefined;
  readonly state?: TaskState | undefined;
  readonly outcome?: string | undefined;
}

export interface MemoryTaskServiceOptions {
  readonly user: string;
  /** The roles of each user, for the rules. */
  readonly roles?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Reads the schema files that the definitions name. */
  readonly read: Read;
  readonly tasks: readonly MemoryTask[];
  readonly limits?: Partial<Limits> | undefined;
}

export interface MemoryTaskService extends TaskService {
  /** The same store, as another user. Each user has one object, so this is safe in a render. */
  as(user: string): MemoryTaskService;
}

type StoredTask = MemoryTask & { readonly version: number };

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
  const { read, limits } = options;
  const tasks = new Map<string, StoredTask>();
  for (const task of options.tasks) {
    if (tasks.has(task.id)) throw new TypeError(`Two tasks have the id "${task.id}".`);
    tasks.set(task.id, { ...task, version: 1 });
  }
  const schemas = new SchemaCache();
  const services = new Map<string, MemoryTaskService>();

  const roles = new Map(Object.entries(options.roles ?? {}));
  const seenBy = (id: string, task: StoredTask): Task => ({
    ...toTask(task),
    user: { id, roles: roles.get(id) ?? [] },
  });

  const find = (id: string, user: string): StoredTask => {
    const task = tasks.get(id);
    if (!task) throw new TaskError('not-found', `There is no task "${id}".`);
    if ((task.assignee ?? user) === user) return task;
    throw new TaskError('forbidden', `Task "${id}" is not assigned to ${user}.`);
  };

  const write = (
    id: string,
    user: string,
    request: SaveRequest,
    end?: Partial<MemoryTask>,
  ): Task => {
    const task = find(id, user);
    const { state, actions, definition } = toTask(task);
    if (actions.length === 0) {
      const code = isFinished({ state }) ? 'conflict' : 'forbidden';
      throw new TaskError(code, `Task "${id}" is ${state} and cannot be changed.`);
    }
    if (request.version !== task.version) {
      throw new TaskError('conflict', `Task "${id}" has changed since version ${request.version}.`);
    }
    if (end && !definition.outcomes.includes(end.outcome ?? '')) {
      const offered = definition.outcomes.join(', ');
      throw new TaskError(
        'invalid',
        `The outcome must be one of ${offered}, not "${end.outcome}".`,
      );
    }
    parseXml(request.payload, 'payload', withLimits(defaultLimits, limits));
    const changed = { ...task, ...end, payload: request.payload, version: task.version + 1 };
    tasks.set(id, changed);
    return seenBy(user, changed);
  };

  const as = (user: string): MemoryTaskService => {
    const service = services.get(user) ?? {
      as,
      getTask: (id) => answer(() => seenBy(user, find(id, user))),
      getSchema: ({ definition: { schema } }) =>
        schemas.get(JSON.stringify(schema), () => loadSchema(schema, { read, limits })),
      saveTask: (id, request) => answer(() => write(id, user, request)),
      completeTask: (id, { outcome, ...request }) =>
        answer(() => write(id, user, request, { state: 'COMPLETED', outcome })),
    };
    services.set(user, service);
    return service;
  };
  return as(options.user);
}

function toTask(task: StoredTask): Task {
  const { id, definition, payload, assignee, outcome, version, state = 'ASSIGNED' } = task;
  return {
    id,
    title: task.title ?? definition.title ?? readableName(definition.name),
    state,
    version,
    definition,
    payload: typeof payload === 'object' ? decodeBytes(payload, 'payload') : payload,
    outcome,
    assignee,
    actions: state === 'ASSIGNED' ? ['save', 'complete'] : [],
  };
}

function answer<T>(work: () => T): Promise<T> {
  return new Promise((resolve) => {
    resolve(work());
  });
}
