import { checkReadable, DEFAULT_ATTACHMENT_SIZE } from '../shared/requests.js';
import type { FullTaskService, ReadOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { defaultLimits, withLimits, type Limits } from '../../xml/limits.js';
import { InitialPayloads } from '../shared/initial-payloads.js';
import { WriteQueue } from '../shared/write-queue.js';
import { acting } from './writing/actions.js';
import {
  addAttachment,
  attachmentContent,
  attachmentsOf,
  removeAttachment,
} from './records/attachments.js';
import { addComment, commentsOf } from './records/comments.js';
import { Deployments } from './deployed/deployments.js';
import { Directory, type FindParties, type OperatonUser } from './api/directory.js';
import { EngineClient, type Connection } from './api/engine-client.js';
import { guardedWrite, type Write } from './writing/guarded-write.js';
import { historyOf } from './records/history.js';
import { originOf, readInitial } from './reading/initial-payload.js';
import { listTasks } from './inbox/list-tasks.js';
import { completing, saving } from './writing/payload-writes.js';
import { ENGINE_ACTIONS, findTask, type SeenTask } from './reading/seen-by.js';
import { summariesOf } from './reading/summaries.js';
import { candidatesIn } from './reading/task-row.js';
import type { Settings, Visit } from './visit.js';

export interface OperatonOptions extends Connection {
  /** The process variable that holds the id of the tasks' creator. The default is `initiator`. */
  readonly creatorVariable?: string | undefined;
  /** Their members have the `admin` role on every task. */
  readonly adminGroups?: readonly string[] | undefined;
  /** Only this tenant's tasks are found. */
  readonly tenant?: string | undefined;
  /** For users and groups that the engine does not know. Given an id, it must find that party. */
  readonly findParties?: FindParties | undefined;
  /** In bytes. The default is 10 MB. */
  readonly maxAttachmentSize?: number | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface OperatonEngine {
  /** The service for one user, whom the host has authenticated. It is cheap to make per request. */
  as(user: string | OperatonUser): FullTaskService;
}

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
  const url = URL.canParse(options.url) ? new URL(options.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname)
    throw new TypeError('Pass a url like https://host/engine-rest, and any credentials as auth.');
  const limits = withLimits(defaultLimits, options.limits);
  const deployments = new Deployments(new EngineClient(options), limits);
  const queue = new WriteQueue();
  const initialPayloads = new InitialPayloads();
  const settings: Settings = {
    creatorVariable: options.creatorVariable ?? 'initiator',
    adminGroups: options.adminGroups ?? [],
    tenant: options.tenant,
    maxAttachmentSize: options.maxAttachmentSize ?? DEFAULT_ATTACHMENT_SIZE,
  };
  return {
    as(given) {
      const user = typeof given === 'string' ? { id: given } : given;
      // To the engine, a filter with no user is a filter for everyone.
      if (typeof user?.id !== 'string' || !/^.+$/.test(user.id))
        throw new TypeError('Pass the id of a user, or { id, groups, roles }.');
      return serviceOf(user.id, deployments, initialPayloads, async ({ signal } = {}) => {
        const client = new EngineClient(options, signal);
        const directory = new Directory(client, options.findParties);
        const groups = await directory.groupsOf(user);
        return { user: { ...user, groups }, client, directory, deployments, queue, settings };
      });
    },
  };
}

function serviceOf(
  user: string,
  deployments: Deployments,
  initialPayloads: InitialPayloads,
  begin: (options?: ReadOptions) => Promise<Visit>,
): FullTaskService {
  const getSchema: FullTaskService['getSchema'] = ({ definition }) =>
    deployments.schema(definition);
  const described = async (visit: Visit, { stored, task }: SeenTask): Promise<Task> => {
    initialPayloads.note(user, task, originOf(stored));
    const candidates = candidatesIn(stored.links);
    const [summary] = await summariesOf(visit, [{ ...stored, candidates }]);
    return { ...summary, ...task };
  };
  const write =
    <Request>(prepare: (visit: Visit, seen: SeenTask, request: Request) => Promise<Write>) =>
    async (id: string, request: Request): Promise<Task> => {
      const visit = await begin();
      return described(
        visit,
        await guardedWrite(visit, id, (seen) => prepare(visit, seen, request)),
      );
    };
  const reading = async (
    id: string,
    region: Parameters<typeof checkReadable>[1],
    options: ReadOptions | undefined,
  ): Promise<Visit> => {
    const visit = await begin(options);
    checkReadable((await findTask(visit, id)).task, region);
    return visit;
  };

  return {
    systemActions: ENGINE_ACTIONS,
    async getTask(id, options) {
      const visit = await begin(options);
      return described(visit, await findTask(visit, id));
    },
    getSchema,
    getInitialPayload: (given, options) =>
      initialPayloads.of(given, {
        user,
        getSchema,
        async getTask() {
          const { task, stored } = await findTask(await begin(options), given.id);
          return [task, originOf(stored)];
        },
        read: async (variable) => readInitial(await begin(options), given.id, variable),
      }),
    saveTask: write(saving),
    completeTask: write(completing),
    act: write(acting),
    listTasks: async (query = {}, options) => listTasks(await begin(options), query),
    async searchParties(id, query, options) {
      const visit = await begin(options);
      await findTask(visit, id);
      return visit.directory.search(query);
    },

    getComments: async (id, options) => commentsOf(await reading(id, 'comments', options), id),
    addComment: async (id, request) => addComment(await begin(), id, request),
    getAttachments: async (id, options) =>
      attachmentsOf(await reading(id, 'attachments', options), id),
    getAttachmentContent: async (id, fileId, options) =>
      attachmentContent(await reading(id, 'attachments', options), id, fileId),
    addAttachment: async (id, request, options) => addAttachment(await begin(options), id, request),
    removeAttachment: async (id, fileId) => removeAttachment(await begin(), id, fileId),
    async getHistory(id, options) {
      const visit = await begin(options);
      const seen = await findTask(visit, id);
      checkReadable(seen.task, 'history');
      return historyOf(visit, seen);
    },
  };
}
