import { expanded, XSI_NAMESPACE } from '../../xml/names.js';
import { collapse, isBlank, remarksIn } from '../../xml/text.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';

const known = new WeakMap<Item, { readonly edits: number; readonly signature: string }>();

/**
 * What an item says, whatever its prefixes and indentation. Empty when it is absent. A computed value
 * says nothing of its own.
 */
export function signatureOf(item: Item): string {
  const { edits } = item.state;
  const kept = known.get(item);
  if (kept?.edits === edits) return kept.signature;
  const signature = item.filled ? sign(item) : '';
  known.set(item, { edits, signature });
  return signature;
}

function sign(item: Item): string {
  const inside = item.parts.map(signatureOf).join('');
  if (!(item instanceof NamedItem) || item.ruling.computed !== undefined) return inside;
  const isElement = item instanceof ElementItem;
  const type = item.xsdType !== item.declaredType && item.xsdType.name;
  const head = [isElement, expanded(item.xmlName), type && expanded(type), valueOf(item)];
  return `<${JSON.stringify(isElement ? [...head, ...residueOf(item)] : head)}${inside}>`;
}

/** The item's own text and whether it is nil, to be compared. Empty when it is absent. */
export function valueOf(item: NamedItem): string {
  if (!item.filled) return '';
  if (!(item instanceof ElementItem)) return `=${item.ownText}`;
  if (item.nil) return 'nil';
  const text = item.ownText ?? item.impliedText ?? '';
  // White space alone is indentation wherever elements may stand.
  if (!item.valueType || (item.content.particle && isBlank(text))) return `=${collapse(text)}`;
  // A comment in the middle of a value can make a careless reader see only a part of it.
  const cuts = item.source && !item.edited ? remarksIn(item.source) : [];
  return `=${text}${cuts.map((cut) => `\0${cut}`).join('')}`;
}

/** What an element holds that is no item, and that no edit can bring about. */
export function residueOf({ source, initial, loadedNil, nilEdit }: ElementItem): string[] {
  const hints = source?.attributes.filter(
    ({ namespace, local }) => namespace === XSI_NAMESPACE && local.endsWith('chemaLocation'),
  );
  return [
    ...(hints ?? []).map(({ local, value }) => `${local} ${collapse(value)}`),
    ...(initial.fault === undefined ? [] : [`type ${initial.fault}`]),
    ...(loadedNil === 'faulty' && nilEdit === undefined ? ['nil'] : []),
  ];
}
