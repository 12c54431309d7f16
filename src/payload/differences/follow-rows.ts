import { sourceTextOf } from '../../xml/tree.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { withoutSame } from '../versions/pair-elements.js';
import { RowFinder } from '../versions/row-finder.js';
import { shownValuesIn, valueKey } from './shown-values.js';

const CANDIDATES = 8;
const ALIKE = 0.5;

/** For a row, the one that it was. */
export type Origins = WeakMap<Item, Item>;

/** An element's text, if nothing has touched it since it was loaded. */
export function untouchedText(item: Item): string | undefined {
  const isUntouched = item instanceof ElementItem && item.isAsLoaded;
  return isUntouched && item.source ? sourceTextOf(item.source) : undefined;
}

/**
 * Says which of `before` each of `after` once was: one that is the same, else one that is alike, else
 * one in its place that has anything in common with it. Unlike a merge, it lets a value that this user
 * cannot edit differ, since somebody else could. What `known` says stands, so that a row stays itself
 * while it is typed in.
 */
export function followRows(
  before: readonly Item[],
  after: readonly Item[],
  known: Origins,
): Map<Item, Item> {
  const origins = new Map<Item, Item>();
  const free = new Set(before);
  const pair = (old: Item | undefined, now: Item | undefined): boolean => {
    if (!old || !now || origins.has(now) || !free.delete(old)) return false;
    origins.set(now, old);
    if (!now.added) known.set(now, old);
    return true;
  };
  const left = (): [Item[], Item[]] => [[...free], after.filter((row) => !origins.has(row))];
  const values = new Map<Item, string[]>();
  const valuesOf = (row: Item): string[] => {
    const found =
      values.get(row) ?? shownValuesIn(row).map((each) => `${each.name}=${valueKey(each)}`);
    values.set(row, found);
    return found;
  };

  for (const now of after) pair(known.get(now), now);
  const texts = [
    (row: Item) => untouchedText(row) ?? `${row.state === after[0]?.state} ${row.id}`,
    (row: Item) => valuesOf(row).join('\0'),
  ];
  for (const textOf of texts) {
    // Among equal rows, those that are as far from an end of the list go first.
    const [olds, nows] = left();
    if (olds.length === 0 || nows.length === 0) return origins;
    const pairSame = (old: Item | undefined, now: Item | undefined): boolean =>
      !!old && !!now && textOf(old) === textOf(now) && pair(old, now);
    for (let at = 0; pairSame(olds[at], nows[at]);) at++;
    for (let at = -1; pairSame(olds.at(at), nows.at(at));) at--;
    withoutSame(...left(), textOf, pair);
  }

  // A row that was added in this very form is new, whatever it resembles.
  const [gone, come] = left();
  const finder = new RowFinder(gone, valuesOf);
  const [oldPlaces, places] = [placesOf(before), placesOf(after)];
  const guesses = come
    .filter((now) => !now.added)
    .flatMap((now) => {
      const place = places.get(now) ?? 0;
      const inPlace = before.slice(place, place + 1).filter((old) => free.has(old));
      return [...inPlace, ...finder.near(valuesOf(now), CANDIDATES)].map((old) => ({
        ...{ old, now, likeness: finder.likeness(old, valuesOf(now)) },
        distance: Math.abs((oldPlaces.get(old) ?? 0) - place),
      }));
    })
    .filter(({ likeness }) => likeness >= ALIKE)
    .sort((a, b) => b.likeness - a.likeness || a.distance - b.distance);
  for (const { old, now } of guesses) pair(old, now);

  const isRelated = (old: Item, now: Item): boolean =>
    Math.min(valuesOf(old).length, valuesOf(now).length) <= 1 ||
    finder.likeness(old, valuesOf(now)) > 0;
  let next = 0;
  for (const now of after) {
    const old = before[next];
    if (old && free.has(old) && !origins.has(now) && !now.added && isRelated(old, now))
      pair(old, now);
    const origin = origins.get(now);
    if (origin) next = (oldPlaces.get(origin) ?? 0) + 1;
  }
  return origins;
}

/** Whether the rows that are in both lists read in another order. Equal rows may trade places. */
export function isReordered(
  before: readonly Item[],
  after: readonly Item[],
  origins: ReadonlyMap<Item, Item>,
): boolean {
  const asNow = after.flatMap((row) => origins.get(row) ?? []);
  const kept = new Set(asNow);
  const textOf = (row: Item | undefined): string =>
    row ? shownValuesIn(row).map(valueKey).join('\0') : '';
  return before
    .filter((row) => kept.has(row))
    .some((row, at) => row !== asNow[at] && textOf(row) !== textOf(asNow[at]));
}

function placesOf(rows: readonly Item[]): Map<Item, number> {
  return new Map(rows.map((row, at) => [row, at]));
}
