import { formatCalendar } from '../i18n/calendar-text.js';
import { readableName } from '../i18n/labels.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { enumerationOf, isNumeric } from '../xsd/derivation.js';
import { wordsOf } from './labels.js';

const NAME_WORD = /^(?:name|nm|title|subject)$/;
const DAY = /^\d{4}-\d\d-\d\d/;

/** In characters: more than a few lines beside a label. */
const PROSE_FROM = 100;

export function isNumber(item: Item): boolean {
  return item instanceof NamedItem && item.valueType !== undefined && isNumeric(item.valueType);
}

export function isDecimal(item: Item): item is NamedItem {
  return item instanceof NamedItem && /^(?:decimal|float|double)$/.test(item.type.builtIn ?? '');
}

export function isBinary(item: Item): boolean {
  return /^(?:base64|hex)Binary$/.test(item.type?.builtIn ?? '');
}

export function isProse(item: Item): boolean {
  return (
    item instanceof NamedItem &&
    !isBinary(item) &&
    (item.loadedText?.trim().length ?? 0) > PROSE_FROM
  );
}

export function hasCaptions({ valueType }: NamedItem): boolean {
  return (
    !!valueType && !!enumerationOf(valueType)?.some(({ annotations }) => annotations.length > 0)
  );
}

export function isFreeText({ type, options }: NamedItem): boolean {
  return !options && /^(?:string|normalizedString|token|anySimpleType)$/.test(type.builtIn ?? '');
}

/** Words for people, such as a name or a description, rather than a code. */
export function isWordy(item: NamedItem): boolean {
  const text = item.text?.trim() ?? '';
  const hasWords = /\p{L}{2}[.,]? +\S|\p{L}\p{Ll}{3}|\p{Lo}{2}/u.test(text);
  return hasWords && isFreeText(item) && !/^\S*[\d@/:_]\S*$/.test(text);
}

/** Whether its own name ends in a word for a name. */
export function isNameLike(item: Item): boolean {
  return NAME_WORD.test(wordsOf(readableName(item.name)).at(-1) ?? '');
}

/** One token with a digit in it, as the number of a document is. */
export function isIdLike(item: NamedItem): boolean {
  const text = item.text?.trim() ?? '';
  const isVersion = /^\d+(?:\.\d+)+$/.test(text);
  return (
    isFreeText(item) && /^\S{0,35}$/.test(text) && /\d/.test(text) && !isVersion && !isDate(item)
  );
}

export function isDate(item: NamedItem): boolean {
  return DAY.test(item.text?.trim() ?? '') && item.type.builtIn !== 'string';
}

/** A date in a union, as in "a date or the word unknown", has no widget of its own to word it. */
export function looseDateText(item: NamedItem, locale: string): string | undefined {
  const text = item.text?.trim() ?? '';
  if (item.valueType?.variety !== 'union' || !DAY.test(text) || !item.accepts(text))
    return undefined;
  return formatCalendar(text.includes('T') ? 'dateTime' : 'date', text, locale);
}
