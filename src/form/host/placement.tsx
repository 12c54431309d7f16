import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { sharedContext } from '../../components/shared-context.js';
import type { Item } from '../../payload/items/item.js';
import { useBeforePaint } from '../use-before-paint.js';
import { Unplaced } from './unplaced.js';

export interface Placement {
  /** The item of each `PayloadField`, by its id. Undefined until the first of them have said. */
  readonly placed: ReadonlyMap<string, Item> | undefined;
  readonly place: (id: string, item: Item) => () => void;
}

export const PlacementContext = sharedContext<Placement | undefined>('placement', undefined);

/** A host's own markup in place of the planned page, followed by what it lacks to get past an error. */
export function HostMarkup({ children }: { readonly children: ReactNode }): ReactNode {
  const [placed, setPlaced] = useState<Placement['placed']>();
  const place = useCallback((id: string, item: Item) => {
    setPlaced((before) => new Map(before).set(id, item));
    return () => setPlaced((before) => new Map([...(before ?? [])].filter(([key]) => key !== id)));
  }, []);
  useBeforePaint(() => setPlaced((before) => before ?? new Map()), []);
  const placement = useMemo(() => ({ placed, place }), [placed, place]);
  return (
    <PlacementContext.Provider value={placement}>
      {children}
      <Unplaced placed={[...(placed?.values() ?? [])]} />
    </PlacementContext.Provider>
  );
}
