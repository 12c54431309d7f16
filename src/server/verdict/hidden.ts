import { assessValue } from '../../payload/faults/assess-value.js';
import type { Fault } from '../../payload/faults/fault.js';
import { textOf } from '../../payload/guard/permissions.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Judge } from '../../rules/judge.js';
import { cannotChange } from '../../task-payload/stored-payload.js';
import { inSlices, type Work } from '../../xml/slices.js';
import { refuse } from './faults.js';

interface Found {
  readonly item: Item;
  readonly faults: Fault[];
}

/**
 * Puts each item that this write leaves invisible back to what it arrived as, just as the form does,
 * and says whether there was any. One that was stored invisible stays: someone else may see it.
 */
export async function takeBackHidden(
  judge: Judge,
  openStored: () => Promise<Judge>,
  isChecked: boolean,
): Promise<boolean> {
  const done = new Set<Item>();
  let kept: readonly string[] | undefined;
  for (let isUndone = false; ; isUndone = true) {
    const found = await inSlices(changedAndHidden(judge, done));
    if (found.length === 0) return isUndone;
    kept ??= hiddenIn(await openStored()).map(keyOf);
    const own = beyond(kept, judge, found);
    // The page shows such an item, so what was entered there must not vanish in silence.
    const shown = own.filter(({ item }) => item.ruling.mayBeShown);
    if (shown.length > 0) throw cannotChange(shown.map(({ item }) => item.path));
    if (isChecked) refuse(own.flatMap(({ faults }) => faults));
    if (own.length === 0) return isUndone;
    judge.payload.root.state.inOneGo(() => own.forEach(({ item }) => item.takeBack()));
  }
}

/** Those that the stored ones do not account for. Each of these stands for one, not for its copies. */
function beyond(kept: readonly string[], judge: Judge, found: readonly Found[]): Found[] {
  const surplus = new Map<string, number>();
  const count = (key: string, by: number): number => {
    const before = surplus.get(key) ?? 0;
    surplus.set(key, before + by);
    return before;
  };
  for (const item of hiddenIn(judge)) count(keyOf(item), 1);
  for (const key of kept) count(key, -1);
  return found.filter(({ item }) => count(keyOf(item), -1) > 0);
}

function* changedAndHidden(judge: Judge, done: Set<Item>): Work<Found[]> {
  const found = [];
  for (const item of hiddenIn(judge)) {
    if (done.has(item)) continue;
    done.add(item);
    // Only the page knows whether such a row has lost the item, or is new.
    if (!item.filled && item.ancestors.some(({ kind }) => kind === 'repeat')) continue;
    const faults = wrongValuesIn(item);
    if (faults.length > 0 || item.asArrived()) found.push({ item, faults });
    yield;
  }
  return found;
}

function hiddenIn({ engine }: Judge): Item[] {
  return engine.governed.filter(({ ruling, parent }) => ruling.invisible && !parent?.invisible);
}

function wrongValuesIn(item: Item): Fault[] {
  if (!item.filled || item.withheld) return [];
  const problem = item instanceof NamedItem ? assessValue(item).problem : undefined;
  const own = problem && (item as NamedItem).changed ? [{ ...problem, item }] : [];
  return [...own, ...item.parts.flatMap(wrongValuesIn)];
}

function keyOf(item: Item): string {
  return JSON.stringify([item.path.replace(/\[\d+\]/g, ''), textOf(item)]);
}
