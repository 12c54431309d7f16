import { withheldFrom } from '../../task-payload/withheld.js';
import type { TaskAccess } from '../../task/access.js';
import type { FullTaskService, ReadOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import { basisOf } from '../shared/basis.js';
import type { InitialPayloads } from '../shared/initial-payloads.js';
import { checkReadable } from '../shared/requests.js';
import { isDeployed } from './deployed/schemas.js';
import { listTasks } from './inbox/list-tasks.js';
import { isOnlyDrafted, originOf } from './reading/initial-payload.js';
import { findTask, type SeenTask } from './reading/seen-by.js';
import { ENGINE_ACTIONS } from './reading/standing.js';
import {
  addAttachment,
  attachmentContent,
  attachmentsOf,
  removeAttachment,
} from './records/attachments.js';
import { addComment, commentsOf } from './records/comments.js';
import { downloadFile, uploadFile } from './records/files.js';
import { historyOf } from './records/history.js';
import { readKeptPayload, readVersion } from './records/versions.js';
import { startServiceOf } from './starting/start-service.js';
import type { Visit } from './visit.js';
import { acting } from './writing/actions.js';
import { guardedWrite, type Write } from './writing/guarded-write.js';
import { completing, saving } from './writing/payload-writes.js';
import { prioritising } from './writing/priority.js';

interface Reading extends SeenTask {
  readonly groups: Visit['groups'];
}

/** The port for one user. `begin` starts a visit, with the groups of an earlier one if given. */
export function serviceOf(
  user: string,
  initialPayloads: InitialPayloads,
  begin: (options?: ReadOptions, groups?: Visit['groups']) => Visit,
): FullTaskService {
  // What each task that was handed out came from, by its `access`, which outlives a copy of it.
  const readings = new WeakMap<TaskAccess, Reading>();
  const readingOf = (task: Task | undefined): Reading | undefined =>
    task?.access && readings.get(task.access);
  const handedOut = ({ groups }: Visit, seen: SeenTask): Task => {
    if (seen.task.access) readings.set(seen.task.access, { ...seen, groups });
    return seen.task;
  };
  const seenAs = async (task: Task, options: ReadOptions | undefined): Promise<SeenTask> =>
    readingOf(task) ?? findTask(begin(options), task.id);

  const write =
    <Request extends object>(
      prepare: (visit: Visit, seen: SeenTask, request: Request) => Promise<Write>,
    ) =>
    async (id: string, request: Request): Promise<Task> => {
      const checked = readingOf(basisOf(request));
      const basis = checked?.task.id === id ? checked : undefined;
      const visit = begin(undefined, basis?.groups);
      const after = await guardedWrite(visit, id, (seen) => prepare(visit, seen, request), basis);
      return handedOut(visit, after);
    };
  const reading = async (
    id: string,
    region: Parameters<typeof checkReadable>[1],
    options: ReadOptions | undefined,
  ): Promise<Visit> => {
    const visit = begin(options);
    checkReadable((await findTask(visit, id)).task, region);
    return visit;
  };

  return {
    ...startServiceOf(begin),
    systemActions: ENGINE_ACTIONS,
    async getTask(id, options) {
      const visit = begin(options);
      return handedOut(visit, await findTask(visit, id));
    },
    async getSchema(task, options) {
      const { schema } = task.definition;
      if (isDeployed(schema)) return begin().schemas.inFiles(schema).load();
      return (await seenAs(task, options)).content.schema.load();
    },
    async getInitialPayload(given, options) {
      const { task, stored, content, isBlank } = await seenAs(given, options);
      if (isBlank) return undefined;
      const getSchema = content.schema.load;
      if (isOnlyDrafted(stored))
        return (await withheldFrom({ ...task, payload: content.payload }, getSchema)).payload ?? '';
      return initialPayloads.of(task, {
        ...{ user, getSchema },
        getTask: () => Promise.resolve([task, originOf(stored)]),
        read: (variable) => readKeptPayload(begin(options), task.id, variable),
      });
    },
    getPayloadVersion: async (task, version, options) =>
      readVersion(begin(options), await seenAs(task, options), version),
    setPriority: write(prioritising),
    saveTask: write(saving),
    completeTask: write(completing),
    act: write(acting),
    listTasks: (query = {}, options) => listTasks(begin(options), query),
    async searchParties(id, query, options) {
      const visit = begin(options);
      await findTask(visit, id);
      return visit.directory.search(query);
    },

    getComments: async (id, options) => commentsOf(await reading(id, 'comments', options), id),
    addComment: (id, request) => addComment(begin(), id, request),
    getAttachments: async (id, options) =>
      attachmentsOf(await reading(id, 'attachments', options), id),
    getAttachmentContent: async (id, fileId, options) =>
      attachmentContent(await reading(id, 'attachments', options), id, fileId),
    addAttachment: async (id, request, options) => addAttachment(begin(options), id, request),
    removeAttachment: (id, fileId) => removeAttachment(begin(), id, fileId),
    downloadFile: (id, file, options) => downloadFile(begin(options), id, file),
    uploadFile: (id, file, options) => uploadFile(begin(options), id, file),
    async getHistory(id, options) {
      const visit = begin(options);
      const seen = await findTask(visit, id);
      checkReadable(seen.task, 'history');
      return historyOf(visit, seen);
    },
  };
}
