import type { StartedProcess } from '../../task/start.js';
import type { WriteQueue } from '../shared/write-queue.js';
import type { Directory, OperatonUser } from './api/directory.js';
import type { EngineClient } from './api/engine-client.js';
import type { Lately } from './api/lately.js';
import type { Schemas } from './deployed/schemas.js';
import type { TaskForms } from './deployed/task-forms.js';
import type { Settings } from './options.js';

export interface Instance {
  readonly businessKey: string | undefined;
  /** The engine keeps comments and attachments in its history. */
  readonly hasHistory: boolean;
}

/** What one engine's service has found out, and need not ask again. */
export interface Memory {
  /** By the id of a task, since a step between two tasks may set the business key. */
  readonly instances: Lately<Instance>;
  /** By the id of a finished task. */
  readonly outcomes: Lately<{ readonly outcome: string | undefined }>;
  /** By the mark of a request. Below history level `audit`, nothing else knows an ended process's. */
  readonly started: Lately<StartedProcess>;
  /** By user: the names of the processes that they have tasks of. */
  readonly processes: Lately<Set<string>>;
  /** The engine has been seen to keep finished tasks. */
  keepsTasks: boolean;
  /** The last process instance that was looked up had no history. */
  lackedHistory: boolean;
}

/** All that one call on behalf of one user works with. */
export interface Visit {
  readonly user: OperatonUser;
  /** The user's groups. They are looked up at most once in a visit. */
  readonly groups: () => Promise<readonly string[]>;
  readonly client: EngineClient;
  readonly directory: Directory;
  readonly forms: TaskForms;
  readonly schemas: Schemas;
  readonly queue: WriteQueue;
  readonly memory: Memory;
  readonly settings: Settings;
}

export async function isAdmin({ groups, settings }: Visit): Promise<boolean> {
  return (await groups()).some((group) => settings.adminGroups.includes(group));
}

/** The filter that keeps a query of tasks to the service's tenant. */
export function inTenant({ settings: { tenant } }: Visit): { tenantIdIn?: string[] } {
  return tenant === undefined ? {} : { tenantIdIn: [tenant] };
}
