import { namedIn } from '../write/arrange.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { ParticleItem } from '../items/particle-item.js';

/** Whether the item is filled or required, and so is each group between it and its element. */
function isCounted(item: Item): boolean {
  const { parent } = item;
  if (item.removed || !(item.mandatory || item.filled)) return false;
  return !(parent instanceof ParticleItem) || (parent.holds(item) && isCounted(parent));
}

export function isPresent(item: Item): boolean {
  return item.filled && isCounted(item);
}

/** Writes the required elements that are blank, where a later namesake's index counts them. */
export function writeGaps(group: Item): void {
  const later = new Set<string>();
  for (const item of namedIn(group).reverse()) {
    if (!(item instanceof ElementItem && isCounted(item))) continue;
    if (item.filled) later.add(item.name);
    else if (later.has(item.name)) item.add();
  }
}

/** Whether the item counts, or would if a required choice that is still blank took its branch. */
export function isDue(item: Item): boolean {
  const { parent } = item;
  if (item.active || !parent) return true;
  return item.mandatory && !(parent.kind === 'choice' && parent.filled) && isDue(parent);
}
