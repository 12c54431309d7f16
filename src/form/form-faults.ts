import { arrangeChildren, attributesOf } from '../payload/arrange.js';
import { assessValue } from '../payload/assess-value.js';
import { ownShortfall } from '../payload/explain-content.js';
import type { Fault } from '../payload/fault.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { isBlank } from '../xml/text.js';

/** Faults that depend on other items, so that only a check of the whole payload can clear them. */
const FAR_REACHING = new Set([
  'duplicate',
  'reference',
  'key',
  'content',
  'misplaced',
  'unexpected',
  'abstractType',
  'unknownType',
  'nil',
]);

/** Faults that typing on may mend, and that therefore wait until the person leaves the field. */
const PREMATURE = new Set([
  'required',
  'minLength',
  'pattern',
  'minimum',
  'enumeration',
  'unfinished',
  'fixed',
]);

export function isFarReaching({ code, item }: Fault): boolean {
  return (
    FAR_REACHING.has(code) || (code === 'required' && (item.kind !== 'value' || !item.required))
  );
}

export function isPremature(fault: Fault): boolean {
  if (fault.code !== 'type') return PREMATURE.has(fault.code);
  const isNumber =
    fault.type.variety === 'atomic' && /^(?:decimal|float|double)$/.test(fault.type.primitive);
  return !isNumber || /^[+-]?(?:\.|[\d.]+[eE][+-]?|I|IN|N|Na)?$/.test(fault.item.value ?? '');
}

/** What is merely not filled in yet. That is no news until the person tries to finish. */
export function isUnfilled({ code }: Fault): boolean {
  return ['required', 'blank', 'choice', 'minOccurs', 'abstractType'].includes(code);
}

/** The fault that one item has by itself. It costs the same in a form of any size. */
export function ownFault(item: Item): Fault | undefined {
  if (!item.active) return undefined;
  if (!(item instanceof NamedItem)) return ownShortfall(item)[0];
  const { problem } = assessValue(item);
  return problem ? { ...problem, item } : leftBlank(item);
}

/**
 * The schema takes `<name/>` for a required string, and so does the form when it arrives that way.
 * But a person who empties a required field, or adds a row and leaves it blank, has missed it.
 */
function leftBlank(item: NamedItem): Fault | undefined {
  const isNil = item instanceof ElementItem && item.nil;
  const isOwnDoing = item.edited || (item.added && item.loadedText === undefined);
  const needsText = item.kind === 'value' && item.required && !isNil && !item.preset;
  const mayBeBlank =
    item.valueType?.facets.enumeration?.some(({ text }) => text === '') ??
    item.valueType?.facets.maxLength === 0;
  return needsText && isOwnDoing && !mayBeBlank && isBlank(item.text ?? '')
    ? { code: 'required', item }
    : undefined;
}

export function blanksIn(element: ElementItem): Fault[] {
  const own = [element, ...attributesOf(element)].flatMap((item) => leftBlank(item) ?? []);
  return [...own, ...arrangeChildren(element).flatMap(({ item }) => blanksIn(item))];
}
