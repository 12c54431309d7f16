import { defaultLimits, withLimits, type Limits } from '../../xml/limits.js';
import type { Read } from '../../xml/location.js';
import { DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import type { FindParties } from './api/directory.js';
import type { Connection } from './api/engine-client.js';
import {
  hostDefinitions,
  type HostDefinitions,
  type OperatonDefinition,
} from './deployed/host-definitions.js';
import type { MayStart } from './starting/processes.js';

export interface OperatonOptions extends Connection {
  /** Gives your application's own files: `forms/a.html` for the key `embedded:app:forms/a.html`. */
  readonly read?: Read | undefined;
  /**
   * Forms that take the place of the model's, by `processId/taskId`, form key or task id. Each is a
   * task definition, or the location of a `.json`, `.form` or `.html` file for `read`.
   */
  readonly definitions?: Readonly<Record<string, OperatonDefinition | string>> | undefined;
  /**
   * Who may start which process. Without it, nobody may start any.
   *
   * @example
   * mayStart: ({ isCandidate }) => isCandidate // the model's candidate starters
   */
  readonly mayStart?: MayStart | undefined;
  /** Makes every save a draft on the task, also where it would write the process's variables. */
  readonly drafts?: boolean | undefined;
  /** The process variable that holds the id of the tasks' creator. The default is `initiator`. */
  readonly creatorVariable?: string | undefined;
  /** Their members have the `admin` role on every task. */
  readonly adminGroups?: readonly string[] | undefined;
  /** Their members may claim a task that has neither an assignee nor candidates. */
  readonly defaultCandidateGroups?: readonly string[] | undefined;
  /** Only this tenant's tasks and processes are found. */
  readonly tenant?: string | undefined;
  /** For users and groups that the engine does not know. Given an id, it must find that party. */
  readonly findParties?: FindParties | undefined;
  /** In bytes, for file variables too. The default is 10 MB. */
  readonly maxAttachmentSize?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface Settings {
  readonly read: Read | undefined;
  readonly definitions: HostDefinitions;
  readonly mayStart: MayStart | undefined;
  readonly drafts: boolean;
  readonly creatorVariable: string;
  readonly adminGroups: readonly string[];
  readonly defaultCandidateGroups: readonly string[];
  readonly tenant: string | undefined;
  readonly maxAttachmentSize: number;
  readonly limits: Limits;
}

export function settingsOf(options: OperatonOptions): Settings {
  const url = URL.canParse(options.url) ? new URL(options.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new TypeError('Pass a url like https://host/engine-rest, and any credentials as auth.');
  const { read, mayStart, tenant, defaultCandidateGroups = [] } = options;
  if (read !== undefined && typeof read !== 'function')
    throw new TypeError('Pass read as a function from a location to the content of that file.');
  if (mayStart !== undefined && typeof mayStart !== 'function')
    throw new TypeError('Pass mayStart as a function, such as ({ isCandidate }) => isCandidate.');
  if (typeof defaultCandidateGroups === 'string')
    throw new TypeError('Pass defaultCandidateGroups as a list of the ids of groups.');
  return {
    ...{ read, mayStart, tenant, defaultCandidateGroups },
    definitions: hostDefinitions(options.definitions, read),
    drafts: options.drafts ?? false,
    creatorVariable: options.creatorVariable ?? 'initiator',
    adminGroups: options.adminGroups ?? [],
    maxAttachmentSize: options.maxAttachmentSize ?? DEFAULT_ATTACHMENT_SIZE,
    limits: withLimits(defaultLimits, options.limits),
  };
}
