import { typeOptions } from '../payload/binding/xsi.js';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';

/** An optional element with nothing in it, such as `<urgent/>`: being there is all it says. */
export function isMarker(item: Item): item is ElementItem & { readonly kind: 'group' } {
  if (!(item instanceof ElementItem) || item.required || item.kind !== 'group') return false;
  const { particle, attributes } = item.content;
  const isPlain = !item.declaration.nillable && !hasOtherTypes(item);
  return !particle && attributes.length === 0 && item.parts.length === 0 && isPlain;
}

export function hasOtherTypes(item: Item): boolean {
  if (!(item instanceof ElementItem)) return false;
  return typeOptions(item.declaration, item.state.settings.schema).some(
    (type) => type !== item.xsdType,
  );
}
