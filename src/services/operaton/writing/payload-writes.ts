import { readPayload } from '../../../task-payload/read-payload.js';
import { withWithheld } from '../../../task-payload/stored-payload.js';
import type { CompleteRequest, SaveRequest } from '../../../task/task-service.js';
import { checkCompletion, checkWrite } from '../../shared/requests.js';
import { route } from '../api/engine-client.js';
import { variablesShape, type Changes } from '../api/shapes.js';
import { fileOf, isEnginesOwn, type Form } from '../deployed/task-forms.js';
import { outcomeVariableOf } from '../reading/form-content.js';
import type { SeenTask } from '../reading/seen-by.js';
import { DRAFT, keepingDraft } from '../records/draft.js';
import { withoutUploadMarks, withUploads } from '../records/files.js';
import { keepingForm } from '../records/form-record.js';
import type { Visit } from '../visit.js';
import type { Write } from './guarded-write.js';
import { submitForm } from './submit-form.js';

export async function saving(visit: Visit, seen: SeenTask, request: SaveRequest): Promise<Write> {
  checkWrite(seen.task, 'save', request.version);
  const { content, form, stored } = seen;
  const payload = await wholePayload(visit, seen, request);
  const post = (to: string, body: object) => (): Promise<unknown> =>
    visit.client.send('POST', route`/task/${stored.id}/${to}`, body);
  if (visit.settings.drafts || !savesToVariables(form)) {
    const modifications = keepingDraft(payload, content);
    return {
      step: { action: 'save', isDraft: true },
      payload,
      apply: post('localVariables', { modifications }),
    };
  }
  const changes = content.changes(payload, await content.schema.load());
  const modifications = await withUploads(visit, seen, changes);
  const deletions = stored.variables.has(DRAFT) ? [DRAFT] : [];
  return {
    step: { action: 'save' },
    payload,
    apply: post('variables', { modifications, deletions }),
  };
}

export async function completing(
  visit: Visit,
  seen: SeenTask,
  request: CompleteRequest,
): Promise<Write> {
  checkCompletion(seen.task, request);
  const { content, form } = seen;
  const { outcome, comment } = request;
  const payload = await wholePayload(visit, seen, request);
  const submission = content.submission(payload, await content.schema.load());
  const changes = await withUploads(visit, seen, submission);
  return {
    step: { action: 'complete', outcome },
    payload,
    records: keepingForm(form.record),
    comment,
    apply: isEnginesOwn(form)
      ? () => submitForm(visit, seen, changes)
      : await completion(visit, seen, changes, outcome),
    ending: { state: 'COMPLETED', payload: withoutUploadMarks(seen, payload) },
  };
}

/** Any other form was not made with saves in mind: a condition in its process may wait for a variable. */
function savesToVariables(form: Form): boolean {
  return form.kind === 'definition' ? !form.isHosts : !isEnginesOwn(form);
}

async function wholePayload(
  { settings }: Visit,
  { task, payload, content }: SeenTask,
  request: SaveRequest,
): Promise<string> {
  // The engine stores any text as XML, and fails only when the process reads it.
  await readPayload(request.payload, settings.limits);
  return withWithheld({ ...task, payload }, request, content.schema.load);
}

async function completion(
  { client }: Visit,
  { stored: { id, variables: present }, form }: SeenTask,
  changes: Changes,
  outcome: string,
): Promise<Write['apply']> {
  const outcomeVariable = outcomeVariableOf(fileOf(form));
  const all = Object.entries(changes);
  // Completing writes from the execution outwards, and so would pass over the task's own variables.
  const own = all.some(([name]) => present.has(name))
    ? await client.get(route`/task/${id}/localVariables?deserializeValues=false`, variablesShape)
    : {};
  const local = all.filter(([name]) => Object.hasOwn(own, name));
  const variables = {
    ...Object.fromEntries(all.filter((change) => !local.includes(change))),
    ...(outcomeVariable && { [outcomeVariable]: { type: 'String', value: outcome } }),
  };
  return async () => {
    const modifications = Object.fromEntries(local);
    if (local.length > 0)
      await client.send('POST', route`/task/${id}/localVariables`, { modifications });
    await client.send('POST', route`/task/${id}/complete`, { variables });
  };
}
