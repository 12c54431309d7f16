import type { Item } from '../payload/items/item.js';
import type { Binding } from './binding.js';
import { NO_ITEMS, type Trail } from './trail.js';

const NONE: readonly Binding[] = [];
const SHORT_TRAIL = 8;

/** Which bindings rule each item, and which have read it. */
export class Dependencies {
  readonly #ruling = new Map<Item, Binding[]>();
  readonly #watching = new Map<Item, Set<Trail>>();

  get items(): Item[] {
    return [...this.#ruling.keys()];
  }

  get all(): Binding[] {
    return [...this.#ruling.values()].flat();
  }

  add(binding: Binding): void {
    this.#ruling.set(binding.item, [...this.on(binding.item), binding]);
  }

  remove(binding: Binding): void {
    const others = this.on(binding.item).filter((each) => each !== binding);
    if (others.length > 0) this.#ruling.set(binding.item, others);
    else this.#ruling.delete(binding.item);
  }

  /** In the order of their rules. */
  on(item: Item): readonly Binding[] {
    return this.#ruling.get(item) ?? NONE;
  }

  producersOf(item: Item): readonly Binding[] {
    return this.#ruling.get(item)?.filter(({ isProducer }) => isProducer) ?? NONE;
  }

  /** Watches what `walk` meets, in place of what the trail watched before. */
  retrace<T>(trail: Trail, walk: (meet: (item: Item) => void) => T): T {
    const stale = trail.watched;
    const watched = (trail.watched = new Set<Item>());
    const met = new Set<Item>();
    trail.end = undefined;
    const watch = (item: Item): void => {
      if (watched.has(item)) return;
      watched.add(item);
      if (stale.delete(item)) return;
      this.#watching.set(item, (this.#watching.get(item) ?? new Set<Trail>()).add(trail));
    };
    try {
      return walk((item) => {
        met.add(item);
        watch(item);
        // An optional item around it decides whether it is there at all.
        for (let outer = item.parent; outer; outer = outer.parent)
          if (!outer.mandatory && outer.kind !== 'repeat') watch(outer);
      });
    } finally {
      trail.met = met.size > SHORT_TRAIL ? met : NO_ITEMS;
      this.unwatch(trail, stale);
    }
  }

  unwatch(trail: Trail, items = trail.watched): void {
    for (const item of items) {
      const trails = this.#watching.get(item);
      if (trails?.delete(trail) && trails.size === 0) this.#watching.delete(item);
    }
  }

  /** A required element that was loaded is there whatever is typed in it, so its readers are spared. */
  readersOf(item: Item): Binding[] {
    const around = item.ancestors.filter(
      (outer) => !outer.mandatory || !('source' in outer && outer.source),
    );
    return [item, ...around].flatMap((each) =>
      Array.from(this.#watching.get(each) ?? [], ({ reader }) => reader),
    );
  }

  /** A chain of bindings, each reading the next, that leads from one to the other. */
  chain(from: Binding, to: Binding, passed = new Set<Binding>()): Binding[] | undefined {
    if (from === to) return [to];
    if (passed.has(from) || !to.isProducer || !this.#watching.has(to.item)) return undefined;
    passed.add(from);
    for (const { watched } of from.read) {
      for (const next of [...watched].flatMap((item) => this.producersOf(item))) {
        const rest = this.chain(next, to, passed);
        if (rest) return [from, ...rest];
      }
    }
    return undefined;
  }
}
