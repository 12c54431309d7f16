import type { TaskNotice } from '../../../../task/task.js';
import { notice } from '../../../shared/notice.js';
import { canShow } from './entries.js';
import type { Field, FormFields } from './field.js';
import { isList, memberOf, type Json } from './json.js';
import { isFile, typeNameOf, type Variables } from './variables.js';

/** Locks and names each field whose variable holds what the field cannot show. */
export function withoutUnshown(
  form: FormFields,
  variables: Variables,
  contents: ReadonlyMap<string, Json>,
): FormFields {
  const notices: TaskNotice[] = [];
  const fields = form.fields.map((field) => {
    const variable = field.kind === 'note' ? undefined : variables.get(field.name);
    if (!variable) return field;
    const report = (name: string): void =>
      void notices.push(notice('variableNotShown', { name, type: typeNameOf(variable) }));
    const json = contents.get(field.name);
    const takesFile = field.kind === 'value' && field.type === 'file';
    if (json !== undefined && (json === null || takesFile === isFile(variable.type)))
      return checked(field, [json], field.name, report);
    report(field.name);
    return shut(field);
  });
  return { ...form, fields, notices: [...form.notices, ...notices] };
}

function checked<F extends Field>(
  field: F,
  values: readonly (Json | undefined)[],
  name: string,
  report: (name: string) => void,
): F {
  if (!values.every((each) => canShow(field, each))) {
    report(name);
    return shut(field);
  }
  if (field.kind === 'list') {
    const row = checked(field.row, values.filter(isList).flat(), name, report);
    return row.isKept && !field.row.isKept ? shut(field) : { ...field, row };
  }
  if (field.kind !== 'group') return field;
  const fields = field.fields.map((part) => {
    const own = values.map((each) => memberOf(each, part.name));
    return checked(part, own, `${name}.${part.name}`, report);
  });
  return { ...field, fields };
}

function shut<F extends Field>(field: F): F {
  const required = field.kind === 'group' && field.required;
  return { ...field, readOnly: true, isKept: true, required, initial: undefined };
}
