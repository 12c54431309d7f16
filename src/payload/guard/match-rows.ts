import type { Work } from '../../xml/slices.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { RowFinder, valuesIn } from '../versions/row-finder.js';
import { sourcesOf } from './permissions.js';

const CANDIDATES = 8;
const MOST_DISPLACED = 50;

/** The rows that only one of the two lists has as they are. */
class Side {
  readonly #places: ReadonlyMap<Item, number>;
  readonly #taken = new Set<Item>();
  #finders: { readonly all: RowFinder<Item>; readonly free: RowFinder<Item> } | undefined;

  constructor(readonly rows: readonly Item[]) {
    this.#places = new Map(rows.map((row, at) => [row, at]));
  }

  placeOf(row: Item): number | undefined {
    return this.#places.get(row);
  }

  take(row: Item): void {
    this.#taken.add(row);
    this.#finders?.free.remove(row);
  }

  /** The likeliest first, so that the rows are indexed only once one is not in its place. */
  *candidates(place: number, values: () => string[]): Generator<Item> {
    const same = this.rows[place];
    if (same && !this.#taken.has(same)) yield same;
    this.#finders ??= this.#index();
    yield* this.#finders.free.holding(values(), CANDIDATES);
    yield* this.#finders.all.near(values(), CANDIDATES);
    if (same) yield same;
  }

  #index(): { all: RowFinder<Item>; free: RowFinder<Item> } {
    const values = new Map(this.rows.map((row) => [row, sourcesOf(row).flatMap(valuesIn)]));
    const of = (row: Item): string[] => values.get(row) ?? [];
    const free = this.rows.filter((row) => !this.#taken.has(row));
    return { all: new RowFinder(this.rows, of), free: new RowFinder(free, of) };
  }
}

/**
 * Finds an old row for each new one that cannot have been added, and a new row for each old one that
 * cannot have been removed. `needs` has those rows, each with the items that are the reason. Gives
 * the first row for which there is none.
 */
export function* unmatchedRow(
  [gone, added]: readonly [readonly Item[], readonly Item[]],
  needs: ReadonlyMap<Item, readonly Item[]>,
  fits: (old: Item, now: Item) => Work<boolean>,
): Work<Item | undefined> {
  const [olds, news] = [new Side(gone), new Side(added)];
  const partners = new Map<Item, Item>();

  // Kuhn's method: a row may take another's partner, if that one finds a new one or needs none.
  function* match(row: Item, tried: Set<Item>): Work<boolean> {
    const isOld = olds.placeOf(row) !== undefined;
    const [own, other] = isOld ? [olds, news] : [news, olds];
    const values = (): string[] => needs.get(row)?.flatMap(ownValue) ?? [];
    const refused = new Set<Item>();
    for (const candidate of other.candidates(own.placeOf(row) ?? 0, values)) {
      if (tried.has(candidate) || refused.has(candidate) || tried.size > MOST_DISPLACED) continue;
      refused.add(candidate);
      if (!(yield* isOld ? fits(row, candidate) : fits(candidate, row))) continue;
      tried.add(candidate);
      const rival = partners.get(candidate);
      if (rival && needs.has(rival) && !(yield* match(rival, tried))) continue;
      if (rival && partners.get(rival) === candidate) partners.delete(rival);
      partners.set(row, candidate).set(candidate, row);
      own.take(row);
      other.take(candidate);
      return true;
    }
    return false;
  }

  for (const row of needs.keys()) {
    if (!partners.has(row) && !(yield* match(row, new Set()))) return row;
    yield;
  }
  return undefined;
}

function ownValue(item: Item): string[] {
  if (!(item instanceof NamedItem) || item.kind !== 'value' || !item.filled) return [];
  return [`${item instanceof ElementItem ? '' : '@'}${item.name}=${item.loadedText}`];
}
