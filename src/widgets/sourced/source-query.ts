import {
  QueryClient,
  QueryClientContext,
  useQuery,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useContext } from 'react';
import { useSurroundings } from '../surroundings.js';
import { OWN_DEFAULTS } from '../query-defaults.js';

const FRESH_FOR = 5 * 60_000;

export type UseSource = <T>(
  key: readonly unknown[],
  load: (signal: AbortSignal) => Promise<T> | T,
  enabled: boolean,
) => UseQueryResult<T>;

/** A cache for one of the host's sources, in the QueryClient around the form if there is one. */
export function createSource(): UseSource {
  const id = Math.random();
  let ownClient: QueryClient | undefined;
  const fallbackClient = (): QueryClient => (ownClient ??= new QueryClient());
  return function useSource(key, load, enabled) {
    const { cacheScope, t } = useSurroundings();
    return useQuery(
      {
        ...OWN_DEFAULTS,
        queryKey: ['human-task-form', cacheScope, 'source', id, t.locale, ...key],
        queryFn: ({ signal }) => load(signal),
        enabled,
        staleTime: FRESH_FOR,
      },
      useContext(QueryClientContext) ?? fallbackClient(),
    );
  };
}
