import { TaskError } from '../../../../task/task-error.js';
import { decimalText, toDecimal } from '../../../../rules/expression/arithmetic.js';
import { PLAIN_TYPES, stepOf, type Field, type PlainType, type ValueType } from './field.js';
import { isList, isObject, JsonNumber, parseJson, scalarText, writeJson } from './json.js';
import type { Json } from './json.js';

/** As the REST API has it with `deserializeValues=false`. A number may be text. */
export interface Variable {
  readonly type: string;
  readonly value?: unknown;
  readonly valueInfo?: Readonly<Record<string, unknown>> | undefined;
}

export type Variables = ReadonlyMap<string, Variable>;

export const VALUE_TYPES: Readonly<Record<PlainType, ValueType>> = {
  String: 'string',
  Boolean: 'boolean',
  Short: 'short',
  Integer: 'int',
  Long: 'long',
  Double: 'double',
  Date: 'dateTime',
};

const LONGEST_STRING = 4000;
const BITS: Readonly<Record<string, number>> = { Short: 16, Integer: 32, Long: 64 };

export function isPlain(type: string | undefined): type is PlainType {
  return PLAIN_TYPES.some((each) => each === type);
}

export function isFile(type: string | undefined): type is 'File' | 'Bytes' {
  return type === 'File' || type === 'Bytes';
}

/** What a variable holds: for a file its name. Undefined for what cannot be read without Java. */
export function contentOf(name: string, variable: Variable): Json | undefined {
  const { type, value, valueInfo } = variable;
  if (type === 'File') return typeof valueInfo?.filename === 'string' ? valueInfo.filename : null;
  if (type === 'Bytes') return value === null ? null : name;
  const text = typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  if (typeof text !== 'string') return type === 'Null' || isReadable(variable) ? null : undefined;
  if (type === 'Boolean') return text === 'true';
  if (type === 'String' || type === 'Date' || type === 'Xml') return text;
  if (isPlain(type)) return new JsonNumber(text);
  try {
    return holdsJson(variable) ? parseJson(text) : undefined;
  } catch {
    return undefined;
  }
}

/** What a notice calls the type of a variable. */
export function typeNameOf({ type, valueInfo }: Variable): string {
  return typeof valueInfo?.objectTypeName === 'string' ? valueInfo.objectTypeName : type;
}

/** The variable that stores `json`. One that exists keeps its type where that can hold the value. */
export function variableFor(field: Field, json: Json, variables: Variables): Variable {
  const old = variables.get(field.name);
  const { stored, typedLike = '', type: own } = field.kind === 'value' ? field : NO_VALUE;
  if (isList(json) || isObject(json) || (!stored && old && holdsJson(old))) {
    const like = [old, variables.get(typedLike)].find((each) => each && holdsJson(each));
    const valueInfo = like?.type === 'Object' ? { valueInfo: like.valueInfo } : {};
    return {
      type: like?.type ?? 'Json',
      value: json === null ? null : writeJson(json),
      ...valueInfo,
    };
  }
  const staysDate = old?.type === 'Date' && (own === 'date' || own === 'dateTime');
  const type = stored ?? (own === 'xml' ? 'Xml' : staysDate ? 'Date' : typeFor(json, old?.type));
  const text = scalarText(json);
  if (text === undefined) return { type, value: null };
  const path = stepOf(field.name);
  if (type === 'String') return { type, value: storable(path, text) };
  if (type === 'Date') return { type, value: dateValue(path, text, old) };
  // Numbers go as text, which the engine parses to the variable's own type.
  if (type in BITS) return { type, value: wholeText(text) ?? text };
  return { type, value: type === 'Boolean' ? text === 'true' : text };
}

/** When a task is completed, the engine refuses a longer text without saying why. */
export function storable(path: string, text: string): string {
  if (text.length <= LONGEST_STRING) return text;
  const message = 'A String variable holds 4,000 characters at most.';
  throw new TaskError('invalid', message, { faults: [{ path, message }] });
}

export function unfit(faults: TaskError['faults']): TaskError {
  return new TaskError('invalid', 'A value does not fit the type of its variable.', { faults });
}

const NO_VALUE = { stored: undefined, typedLike: undefined, type: undefined };

function holdsJson({ type, valueInfo }: Variable): boolean {
  const format = valueInfo?.serializationDataFormat;
  return type === 'Json' || (type === 'Object' && format === 'application/json');
}

function isReadable(variable: Variable): boolean {
  return isPlain(variable.type) || variable.type === 'Xml' || holdsJson(variable);
}

/** Tasklist sends no type, and the engine takes the smallest of Integer, Long and Double that fits. */
function typeFor(json: Json, old = 'Null'): string {
  if (json === null) return old;
  if (!(json instanceof JsonNumber)) return typeof json === 'boolean' ? 'Boolean' : 'String';
  const whole = wholeText(json.text);
  const fits = (type: string): boolean => {
    const bits = BITS[type];
    if (bits === undefined || whole === undefined) return type === 'Double';
    return BigInt.asIntN(bits, BigInt(whole)) === BigInt(whole);
  };
  return [old, 'Integer', 'Long'].find(fits) ?? 'Double';
}

function wholeText(text: string): string | undefined {
  const number = toDecimal(text);
  return number && /^(-?\d+)(?:\.0*)?$/.exec(decimalText(number))?.[1];
}

/** A time with no zone is taken as UTC. A day starts in the zone that the engine gave the old one. */
function dateValue(path: string, text: string, old: Variable | undefined): string {
  if (!/^\d{4}-/.test(text)) throw unfit([{ path, message: 'The year must have four digits' }]);
  const offset = typeof old?.value === 'string' ? /[+-]\d{4}$/.exec(old.value)?.[0] : undefined;
  if (!text.includes('T')) return `${text.slice(0, 10)}T00:00:00.000${offset ?? '+0000'}`;
  const zoned = /(?:Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`;
  return new Date(zoned).toISOString().replace('Z', '+0000');
}
