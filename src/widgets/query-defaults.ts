import { hashKey } from '@tanstack/react-query';

/**
 * The host's QueryClient has defaults that were meant for its own data. Each that could keep ours
 * from loading, or alter, share or store them, is set back here. The host still says when to refetch:
 * on focus, on reconnecting and at intervals. Spread this first, so that a query can differ from it.
 */
export const OWN_DEFAULTS = {
  enabled: true,
  subscribed: true,
  networkMode: 'always',
  retry: false,
  retryOnMount: true,
  refetchOnMount: true,
  throwOnError: false,
  staleTime: 0,
  structuralSharing: true,
  queryKeyHashFn: hashKey,
  ...unset(
    ...['select', 'initialData', 'initialDataUpdatedAt', 'placeholderData', 'gcTime'],
    ...['queryHash', 'persister', 'behavior', 'notifyOnChangeProps', 'suspense'],
    'experimental_prefetchInRender',
    // Those of mutations.
    ...['onMutate', 'onSuccess', 'onError', 'onSettled', 'scope'],
  ),
} as const;

/** An explicit undefined overrides a default. It has no type, so that it does not steer inference. */
function unset(...names: string[]): object {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}
