import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { openXml } from '../../payload/open-payload.js';
import { openingOf } from '../../task-payload/open-task.js';
import { uploadIdIn } from '../../task/file-value.js';
import type { StartRequest } from '../../task/start.js';
import { TaskError } from '../../task/task-error.js';
import type { FileReference, FileUpload } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { checkedUpload } from './file-requests.js';
import { checkCompletion } from './requests.js';

export const REQUEST_ID = /^[\w-]{1,100}$/;

/** The same whether the process is unknown or only not theirs, so that nobody learns what there is. */
export function noSuchProcess(id: string): TaskError {
  return new TaskError('not-found', `There is no process "${id}" that you may start.`);
}

export function checkRequestId(requestId: string): void {
  if (typeof requestId === 'string' && REQUEST_ID.test(requestId)) return;
  throw new TaskError('invalid', 'A start needs a requestId of 1 to 100 letters, digits, - or _.');
}

/** The request as it is to be carried out. Throws unless it fits the form as the user now sees it. */
export function checkedStart(form: Task, request: StartRequest): StartRequest {
  const { requestId, version, files = [] } = request;
  checkRequestId(requestId);
  if (version !== form.version)
    throw new TaskError('conflict', `The form of "${form.id}" has changed since it was opened.`);
  checkCompletion(form, request);
  if (new Set(files.map(({ path }) => path)).size < files.length)
    throw new TaskError('invalid', 'An item can hold only one file.');
  return files.length > 0
    ? { ...request, files: files.map((file) => checkedUpload(form, file)) }
    : request;
}

/** The items of a start's payload that stand for a file which has to come with it. */
export function uploadsIn(form: Task, schema: Schema, payload: string): FileReference[] {
  if (!payload.includes('upload:')) return [];
  const within = (item: Item): FileReference[] => {
    const value = (item instanceof NamedItem && item.ownText) || '';
    const own = uploadIdIn(value) === undefined ? [] : [{ path: item.path, value }];
    return [...own, ...item.parts.filter(({ filled }) => filled).flatMap(within)];
  };
  return within(openXml(schema, payload, openingOf(form, schema)).root);
}

/** Throws if one is missing, and leaves out those that no item stands for. */
export function filesFor(
  uploads: readonly FileReference[],
  { files = [] }: StartRequest,
): FileUpload[] {
  const paths = uploads.map(({ path }) => path);
  const missing = paths.filter((path) => !files.some((file) => file.path === path));
  if (missing.length > 0) throw filesMissing(missing, 'Choose this file again');
  return files.filter(({ path }) => paths.includes(path));
}

export function filesMissing(paths: readonly string[], message: string): TaskError {
  const faults = paths.map((path) => ({ path, message }));
  return new TaskError('invalid', `No file came for "${paths.join('", "')}".`, { faults });
}
