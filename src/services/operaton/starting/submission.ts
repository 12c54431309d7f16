import { openXml } from '../../../payload/open-payload.js';
import { schemaHas } from '../../../rules/schema-paths.js';
import { readPayload } from '../../../task-payload/read-payload.js';
import { withWithheld } from '../../../task-payload/stored-payload.js';
import type { StartRequest } from '../../../task/start.js';
import { TaskError } from '../../../task/task-error.js';
import { DocumentError } from '../../../xml/document-error.js';
import { noSuchFile } from '../../shared/file-requests.js';
import { checkedStart } from '../../shared/start-requests.js';
import type { Changes, Variable } from '../api/shapes.js';
import { fileOf, isEnginesOwn } from '../deployed/task-forms.js';
import { LONGEST_BUSINESS_KEY } from '../forms/business-key.js';
import { outcomeVariableOf } from '../reading/form-content.js';
import { fileVariable, notUploaded, withFiles } from '../records/files.js';
import type { Visit } from '../visit.js';
import type { OpenedStart } from './start-form.js';
import { defaultsInstead } from './starter.js';

/** What the engine is sent to start a process. */
export interface Submission {
  /** The route below the process definition. */
  readonly command: 'submit-form' | 'start';
  readonly variables: Changes;
  readonly businessKey: string | undefined;
}

/** Throws for a request that may not start the process. */
export async function submissionOf(
  visit: Visit,
  opened: OpenedStart,
  given: StartRequest,
): Promise<Submission> {
  const { process, task, content, form, keyField, starter } = opened;
  const request = checkedStart(task, given);
  // The engine stores any text as XML, and fails only when the process reads it.
  await readPayload(request.payload, visit.settings.limits);
  const { load } = content.schema;
  const payload = await withWithheld({ ...task, payload: content.payload }, request, load);
  const entered = await withUploads(opened, content.submission(payload, await load()), request);
  const outcomeVariable = outcomeVariableOf(fileOf(form));
  const defaults = isEnginesOwn(form)
    ? await defaultsInstead(visit, process.definition.id, process.step, starter)
    : {};
  const kept = Object.entries({ ...defaults, ...entered }).filter(
    ([name]) => name !== keyField?.name || keyField.isVariable,
  );
  return {
    command: defaults ? 'start' : 'submit-form',
    variables: {
      ...Object.fromEntries(kept),
      ...(outcomeVariable && { [outcomeVariable]: { type: 'String', value: request.outcome } }),
      ...starter,
    },
    businessKey: await businessKeyIn(opened, payload),
  };
}

async function withUploads(
  { content }: OpenedStart,
  changes: Changes,
  { files = [] }: StartRequest,
): Promise<Changes> {
  const stray = files.find(({ path }) => !content.files.some((field) => field.path === path));
  if (stray) throw noSuchFile(stray.path);
  return withFiles(content, changes, async (field): Promise<Variable> => {
    const upload = files.find(({ path }) => path === field.path);
    if (!upload) throw notUploaded(field);
    const file = await fileVariable(upload);
    return field.type === 'File' ? file : { type: field.type, value: file.value };
  });
}

async function businessKeyIn(
  { form, content, keyField }: OpenedStart,
  payload: string,
): Promise<string | undefined> {
  const path = fileOf(form)?.businessKey ?? (keyField && content.pathOf(keyField.name));
  if (path === undefined) return undefined;
  const { root, name } = content.definition;
  const opened = openXml(await content.schema.load(), payload, { root });
  if (!schemaHas(opened.root.state.settings.schema, [opened.root.xsdType], path)) {
    const reason = `"businessKey" names "${path}", which the form does not have.`;
    throw new DocumentError('definition', reason, { location: name });
  }
  const key = opened.getValue(path)?.trim() || undefined;
  if (key === undefined || key.length <= LONGEST_BUSINESS_KEY) return key;
  const message = `A business key holds ${LONGEST_BUSINESS_KEY} characters at most.`;
  throw new TaskError('invalid', message, { faults: [{ path, message }] });
}
