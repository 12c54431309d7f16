import type { Item } from '../payload/items/item.js';
import type { Binding } from './binding.js';

/** Which bindings rule each item, and which have read it. */
export class Dependencies {
  readonly #ruling = new Map<Item, Binding[]>();
  readonly #readers = new Map<Item, Set<Binding>>();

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
    return this.#ruling.get(item) ?? [];
  }

  /** The bindings that decide what the item reads as. */
  producersOf(item: Item): Binding[] {
    return this.on(item).filter(({ effect }) => effect === 'compute' || effect === 'visible');
  }

  /** An optional item around it decides whether it is there at all, so that is watched too. */
  watch(reader: Binding, item: Item): void {
    const around = item.ancestors.filter((outer) => !outer.mandatory && outer.kind !== 'repeat');
    for (const each of [item, ...around]) {
      reader.watched.add(each);
      this.#readers.set(each, (this.#readers.get(each) ?? new Set<Binding>()).add(reader));
    }
  }

  unwatch(reader: Binding): void {
    for (const item of reader.watched) {
      const readers = this.#readers.get(item);
      if (readers?.delete(reader) && readers.size === 0) this.#readers.delete(item);
    }
    reader.watched.clear();
  }

  /** A required element that was loaded is there whatever is typed in it, so its readers are spared. */
  readersOf(item: Item): Binding[] {
    const around = item.ancestors.filter(
      (outer) => !outer.mandatory || !('source' in outer && outer.source),
    );
    return [item, ...around].flatMap((each) => [...(this.#readers.get(each) ?? [])]);
  }

  /** A chain of bindings, each reading the next, that leads from one to the other. */
  chain(from: Binding, to: Binding, passed = new Set<Binding>()): Binding[] | undefined {
    if (from === to) return [to];
    if (passed.has(from)) return undefined;
    passed.add(from);
    for (const next of [...from.watched].flatMap((item) => this.producersOf(item))) {
      const rest = this.chain(next, to, passed);
      if (rest) return [from, ...rest];
    }
    return undefined;
  }
}
