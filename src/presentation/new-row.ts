import { follow, sketchIn, stepOf, type Sketch } from '../payload/binding/sketch.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';

/** Appends a blank row with the inputs and the branches of the row before. No value is copied. */
export function addRowTo(list: RepeatItem): Item {
  const before = list.parts.at(-1);
  if (before) follow(list.spare, sketchOf(before.parts));
  return list.addRow();
}

/** Of a list inside, the last row stands for all. */
function sketchOf(items: readonly Item[], sketch = new Map<string, Sketch>()): Sketch {
  for (const item of items) {
    if (item.folded) continue;
    if (item instanceof NamedItem) sketch.set(stepOf(item), sketchOf(item.parts));
    else if (!(item instanceof RepeatItem)) sketchOf(item.parts, sketch);
    else if (item.parts.length > 0) sketchOf(item.parts.slice(-1), sketch);
    else if (item.name) sketch.set(item.name, sketchIn(item)?.get(item.name) ?? new Map());
  }
  return sketch;
}
