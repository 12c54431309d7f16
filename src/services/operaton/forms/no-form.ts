import type { TaskNotice } from '../../../task/task.js';
import { notice } from '../../shared/notice.js';
import { attempt, Untranslatable, type Syntax } from './expressions/syntax.js';
import { termOf, toCondition, type Term } from './expressions/to-expression.js';
import { canShow } from './fields/entries.js';
import { stepOf, type Field, type FormFields } from './fields/field.js';
import type { PlainType, ValueField } from './fields/field.js';
import { fieldOfVariable } from './fields/infer-field.js';
import { isList, isObject, memberOf, type Json } from './fields/json.js';
import { isPlain, typeNameOf, VALUE_TYPES } from './fields/variables.js';
import type { TestedVariable } from './gateways.js';
import type { Holdings } from './holdings.js';

/** The engine counts the rounds of a multi-instance activity in these. An edit would derail it. */
const COUNTER = /^(?:loopCounter|nrOf(?:Active|Completed)?Instances)$/;

/** All the variables that can be shown, and after them those that a gateway will miss. */
export function unformedFields(
  tested: readonly TestedVariable[],
  holdings: Holdings,
  without: readonly string[],
): FormFields {
  const notices: TaskNotice[] = [];
  const isOffered = (name: string): boolean => !COUNTER.test(name) && !without.includes(name);
  const existing = [...holdings.variables]
    .filter(([name, { type }]) => isOffered(name) && type !== 'Null')
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, variable]) => {
      const json = holdings.get(name);
      const field = json === undefined ? undefined : fieldOfVariable(name, variable, json);
      const isWhole = variable.type !== 'Xml' || holdings.rootOf(name);
      const shown = field && isWhole && canShow(field, json) ? field : undefined;
      for (const each of unshownIn(shown, [json === undefined ? '' : json], name))
        notices.push(notice('variableNotShown', { name: each, type: typeNameOf(variable) }));
      const test = tested.find((each) => each.name === name);
      return shown?.kind === 'value' && test ? withOptions(shown, test) : (shown ?? []);
    });
  const missing = tested.filter(
    ({ name }) => isOffered(name) && (holdings.variables.get(name)?.type ?? 'Null') === 'Null',
  );
  for (const { name, holds } of missing)
    if (holds === 'object' && !holdings.isPreview) notices.push(notice('variableNeeded', { name }));
  const asked = missing.filter(({ holds }) => holds !== 'object');
  const names = new Set([...existing, ...asked].map(({ name }) => name));
  const resolve = (node: Syntax): Term => {
    if (node.kind !== 'name') throw new Untranslatable();
    return names.has(node.name)
      ? { text: stepOf(node.name) }
      : termOf(holdings.get(node.name) ?? null);
  };
  const added = asked.map((test) => {
    const { neededIf } = test;
    const required = !!neededIf && (attempt(() => toCondition(neededIf, resolve)) ?? true);
    return { ...newField(test), required };
  });
  const fields = [
    ...existing.filter(isLine),
    ...existing.filter((each) => !isLine(each)),
    ...added,
  ];
  return { fields, notices };
}

/** The variables that a task definition lists. One that has a type keeps it. */
export function listedFields(
  listed: Readonly<Record<string, PlainType>>,
  holdings: Holdings,
  without: readonly string[],
): FormFields {
  const notices: TaskNotice[] = [];
  const fields = Object.entries(listed).flatMap(([name, declared]): Field[] => {
    if (without.includes(name)) return [];
    const variable = holdings.variables.get(name);
    if (!variable || variable.type === 'Null') {
      // A gateway must be able to read a box that was left unticked.
      const blank = declared === 'Boolean' && !variable ? false : undefined;
      return [{ kind: 'value', name, type: VALUE_TYPES[declared], stored: declared, blank }];
    }
    const json = holdings.get(name);
    const field = json === undefined ? undefined : fieldOfVariable(name, variable, json);
    if (field && canShow(field, json)) return [field];
    notices.push(notice('variableNotShown', { name, type: typeNameOf(variable) }));
    return [];
  });
  return { fields, notices };
}

function isLine(field: Field): boolean {
  return field.kind === 'value' && field.type !== 'xml';
}

function withOptions(field: ValueField, { options, holds }: TestedVariable): ValueField {
  const isNumber = isPlain(field.stored) && /^(?:Short|Integer|Long)$/.test(field.stored);
  const fits = holds === 'text' ? field.stored === 'String' : isNumber;
  return fits && options.length > 0 ? { ...field, options, hasLooseOptions: true } : field;
}

/** Even a blank one is stored, as the gateway fails on a variable that does not exist. */
function newField({ name, holds, options, blank }: TestedVariable): ValueField {
  const field = { kind: 'value', name, blank: null } as const;
  if (holds === 'boolean') return { ...field, type: 'boolean', stored: 'Boolean', initial: false };
  const listed = options.length > 0 ? options : undefined;
  if (holds === 'number') return { ...field, type: 'decimal', options: listed };
  return { ...field, type: 'string', stored: 'String', options: listed, blank };
}

/** The names of the values, at any depth, that have no field. */
function unshownIn(field: Field | undefined, values: readonly Json[], name: string): string[] {
  if (!field) return values.some((each) => each !== null) ? [name] : [];
  if (field.kind === 'list') return unshownIn(field.row, values.filter(isList).flat(), name);
  if (field.kind !== 'group') return [];
  const parts = new Map(field.fields.map((part) => [part.name, part]));
  const members = new Set(values.filter(isObject).flatMap((each) => [...each.keys()]));
  return [...members].flatMap((member) => {
    const own = values.map((each) => memberOf(each, member) ?? null);
    return unshownIn(parts.get(member), own, `${name}.${member}`);
  });
}
