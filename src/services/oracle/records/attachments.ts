import type { Attachment } from '../../../task/records.js';
import { TaskError } from '../../../task/task-error.js';
import type { AttachmentRequest, FullTaskService } from '../../../task/task-service.js';
import { tidyAttachment } from '../../shared/attachment-names.js';
import { toBase64 } from '../../shared/base64.js';
import {
  checkAttachment,
  checkPermitted,
  checkReadable,
  noSuchAttachment,
} from '../../shared/requests.js';
import { element, leaf } from '../markup.js';
import { isUser } from '../summary.js';
import { TaskDocument } from '../task-document.js';
import type { Operation } from '../transport/connection.js';
import type { Worklist } from '../worklist.js';
import { contentOf } from './attachment-content.js';
import { attachmentsIn, isSameName, type Listed } from './attachment-list.js';
import { oldestFirst } from './comments.js';
import { scopeToSend } from './scope.js';

type Attachments = Pick<
  FullTaskService,
  Extract<keyof FullTaskService, `${string}Attachment${string}`>
>;

export function oracleAttachments(worklist: Worklist): Attachments {
  const { connection } = worklist;
  const { user } = connection;
  const read = async (id: string, signal: AbortSignal | undefined): Promise<TaskDocument> => {
    const { task, document } = await worklist.view(id, signal);
    checkReadable(task, 'attachments');
    return document;
  };
  const listOf = (document: TaskDocument): Attachment[] =>
    attachmentsIn(document, user).map(({ attachment }) => attachment);
  const find = (document: TaskDocument, attachmentId: string): Listed => {
    const all = attachmentsIn(document, user);
    const found = all.find(({ attachment }) => attachment.id === attachmentId);
    if (found) return found;
    throw noSuchAttachment(attachmentId);
  };
  const namesakes = (document: TaskDocument, name: string): Attachment[] =>
    listOf(document).filter((each) => isSameName(each.name, name));

  // Were the content not taken as base64, the stored file would be ruined without a word.
  const checkStored = async (answer: TaskDocument, name: string, size: number): Promise<void> => {
    const [stored] = namesakes(answer, name);
    if (size === 0 || stored?.size !== Math.ceil(size / 3) * 4) return;
    await connection.write(answer, removal(answer, stored.name));
    throw new TaskError('server', 'Oracle stored the file without decoding it, so it was removed.');
  };

  return {
    getAttachments: async (id, options) => oldestFirst(listOf(await read(id, options?.signal))),

    async getAttachmentContent(id, attachmentId, { signal } = {}) {
      const document = await read(id, signal);
      const listed = find(document, attachmentId);
      const { name, url } = listed.attachment;
      if (url) throw new TaskError('not-found', `"${name}" is a link, and has no content.`);
      const rivals = namesakes(document, name).filter((it) => it.id !== attachmentId && !it.url);
      return contentOf(worklist, document.id, listed, rivals, signal);
    },

    async addAttachment(id, given, { signal, onProgress } = {}) {
      const request = tidyAttachment(given);
      const { name, requestId } = request;
      await worklist.add(id, {
        requestId,
        countIn: (document) =>
          namesakes(document, name).filter(({ author }) => isUser(author?.id ?? user, user)).length,
        check({ task, document }) {
          checkAttachment(task, request);
          // Oracle keeps only the latest of two with one name, or else cannot tell them apart.
          if (namesakes(document, name).length > 0)
            throw new TaskError('invalid', `The task already has an attachment named "${name}".`);
        },
        async send(document) {
          const content = [leaf('ts:taskId', document.id), await markupOf(document, request)];
          const operation = { name: 'addAttachment', content };
          const answer = await connection.write(document, operation, signal);
          if ('content' in request)
            await checkStored(new TaskDocument(answer), name, request.content.size);
        },
      });
      onProgress?.(1);
    },

    removeAttachment: (id, attachmentId) =>
      worklist.change(id, async ({ task, document }) => {
        checkPermitted(task, 'attach');
        const { name, removable, scope } = find(document, attachmentId).attachment;
        if (!removable) {
          const rule = 'only by its author or the owner, and only if it is the one of its name';
          throw new TaskError('forbidden', `An attachment is removed from its own task, ${rule}.`);
        }
        await connection.write(document, removal(document, name));
        // Whether this call reaches a process's attachment is unknown.
        if (
          scope === 'process' &&
          namesakes(await connection.details(document.id), name).length > 0
        )
          throw new TaskError('forbidden', `Oracle keeps "${name}", as it belongs to the process.`);
      }),
  };
}

async function markupOf(task: TaskDocument, request: AttachmentRequest): Promise<string> {
  const name = leaf('task:name', request.name);
  const scope = leaf('task:attachmentScope', scopeToSend(task, request.scope));
  if ('url' in request) {
    const uri = leaf('task:URI', request.url);
    return element('task:attachment', [name, uri, leaf('task:storageType', 'URL'), scope]);
  }
  const { content } = request;
  return element('task:attachment', [
    element('task:content', [toBase64(new Uint8Array(await content.arrayBuffer()))]),
    leaf('task:mimeType', content.type || 'application/octet-stream'),
    name,
    leaf('task:storageType', 'TASK'),
    scope,
    leaf('task:isContentEncoded', 'true'),
  ]);
}

function removal({ id }: TaskDocument, name: string): Operation {
  return {
    name: 'removeAttachment',
    content: [leaf('ts:taskId', id), leaf('ts:attachmentName', name)],
  };
}
