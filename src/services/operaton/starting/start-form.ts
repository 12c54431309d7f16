import { withheldFrom } from '../../../task-payload/withheld.js';
import { accessFor } from '../../../task/access.js';
import type { Task } from '../../../task/task.js';
import { digest } from '../../shared/digest.js';
import type { Changes } from '../api/shapes.js';
import { fileOf, type Form } from '../deployed/task-forms.js';
import { withBusinessKey, type KeyedSource } from '../forms/business-key.js';
import { contentOf, type FormContent } from '../reading/form-content.js';
import type { Visit } from '../visit.js';
import { findProcess, type Startable } from './processes.js';
import { forStarter, starterVariables } from './starter.js';

export interface OpenedStart {
  readonly process: Startable;
  readonly form: Form;
  readonly content: FormContent;
  readonly keyField: KeyedSource['key'];
  readonly starter: Changes;
  readonly task: Task;
}

const ONLY_OUTCOME = 'SUBMIT';

export async function openStart(visit: Visit, id: string): Promise<OpenedStart> {
  const { user, settings, forms } = visit;
  const process = await findProcess(visit, id);
  const { step, title, description } = process;
  const processId = process.definition.id;
  const modelled = await forms.atStart(processId, forStarter(step, user.id));
  const [form, keyField] = keyed(modelled, step.opening.businessKey);
  const starter = starterVariables(visit, step);
  const variables = new Map(Object.entries(starter));
  const subject = { processId, taskKey: step.id, variables, locked: [...variables.keys()] };
  const content = await contentOf(visit, subject, form, false);

  const file = fileOf(form);
  const isShown = form.kind !== 'unavailable';
  const definition = {
    ...content.definition,
    outcomes: file?.outcomes ?? (isShown ? [ONLY_OUTCOME] : []),
    // There is no task yet to keep a comment.
    commentRequired: undefined,
    access: undefined,
  };
  // Tasks may share the definition. Whatever they let a creator do later, this one writes the request.
  const { items } = accessFor(file?.access, ['creator']);
  const { schema, rules, labels } = definition;
  const whole: Task = {
    ...{ id, title, description, definition },
    process: title,
    state: 'ASSIGNED',
    version: await digest(processId, schema, rules, labels),
    payload: content.payload,
    notices: content.notices.length > 0 ? content.notices : undefined,
    actions: isShown ? ['complete'] : [],
    access: { payload: 'write', ...(items && { items }) },
    user: { id: user.id, roles: user.roles ?? (await visit.groups()) },
    maxAttachmentSize: settings.maxAttachmentSize,
  };
  const task = await withheldFrom(whole, content.schema.load);
  return { process, form, content, keyField, starter, task };
}

function keyed(form: Form, modelled: string | undefined): [Form, KeyedSource['key']] {
  if (form.kind !== 'translated')
    return [form, modelled === undefined ? undefined : { name: modelled, isVariable: true }];
  const { source, key } = withBusinessKey(form.source, modelled);
  return [{ ...form, source }, key];
}
