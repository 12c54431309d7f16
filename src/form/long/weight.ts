import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import type { XmlElement } from '../../xml/tree.js';

export const MOST_AT_ONCE = 120;

/** Whether these items, with all that is in them, are too many to draw in one go. */
export function areMany(items: readonly Item[]): boolean {
  return weightOfAll(items, MOST_AT_ONCE + 1) > MOST_AT_ONCE;
}

export function weightOfAll(items: readonly Item[], most: number): number {
  let weight = 0;
  for (const item of items) {
    if (weight >= most) break;
    weight += weightOf(item, most - weight);
  }
  return weight;
}

/** Roughly how many fields it takes to draw the item. Counting stops once it reaches `most`. */
function weightOf(item: Item, most: number): number {
  if (item instanceof ElementItem && item.source) return sizeOf(item.source, most);
  return item.folded ? 0 : 1 + weightOfAll(item.parts, most - 1);
}

function sizeOf({ attributes, children }: XmlElement, most: number): number {
  let size = 1 + attributes.length;
  for (const child of children) {
    if (size >= most) break;
    size += sizeOf(child, most - size);
  }
  return size;
}
