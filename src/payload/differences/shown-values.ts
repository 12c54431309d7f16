import { isBlank } from '../../xml/text.js';
import { checkValue } from '../../xsd/values/check-value.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';

/** The text that the form shows for an item. Empty when it is absent, nil or blank. */
export function shownText(item: Item): string {
  if (!(item instanceof NamedItem) || !item.valueType || item.access?.own === 'none') return '';
  if (item instanceof ElementItem && item.nil) return '';
  // An unticked box and a default say the same before and after a save has written them out.
  const text = item.value ?? (item.active ? item.impliedText : undefined) ?? '';
  if (!isBlank(text)) return text;
  return item.parent?.active ? (item.presetText ?? '') : '';
}

/** Whether two items say the same, however each spells it: 1.0 and 1.00 are one value. */
export function isSameValue(a: Item, b: Item): boolean {
  return shownText(a) === shownText(b) || valueKey(a) === valueKey(b);
}

export function valueKey(item: Item): string {
  const text = shownText(item);
  if (!text || !(item instanceof NamedItem) || !item.valueType) return '';
  const checked = checkValue(item.valueType, text, item.valueScope);
  return checked.ok ? checked.value.key : `?${text}`;
}

/** An element such as `<urgent/>`, which says all that it has to say by being there. */
export function isMarker(item: Item): boolean {
  return item instanceof ElementItem && !item.valueType && item.parts.length === 0;
}

/** The values in an item that its user may see, its own first. */
export function shownValuesIn(item: Item, found: NamedItem[] = []): NamedItem[] {
  if (item.concealed || (!item.filled && item.ruling.computed === undefined)) return found;
  if (item instanceof NamedItem && (isMarker(item) || shownText(item))) found.push(item);
  for (const part of item.parts) if (item.holds(part)) shownValuesIn(part, found);
  return found;
}
