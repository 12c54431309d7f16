import type { TaskNotice } from '../../../task/task.js';
import { notice } from '../../shared/notice.js';
import { readDatePattern } from './date-pattern.js';
import { hasExpression, parseJuel } from './expressions/parse-juel.js';
import { attempt, Untranslatable } from './expressions/syntax.js';
import { workOut } from './expressions/work-out.js';
import { stepOf, type Facets, type Field, type FormFields } from './fields/field.js';
import type { Option, ValueField } from './fields/field.js';
import { fieldOfVariable } from './fields/infer-field.js';
import { scalarText, type Json } from './fields/json.js';
import { distinct } from './fields/options.js';
import type { Holdings } from './holdings.js';
import { attribute, childrenOf, type ModelNode } from './model-tree.js';

/** A `camunda:formField`, or the older `camunda:formProperty`. */
export interface DeclaredField {
  readonly id: string;
  /** Given for a form property, whose variable may have another name than its id. */
  readonly variable?: string | undefined;
  readonly label: string | undefined;
  readonly type: string | undefined;
  readonly datePattern: string | undefined;
  readonly options: readonly Option[];
  readonly defaultValue: string | undefined;
  /** Where a form property reads and writes, in place of a variable. */
  readonly expression?: string | undefined;
  /** Camunda passes over a field in another engine's namespace, and would not read its text as a date. */
  readonly isForeign?: boolean | undefined;
  readonly constraints: ReadonlyMap<string, string>;
}

const YES = /^(?:on|yes|true|enabled|active)$/;

export function readDeclaredFields(step: ModelNode, isForeign: boolean): DeclaredField[] {
  const common = (
    node: ModelNode,
  ): Pick<DeclaredField, 'id' | 'type' | 'datePattern' | 'options'> => {
    const options = childrenOf(node, 'value').map((each) => ({
      value: attribute(each, 'id') ?? '',
      label: attribute(each, 'name'),
    }));
    const [id = '', type, datePattern] = ['id', 'type', 'datePattern'].map((name) =>
      attribute(node, name),
    );
    return { id, type, datePattern, options: distinct(options) };
  };
  const fields = childrenOf(step, 'extensionElements', 'formData', 'formField').map((node) => {
    const constraints = childrenOf(node, 'validation', 'constraint').map(
      (each) => [attribute(each, 'name') ?? '', attribute(each, 'config') ?? ''] as const,
    );
    const [label, defaultValue] = [attribute(node, 'label'), attribute(node, 'defaultValue')];
    return { ...common(node), label, defaultValue, isForeign, constraints: new Map(constraints) };
  });
  const properties = childrenOf(step, 'extensionElements', 'formProperty').flatMap((node) => {
    const is = (name: string, usual: string): boolean => YES.test(attribute(node, name) ?? usual);
    if (!is('readable', 'true')) return [];
    const constraints = new Map<string, string>();
    if (is('required', 'false')) constraints.set('required', '');
    if (!is('writable', 'true')) constraints.set('readonly', '');
    const [label, defaultValue] = [attribute(node, 'name'), attribute(node, 'default')];
    const variable = attribute(node, 'variable') || attribute(node, 'id');
    const expression = attribute(node, 'expression');
    return { ...common(node), variable, label, defaultValue, expression, constraints };
  });
  const all: DeclaredField[] = [...fields, ...properties].filter(({ id }) => id !== '');
  const nameOf = ({ variable, id }: DeclaredField): string => variable ?? id;
  return all.filter((each, at) => all.findIndex((other) => nameOf(other) === nameOf(each)) === at);
}

export function declaredFields(declared: readonly DeclaredField[], holdings: Holdings): FormFields {
  const notices: TaskNotice[] = [];
  const fields = declared.map((each) => fieldOf(each, holdings, notices));
  const items = fields.map(({ name }) => stepOf(name));
  return { fields, notices, layout: [{ columns: 1, items }] };
}

function fieldOf(declared: DeclaredField, holdings: Holdings, notices: TaskNotice[]): Field {
  const { id, variable, constraints, expression } = declared;
  const name = variable ?? id;
  const label = scalarText(resolved(declared.label, holdings)) || undefined;
  const typed = typeOf(declared, name, holdings);
  const isLocked = constraints.has('readonly') || typed.options?.length === 0;
  if (typed.options?.length === 0 && !constraints.has('readonly'))
    notices.push(notice('fieldWithoutOptions', { name: label ?? name }));
  const existing = holdings.variables.get(name);
  const json = holdings.get(name);
  // A type that the host has added to its engine may hold anything.
  const own =
    !typed.stored && existing && json !== undefined && fieldOfVariable(name, existing, json);
  const access = { label, readOnly: isLocked, isKept: isLocked };
  if (own && own.kind !== 'value') return { ...own, ...access };

  const source = expression ?? (declared.defaultValue || undefined);
  const preset = resolved(source, holdings);
  const isLeftToEngine = source !== undefined && preset === undefined && !existing;
  if (isLeftToEngine) notices.push(notice('defaultUnknown', { name: label ?? name, source }));
  if (source !== undefined && preset === null && !existing && !holdings.isPreview)
    notices.push(
      notice('settingIgnored', { name: label ?? name, source: `defaultValue: ${source}` }),
    );
  const required = constraints.has('required') && !isLocked;
  const field: ValueField = { kind: 'value', name, ...typed, ...own, ...access, required };
  const facets = isLocked ? undefined : facetsOf(field, constraints);
  const isText = field.type === 'string' && !field.options && !facets?.minLength;
  return {
    ...field,
    facets,
    options: field.options?.length === 0 ? undefined : field.options,
    hasLooseOptions: isLocked,
    initial: initialOf(field, preset, declared),
    blank: isLeftToEngine ? undefined : isText && !isLocked ? '' : null,
    // The engine fails on such a default, unless the field is sent.
    isKept: isLocked && !(preset === null && !existing && variable === undefined),
    id: variable === undefined ? undefined : id,
    // The engine puts the default into a field that is not sent, and checks only what is sent.
    isAlwaysSent: declared.defaultValue !== undefined || constraints.size > 0,
  };
}

function typeOf(
  { type, options, datePattern = 'dd/MM/yyyy', variable, isForeign }: DeclaredField,
  name: string,
  holdings: Holdings,
): Pick<ValueField, 'type' | 'stored' | 'options' | 'write' | 'widget'> {
  switch (type) {
    case 'boolean':
      return { type, stored: 'Boolean' };
    case 'long':
      return { type, stored: 'Long' };
    case 'enum':
      return { type: 'string', stored: 'String', options };
    case 'date': {
      const pattern = readDatePattern(datePattern);
      const hasTime = pattern?.hasTime ?? /[Hhk]/.test(datePattern.replace(/'[^']*'/g, ''));
      // As text, a day starts at the engine's own midnight. A time is shown in UTC, so it goes as a Date.
      const isText = pattern && !isForeign && (!hasTime || variable !== undefined);
      const own = hasTime ? 'dateTime' : 'date';
      return isText
        ? { type: own, stored: 'String', write: pattern.format }
        : { type: own, stored: 'Date' };
    }
    default: {
      const widget = scalarText(holdings.get(name))?.includes('\n') ? 'text' : undefined;
      return { type: 'string', stored: type === 'string' ? 'String' : undefined, widget };
    }
  }
}

/** Of the engine's bounds, only `max` is itself ruled out. */
function facetsOf(
  { type }: ValueField,
  constraints: DeclaredField['constraints'],
): Facets | undefined {
  const bound = (name: string, form: RegExp): string | undefined => {
    const text = constraints.get(name)?.trim() ?? '';
    return form.test(text) ? text : undefined;
  };
  const [number, length] = [/^-?\d{1,18}$/, /^[1-9]\d{0,8}$/];
  const facets: Facets =
    type === 'long'
      ? { minInclusive: bound('min', number), maxExclusive: bound('max', number) }
      : type === 'string'
        ? {
            minLength: bound('minlength', length),
            maxLength: bound('maxlength', length),
          }
        : {};
  return Object.values(facets).some(Boolean) ? facets : undefined;
}

function initialOf(
  { type }: ValueField,
  preset: Json | undefined,
  { datePattern = 'dd/MM/yyyy' }: DeclaredField,
): Json | undefined {
  const text = scalarText(preset);
  if (type === 'boolean') return text?.toLowerCase() === 'true';
  const isDate = text !== undefined && (type === 'date' || type === 'dateTime');
  return isDate ? (readDatePattern(datePattern)?.parse(text) ?? text) : text;
}

/** Null where it reads a variable that does not exist. Undefined where only the engine can tell. */
function resolved(text: string | undefined, holdings: Holdings): Json | undefined {
  if (text === undefined || !hasExpression(text)) return text;
  let isWhole = true;
  const lookUp = (name: string): Json => {
    const json = holdings.get(name);
    if (json === undefined && holdings.variables.has(name)) throw new Untranslatable();
    isWhole &&= json !== undefined;
    return json ?? null;
  };
  const json = attempt(() => workOut(parseJuel(text), lookUp));
  return isWhole || json === undefined ? json : null;
}
