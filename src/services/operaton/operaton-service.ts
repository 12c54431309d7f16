import type { FullTaskService } from '../../task/task-service.js';
import type { Party } from '../../task/task.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { WriteQueue } from '../shared/write-queue.js';
import { Directory, type OperatonUser } from './api/directory.js';
import { EngineClient, PAGE_SIZE, type Line } from './api/engine-client.js';
import { Lately } from './api/lately.js';
import { Deployments } from './deployed/deployments.js';
import { Schemas } from './deployed/schemas.js';
import { TaskForms } from './deployed/task-forms.js';
import { settingsOf, type OperatonOptions } from './options.js';
import { serviceOf } from './user-service.js';
import type { Memory } from './visit.js';

export interface OperatonEngine {
  /** The service for one user, whom the host has authenticated. It is cheap to make per request. */
  as(user: string | OperatonUser): FullTaskService;
}

const MINUTE = 60_000;

/**
 * Connects a server to Operaton, CIB seven or Camunda 7. Make one for each engine and keep it: it
 * holds the compiled schemas and the queue of writes.
 *
 * @example
 * const engine = createOperatonTaskService({
 *   url: 'https://bpm.example.com/engine-rest',
 *   auth: { username: 'forms', password },
 * });
 * const task = await engine.as('ann').getTask(id);
 */
export function createOperatonTaskService(options: OperatonOptions): OperatonEngine {
  const settings = settingsOf(options);
  const line: Line = { ...options, pageSize: PAGE_SIZE };
  // What it fetches is shared, so no one caller's signal may abort it.
  const steady = new EngineClient(line);
  const deployments = new Deployments(steady, settings.limits);
  const memory: Memory = {
    instances: new Lately(MINUTE),
    outcomes: new Lately(Infinity),
    started: new Lately(Infinity),
    processes: new Lately(10 * MINUTE),
    keepsTasks: false,
    lackedHistory: false,
  };
  const shared = {
    ...{ settings, memory },
    forms: new TaskForms(steady, deployments, settings),
    schemas: new Schemas(deployments, settings),
    queue: new WriteQueue(),
  };
  const names = new Lately<Party>(10 * MINUTE);
  const initialPayloads = new InitialPayloads();
  return {
    as(given) {
      const user = typeof given === 'string' ? { id: given } : given;
      // To the engine, a filter with no user is a filter for everyone.
      if (typeof user?.id !== 'string' || !/^.+$/.test(user.id))
        throw new TypeError('Pass the id of a user, or { id, groups, roles }.');
      return serviceOf(user.id, initialPayloads, ({ signal } = {}, knownGroups) => {
        const client = new EngineClient(line, signal);
        const directory = new Directory(client, options.findParties, names);
        let found: Promise<readonly string[]> | undefined;
        const groups = knownGroups ?? (() => (found ??= directory.groupsOf(user)));
        return { ...shared, user, groups, client, directory };
      });
    },
  };
}
