import { sourceTextOf } from '../../xml/tree.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { withoutSame } from '../versions/pair-elements.js';
import { RowFinder } from '../versions/row-finder.js';
import { shownValuesIn, valueKey } from './shown-values.js';

const CANDIDATES = 8;
const ALIKE = 0.5;
/** For a row that would have had to pass others, as well as change. */
const ALIKE_IF_MOVED = 0.75;
const SAMPLE = 20;

/** For a row, the one that it was. */
export type Origins = WeakMap<Item, Item>;

/** An element's text, if nothing has touched it since it was loaded. */
export function untouchedText(item: Item): string | undefined {
  const isUntouched = item instanceof ElementItem && item.isAsLoaded;
  return isUntouched && item.source ? sourceTextOf(item.source) : undefined;
}

/**
 * Says which of `before` each of `after` once was: one that is the same, else one that is alike, else
 * one in its place that has anything of note in common. Unlike a merge, it lets a value that this user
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
  const usual = usualValues(before, valuesOf);
  const tellingOf = (row: Item): string[] => valuesOf(row).filter((value) => !usual.has(value));
  const finder = new RowFinder(gone, tellingOf);
  const [oldPlaces, places] = [placesOf(before), placesOf(after)];
  const [oldGaps, gaps] = [gapsOf(before, gone), gapsOf(after, come)];
  const guesses = come
    .filter((now) => !now.added)
    .flatMap((now) => {
      const place = places.get(now) ?? 0;
      const inPlace = before.slice(place, place + 1).filter((old) => free.has(old));
      return [...inPlace, ...finder.near(tellingOf(now), CANDIDATES)].map((old) => ({
        ...{ old, now, likeness: finder.likeness(old, tellingOf(now)) },
        distance: Math.abs((oldPlaces.get(old) ?? 0) - place),
      }));
    })
    .filter(
      ({ old, now, likeness }) =>
        likeness >= (oldGaps.get(old) === gaps.get(now) ? ALIKE : ALIKE_IF_MOVED),
    )
    .sort((a, b) => b.likeness - a.likeness || a.distance - b.distance);
  for (const { old, now } of guesses) pair(old, now);

  const isRelated = (old: Item, now: Item): boolean =>
    Math.min(tellingOf(old).length, tellingOf(now).length) <= 1 ||
    finder.likeness(old, tellingOf(now)) > 0;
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

/** What most rows hold, such as a currency or a tax scheme, and so tells no row from another. */
function usualValues(rows: readonly Item[], valuesOf: (row: Item) => string[]): Set<string> {
  const sample = rows.slice(0, SAMPLE);
  const counts = new Map<string, number>();
  for (const row of sample)
    for (const value of new Set(valuesOf(row))) counts.set(value, (counts.get(value) ?? 0) + 1);
  const most = Math.max(sample.length / 2, 1);
  return new Set([...counts].flatMap(([value, count]) => (count > most ? value : [])));
}

/** For each row that has no partner yet, how many before it have one. */
function gapsOf(rows: readonly Item[], unpaired: readonly Item[]): Map<Item, number> {
  const places = placesOf(rows);
  return new Map(unpaired.map((row, at) => [row, (places.get(row) ?? 0) - at]));
}
