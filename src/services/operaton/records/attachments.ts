import * as z from 'zod/mini';
import type { Attachment } from '../../../task/records.js';
import { checkAttachment, checkPermitted, noSuchAttachment } from '../../shared/requests.js';
import { tidyAttachment } from '../../shared/attachment-names.js';
import { TaskError } from '../../../task/task-error.js';
import type { AttachmentRequest } from '../../../task/task-service.js';
import { digest } from '../../shared/digest.js';
import { userParty } from '../api/directory.js';
import { despiteCollisions, route } from '../api/engine-client.js';
import { attachmentsShape } from '../api/shapes.js';
import { noteStep, readStored } from './journal.js';
import { findTask } from '../reading/seen-by.js';
import { isAdmin, type Visit } from '../visit.js';

const LONGEST_TYPE = 255;

// The engine keeps neither author nor size, so they go in the attachment's description.
const labelShape = z.object({
  version: z.literal(1),
  by: z.string(),
  request: z.string(),
  size: z.optional(z.number()),
});

interface LabelledAttachment {
  readonly about: Attachment;
  readonly mark: string | undefined;
}

export async function attachmentsOf(visit: Visit, id: string): Promise<Attachment[]> {
  const all = (await readAttachments(visit, id)).map(({ about }) => about);
  const named = await visit.directory.naming(all.map(({ author }) => author));
  return all.map((each) => ({ ...each, author: each.author && named(each.author) }));
}

export async function attachmentContent(visit: Visit, id: string, fileId: string): Promise<Blob> {
  const { url, type } = await findAttachment(visit, id, fileId);
  if (url !== undefined) throw new TaskError('not-found', 'The attachment is a link, not a file.');
  const bytes = await visit.client.send('GET', route`/task/${id}/attachment/${fileId}/data`);
  return new Blob([bytes], { type });
}

export function addAttachment(visit: Visit, id: string, given: AttachmentRequest): Promise<void> {
  const request = tidyAttachment(given);
  const { client, user, queue } = visit;
  return queue.run(id, async () => {
    const { task } = await findTask(visit, id);
    const mark = await digest(user.id, request.requestId ?? crypto.randomUUID());
    if ((await readAttachments(visit, id)).some((each) => each.mark === mark)) return;
    checkAttachment(task, request);

    const file = 'content' in request ? request.content : undefined;
    const label = { version: 1, by: user.id, request: mark, size: file?.size };
    const form = new FormData();
    form.set('attachment-name', request.name);
    form.set('attachment-description', JSON.stringify(label));
    if (file) form.set('content', new Blob([file]), 'content');
    if (file?.type && file.type.length <= LONGEST_TYPE) form.set('attachment-type', file.type);
    if ('url' in request) form.set('url', request.url);
    await despiteCollisions(() => client.send('POST', route`/task/${id}/attachment/create`, form));
  });
}

export function removeAttachment(visit: Visit, id: string, fileId: string): Promise<void> {
  const { client, user, queue } = visit;
  return queue.run(id, async () => {
    const { task, stored } = await findTask(visit, id);
    checkPermitted(task, 'attach');
    if (!(await findAttachment(visit, id, fileId)).removable)
      throw new TaskError('forbidden', 'Only its author or an admin removes an attachment.');
    await despiteCollisions(() => client.send('DELETE', route`/task/${id}/attachment/${fileId}`));
    await noteStep(client, stored, { action: 'detach', by: user.id });
  });
}

async function findAttachment(visit: Visit, id: string, fileId: string): Promise<Attachment> {
  const found = (await readAttachments(visit, id)).find(({ about }) => about.id === fileId);
  if (found) return found.about;
  throw noSuchAttachment(fileId);
}

async function readAttachments(visit: Visit, id: string): Promise<LabelledAttachment[]> {
  const all = await visit.client.get(route`/task/${id}/attachment`, attachmentsShape);
  const mayRemoveAny = await isAdmin(visit);
  return all
    .sort((a, b) => (a.createTime ?? '').localeCompare(b.createTime ?? ''))
    .map(({ id, name = id, description, type, url, createTime }) => {
      const { by, size, request } = readStored(labelShape, description) ?? {};
      const author = by === undefined ? undefined : userParty(by);
      const removable = by === visit.user.id || mayRemoveAny;
      return {
        mark: request,
        about: { id, name, type, url, size, author, removable, at: createTime },
      };
    });
}
