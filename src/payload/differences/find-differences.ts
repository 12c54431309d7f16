import { ChoiceItem } from '../items/choice-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { followRows, isReordered, untouchedText, type Origins } from './follow-rows.js';
import { isMarker, isSameValue, shownText, shownValuesIn } from './shown-values.js';

/**
 * One thing that a reader would call a change. `item` is in the later version: the thing itself, or
 * for one that is gone, where it was.
 */
export type Difference =
  | { readonly kind: 'changed' | 'removed'; readonly item: Item; readonly before: Item }
  | { readonly kind: 'added' | 'reordered'; readonly item: Item; readonly before?: undefined };

/**
 * How two versions of a payload differ in what their user may see, in the form's order. `known` carries
 * what was found out about rows from one comparison of the same two forms to the next.
 */
export function findDifferences(
  before: Item,
  after: Item,
  known: Origins = new WeakMap(),
): Difference[] {
  const found: Difference[] = [];
  const holdsAny = (item: Item): boolean => shownValuesIn(item).length > 0;
  const add = (item: Item): void => {
    if (holdsAny(item)) found.push({ kind: 'added', item: contentOf(item) });
  };
  const remove = (old: Item, item: Item): void => {
    if (holdsAny(old)) found.push({ kind: 'removed', item, before: contentOf(old) });
  };

  const compare = (old: Item, now: Item): void => {
    if (now.concealed || isSameText(old, now)) return;
    if (!isSameKind(old, now)) return (remove(old, now.parent ?? now), add(now));
    if (now.kind === 'repeat') return compareRows(old, now);
    if (now.kind !== 'value') {
      if (!old.filled && !now.filled) return;
      if (!old.filled && isWhole(now)) return add(now);
      if (!now.filled && (isWhole(old) || !now.visible)) return remove(old, now);
    }
    compareValues(old, now);
    const olds = new Map(keyed(old.parts));
    for (const [key, part] of keyed(now.parts)) {
      const earlier = olds.get(key);
      olds.delete(key);
      if (earlier) compare(earlier, part);
      else add(part);
    }
    for (const part of olds.values()) remove(part, now);
  };

  const compareValues = (old: Item, now: Item): void => {
    if (!(old instanceof NamedItem && now instanceof NamedItem) || isSameValue(old, now)) return;
    // What is computed from the time differs between any two forms.
    if (now.ruling.isUnforeseen && old.loadedText === now.loadedText) return;
    if (shownText(old) && !old.concealed) found.push({ kind: 'changed', item: now, before: old });
    else if (shownText(now)) found.push({ kind: 'added', item: now });
  };

  const compareRows = (oldList: Item, list: Item): void => {
    const [olds, rows] = [rowsOf(oldList), rowsOf(list)];
    const origins = followRows(olds, rows, known);
    for (const row of rows) {
      const old = origins.get(row);
      if (old) compare(old, row);
      else add(row);
    }
    const kept = new Set(origins.values());
    for (const old of olds) if (!kept.has(old)) remove(old, list);
    if (isReordered(olds, rows, origins)) found.push({ kind: 'reordered', item: list });
  };

  compare(before, after);
  return found;
}

function isSameText(old: Item, now: Item): boolean {
  const text = untouchedText(now);
  return text !== undefined && text === untouchedText(old);
}

/** False for another branch, another `xsi:type`, or another element in a wildcard's place. */
function isSameKind(old: Item, now: Item): boolean {
  if (old.kind !== now.kind || old.name !== now.name) return false;
  const areTyped = old instanceof NamedItem && now instanceof NamedItem;
  return !areTyped || now.kind === 'value' || !now.parent || old.xsdType === now.xsdType;
}

/** Whether it comes and goes as one thing. A wrapper around one value is just that value. */
function isWhole(item: Item): boolean {
  if (item.kind === 'choice') return false;
  if (isMarker(item)) return true;
  const holders = shownValuesIn(item).map((value) =>
    'use' in value && value.owner?.kind === 'value' ? value.owner : value,
  );
  return !item.mandatory && new Set(holders).size > 1;
}

/** A choice is known by its branch. */
function contentOf(item: Item): Item {
  const [branch] = item.kind === 'choice' ? item.parts : [];
  return branch ? contentOf(branch) : item;
}

/** A row that a rule conceals still takes part, or its earlier self would seem to be gone. */
function rowsOf(list: Item): Item[] {
  return list.parts.filter((row) => !row.removed && (row.filled || row.added || isEmptied(row)));
}

function isEmptied(row: Item): boolean {
  return row instanceof NamedItem && row.source !== undefined;
}

/** Each part with what tells it from the others, in any version. */
function keyed(parts: readonly Item[]): [key: string, part: Item][] {
  const counts = new Map<string, number>();
  return parts.map((part) => {
    const { parent } = part;
    const branch = parent instanceof ChoiceItem ? parent.chosen : '';
    const key = `${branch} ${part.kind} ${'use' in part} ${part.name}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return [`${key} ${counts.get(key)}`, part];
  });
}
