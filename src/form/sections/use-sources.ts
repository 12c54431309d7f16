import { useCallback, useMemo, useSyncExternalStore } from 'react';
import type { Item } from '../../payload/items/item.js';

/**
 * Redraws when one of the sources changes, all of which lie in `around`. It is asked on every key,
 * so it finds them again only after an item has moved.
 */
export function useSources(around: Item, sourcesNow: () => readonly Item[]): void {
  const subscribe = useCallback((listener: () => void) => around.subscribe(listener), [around]);
  const snapshot = useMemo(() => stampOf(around, sourcesNow), [around, sourcesNow]);
  useSyncExternalStore(subscribe, snapshot, snapshot);
}

function stampOf({ state }: Item, sourcesNow: () => readonly Item[]): () => string {
  let [layout, sources]: [number, readonly Item[]] = [-1, []];
  return () => {
    if (layout !== state.layout) [layout, sources] = [state.layout, sourcesNow()];
    let revisions = 0;
    for (const { revision } of sources) revisions += revision;
    return `${layout} ${revisions}`;
  };
}
