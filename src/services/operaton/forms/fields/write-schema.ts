import { readableName } from '../../../../i18n/labels.js';
import { escaped } from './entries.js';
import { allFields, partsOf, stepOf } from './field.js';
import type { Field, GroupField, ValueField, ValueType } from './field.js';
import { textFor, tokenOf } from './value-text.js';

/** The widgets know these types by their names. */
const NAMED_TYPES: Partial<Record<ValueType, string>> = {
  email: 'Email',
  phone: 'Phone',
  file: 'EngineFile',
};
const ANY_ELEMENT = '<xs:any processContents="skip"/>';
/** Past this many fields, a form offers the optional ones in menus, unless an example has them. */
const MOST_WITHOUT_EXAMPLE = 150;

export function writeSchema(root: GroupField): string {
  const used = new Set(
    allFields(root.fields).flatMap(([, each]) => (each.kind === 'value' ? each.type : [])),
  );
  const types = [...used].flatMap((type) => {
    const name = NAMED_TYPES[type];
    return name
      ? `<xs:simpleType name="${name}"><xs:restriction base="xs:string"/></xs:simpleType>`
      : [];
  });
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:f="urn:human-task-form">
<xs:element name="${root.name}">${complexType(root.fields, false)}</xs:element>${types.join('\n')}
</xs:schema>`;
}

export function writeExample(root: GroupField): string | undefined {
  const write = (field: Field): string =>
    `<${stepOf(field.name)}>${partsOf(field).map(write).join('')}</${stepOf(field.name)}>`;
  return allFields(root.fields).length > MOST_WITHOUT_EXAMPLE ? write(root) : undefined;
}

/** Whether the schema itself asks for the field. One that comes and goes is asked for by a rule. */
export function isMandatory(field: Field): boolean {
  if (field.kind !== 'value') return field.kind === 'group' && field.required === true;
  // A box that is not ticked is false rather than absent.
  if (field.type === 'xml' || (field.type === 'boolean' && typeof field.initial === 'boolean'))
    return true;
  return field.required === true && field.visible === undefined && !field.readOnly;
}

/** Whether the options are the type's own. Others are given by a rule. */
export function isEnumerated({ options = [], hasLooseOptions }: ValueField): boolean {
  return options.length > 0 && !hasLooseOptions;
}

function complexType(fields: readonly Field[], isInRow: boolean): string {
  return sequenceOf(fields.map((field) => element(field, isInRow)).join('\n'));
}

function sequenceOf(content: string): string {
  return `<xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType>`;
}

function element(field: Field, isInRow: boolean): string {
  const isList = field.kind === 'list';
  const content = isList ? field.row : field;
  const count = isList && field.count ? field.count : undefined;
  const step = stepOf(field.name);
  // The payload holds the defaults, but for those of a row that is yet to be added.
  const preset = isInRow && field.kind === 'value' ? textFor(field, field.initial) : undefined;
  const head = attributes({
    name: step,
    minOccurs: count ?? (isMandatory(field) ? undefined : 0),
    maxOccurs: count ?? (isList ? 'unbounded' : undefined),
    default: preset === 'false' ? undefined : preset,
  });
  const settings = annotation({
    label: field.label ?? (step === field.name ? undefined : readableName(field.name)),
    help: field.help,
    widget: widgetOf(content),
    width: field.kind === 'value' && field.isWide ? 'wide' : undefined,
    hidden: field.isHidden ? 'true' : undefined,
  });
  if (content.kind === 'note')
    return `<xs:element${head} type="xs:string">${settings}</xs:element>`;
  if (content.kind === 'group')
    return `<xs:element${head}>${settings}${complexType(content.fields, isInRow || isList)}</xs:element>`;
  const [name, definition] = typeOf(content);
  return `<xs:element${head}${attributes({ type: name })}>${settings}${definition}</xs:element>`;
}

function widgetOf(field: Field): string | undefined {
  if (field.kind !== 'value') return field.kind === 'note' ? 'note' : undefined;
  if (field.type === 'choices') return field.options && 'enumeration list';
  return field.type === 'file' ? 'stored file' : field.widget;
}

/** The name of a type, or its definition. */
function typeOf(field: ValueField): [name: string | undefined, definition: string] {
  const { type, facets = {}, patterns = [], options = [] } = field;
  if (type === 'xml') return [undefined, sequenceOf(ANY_ELEMENT)];
  const isChoices = type === 'choices';
  const base = NAMED_TYPES[type] ?? `xs:${isChoices ? 'string' : type}`;
  const enumeration = (isEnumerated(field) ? options : []).map(({ value, label }) => {
    const text = isChoices ? tokenOf(value) : value;
    const settings = annotation({ label: label ?? (text === value ? undefined : value) });
    return `<xs:enumeration value="${escaped(text)}">${settings}</xs:enumeration>`;
  });
  const bounds = Object.entries(facets).map(([name, value]) => facet(name, value));
  // Patterns of one step are alternatives, so each has a step of its own.
  const steps = [
    [...bounds, ...enumeration].join(''),
    ...patterns.map((each) => facet('pattern', each)),
  ];
  const definition = steps
    .filter(Boolean)
    .reduce(
      (inner, step) =>
        `<xs:simpleType><xs:restriction${inner ? '' : ` base="${base}"`}>${inner}${step}</xs:restriction></xs:simpleType>`,
      '',
    );
  if (!isChoices) return definition ? [undefined, definition] : [base, ''];
  const list = `<xs:list${definition ? '' : ` itemType="${base}"`}>${definition}</xs:list>`;
  return [undefined, `<xs:simpleType>${list}</xs:simpleType>`];
}

function facet(name: string, value: string | undefined): string {
  return value === undefined ? '' : `<xs:${name} value="${escaped(value)}"/>`;
}

function annotation(settings: Readonly<Record<string, string | undefined>>): string {
  const text = attributes(settings);
  return text && `<xs:annotation><xs:appinfo><f:form${text}/></xs:appinfo></xs:annotation>`;
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}
