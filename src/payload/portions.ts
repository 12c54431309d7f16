import type { ElementItem } from './items/element-item.js';
import { arrangeChildren } from './write/arrange.js';

const LONGEST = 20_000;

/** The elements of a big document that are small enough to be worked on in one step. */
export function* portionsOf(element: ElementItem): Generator<ElementItem> {
  if (!isBig(element)) return;
  for (const { item } of arrangeChildren(element)) {
    if (item.standing === 'stray' || item.standing === 'skipped') continue;
    if (isBig(item)) yield* portionsOf(item);
    else yield item;
  }
}

function isBig({ source }: ElementItem): boolean {
  return source !== undefined && source.end - source.start > LONGEST;
}
