import type { Item } from '../items/item.js';
import type { RepeatItem } from '../items/repeat-item.js';
import { alignRows } from './align-rows.js';

/** Which row of a later version of a list each row has become. */
export function pairRows(before: RepeatItem, after: RepeatItem): Map<Item, Item> {
  const [old, now] = [rowsOf(before), rowsOf(after)];
  return before === after ? pairInPlace(old, now) : alignRows(old, now);
}

export function pairInPlace(old: readonly Item[], now: readonly Item[]): Map<Item, Item> {
  return new Map(old.slice(0, now.length).map((row, at) => [row, now[at] ?? row]));
}

export function rowsOf(list: RepeatItem): Item[] {
  return list.parts.filter((row) => row.filled);
}
