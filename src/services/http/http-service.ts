import type { FullTaskService, ReadOptions } from '../../task/task-service.js';
import { SYSTEM_ACTIONS, type Task } from '../../task/task.js';
import * as bodies from './bodies.js';
import { openLine, posting } from './line.js';
import { startCalls } from './start-calls.js';
import { TaskReader } from './task-reader.js';
import type { Call, HttpTaskServiceOptions } from './transport.js';

/**
 * The `TaskService` over the routes that `createTaskHandler` serves. Make one for each login, since
 * a form keeps its task for as long as its service is the same object.
 *
 * @example
 * const service = createHttpTaskService({
 *   headers: async () => ({ authorization: `Bearer ${await token()}` }),
 * });
 */
export function createHttpTaskService(options: HttpTaskServiceOptions = {}): FullTaskService {
  const line = openLine(options);
  const { json, other } = line;
  const reader = new TaskReader(line);
  const earlierPayload = async (
    { id, user }: Task,
    route: string,
    call?: ReadOptions,
    query?: object,
  ): Promise<string | undefined> => {
    const asUser = { ...call, user: user?.id };
    return (await line.jsonIfServed([id, route], bodies.initialPayloadBody, asUser, query))
      ?.payload;
  };

  return {
    ...startCalls(line, reader),
    getSchema: (task, call) => reader.getSchema([task.id], task, call),
    serverTime: line.serverTime,
    systemActions: SYSTEM_ACTIONS,
    listTasks: (query, call) => json([], bodies.pageBody, call, query),
    async getTask(id, { signal, locale } = {}) {
      const headers = { ...(locale && { 'accept-language': locale }) };
      const task = await reader.getTask([id], { signal, headers });
      line.noteReader(id, task);
      return task;
    },
    getInitialPayload: (task, call) => earlierPayload(task, 'initial-payload', call),
    getPayloadVersion: (task, version, call) =>
      earlierPayload(task, 'payload-version', call, { version }),
    saveTask: (id, request, call) =>
      json([id, 'payload'], bodies.taskBody, posting(request, call, 'PUT')),
    completeTask: (id, request, call) =>
      json([id, 'complete'], bodies.taskBody, posting(request, call)),
    act: (id, request, call) => json([id, 'actions'], bodies.taskBody, posting(request, call)),
    setPriority: (id, request, call) =>
      json([id, 'priority'], bodies.taskBody, posting(request, call, 'PUT')),
    searchParties: (id, query, { signal, action } = {}) =>
      json([id, 'parties'], bodies.partiesBody, { signal }, { query, action }),
    getChain: (id, call) => json([id, 'chain'], bodies.chainBody, call),
    getHistory: (id, call) => json([id, 'history'], bodies.historyBody, call),
    getComments: (id, call) => json([id, 'comments'], bodies.commentsBody, call),
    addComment: async (id, request, call) =>
      void (await other([id, 'comments'], posting(request, call))),
    getAttachments: (id, call) => json([id, 'attachments'], bodies.attachmentsBody, call),
    getAttachmentContent: (id, fileId, call) => other([id, 'attachments', fileId], call),
    removeAttachment: async (id, fileId, call) =>
      void (await other([id, 'attachments', fileId], { method: 'DELETE', user: call?.user })),
    downloadFile: (id, file, call) => other([id, 'files'], call, file),
    async uploadFile(id, { content: body, ...about }, call) {
      const headers = { 'content-type': 'application/octet-stream' };
      const query = { ...about, type: body.type || undefined };
      const upload: Call = { ...call, method: 'POST', headers, body };
      return (await json([id, 'files'], bodies.uploadBody, upload, query)).value;
    },
    async addAttachment(id, request, call) {
      if ('url' in request) {
        await other([id, 'links'], { signal: call?.signal, ...posting(request, call) });
        return;
      }
      const { content: body, ...about } = request;
      const headers = { 'content-type': 'application/octet-stream' };
      const query = { ...about, type: body.type || undefined };
      await other([id, 'attachments'], { ...call, method: 'POST', headers, body }, query);
    },
  };
}
