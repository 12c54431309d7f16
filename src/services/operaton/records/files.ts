import { uploadIdIn, uploadValue } from '../../../task/file-value.js';
import { TaskError } from '../../../task/task-error.js';
import type { FileReference, FileUpload } from '../../../task/task-service.js';
import { toBase64 } from '../../shared/base64.js';
import { digest } from '../../shared/digest.js';
import { checkDownload, checkedUpload, noSuchFile } from '../../shared/file-requests.js';
import { despiteCollisions, route } from '../api/engine-client.js';
import type { Changes, Variable } from '../api/shapes.js';
import type { FormContent } from '../reading/form-content.js';
import { findTask, type SeenTask } from '../reading/seen-by.js';
import type { Visit } from '../visit.js';
import { recordName } from './journal.js';

// An upload waits in a task-local variable, and its field holds a mark that names it. So a file is
// saved, merged, judged and undone like any other value, and reaches the process only with the rest.

type Field = FormContent['files'][number];

/** For each field, besides the one that is saved. Undo may bring back the mark of an earlier one. */
const MOST_WAITING = 3;
const MEDIA_TYPE = /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/;

export function uploadFile(visit: Visit, id: string, given: FileUpload): Promise<string> {
  return visit.queue.run(id, async () => {
    const seen = await findTask(visit, id);
    const { path, name, content } = checkedUpload(seen.task, given);
    const prefix = await uploadsOf(fieldAt(seen, path));
    // It sorts by time.
    const upload = Date.now().toString(36).padStart(9, '0') + crypto.randomUUID().slice(0, 7);
    const deletions = [...seen.stored.variables.keys()]
      .filter((each) => each.startsWith(prefix))
      .filter((each) => !seen.payload?.includes(uploadValue(each.slice(prefix.length), '')))
      .sort()
      .slice(0, 1 - MOST_WAITING);
    const file = await fileVariable({ path, name, content });
    const body = { modifications: { [prefix + upload]: file }, deletions };
    await despiteCollisions(() =>
      visit.client.send('POST', route`/task/${id}/localVariables`, body),
    );
    return uploadValue(upload, name);
  });
}

export async function fileVariable({ name, content }: FileUpload): Promise<Variable> {
  const mimeType = MEDIA_TYPE.test(content.type) ? content.type : 'application/octet-stream';
  const value = toBase64(new Uint8Array(await content.arrayBuffer()));
  return { type: 'File', value, valueInfo: { filename: name, mimeType } };
}

/** Only what the task's form shows, and never a serialised object. */
export async function downloadFile(visit: Visit, id: string, file: FileReference): Promise<Blob> {
  const seen = await findTask(visit, id);
  checkDownload(seen.task, file);
  const field = fieldAt(seen, file.path);
  const upload = uploadIdIn(file.value);
  const name = upload === undefined ? field.variable : (await uploadsOf(field)) + upload;
  const variable = seen.stored.variables.get(name);
  if (variable?.type !== 'File' && variable?.type !== 'Bytes') throw noSuchFile(file.path);
  const { contentAt = dataRoute(id, name), valueInfo: { mimeType } = {} } = variable;
  const type = typeof mimeType === 'string' ? mimeType : '';
  return new Blob([await visit.client.send('GET', contentAt)], { type });
}

export function withUploads(visit: Visit, seen: SeenTask, changes: Changes): Promise<Changes> {
  return withFiles(seen.content, changes, (field, text) => uploaded(visit, seen, field, text));
}

/** The changes, with its file in place of the text of each file field. */
export async function withFiles(
  content: FormContent,
  changes: Changes,
  fileFor: (field: Field, text: string) => Promise<Variable>,
): Promise<Changes> {
  const changed = content.files.filter(({ variable }) => Object.hasOwn(changes, variable));
  const files = await Promise.all(
    changed.map(async (field): Promise<[string, Variable]> => {
      const { value } = changes[field.variable] ?? {};
      // The engine takes no File without a name.
      if (typeof value !== 'string' || value === '') return [field.variable, { type: 'Null' }];
      return [field.variable, await fileFor(field, value)];
    }),
  );
  return { ...changes, ...Object.fromEntries(files) };
}

/** The payload as it reads once its uploads are the process's own files. */
export function withoutUploadMarks({ content }: SeenTask, payload: string): string {
  return content.files.length > 0 ? payload.replace(/>upload:[0-9a-z]{16}\//g, '>') : payload;
}

export function notUploaded({ path }: Field): TaskError {
  const faults = [{ path, message: 'Choose this file again' }];
  return new TaskError('invalid', `No file was uploaded for "${path}".`, { faults });
}

async function uploaded(
  { client }: Visit,
  { stored }: SeenTask,
  field: Field,
  text: string,
): Promise<Variable> {
  const name = (await uploadsOf(field)) + (uploadIdIn(text) ?? '');
  const waiting = stored.variables.get(name);
  if (!waiting) throw notUploaded(field);
  const value = toBase64(await client.send('GET', dataRoute(stored.id, name)));
  return field.type === 'File' ? { ...waiting, value } : { type: field.type, value };
}

function fieldAt({ content }: SeenTask, path: string): Field {
  const field = content.files.find((each) => each.path === path);
  if (field) return field;
  throw noSuchFile(path);
}

/** Each field has its own, so that a mark cannot fetch what was uploaded to another. */
async function uploadsOf({ variable }: Field): Promise<string> {
  return recordName('upload', await digest(variable), '');
}

function dataRoute(id: string, variable: string): string {
  return route`/task/${id}/variables/${variable}/data`;
}
