import type { TaskDefinition } from '../../../task/task.js';
import { DocumentError } from '../../../xml/document-error.js';
import type { Schema } from '../../../xsd/schema.js';
import type { Form } from '../deployed/deployments.js';
import type { Variable, Variables } from '../api/shapes.js';
import {
  changedVariables,
  isPlain,
  plainFields,
  plainPayload,
  plainSchemaLocation,
  storable,
} from '../plain-variables.js';

/** A task's variables as a form, and the way back. */
export interface FormContent {
  readonly definition: TaskDefinition;
  readonly payload: string | undefined;
  /** What an outcome stores for a box that was asked for and left unticked, so a gateway can read it. */
  readonly unanswered?: Record<string, Variable>;
  /** The variables to write so that the task has this payload. */
  readonly changes: (payload: string, schema: Schema) => Record<string, Variable>;
}

export const ONLY_OUTCOME = 'COMPLETE';

/** A process that has no definition does not expect the variable, and may have its own of that name. */
export function outcomeVariableOf({ file }: Form): string | undefined {
  return file && (file.outcomeVariable ?? 'outcome');
}

export function isWantedBy(form: Form, name: string, type: string): boolean {
  const { schema, variables } = form.file ?? {};
  if (schema) return name === payloadVariableOf(form);
  return variables ? Object.hasOwn(variables, name) : isPlain(type) || type === 'Null';
}

export function contentOf(form: Form, variables: Variables, creatorVariable: string): FormContent {
  const { file } = form;
  const definitionWith = (schema: TaskDefinition['schema']): TaskDefinition => ({
    name: file?.name ?? form.taskKey,
    process: file?.process ?? form.processKey,
    outcomes: file?.outcomes ?? [ONLY_OUTCOME],
    schema,
    root: file?.root,
    readOnly: file?.readOnly,
    example: file?.example,
    rules: file?.rules,
    labels: file?.labels,
    commentRequired: file?.commentRequired,
    restrictedActions: file?.restrictedActions,
    access: file?.access,
    help: file?.help,
  });

  if (!file?.schema) {
    // Whoever could edit the creator could give anyone a part in the process.
    const fields = plainFields(variables, file?.variables).filter(
      ({ name }) => name !== creatorVariable,
    );
    for (const name of Object.keys(file?.variables ?? {})) {
      const { type = 'Null' } = variables.get(name) ?? {};
      if (type !== 'Null' && !isPlain(type)) throw wrongType(form, name, 'a plain type', type);
    }
    const unticked = fields.filter(({ name, type }) => type === 'Boolean' && !variables.has(name));
    return {
      definition: definitionWith(plainSchemaLocation(fields)),
      payload: plainPayload(fields),
      unanswered: Object.fromEntries(
        unticked.map(({ name, type }) => [name, { type, value: false }]),
      ),
      changes: (payload, schema) => changedVariables(fields, schema, payload),
    };
  }

  const name = payloadVariableOf(form);
  const { type: own = 'Null', value } = variables.get(name) ?? {};
  const type = own === 'Null' ? 'Xml' : own;
  if (type !== 'Xml' && type !== 'String') throw wrongType(form, name, 'type Xml or String', type);
  return {
    definition: definitionWith(file.schema),
    payload: typeof value === 'string' ? value : undefined,
    changes(payload) {
      if (payload === value) return {};
      return { [name]: { type, value: type === 'String' ? storable('.', payload) : payload } };
    },
  };
}

function wrongType({ taskKey }: Form, name: string, wanted: string, type: string): DocumentError {
  const reason = `The variable "${name}" must be of ${wanted}, not ${type}.`;
  return new DocumentError('definition', reason, { location: taskKey });
}

function payloadVariableOf({ file }: Form): string {
  return file?.payloadVariable ?? 'payload';
}
