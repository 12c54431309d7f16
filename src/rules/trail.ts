import type { Item } from '../payload/items/item.js';
import type { Binding } from './binding.js';
import { textOf } from './reading.js';

type Seen = string | boolean;

export const NO_ITEMS = new Set<Item>();

/** One path as one binding followed it: the items on the way, and what it found at the end. */
export class Trail {
  /** The items whose change may change what the path gives. */
  watched: Set<Item> = NO_ITEMS;
  /** The items on the way, whose own rules must run before the path is read. Only a long trail has them. */
  met: ReadonlySet<Item> = NO_ITEMS;
  /** Undefined until the path has been followed to its end. */
  end: { readonly items: readonly Item[]; readonly shape: number } | undefined;
  /** The run of the binding that last read it, and what it saw. */
  turn = 0;
  #seen: readonly Seen[] | undefined;

  constructor(readonly reader: Binding) {}

  get wasRead(): boolean {
    return this.#seen !== undefined;
  }

  note(items: readonly Item[]): void {
    this.#seen = items.map(seenIn);
  }

  differs(items: readonly Item[]): boolean {
    const seen = this.#seen ?? [];
    return items.length !== seen.length || items.some((item, at) => seenIn(item) !== seen[at]);
  }
}

function seenIn(item: Item): Seen {
  return textOf(item) ?? (item.active && item.filled);
}
