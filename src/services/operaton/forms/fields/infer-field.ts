import type { Field, GroupField, ValueField, ValueType } from './field.js';
import { isList, isObject, JsonNumber, memberOf, scalarText, type Json } from './json.js';
import { isFile, isPlain, VALUE_TYPES, type Variable } from './variables.js';

/** The field for a variable that no form describes. Undefined where there can be none. */
export function fieldOfVariable(name: string, { type }: Variable, json: Json): Field | undefined {
  if (isFile(type)) return { kind: 'value', name, type: 'file', stored: type };
  if (type === 'Xml') return json === null ? undefined : { kind: 'value', name, type: 'xml' };
  if (!isPlain(type))
    return json === null ? undefined : inferField(name, [json], type === 'Object');
  return { kind: 'value', name, type: VALUE_TYPES[type], stored: type, widget: widgetFor([json]) };
}

/**
 * The field for the values that one member has in all the rows around it. A Java class could not
 * read a fraction back into a member that is whole.
 */
export function inferField(
  name: string,
  samples: readonly (Json | undefined)[],
  isJava = false,
): Field | undefined {
  const given = samples.filter((each) => each !== undefined && each !== null);
  if (given.length > 0 && given.every(isList)) {
    const row = inferField(name, given.flat(), isJava);
    if (!row || row.kind === 'list' || row.kind === 'note') return undefined;
    return { kind: 'list', name, row: row.kind === 'group' ? { ...row, required: true } : row };
  }
  if (given.length > 0 && given.every(isObject)) {
    const names = new Set(given.flatMap((each) => [...each.keys()]));
    const fields = [...names].flatMap((member) => {
      const values = given.map((each) => memberOf(each, member));
      return inferField(member, values, isJava) ?? [];
    });
    const required = given.length === samples.length;
    return { kind: 'group', name, fields, required } satisfies GroupField;
  }
  if (given.some((each) => scalarText(each) === undefined)) return undefined;
  return { kind: 'value', name, type: typeOf(given, isJava), widget: widgetFor(given) };
}

function typeOf(values: readonly Json[], isJava: boolean): ValueType {
  if (values.length === 0) return 'string';
  if (values.every((each) => typeof each === 'boolean')) return 'boolean';
  if (!values.every((each) => each instanceof JsonNumber)) return 'string';
  return isJava && values.every(({ text }) => /^-?\d+$/.test(text)) ? 'integer' : 'decimal';
}

/** A box of one line would drop the line breaks. */
function widgetFor(values: readonly Json[]): ValueField['widget'] {
  return values.some((each) => typeof each === 'string' && each.includes('\n'))
    ? 'text'
    : undefined;
}
