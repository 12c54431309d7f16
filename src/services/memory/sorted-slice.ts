/** So few are sorted sooner than split. */
const FEW = 64;
const SAMPLE = 31;

/**
 * What `items.toSorted(compare).slice(from, to)` gives, in linear time: it orders only what could
 * fall in that range. No two items may compare as equal.
 */
export function sortedSlice<T>(
  items: readonly T[],
  from: number,
  to: number,
  compare: (a: T, b: T) => number,
): T[] {
  const { length } = items;
  if (to <= 0 || from >= length) return [];
  if (length <= FEW || (from <= 0 && to >= length))
    return items.toSorted(compare).slice(Math.max(from, 0), to);

  // A pivot just beyond the range, on its longer side, leaves the least to go through again.
  const sample = Array.from({ length: SAMPLE }, () => Math.floor(Math.random() * length))
    .map((at) => items[at] as T)
    .sort(compare);
  const rankOf = (at: number): number => Math.round((at / length) * SAMPLE);
  const rank = from < length - to ? rankOf(to) + 2 : rankOf(from) - 3;
  const pivot = sample[Math.min(Math.max(rank, 1), SAMPLE - 2)] as T;
  const before: T[] = [];
  const rest: T[] = [];
  for (const item of items) (compare(item, pivot) < 0 ? before : rest).push(item);
  return [
    ...sortedSlice(before, from, to, compare),
    ...sortedSlice(rest, from - before.length, to - before.length, compare),
  ];
}
