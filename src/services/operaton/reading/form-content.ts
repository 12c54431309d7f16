import type { AccessRules } from '../../../task/access.js';
import type { TaskDefinition, TaskNotice } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import type { Schema } from '../../../xsd/schema.js';
import type { Changes } from '../api/shapes.js';
import type { DefinitionFile } from '../definition-file.js';
import type { SchemaSource } from '../deployed/schemas.js';
import { fileOf, type Form } from '../deployed/task-forms.js';
import { storable } from '../forms/fields/variables.js';
import type { FormSource } from '../forms/source.js';
import { translateForm, type TranslatedForm } from '../forms/translate.js';
import { isJournal } from '../records/journal.js';
import type { Visit } from '../visit.js';
import type { StoredTask } from './stored-task.js';

/** A task, or a start event with the variables that every start has. */
interface Subject extends Pick<StoredTask, 'processId' | 'taskKey' | 'variables'> {
  /** Variables that nobody may change, besides the creator's. */
  readonly locked?: readonly string[];
}

/** A task's variables as a payload, and the way back. */
interface Fields
  extends
    Pick<TranslatedForm, 'files' | 'pathOf'>,
    Pick<TaskDefinition, 'rules' | 'labels' | 'readOnly' | 'example'> {
  readonly schema: SchemaSource;
  readonly payload: string | undefined;
  readonly notices: readonly TaskNotice[];
  /** The variables to write so that the task has this payload. */
  readonly changes: (payload: string, schema: Schema) => Changes;
  /** The same for an outcome, which also stores what was asked for and left blank. */
  readonly submission: (payload: string, schema: Schema) => Changes;
}

export interface FormContent extends Fields {
  readonly definition: TaskDefinition;
}

export const ONLY_OUTCOME = 'COMPLETE';

const NOTHING: FormSource = { kind: 'listed', variables: {} };

/** What was not made for this library was made for those who work on the task, not for its creator. */
const ALL_BUT_CREATOR: AccessRules = {
  payload: { assignee: 'write', approver: 'write', reviewer: 'write', admin: 'write' },
};

/** A process that has no definition does not expect the variable, and may have its own of that name. */
export function outcomeVariableOf(file: DefinitionFile | undefined): string | undefined {
  return file && (file.outcomeVariable ?? 'outcome');
}

export function isWantedBy(file: DefinitionFile | undefined, name: string): boolean {
  if (file?.schema) return name === payloadVariableOf(file);
  return !file?.variables || Object.hasOwn(file.variables, name);
}

export function accessRulesOf(form: Form): AccessRules | undefined {
  if (form.kind !== 'definition') return ALL_BUT_CREATOR;
  return form.isHosts ? { ...ALL_BUT_CREATOR, ...form.file.access } : form.file.access;
}

/** `isBlank` leaves out the fields, whose very names and labels may tell of the variables. */
export async function contentOf(
  visit: Visit,
  stored: Subject,
  form: Form,
  isBlank: boolean,
): Promise<FormContent> {
  const file = fileOf(form);
  const fields = await (isBlank
    ? translated(visit, stored, NOTHING)
    : fieldsOf(visit, stored, form));
  const about = isBlank ? undefined : file;
  const definition: TaskDefinition = {
    name: file?.name ?? stored.taskKey,
    process: file?.process ?? (await visit.forms.processOf(stored)).key,
    outcomes: file?.outcomes ?? (form.kind === 'unavailable' ? [] : [ONLY_OUTCOME]),
    schema: fields.schema.location,
    root: about?.root,
    readOnly: fields.readOnly ? [...fields.readOnly, ...(about?.readOnly ?? [])] : about?.readOnly,
    example: about?.example ?? fields.example,
    rules: about?.rules ?? fields.rules,
    labels: fields.labels ? { ...fields.labels, ...file?.labels } : file?.labels,
    commentRequired: file?.commentRequired,
    restrictedActions: file?.restrictedActions,
    access: accessRulesOf(form),
    help: file?.help,
  };
  return { ...fields, definition };
}

async function fieldsOf(visit: Visit, stored: Subject, form: Form): Promise<Fields> {
  switch (form.kind) {
    case 'translated':
      return translated(visit, stored, form.source);
    case 'unavailable':
      return { ...(await translated(visit, stored, NOTHING)), notices: [form.why] };
    case 'definition': {
      const { schema, variables = {} } = form.file;
      if (!schema) return translated(visit, stored, { kind: 'listed', variables });
      return inOneVariable(stored, payloadVariableOf(form.file), visit.schemas.inFiles(schema));
    }
  }
}

async function translated(
  { schemas, settings }: Visit,
  { variables, locked = [] }: Subject,
  source: FormSource,
): Promise<Fields> {
  const own = new Map([...variables].filter(([name]) => !isJournal(name)));
  // Whoever could edit the creator could give anyone a part in the process.
  const without = [settings.creatorVariable, ...locked];
  const form = translateForm(source, own, { limits: settings.limits, without });
  return { ...form, schema: await schemas.generated(form.schema) };
}

function inOneVariable(stored: Subject, name: string, schema: SchemaSource): Fields {
  const { type: own = 'Null', value } = stored.variables.get(name) ?? {};
  const type = own === 'Null' ? 'Xml' : own;
  if (type !== 'Xml' && type !== 'String') {
    const reason = `The variable "${name}" must be of type Xml or String, not ${type}.`;
    throw new DocumentError('definition', reason, { location: stored.taskKey });
  }
  const changes = (payload: string): Changes =>
    payload === value
      ? {}
      : { [name]: { type, value: type === 'String' ? storable('.', payload) : payload } };
  return {
    ...{ schema, changes, submission: changes, notices: [], files: [], pathOf: () => undefined },
    payload: typeof value === 'string' ? value : undefined,
  };
}

function payloadVariableOf(file: DefinitionFile): string {
  return file.payloadVariable ?? 'payload';
}
