import { openPayload } from '../../payload/open-payload.js';
import { TaskError } from '../../task/task-error.js';
import { escapeAttribute, styleOf } from '../../xml/escape.js';
import { NCNAME } from '../../xml/names.js';
import { FORBIDDEN_CHARACTER } from '../../xml/text.js';
import type { Schema } from '../../xsd/schema.js';
import { isTrue } from '../../xsd/values/primitives.js';
import { engineTime, type Variable, type Variables } from './api/shapes.js';

export const PLAIN_TYPES = [
  'String',
  'Boolean',
  'Short',
  'Integer',
  'Long',
  'Double',
  'Date',
] as const;

type PlainType = (typeof PLAIN_TYPES)[number];

/** One variable as an item of a form. A variable that is null has no text. */
export interface PlainField {
  readonly name: string;
  readonly type: PlainType;
  readonly text: string | undefined;
}

const XSD_TYPES: Readonly<Record<PlainType, string>> = {
  String: 'string',
  Boolean: 'boolean',
  Short: 'short',
  Integer: 'int',
  Long: 'long',
  Double: 'double',
  Date: 'dateTime',
};
const NAME = new RegExp(`^${NCNAME}$`, 'u');
const LONGEST_STRING = 4000;
/** The engine counts the rounds of a multi-instance activity in these. An edit would derail it. */
const COUNTER = /^(?:loopCounter|nrOf(?:Active|Completed)?Instances)$/;
const LOCATION = 'variables.xsd?';

export function isShowable(name: string): boolean {
  return NAME.test(name);
}

export function isPlain(type: string): type is PlainType {
  return PLAIN_TYPES.some((each) => each === type);
}

/** The declared variables, or else all that a form can show. One that has a type keeps it. */
export function plainFields(
  variables: Variables,
  declared: Readonly<Record<string, PlainType>> | undefined,
): PlainField[] {
  const names = declared
    ? Object.keys(declared)
    : [...variables.keys()].filter((name) => isShowable(name) && !COUNTER.test(name)).sort();
  return names.flatMap((name) => {
    const { type: own = 'Null', value } = variables.get(name) ?? {};
    const type = own === 'Null' ? declared?.[name] : own;
    if (type === undefined || !isPlain(type)) return [];
    const text = textOf(type, value);
    return FORBIDDEN_CHARACTER.test(text ?? '') ? [] : [{ name, type, text }];
  });
}

export function plainPayload(fields: readonly PlainField[]): string {
  const elements = fields.map(({ name, text }) =>
    text === undefined ? '' : `<${name}>${escaped(text)}</${name}>`,
  );
  return `<variables>${elements.join('')}</variables>`;
}

/** The location says all that is in the schema, so tasks with the same variables share one. */
export function plainSchemaLocation(fields: readonly PlainField[]): string {
  return LOCATION + fields.map(({ name, type }) => `${name}=${type}`).join('&');
}

/** Undefined for a location that does not come from `plainSchemaLocation`. */
export function plainSchemaAt(location: string): string | undefined {
  if (!location.startsWith(LOCATION)) return undefined;
  const elements = [...new URLSearchParams(location.slice(LOCATION.length))].map(([name, type]) =>
    isShowable(name) && isPlain(type)
      ? `<xs:element name="${name}" type="xs:${XSD_TYPES[type]}" minOccurs="0"/>`
      : '',
  );
  return `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="variables">
<xs:complexType><xs:sequence>${elements.join('\n')}</xs:sequence></xs:complexType>
</xs:element></xs:schema>`;
}

/** A typed variable cannot hold half-typed text, so even a save must be valid. */
export function changedVariables(
  fields: readonly PlainField[],
  schema: Schema,
  xml: string,
): Record<string, Variable> {
  const payload = openPayload(schema, xml);
  const faults = payload.validate().map(({ path, message }) => ({ path, message }));
  if (faults.length > 0) throw unfit(faults);
  const texts = new Map(Object.entries(payload.getValues()));
  const changed = fields.filter(({ name, text }) => texts.get(name) !== text);
  return Object.fromEntries(
    changed.map((field) => {
      const text = texts.get(field.name);
      const value = text === undefined ? null : valueOf(field, text);
      return [field.name, { type: field.type, value }];
    }),
  );
}

/** When a task is completed, the engine refuses a longer text without saying why. */
export function storable(path: string, text: string): string {
  if (text.length <= LONGEST_STRING) return text;
  const message = 'A String variable holds 4,000 characters at most.';
  throw new TaskError('invalid', message, { faults: [{ path, message }] });
}

function textOf(type: PlainType, value: unknown): string | undefined {
  if (typeof value === 'boolean') return String(value);
  if (typeof value !== 'string') return undefined;
  if (type === 'Date') return new Date(value).toISOString().replace('.000Z', 'Z');
  if (type !== 'Double') return value;
  // Java writes an exponent from ten million up. The same double reads better without.
  return value.includes('E') ? String(Number(value)) : value.replace('Infinity', 'INF');
}

// Numbers go as text, which the engine parses to the variable's own type.
function valueOf({ name, type }: PlainField, text: string): string | boolean {
  const token = text.trim();
  switch (type) {
    case 'String':
      return storable(name, text);
    case 'Boolean':
      return isTrue(token);
    case 'Short':
    case 'Integer':
    case 'Long':
      return BigInt(token).toString();
    case 'Double':
      return token.replace('INF', 'Infinity');
    case 'Date': {
      const zoned = /(?:Z|[+-]\d\d:\d\d)$/.test(token) ? token : `${token}Z`;
      if (/^\d{4}-/.test(zoned)) return engineTime(zoned);
      throw unfit([{ path: name, message: 'The year must have four digits' }]);
    }
  }
}

function escaped(text: string): string {
  return escapeAttribute(text, '"', styleOf('')).replaceAll('>', '&gt;');
}

function unfit(faults: TaskError['faults']): TaskError {
  return new TaskError('invalid', 'A value does not fit the type of its variable.', { faults });
}
