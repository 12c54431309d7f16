import type { Difference } from '../../payload/differences/find-differences.js';
import { Listeners } from '../../payload/document-state.js';
import type { Item } from '../../payload/items/item.js';
import type { FieldStates } from '../field-states.js';

const NONE: readonly Difference[] = [];

/**
 * How a form differs from an earlier version of its payload, and where that is said. A difference is
 * told at its own item if that is in the page. If that is folded away, on another page, left out for
 * being empty or drawn by a host's widget, it is told at the nearest item around it that is.
 */
export class Marks {
  all = NONE;
  readonly changes = new Listeners();
  /** For each item, the differences at it and inside it. */
  #within = new Map<Item, Difference[]>();
  readonly #revisions = new WeakMap<Item, number>();
  /** The items in the page that differences lie within, each with what redraws its notes. */
  readonly #drawn = new Map<Item, () => void>();

  constructor(private readonly fields: FieldStates) {}

  /** Redraws only the items whose differences are not what they were. */
  set(all: readonly Difference[]): void {
    const isAsBefore = areSame(this.all, all);
    this.all = all;
    if (!isAsBefore) this.#index();
    if (!isAsBefore || all.length > 0) this.changes.emit();
  }

  within(item: Item): readonly Difference[] {
    return this.#within.get(item) ?? NONE;
  }

  /** What has become of the item itself. */
  of(item: Item): Difference | undefined {
    return this.within(item).find((each) => isOwn(each, item));
  }

  revisionOf(item: Item): number {
    return this.#revisions.get(item) ?? 0;
  }

  /** Says that the item is in the page, until the function that it returns is called. */
  enter(item: Item, redraw: () => void): () => void {
    const tellOuter = (): void => {
      const outer = item.parent && this.nearestDrawn(item.parent);
      if (outer) this.#drawn.get(outer)?.();
    };
    this.#drawn.set(item, redraw);
    redraw();
    tellOuter();
    return () => {
      if (this.#drawn.get(item) === redraw) this.#drawn.delete(item);
      tellOuter();
    };
  }

  nearestDrawn(item: Item): Item | undefined {
    let each: Item | undefined = item;
    while (each && !this.#drawn.has(each)) each = each.parent;
    return each;
  }

  /** The differences that have no better place than this item to be told at. */
  leftTo(item: Item): Difference[] {
    return this.within(item).filter(
      (each) => !isOwn(each, item) && this.nearestDrawn(each.item) === item,
    );
  }

  #index(): void {
    const [before, within] = [this.#within, new Map<Item, Difference[]>()];
    for (const difference of this.all)
      for (const item of [difference.item, ...difference.item.ancestors]) {
        const list = within.get(item) ?? [];
        within.set(item, list);
        list.push(difference);
      }
    this.#within = within;
    const concerned = [...new Set([...before.keys(), ...within.keys()])].filter(
      (item) => !areSame(before.get(item) ?? NONE, this.within(item)),
    );
    for (const item of concerned) this.#revisions.set(item, this.revisionOf(item) + 1);
    this.fields.announce(concerned.map(({ id }) => id));
  }
}

function isOwn({ kind, item }: Difference, owner: Item): boolean {
  return item === owner && (kind === 'changed' || kind === 'added');
}

function areSame(a: readonly Difference[], b: readonly Difference[]): boolean {
  const isSame = ({ kind, item, before }: Difference, at: number): boolean =>
    kind === b[at]?.kind && item === b[at].item && before === b[at].before;
  return a.length === b.length && a.every(isSame);
}
