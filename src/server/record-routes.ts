import * as answers from '../services/http/bodies.js';
import { tidyAttachment } from '../services/shared/attachment-names.js';
import { checkDownload, checkedUpload, checkMayUpload } from '../services/shared/file-requests.js';
import * as checks from '../services/shared/requests.js';
import { fileNameIn } from '../task/file-value.js';
import type { Attachment } from '../task/records.js';
import { TaskError } from '../task/task-error.js';
import type { AttachmentRequest } from '../task/task-service.js';
import type { Task } from '../task/task.js';
import type { Routes } from './find-route.js';
import * as requests from './request-bodies.js';
import { done, download, json } from './responses.js';
import { able, earlierPayload, sizeLimit, taskOf, type Visit } from './visit.js';

/** What is kept about a task: its history, comments and files. */
export const RECORD_ROUTES: Routes = {
  async 'GET /{id}/history'(visit: Visit): Promise<Response> {
    checks.checkReadable(await taskOf(visit), 'history');
    return json(
      answers.historyBody.parse(await able(visit.service, 'getHistory').getHistory(visit.id)),
    );
  },

  async 'GET /{id}/payload-version'(visit: Visit): Promise<Response> {
    const { version } = requests.queryOf(visit.request, requests.versionQuery);
    const task = await taskOf(visit);
    checks.checkReadable(task, 'history');
    const options = { signal: visit.request.signal };
    const payload = await visit.service.getPayloadVersion?.(task, version, options);
    return json({ payload: await earlierPayload(visit, task, payload) });
  },

  async 'GET /{id}/chain'(visit: Visit): Promise<Response> {
    checks.checkFeature(await taskOf(visit), 'chain');
    return json(answers.chainBody.parse(await able(visit.service, 'getChain').getChain(visit.id)));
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
