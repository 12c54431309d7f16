import { isList, isObject, JsonNumber, memberOf, scalarText, type Json } from '../fields/json.js';
import { Untranslatable } from './syntax.js';

type DataFunction = (...operands: Json[]) => Json;

const MOST_CHARACTERS = 1_000_000;

export function entriesOf(json: Json = null): readonly Json[] {
  return isList(json) ? json : json === null ? [] : [json];
}

/** Null unless the first operand is a text. */
const ofText =
  (apply: (text: string, ...others: string[]) => Json): DataFunction =>
  (text, ...others) =>
    typeof text === 'string' ? apply(text, ...others.map((each) => scalarText(each) ?? '')) : null;

/** The one text that a pattern matches. A wider pattern is not run, since it could backtrack. */
function textOfPattern(pattern = '', ...flags: string[]): string {
  if (flags.length > 0 || !/^(?:[^\\^$.|?*+()[\]{}]|\\\W)+$/.test(pattern))
    throw new Untranslatable();
  return pattern.replace(/\\(\W)/g, '$1');
}

function flattened(json: Json): readonly Json[] {
  return isList(json) ? json.flatMap(flattened) : [json];
}

/** Functions that our expressions lack, or in which they could not take a long list. */
export const ON_DATA: ReadonlyMap<string, DataFunction> = new Map(
  Object.entries<DataFunction>({
    count: (list) => new JsonNumber(String(entriesOf(list).length)),
    'get value': (context, key) => memberOf(context, scalarText(key) ?? '') ?? null,
    'get or else': (value, other) => value ?? other ?? null,
    'get entries': (context) =>
      isObject(context)
        ? [...context].map(([key, value]) => new Map(Object.entries<Json>({ key, value })))
        : null,
    concatenate: (...lists) => lists.flatMap((each) => entriesOf(each)),
    append: (list, ...entries) => [...entriesOf(list), ...entries],
    flatten: (list) => flattened(entriesOf(list)),
    reverse: (list) => [...entriesOf(list)].reverse(),
    'distinct values': (list) => [
      ...new Map(entriesOf(list).map((each) => [scalarText(each) ?? each, each])).values(),
    ],
    'string join': (list, separator) =>
      entriesOf(list)
        .flatMap((each) => scalarText(each) ?? [])
        .join(scalarText(separator) ?? ''),
    trim: ofText((text) => text.trim()),
    substring: ofText((text, start, length = 'Infinity') => {
      const rest = Array.from(text).slice(Number(start) - Number(Number(start) > 0));
      return rest.slice(0, Number(length)).join('');
    }),
    'substring before': ofText((text, part = '') => text.slice(0, Math.max(0, text.indexOf(part)))),
    'substring after': ofText((text, part = '') =>
      text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
    ),
    split: ofText((text, pattern) => text.split(textOfPattern(pattern))),
    replace: ofText((text, pattern, other = '', ...flags) => {
      const parts = text.split(textOfPattern(pattern, ...flags));
      if (other.includes('$') || parts.length * other.length > MOST_CHARACTERS)
        throw new Untranslatable();
      return parts.join(other);
    }),
    date: (...parts) => {
      const texts = parts.map((each, at) => scalarText(each)?.padStart(at === 0 ? 4 : 2, '0'));
      return /^\d{4}-\d\d-\d\d/.exec(texts.join('-'))?.[0] ?? null;
    },
    duration: ofText((text) => {
      if (!/^-?P\d+D$/.test(text)) throw new Untranslatable();
      return text;
    }),
  }),
);
