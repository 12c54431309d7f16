import * as answers from '../services/http/bodies.js';
import type { Attachment } from '../task/records.js';
import { tidyAttachment } from '../services/shared/attachment-names.js';
import { basedOn } from '../services/shared/basis.js';
import * as checks from '../services/shared/requests.js';
import { checkDownload, checkedUpload, checkMayUpload } from '../services/shared/file-requests.js';
import { fileNameIn } from '../task/file-value.js';
import { TaskError } from '../task/task-error.js';
import type { AttachmentRequest, TaskService } from '../task/task-service.js';
import { needsParty, SYSTEM_ACTIONS, type Task } from '../task/task.js';
import { Refusal } from './refusal.js';
import * as requests from './request-bodies.js';
import { done, download, json, schemaFiles } from './responses.js';
import { initialPayloadOf, judged, sizeLimit, taskAnswer, taskOf, type Visit } from './visit.js';

type Route = (visit: Visit) => Promise<Response>;

/**
 * Every route under a task first asks the service for it, and checks the request against what that
 * says the user may do. So a service that checks nothing on a write is still safe behind the handler.
 */
export const ROUTES: Readonly<Record<string, Route>> = {
  async 'GET /'({ request, service }: Visit): Promise<Response> {
    const query = requests.queryOf(request, requests.listQuery);
    const page = await able(service, 'listTasks').listTasks(query, { signal: request.signal });
    return json(answers.pageBody.parse(page));
  },

  async 'GET /{id}'(visit: Visit): Promise<Response> {
    return taskAnswer(visit, await taskOf(visit));
  },

  async 'GET /{id}/schema'(visit: Visit): Promise<Response> {
    return schemaFiles(await visit.service.getSchema(await taskOf(visit)), visit.request);
  },

  async 'GET /{id}/initial-payload'(visit: Visit): Promise<Response> {
    return json({ payload: await initialPayloadOf(visit, await taskOf(visit)) });
  },

  async 'PUT /{id}/payload'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.saveRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkWrite(task, 'save', body.version);
    return taskAnswer(
      visit,
      await visit.service.saveTask(visit.id, await judged(visit, task, body)),
    );
  },

  async 'POST /{id}/complete'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.completeRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkCompletion(task, body);
    const request = await judged(visit, task, body);
    return taskAnswer(visit, await visit.service.completeTask(visit.id, request));
  },

  async 'POST /{id}/actions'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.actionRequest, visit.maxBodySize);
    const task = await taskOf(visit);
    checks.checkAction(task, body);
    return taskAnswer(visit, await able(visit.service, 'act').act(visit.id, basedOn(task, body)));
  },

  async 'GET /{id}/parties'(visit: Visit): Promise<Response> {
    const { query = '' } = requests.queryOf(visit.request, requests.partyQuery);
    const { actions } = await taskOf(visit);
    if (!SYSTEM_ACTIONS.some((action) => needsParty(action) && actions.includes(action)))
      throw new TaskError('forbidden', 'The search is only for those who may pass the task on.');
    const found = await able(visit.service, 'searchParties').searchParties(visit.id, query);
    return json(answers.partiesBody.parse(found));
  },

  async 'GET /{id}/history'(visit: Visit): Promise<Response> {
    checks.checkReadable(await taskOf(visit), 'history');
    return json(
      answers.historyBody.parse(await able(visit.service, 'getHistory').getHistory(visit.id)),
    );
  },

  async 'GET /{id}/comments'(visit: Visit): Promise<Response> {
    checks.checkReadable(await taskOf(visit), 'comments');
    return json(
      answers.commentsBody.parse(await able(visit.service, 'getComments').getComments(visit.id)),
    );
  },

  async 'POST /{id}/comments'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.commentRequest, visit.maxBodySize);
    checks.checkComment(await taskOf(visit), body);
    await able(visit.service, 'addComment').addComment(visit.id, body);
    return done();
  },

  async 'GET /{id}/attachments'(visit: Visit): Promise<Response> {
    checks.checkReadable(await taskOf(visit), 'attachments');
    const all = await able(visit.service, 'getAttachments').getAttachments(visit.id);
    return json(answers.attachmentsBody.parse(all));
  },

  async 'POST /{id}/attachments'(visit: Visit): Promise<Response> {
    const { type = '', ...about } = requests.queryOf(visit.request, requests.fileQuery);
    const task = await taskOf(visit);
    checks.checkPermitted(task, 'attach');
    const bytes = await requests.bytesOf(
      visit.request,
      'application/octet-stream',
      sizeLimit(visit, task),
    );
    return attach(visit, task, { ...about, content: new Blob([bytes], { type }) });
  },

  async 'POST /{id}/links'(visit: Visit): Promise<Response> {
    const body = await requests.jsonOf(visit.request, requests.linkRequest, visit.maxBodySize);
    return attach(visit, await taskOf(visit), body);
  },

  async 'GET /{id}/files'(visit: Visit): Promise<Response> {
    const file = requests.queryOf(visit.request, requests.downloadQuery);
    checkDownload(await taskOf(visit), file);
    const content = await able(visit.service, 'downloadFile').downloadFile(visit.id, file);
    return download(content, fileNameIn(file.value));
  },

  async 'POST /{id}/files'(visit: Visit): Promise<Response> {
    const { type = '', ...about } = requests.queryOf(visit.request, requests.uploadQuery);
    const task = await taskOf(visit);
    checkMayUpload(task);
    const bytes = await requests.bytesOf(
      visit.request,
      'application/octet-stream',
      sizeLimit(visit, task),
    );
    const file = checkedUpload(task, { ...about, content: new Blob([bytes], { type }) });
    return json({ value: await able(visit.service, 'uploadFile').uploadFile(visit.id, file) });
  },

  async 'GET /{id}/attachments/{attachmentId}'(visit: Visit): Promise<Response> {
    checks.checkReadable(await taskOf(visit), 'attachments');
    const { name } = await attachmentOf(visit);
    const service = able(visit.service, 'getAttachmentContent');
    return download(await service.getAttachmentContent(visit.id, visit.attachmentId), name);
  },

  async 'DELETE /{id}/attachments/{attachmentId}'(visit: Visit): Promise<Response> {
    checks.checkPermitted(await taskOf(visit), 'attach');
    if ((await attachmentOf(visit)).removable === false)
      throw new TaskError('forbidden', 'You may not remove this attachment.');
    await able(visit.service, 'removeAttachment').removeAttachment(visit.id, visit.attachmentId);
    return done();
  },
};

function able<K extends keyof TaskService>(
  service: TaskService,
  name: K,
): Pick<Required<TaskService>, K> {
  if (service[name]) return service as Required<TaskService>;
  throw new Refusal(501, `The task service has no "${name}".`);
}

async function attach(visit: Visit, task: Task, given: AttachmentRequest): Promise<Response> {
  const request = tidyAttachment(given);
  checks.checkAttachment(task, request);
  await able(visit.service, 'addAttachment').addAttachment(visit.id, request);
  return done();
}

// An engine may serve any attachment by its id, so it must be among those of this task.
async function attachmentOf({ service, id, attachmentId }: Visit): Promise<Attachment> {
  const all = await able(service, 'getAttachments').getAttachments(id);
  const found = all.find((each) => each.id === attachmentId);
  if (found) return found;
  throw checks.noSuchAttachment(attachmentId);
}
