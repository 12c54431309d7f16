import type { Work } from '../../xml/slices.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import type { RepeatItem } from '../items/repeat-item.js';
import { withoutSame } from '../versions/pair-elements.js';
import { unmatchedRow } from './match-rows.js';
import { hasArrived, textOf, type Permissions } from './permissions.js';

type Compare = (stored: Item, sent: Item) => Work<Item[]>;

/** One is reason enough to refuse, and a few tell what went wrong. */
const MOST_BARRED = 20;

/**
 * What is barred in a list. XML gives rows no identity, so the sent rows are accepted if there is any
 * way to get them: by keeping, editing, moving, adding and removing.
 */
export function* compareRows(
  stored: RepeatItem,
  sent: RepeatItem,
  permissions: Permissions,
  compare: Compare,
): Work<Item[]> {
  const [olds, news] = [rowsOf(stored), rowsOf(sent)];
  const isKept = (row: Item, at: number): boolean => textOf(row) === textOf(news[at] ?? row);
  if (olds.length === news.length && olds.every(isKept)) return [];
  if (!permissions.mayReshape(stored))
    return yield* inFixedList(stored, sent, permissions, compare);

  const [gone, added] = withoutSame(olds, news, textOf);
  const needs = new Map<Item, Item[]>();
  for (const row of added) {
    const barred = yield* compare(blankRow(stored, row), row);
    if (barred.length > 0) needs.set(row, barred);
    if (needs.size > gone.length) return barred;
    yield;
  }
  for (const row of gone)
    if (!permissions.mayChange(row)) needs.set(row, permissions.protectedIn(row));

  const row = yield* unmatchedRow([gone, added], needs, function* (old, now) {
    return isSameKind(old, now) && (yield* compare(old, now)).length === 0;
  });
  if (!row) return [];
  // The row that was in its place tells best what was changed.
  const at = Math.max(gone.indexOf(row), added.indexOf(row));
  const [old, now] = [gone[at], added[at]];
  const barred = old && now && isSameKind(old, now) ? yield* compare(old, now) : [];
  return barred.length > 0 ? barred : [added.includes(row) ? (needs.get(row)?.[0] ?? row) : row];
}

/** Its rows keep their places. One that is too short comes with blank rows to fill in. */
function* inFixedList(
  stored: RepeatItem,
  sent: RepeatItem,
  permissions: Permissions,
  compare: Compare,
): Work<Item[]> {
  const news = rowsOf(sent);
  const isNeeded = (row: Item): boolean =>
    hasArrived(row) || permissions.protectedIn(row).length > 0;
  const odd = news[stored.parts.length] ?? stored.parts.slice(news.length).find(isNeeded);
  if (odd) return [odd];
  const barred: Item[] = [];
  for (const [at, row] of news.entries()) {
    const old = stored.parts[at];
    barred.push(...(old && isSameKind(old, row) ? yield* compare(old, row) : [row]));
    if (barred.length >= MOST_BARRED) break;
    yield;
  }
  return barred;
}

function rowsOf(list: RepeatItem): Item[] {
  return list.parts.filter((row) => row.filled);
}

function blankRow(list: RepeatItem, like: Item): Item {
  if (list.particle.kind !== 'any' || !(like instanceof ElementItem)) return list.spare;
  const { declaration, standing } = like;
  return new ElementItem(list.state, { parent: list, optional: false }, { declaration, standing });
}

/** Only the rows of a wildcard can differ in name. */
function isSameKind(old: Item, now: Item): boolean {
  if (!(old instanceof ElementItem && now instanceof ElementItem)) return true;
  return old.name === now.name && old.xmlName.namespace === now.xmlName.namespace;
}
