import {
  checkAttachment,
  checkComment,
  checkPermitted,
  checkReadable,
  noSuchAttachment,
} from '../shared/requests.js';
import { tidyAttachment } from '../shared/attachment-names.js';
import type { TaskComment } from '../../task/records.js';
import { TaskError } from '../../task/task-error.js';
import type { FullTaskService } from '../../task/task-service.js';
import { hasFeature, type Task } from '../../task/task.js';
import { rolesOf } from './seen-by.js';
import type { StoredTask } from './stored-task.js';
import type { TaskStore } from './task-store.js';

type Records = Pick<
  FullTaskService,
  Extract<keyof FullTaskService, `${string}${'Comment' | 'Attachment' | 'History'}${string}`>
>;

/** The comments, attachments and history of a memory service, for one user. */
export function memoryRecords(store: TaskStore, user: string): Records {
  const readable = (id: string, region: Parameters<typeof checkReadable>[1]): StoredTask => {
    const [stored, task] = store.find(id, user);
    checkReadable(task, region);
    return stored;
  };
  const mayRemove = (stored: StoredTask, author: string | undefined): boolean =>
    author === user ||
    rolesOf(stored, user, store.directory).some((role) => role === 'owner' || role === 'admin');

  return {
    getHistory: (id) => answer(() => [...readable(id, 'history').history]),
    getComments: (id) => answer(() => [...readable(id, 'comments').comments]),
    addComment: (id, request) =>
      store.requests.once([user, id], request.requestId, () =>
        answer(() => {
          const [stored, task] = store.find(id, user);
          checkComment(task, request);
          stored.comments.push({
            ...store.stamp(user),
            text: request.text,
            ...scopeOf(task, request),
          });
          store.record(stored, user, { action: 'comment' });
        }),
      ),

    getAttachments: (id) =>
      answer(() => {
        const stored = readable(id, 'attachments');
        return [...stored.attachments.values()].map(({ about }) => ({
          ...about,
          removable: mayRemove(stored, about.author?.id),
        }));
      }),
    getAttachmentContent: (id, attachmentId) =>
      answer(() => {
        const content = readable(id, 'attachments').attachments.get(attachmentId)?.content;
        if (content) return content;
        throw noSuchAttachment(attachmentId);
      }),
    addAttachment: (id, given, options) =>
      store.requests.once([user, id], given.requestId, async () => {
        const request = tidyAttachment(given);
        const file = 'content' in request ? request.content : undefined;
        const content = file && (await copyOf(file));
        options?.signal?.throwIfAborted();
        const [stored, task] = store.find(id, user);
        checkAttachment(task, request);
        const about = {
          ...store.stamp(user),
          ...scopeOf(task, request),
          name: request.name,
          ...('url' in request ? { url: request.url } : { type: file?.type, size: file?.size }),
        };
        stored.attachments.set(about.id, { about, ...(content && { content }) });
        store.record(stored, user, { action: 'attach' });
        options?.onProgress?.(1);
      }),
    removeAttachment: (id, attachmentId) =>
      answer(() => {
        const [stored, task] = store.find(id, user);
        checkPermitted(task, 'attach');
        const about = stored.attachments.get(attachmentId)?.about;
        if (!about) throw noSuchAttachment(attachmentId);
        if (!mayRemove(stored, about.author?.id))
          throw new TaskError('forbidden', 'Only its author or an owner removes an attachment.');
        stored.attachments.delete(attachmentId);
        store.record(stored, user, { action: 'detach' });
      }),
  };
}

export function scopeOf(
  task: Task,
  { scope = 'process' }: Pick<TaskComment, 'scope'>,
): Pick<TaskComment, 'scope'> {
  return hasFeature(task, 'scope') ? { scope } : {};
}

/** Turns a throw into a rejection. */
export function answer<T>(work: () => T | Promise<T>): Promise<T> {
  return new Promise((resolve) => {
    resolve(work());
  });
}

/** A picked File is only a reference, and its bytes may be gone by the time they are wanted. */
export async function copyOf(file: Blob): Promise<Blob> {
  return new Blob([await bytesOf(file)], { type: file.type });
}

// Jest's jsdom, in which hosts run their tests, has no Blob.arrayBuffer. Its files are in memory anyway.
async function bytesOf(file: Blob): Promise<BlobPart> {
  return typeof file.arrayBuffer === 'function' ? file.arrayBuffer() : file;
}
