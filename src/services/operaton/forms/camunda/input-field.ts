import { xsdPatterns } from '../expressions/script-pattern.js';
import { MUST_BE_TICKED, type Facets, type ValueField } from '../fields/field.js';
import { scalarText, type Json } from '../fields/json.js';
import { valuesAt, type Keys } from './bindings.js';
import { labelText } from './captions.js';
import { choiceOf } from './choice.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';
import { plainText } from './template.js';

type Traits = Omit<ValueField, 'kind' | 'name'>;
type Limit = readonly [setting: string, facet: keyof Facets, test: string, message: string];

const BOUNDS: readonly Limit[] = [
  ['validate.min', 'minInclusive', '. <', 'This is less than is allowed'],
  ['validate.max', 'maxInclusive', '. >', 'This is more than is allowed'],
];
const LENGTHS: readonly Limit[] = [
  ['validate.minLength', 'minLength', 'string-length(.) <', 'This is too short'],
  ['validate.maxLength', 'maxLength', 'string-length(.) >', 'This is too long'],
];
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const INTERNATIONAL = '(\\+|00)[0-9]{6,}';

export function inputField(component: Component, keys: Keys, scope: Scope): ValueField {
  const name = keys.at(-1) ?? '';
  const field: ValueField = {
    kind: 'value',
    name,
    label: labelOf(component, name, scope),
    help: plainText(component, 'description', scope),
    required: component.get('validate.required') === true,
    initial: defaultOf(component, scope),
    blank: null,
    ...traitsOf(component, keys, scope),
  };
  if (!component.isLocked) return field;
  // Nobody could mend what a check found.
  const unchecked = { facets: undefined, patterns: undefined, checks: undefined, required: false };
  const initial = field.type === 'boolean' ? (field.initial ?? false) : field.initial;
  return { ...field, ...unchecked, initial, hasLooseOptions: true };
}

function labelOf(component: Component, name: string, scope: Scope): string | undefined {
  const label = labelText(component, scope);
  const units = ['prefix', 'suffix'].flatMap(
    (side) => plainText(component, `appearance.${side}Adorner`, scope) ?? [],
  );
  return units.length > 0 ? `${label ?? name} (${units.join(' ')})` : label;
}

function traitsOf(component: Component, keys: Keys, scope: Scope): Traits {
  switch (component.type) {
    case 'checkbox':
      return component.get('validate.required') === true
        ? { ...MUST_BE_TICKED, blank: false }
        : { type: 'boolean', initial: defaultOf(component, scope) === true, blank: false };
    case 'number':
      return numberTraits(component, scope);
    case 'datetime':
      return calendarTraits(component, keys, scope);
    case 'select':
    case 'radio': {
      const choice = choiceOf(component, scope);
      const widget = component.type === 'radio' && choice.options ? component.type : undefined;
      return { type: 'string', widget, ...choice };
    }
    case 'checklist':
    case 'taglist':
      return { type: 'choices', blank: [], ...choiceOf(component, scope) };
    case 'filepicker':
      if (component.get('multiple')) scope.ignore(component, 'multiple');
      return { type: 'file', stored: 'File', blank: undefined };
    default:
      return textTraits(component, scope);
  }
}

function textTraits(component: Component, scope: Scope): Traits {
  const format = component.text('validate.validationType');
  const type = format === 'email' || format === 'phone' ? format : 'string';
  const source = component.text('validate.pattern');
  const own =
    source === undefined
      ? []
      : component.feel('validate.pattern')
        ? undefined
        : xsdPatterns(source);
  if (!own) scope.ignore(component, 'validate.pattern');
  const patterns = [...(own ?? []), ...(type === 'phone' ? [INTERNATIONAL] : [])];
  return {
    type,
    blank: '',
    widget: component.type === 'textarea' ? 'text' : undefined,
    patterns: patterns.length > 0 ? patterns : undefined,
    ...limitsOf(component, LENGTHS, /^\d{1,9}$/, scope),
  };
}

function numberTraits(component: Component, scope: Scope): Traits {
  const digits = /^\d{1,2}$/.exec(component.text('decimalDigits') ?? '')?.[0];
  const isWhole = digits === '0';
  const { facets, checks = [] } = limitsOf(component, BOUNDS, isWhole ? /^-?\d+$/ : NUMBER, scope);
  const step = NUMBER.exec(component.text('increment') ?? '')?.[0];
  const multiple = { check: `. mod ${step} = 0`, message: `Enter a multiple of ${step}` };
  return {
    type: isWhole ? 'integer' : 'decimal',
    facets: digits && !isWhole ? { ...facets, fractionDigits: digits } : facets,
    checks: Number(step) > 0 ? [...checks, multiple] : checks,
    write: component.get('serializeToString') === true ? String : undefined,
  };
}

/** A limit that is known is a facet, and one that follows another field a check. */
function limitsOf(
  component: Component,
  limits: readonly Limit[],
  form: RegExp,
  scope: Scope,
): Pick<Traits, 'facets' | 'checks'> {
  const facets: Facets = {};
  const checks = limits.flatMap(([setting, facet, test, message]) => {
    const source = component.feel(setting) ?? component.text(setting);
    const term = scope.term(syntaxOf(source));
    if (source && !term) scope.ignore(component, setting);
    const text = scalarText(term?.json) ?? '';
    if (form.test(text)) facets[facet] = text;
    if (!term || term.json === null || facets[facet]) return [];
    return { check: `not(${test} ${term.text})`, message };
  });
  return { facets: Object.keys(facets).length > 0 ? facets : undefined, checks };
}

function calendarTraits(component: Component, keys: Keys, scope: Scope): Traits {
  const subtype = component.text('subtype');
  const type = subtype === 'time' ? subtype : subtype === 'datetime' ? 'dateTime' : 'date';
  // A day that came with the task may stay although it has passed.
  const isNew = valuesAt(keys, scope.translation.holdings).every((each) => !each);
  const isAhead = component.get('disallowPassedDates') === true && type !== 'time' && isNew;
  const format = component.text('timeSerializingFormat');
  const write = type === 'date' ? undefined : (text: string): string => clockText(text, format);
  return { type, write, checks: isAhead ? [{ is: 'notInPast' }] : [] };
}

/** Minutes are the smallest unit, and a time that was entered with no zone is taken as UTC. */
function clockText(text: string, format: string | undefined): string {
  const [, day = '', clock = '', zone = 'Z'] = /^(.*T)?(\d\d:\d\d)[\d:.]*(.+)?$/.exec(text) ?? [];
  if (format === 'utc_offset') return day + clock + zone.replace('Z', '+00:00');
  if (format !== 'utc_normalized') return day + clock;
  const time = Date.parse(`${day || '2000-01-01T'}${clock}${zone}`);
  return Number.isNaN(time) ? text : `${new Date(time).toISOString().slice(day ? 0 : 11, 16)}Z`;
}

function defaultOf(component: Component, scope: Scope): Json | undefined {
  const source = component.feel('defaultValue');
  if (source === undefined) return component.get('defaultValue');
  const { value } = scope.now(syntaxOf(source)) ?? {};
  if (value === undefined) scope.ignore(component, 'defaultValue');
  return value;
}
