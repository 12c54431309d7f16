import type { Labels } from '../../../i18n/bundles.js';
import type { RuleSet } from '../../../rules/rule.js';
import type { TaskNotice } from '../../../task/task.js';
import type { Limits } from '../../../xml/limits.js';
import type { Schema } from '../../../xsd/schema.js';
import { camundaFields } from './camunda/camunda-fields.js';
import { entryFor, writeEntry } from './fields/entries.js';
import { stepOf, type FormFields, type GroupField } from './fields/field.js';
import { withoutUnshown } from './fields/unshown.js';
import { isFile, type Variable, type Variables } from './fields/variables.js';
import { lockedPaths, writeLabels, writeRules } from './fields/write-rules.js';
import { writeExample, writeSchema } from './fields/write-schema.js';
import { declaredFields } from './form-data.js';
import { Holdings } from './holdings.js';
import { htmlFields } from './html/html-fields.js';
import { listedFields, unformedFields } from './no-form.js';
import type { FormSource } from './source.js';
import { writesFor } from './writes.js';

export interface TranslateOptions {
  readonly limits: Limits;
  /** Variables that nobody may change. A task with no form leaves them out. */
  readonly without?: readonly string[] | undefined;
  /** Leaves out the notices that only say that a variable is missing. */
  readonly isPreview?: boolean | undefined;
}

export interface FileVariable {
  readonly path: string;
  readonly variable: string;
  readonly type: 'File' | 'Bytes';
}

/** A form and its variables in our own terms, and the way back. */
export interface TranslatedForm {
  /** The text of an XML Schema. */
  readonly schema: string;
  readonly rules: RuleSet | undefined;
  readonly labels: Labels | undefined;
  readonly readOnly: readonly string[] | undefined;
  readonly example: string | undefined;
  readonly payload: string;
  readonly notices: readonly TaskNotice[];
  /** The names of the variables that are fields. */
  readonly variables: readonly string[];
  readonly files: readonly FileVariable[];
  /** The path for a variable, or for the id of a form field. */
  readonly pathOf: (name: string) => string | undefined;
  /** The variables that differ in a payload. A file's value is its field's text. */
  readonly changes: (xml: string, schema: Schema) => Record<string, Variable>;
  /** What an outcome sends to `submit-form`: the changes, the defaults, and what stands for a blank. */
  readonly submission: (xml: string, schema: Schema) => Record<string, Variable>;
}

export function translateForm(
  source: FormSource,
  variables: Variables,
  { limits, without = [], isPreview }: TranslateOptions,
): TranslatedForm {
  const holdings = new Holdings(variables, limits, isPreview);
  const given = fieldsOf(source, holdings, without);
  const guarded = given.fields.map((field) =>
    without.includes(field.name) ? { ...field, readOnly: true, isKept: true } : field,
  );
  const contents = holdings.contentsFor(guarded);
  const form = withoutUnshown({ ...given, fields: guarded }, variables, contents);
  const { fields } = form;
  const root: GroupField = { kind: 'group', name: 'variables', fields, required: true };
  const [rules, readOnly] = [writeRules(form), lockedPaths(form)];
  const writes = writesFor(root, rules, holdings, contents);
  const named = fields.filter(({ kind }) => kind !== 'note');

  return {
    schema: writeSchema(root),
    rules,
    labels: writeLabels(form),
    readOnly: readOnly.length > 0 ? readOnly : undefined,
    example: writeExample(root),
    payload: writeEntry(root, entryFor(root, contents)),
    notices: [...new Map(form.notices.map((each) => [each.text, each])).values()],
    variables: named.map(({ name }) => name),
    files: fields.flatMap((field) => {
      const type = variables.get(field.name)?.type;
      if (field.kind !== 'value' || !isFile(field.stored)) return [];
      const own = isFile(type) ? type : field.stored;
      return { path: stepOf(field.name), variable: field.name, type: own };
    }),
    pathOf(name) {
      const field = named.find((each) => each.name === name || ('id' in each && each.id === name));
      return field && stepOf(field.name);
    },
    changes: (xml, schema) => writes(xml, schema, false),
    submission: (xml, schema) => writes(xml, schema, true),
  };
}

function fieldsOf(source: FormSource, holdings: Holdings, without: readonly string[]): FormFields {
  switch (source.kind) {
    case 'none':
      return unformedFields(source.tested, holdings, without);
    case 'listed':
      return listedFields(source.variables, holdings, without);
    case 'fields':
      return declaredFields(source.fields, holdings);
    case 'camunda-form':
      return camundaFields(source, holdings);
    case 'html':
      return htmlFields(source, holdings);
  }
}
