import { startTransition, useState, useSyncExternalStore } from 'react';
import type { Item } from '../../payload/items/item.js';
import { noSubscription } from '../../widgets/no-subscription.js';
import { useFormContext } from '../form-context.js';
import { useBeforePaint } from '../use-before-paint.js';
import { usePrinting } from './use-printing.js';
import { MOST_AT_ONCE, weightOfAll } from './weight.js';

/** In fields, roughly. It fills a screen of six columns. */
const FIRST_SLICE = 60;
/** Each slice costs a frame, so there should be few. */
const LATER_SLICE = 350;
/** A key makes React start its slice anew, so a slice must fit between two keys. */
const SLICE_WHILE_TYPING = 100;

/**
 * A long list comes into the page in slices, so that its top is usable while the rest is drawn.
 * Gives the entries to draw now: from the start at least `least`, however much is in them.
 */
export function useSlices<T>(
  entries: readonly T[],
  itemsOf: (entry: T) => readonly Item[],
  least = 1,
): readonly T[] {
  const { wanted, payload } = useFormContext().controller;
  const { state } = payload.root;
  const endOfSlice = (from: number, budget: number): number => {
    let left = budget;
    for (let index = from, entry; (entry = entries[index]); index++) {
      if (left <= 0) return index;
      left -= weightOfAll(itemsOf(entry), left);
    }
    return Infinity;
  };
  const [count, setCount] = useState(() =>
    endOfSlice(0, MOST_AT_ONCE + 1) < Infinity
      ? Math.max(endOfSlice(0, FIRST_SLICE), least)
      : Infinity,
  );
  const isWhole = count === Infinity;
  const hasTyped = (): boolean => !isWhole && state.edits > 0;
  const isTyping = useSyncExternalStore(
    isWhole ? noSubscription : state.itemEdits.subscribe,
    hasTyped,
    hasTyped,
  );
  const next = isWhole ? count : endOfSlice(count, isTyping ? SLICE_WHILE_TYPING : LATER_SLICE);
  // A long chain of updates from ordinary effects looks like an endless loop to React.
  useBeforePaint(() => {
    if (next !== count) startTransition(() => setCount(next));
  }, [count, next]);

  const isPrinting = usePrinting(!isWhole);
  const isOnTheWay = (entry: T): boolean => indexOnTheWay(itemsOf(entry), wanted) >= 0;
  const sought = isWhole || !wanted ? 0 : entries.findLastIndex(isOnTheWay) + 1;
  const needed = isPrinting ? Infinity : sought;
  // Kept apart from `count`: a slice that is under way would set that back, and take the focus away.
  const [reached, setReached] = useState(0);
  if (needed > reached) setReached(needed);
  const drawn = Math.max(count, reached);
  return drawn >= entries.length ? entries : entries.slice(0, drawn);
}

export function indexOnTheWay(items: readonly Item[], target: Item | undefined): number {
  const line = target ? [target, ...target.ancestors] : [];
  return target ? items.findIndex((item) => line.includes(item)) : -1;
}
