import { isWebLink } from '../../../rules/conventions/formats.js';
import type { Attachment } from '../../../task/records.js';
import { checkAttachment, checkPermitted, noSuchAttachment } from '../../shared/requests.js';
import { tidyAttachment } from '../../shared/attachment-names.js';
import { TaskError } from '../../../task/task-error.js';
import type { AttachmentRequest, FullTaskService } from '../../../task/task-service.js';
import { textOf } from '../../../xml/text.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { fromBase64, toBase64 } from '../../shared/base64.js';
import { oldestFirst } from './comments.js';
import type { Operation } from '../transport/connection.js';
import { childrenNamed, element, leaf, textAt } from '../markup.js';
import { isUser, timeOf, userNamed } from '../summary.js';
import { TaskDocument } from '../task-document.js';
import type { Worklist } from '../worklist.js';

type Attachments = Pick<
  FullTaskService,
  Extract<keyof FullTaskService, `${string}Attachment${string}`>
>;

export function oracleAttachments(worklist: Worklist): Attachments {
  const { connection } = worklist;
  const { user } = connection;
  const listOf = (document: TaskDocument): Attachment[] =>
    childrenNamed(document.root, 'attachment').map((each) => attachmentOf(each, document, user));
  const find = (document: TaskDocument, attachmentId: string): [Attachment, XmlElement] => {
    for (const source of childrenNamed(document.root, 'attachment')) {
      const attachment = attachmentOf(source, document, user);
      if (attachment.id === attachmentId) return [attachment, source];
    }
    throw noSuchAttachment(attachmentId);
  };
  const namesakes = (document: TaskDocument, name: string): Attachment[] =>
    listOf(document).filter((each) => each.name.trim().toLowerCase() === name.trim().toLowerCase());

  // Were the content not taken as base64, the stored file would be ruined without a word.
  const checkStored = async (answer: TaskDocument, name: string, size: number): Promise<void> => {
    const [stored] = namesakes(answer, name);
    if (size === 0 || stored?.size !== Math.ceil(size / 3) * 4) return;
    await connection.write(answer, removal(answer, stored.name));
    throw new TaskError('server', 'Oracle stored the file without decoding it, so it was removed.');
  };

  return {
    getAttachments: async (id, options) =>
      oldestFirst(listOf(await connection.details(id, options?.signal))),

    async getAttachmentContent(id, attachmentId, { signal } = {}) {
      const document = await connection.details(id, signal);
      const [{ name, url, type = '', size }, source] = find(document, attachmentId);
      if (url) throw new TaskError('not-found', `"${name}" is a link, and has no content.`);
      const content = textAt(source, 'content') ?? (size === 0 ? '' : undefined);
      const bytes = content === undefined ? undefined : fromBase64(content);
      if (bytes && bytes.length === (size ?? bytes.length)) return new Blob([bytes], { type });
      const { readAttachment } = worklist.shared.options;
      if (readAttachment) return readAttachment(name, { user, taskId: document.id, signal });
      const reason = `Oracle did not send the content of "${name}" as base64.`;
      throw new TaskError('server', `${reason} Pass readAttachment to fetch it another way.`);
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
          // Oracle keeps only the latest of two attachments with one name.
          if (namesakes(document, name).length > 0)
            throw new TaskError('invalid', `The task already has an attachment named "${name}".`);
        },
        async send(document) {
          const content = [leaf('ts:taskId', document.id), await markupOf(request)];
          const answer = await connection.write(
            document,
            { name: 'addAttachment', content },
            signal,
          );
          if ('content' in request)
            await checkStored(new TaskDocument(answer), name, request.content.size);
        },
      });
      onProgress?.(1);
    },

    removeAttachment: (id, attachmentId) =>
      worklist.change(id, async ({ task, document }) => {
        checkPermitted(task, 'attach');
        const [{ name, removable }] = find(document, attachmentId);
        if (!removable)
          throw new TaskError('forbidden', 'Only its author or the owner removes an attachment.');
        await connection.write(document, removal(document, name));
      }),
  };
}

function attachmentOf(source: XmlElement, { root }: TaskDocument, user: string): Attachment {
  const nameElement = childNamed(source, 'name');
  const name = nameElement ? textOf(nameElement) : '';
  const [author, uri = ''] = [textAt(source, 'updatedBy'), textAt(source, 'URI')];
  const isLink = isWebLink(uri) && textAt(source, 'storageType') !== 'TASK';
  const size = Number(textAt(source, 'size'));
  return {
    // Oracle knows an attachment by its name. In base64url that is safe in any route.
    id: toBase64(new TextEncoder().encode(name))
      .replaceAll('+', '-')
      .replaceAll('/', '_')
      .replaceAll('=', ''),
    name,
    ...(isLink
      ? { url: uri }
      : { type: textAt(source, 'mimeType'), size: size >= 0 ? size : undefined }),
    author: author ? userNamed(author, textAt(source, 'updatedByDisplayName')) : undefined,
    at: timeOf(textAt(source, 'updatedDate')),
    removable: isUser(author ?? user, user) || isUser(textAt(root, 'ownerUser'), user),
  };
}

async function markupOf(request: AttachmentRequest): Promise<string> {
  const name = leaf('task:name', request.name);
  if ('url' in request) {
    const uri = leaf('task:URI', request.url);
    return element('task:attachment', [name, uri, leaf('task:storageType', 'URL')]);
  }
  const { content } = request;
  return element('task:attachment', [
    element('task:content', [toBase64(new Uint8Array(await content.arrayBuffer()))]),
    leaf('task:mimeType', content.type || 'application/octet-stream'),
    name,
    leaf('task:storageType', 'TASK'),
    leaf('task:isContentEncoded', 'true'),
  ]);
}

function removal({ id }: TaskDocument, name: string): Operation {
  return {
    name: 'removeAttachment',
    content: [leaf('ts:taskId', id), leaf('ts:attachmentName', name)],
  };
}
