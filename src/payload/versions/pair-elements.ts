import { sourceTextOf, type XmlElement } from '../../xml/tree.js';
import { RowFinder, valuesIn } from './row-finder.js';

const CANDIDATES = 8;
const ALIKE = 0.5;

/** Takes out of both lists the rows whose text is the same, and tells `onPair` of each pair. */
export function withoutSame<Row>(
  before: readonly Row[],
  after: readonly Row[],
  textOf: (row: Row) => string,
  onPair: (old: Row, now: Row) => void = () => undefined,
): [gone: Row[], added: Row[]] {
  const paired = new Set<Row>();
  const pair = (old: Row | undefined, now: Row): void => {
    if (!old) return;
    paired.add(old).add(now);
    onPair(old, now);
  };
  // Among equal rows, those that have kept their place go first.
  after.forEach((now, at) => {
    const old = before[at];
    if (old && textOf(old) === textOf(now)) pair(old, now);
  });
  const byText = new Map<string, Row[]>();
  for (const old of before.filter((row) => !paired.has(row)).reverse()) {
    const same = byText.get(textOf(old));
    if (same) same.push(old);
    else byText.set(textOf(old), [old]);
  }
  for (const now of after) if (!paired.has(now)) pair(byText.get(textOf(now))?.pop(), now);
  return [before.filter((row) => !paired.has(row)), after.filter((row) => !paired.has(row))];
}

/**
 * Says which of `before` each of `after` once was. XML gives rows no identity, so they are paired by
 * being the same, then by being alike, and if `isBold`, last by their order.
 */
export function pairElements(
  before: readonly XmlElement[],
  after: readonly XmlElement[],
  isBold: boolean,
): Map<XmlElement, XmlElement> {
  const pairs = new Map<XmlElement, XmlElement>();
  const [gone, added] = withoutSame(before, after, sourceTextOf, (old, now) => pairs.set(now, old));
  const free = new Set(gone);
  if (gone.length > 0 && (!isBold || gone.length + added.length > 2)) {
    const finder = new RowFinder(gone, valuesIn);
    const guesses = added.flatMap((now) => {
      const values = valuesIn(now);
      const near = finder.near(values, CANDIDATES);
      return near.map((old) => ({ old, now, likeness: finder.likeness(old, values) }));
    });
    for (const { old, now, likeness } of guesses.sort((a, b) => b.likeness - a.likeness))
      if (likeness >= ALIKE && !pairs.has(now) && free.delete(old)) pairs.set(now, old);
  }
  const rest = (isBold ? free : new Set<XmlElement>()).values();
  for (const now of added) {
    const old = pairs.has(now) ? undefined : rest.next().value;
    if (old) pairs.set(now, old);
  }
  return pairs;
}

/** For rows that cannot be moved. */
export function pairInPlace(
  before: readonly XmlElement[],
  after: readonly XmlElement[],
): Map<XmlElement, XmlElement> {
  return new Map(after.flatMap((now, at) => (before[at] ? [[now, before[at]] as const] : [])));
}
