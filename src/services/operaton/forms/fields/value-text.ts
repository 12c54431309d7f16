import { decimalText, toDecimal } from '../../../../rules/expression/arithmetic.js';
import { tokensOf } from '../../../../xml/text.js';
import { isTrue } from '../../../../xsd/values/primitives.js';
import type { Option, ValueField } from './field.js';
import { isList, JsonNumber, scalarText, writeJson, type Json } from './json.js';

const ENGINE_TIME = /^\d{4}-\d\d-\d\dT[\d:.]+(?:[+-]\d{4}|Z)$/;

/** The text of a field in the payload. Undefined where it has none, or cannot show the value. */
export function textFor(field: ValueField, json: Json | undefined): string | undefined {
  if (json === undefined || json === null) return undefined;
  if (field.type === 'choices' && json !== '')
    return isList(json) ? json.map((each) => tokenOf(optionText(each))).join(' ') : undefined;
  const text = scalarText(json) ?? (field.options && optionText(json));
  if (text === undefined) return undefined;
  switch (field.type) {
    case 'double':
      // Java writes an exponent from ten million up. The same double reads better without.
      return text.includes('E') ? String(Number(text)) : text.replace('Infinity', 'INF');
    case 'decimal':
      return /e/i.test(text) ? plainNumber(text) : text;
    case 'date':
      return dayOf(text);
    case 'time':
    case 'dateTime':
      return inUtc(text) ?? text.replace(/(?<=^|T)\d\d:\d\d(?!:)/, '$&:00');
    default:
      return text;
  }
}

/** What is stored for a text that the field's type accepts. */
export function jsonFor(field: ValueField, text: string): Json {
  const { type, options = [], write } = field;
  const stored = ({ json, value }: Option): Json => (json === undefined ? value : json);
  if (type === 'choices')
    return tokensOf(text).map((token) => {
      const option = options.find(({ value }) => tokenOf(value) === token);
      return option ? stored(option) : untokened(token);
    });
  const option = options.find(({ value }) => value === text);
  if (option?.json !== undefined) return option.json;
  if (write) return write(text.trim());
  switch (type) {
    case 'boolean':
      return isTrue(text.trim());
    case 'short':
    case 'int':
    case 'long':
    case 'integer':
    case 'decimal':
      return new JsonNumber(plainNumber(text));
    case 'double':
      return new JsonNumber(text.trim().replace('INF', 'Infinity'));
    case 'date':
    case 'time':
    case 'dateTime':
      return text.trim();
    default:
      return text;
  }
}

/** The text that stands for an option's value, which may be any JSON. */
export function optionText(json: Json): string {
  return scalarText(json) ?? writeJson(json);
}

/** White space separates the choices of a list, so within one it is spelt as in a URL. */
export function tokenOf(value: string): string {
  return value.replace(/[%\s]/g, encodeURIComponent);
}

function untokened(token: string): string {
  try {
    return decodeURIComponent(token);
  } catch {
    return token;
  }
}

function plainNumber(text: string): string {
  const number = toDecimal(text);
  return number ? decimalText(number) : text;
}

function inUtc(text: string): string | undefined {
  const time = ENGINE_TIME.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().replace('.000Z', 'Z');
}

/** A day is stored as its midnight, in the engine's zone or in UTC. */
function dayOf(text: string): string {
  const utc = inUtc(text);
  return (utc?.endsWith('T00:00:00Z') ? utc : text).replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, '');
}
