import { startTransition, useEffect, useState } from 'react';
import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import type { XmlElement } from '../xml/tree.js';
import { useFormContext } from './form-context.js';

/** In fields, roughly. The first slice more than fills a screen. */
const [FIRST_SLICE, LATER_SLICE] = [120, 600];

/** A long list comes into the page in slices, so that its top is usable while the rest is drawn. */
export function useSlices(items: readonly Item[]): readonly Item[] {
  const { wanted } = useFormContext().controller;
  const [count, setCount] = useState(() => endOfSlice(items, 0, FIRST_SLICE));
  const next = count === Infinity ? count : endOfSlice(items, count, LATER_SLICE);
  useEffect(() => {
    if (next !== count) startTransition(() => setCount(next));
  }, [count, next]);

  const needed = count === Infinity ? 0 : indexOnTheWay(items, wanted) + 1;
  if (needed > count) setCount(needed);
  return count >= items.length ? items : items.slice(0, count);
}

export function indexOnTheWay(items: readonly Item[], target: Item | undefined): number {
  const line = target ? [target, ...target.ancestors] : [];
  return target ? items.findIndex((item) => line.includes(item)) : -1;
}

function endOfSlice(items: readonly Item[], from: number, budget: number): number {
  let left = budget;
  for (let index = from; index < items.length; index++) {
    if (left <= 0) return index;
    left -= weightOf(items[index], left);
  }
  return Infinity;
}

function weightOf(item: Item | undefined, most: number): number {
  if (item instanceof ElementItem) return item.source ? sizeOf(item.source) : 1;
  let weight = item?.kind === 'value' ? 1 : 0;
  for (const part of item?.parts ?? []) if (weight < most) weight += weightOf(part, most);
  return weight;
}

function sizeOf(element: XmlElement): number {
  return element.children.reduce(
    (sum, child) => sum + sizeOf(child),
    1 + element.attributes.length,
  );
}
