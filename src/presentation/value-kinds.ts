import { formatCalendar } from '../i18n/calendar-text.js';
import { means, mentions } from '../i18n/vocabulary.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { enumerationOf, isNumeric } from '../xsd/derivation.js';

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

/** Whether it is called a name or a title. */
export function isNameLike({ name }: Item): boolean {
  return means(name, 'name') || means(name, 'title');
}

/** One token with a digit in it, as the number of a document is. */
export function isIdLike(item: NamedItem): boolean {
  const text = item.text?.trim() ?? '';
  const isVersion = /^\d+(?:\.\d+)+$/.test(text) || mentions(item.name, 'technical');
  return (
    isFreeText(item) && /^\S{0,35}$/.test(text) && /\d/.test(text) && !isVersion && !isDate(item)
  );
}

export function isDate(item: NamedItem): boolean {
  return DAY.test(item.text?.trim() ?? '') && item.type.builtIn !== 'string';
}

/** A date in a union, as in "a date or the word unknown", in words. */
export function looseDateText(item: NamedItem, locale: string): string | undefined {
  const text = item.text?.trim() ?? '';
  if (item.valueType?.variety !== 'union' || !DAY.test(text) || !item.accepts(text))
    return undefined;
  return formatCalendar(text.includes('T') ? 'dateTime' : 'date', text, locale);
}

/** "(5%)" for 0.05, where the type says that it is a share: called a rate, and at most 1. */
export function percentText(item: NamedItem, locale: string): string | undefined {
  const { name = '', facets } = item.type;
  if (Number(facets.maxInclusive ?? facets.maxExclusive) !== 1 || !isDecimal(item))
    return undefined;
  const text = item.value?.trim() ?? '';
  const isRate = mentions(item.name, 'percent') || mentions(name, 'percent');
  if (!isRate || !item.accepts(text)) return undefined;
  const format = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 20 });
  return `(${format.format(text as `${number}`)})`;
}
