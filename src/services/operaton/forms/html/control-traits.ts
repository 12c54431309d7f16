import { xsdPatterns } from '../expressions/script-pattern.js';
import { MUST_BE_TICKED, type Facets, type Option, type ValueField } from '../fields/field.js';
import { isObject, scalarText } from '../fields/json.js';
import { distinct, optionsIn } from '../fields/options.js';
import { isFile, isPlain, VALUE_TYPES } from '../fields/variables.js';
import type { Holdings } from '../holdings.js';
import type { Control } from './control.js';

type Traits = Omit<ValueField, 'kind' | 'name'>;
type Choice = Option & { readonly isSelected?: boolean };
/** Hears of each attribute that has no effect. */
type Ignore = (attribute: string) => void;

const BOUNDS: Partial<Record<Traits['type'], RegExp>> = {
  short: /^-?\d{1,4}$/,
  int: /^-?\d{1,9}$/,
  long: /^-?\d{1,18}$/,
  decimal: /^-?\d+(?:\.\d+)?$/,
  double: /^-?\d+(?:\.\d+)?$/,
};

/** `variableType` is that of the variable, or else what the form says it will be. */
export function traitsOf(
  { type, attributes }: Control,
  variableType: string | undefined,
  options: readonly Choice[] | undefined,
  isRequired: boolean,
): Traits {
  if (type === 'file' || type === 'a' || isFile(variableType))
    return { type: 'file', stored: variableType === 'Bytes' ? variableType : 'File' };
  const stored = isPlain(variableType) ? variableType : undefined;
  if (options && attributes.has('multiple')) return { type: 'choices', options, blank: [] };
  if (options) {
    const initial = options.find(({ isSelected }) => isSelected)?.value;
    const widget = type === 'radio' ? type : undefined;
    return { type: 'string', stored, options, widget, initial, blank: null };
  }
  if (type === 'checkbox' || stored === 'Boolean') {
    const isConsent = isRequired && type === 'checkbox';
    const box = isConsent ? MUST_BE_TICKED : { initial: attributes.has('checked') };
    return { type: 'boolean', stored, blank: false, ...box };
  }
  const preset = attributes.get('value');
  const common = {
    stored,
    initial: preset && !preset.includes('{{') ? preset : undefined,
    blank: null,
  };
  if (type === 'date' && /^(?:String|Date)$/.test(stored ?? 'String')) return { ...common, type };
  if (stored && stored !== 'String') return { ...common, type: VALUE_TYPES[stored] };
  if (type === 'number') return { ...common, type: 'decimal' };
  const widget = type === 'textarea' ? 'text' : undefined;
  return { ...common, type: type === 'email' ? type : 'string', widget, blank: '' };
}

/** `same` are all the controls of the variable, which for radio buttons are its options. */
export function optionsOf(
  { type, attributes, options }: Control,
  same: readonly Control[],
  holdings: Holdings,
  ignore: Ignore,
): Choice[] | undefined {
  const buttons = same.map((each) => ({
    value:
      each.attributes.get('value') ?? each.attributes.get('ng-value')?.replace(/^'|'$/g, '') ?? '',
    label: each.label,
    isSelected: each.attributes.has('checked'),
  }));
  const source = attributes.get('cam-choices');
  const json = source === undefined ? undefined : holdings.get(source);
  const fetched = isObject(json)
    ? [...json].map(([value, label]) => ({ value, label: scalarText(label) }))
    : optionsIn(json);
  if (source !== undefined && fetched.length === 0 && !holdings.isPreview) ignore('cam-choices');
  const all = distinct<Choice>([...(type === 'radio' ? buttons : options), ...fetched]);
  return all.length > 0 ? all : undefined;
}

export function limitsOf(
  { attributes }: Control,
  { type }: Traits,
  ignore: Ignore,
): Pick<Traits, 'facets' | 'patterns'> {
  const read = (name: string, form: RegExp): string | undefined =>
    form.exec((attributes.get(name) ?? attributes.get(`ng-${name}`) ?? '').trim())?.[0];
  const given = (facets: Facets): Facets | undefined =>
    Object.values(facets).some(Boolean) ? facets : undefined;
  const bound = BOUNDS[type];
  if (bound)
    return {
      facets: given({ minInclusive: read('min', bound), maxInclusive: read('max', bound) }),
    };
  if (type !== 'string' && type !== 'email') return {};
  const name = attributes.has('pattern') ? 'pattern' : 'ng-pattern';
  const source = attributes.get(name);
  const patterns = source
    ? xsdPatterns(/^\/(.*)\/$/.exec(source)?.[1] ?? `^(?:${source})$`)
    : undefined;
  if (source && !patterns) ignore(name);
  const [minLength, maxLength] = ['minlength', 'maxlength'].map((each) => read(each, /^\d{1,9}$/));
  return { patterns, facets: given({ minLength, maxLength }) };
}
