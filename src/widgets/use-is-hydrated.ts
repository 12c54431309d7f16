import { useSyncExternalStore } from 'react';
import { noSubscription } from './no-subscription.js';

/** False on a server, and in the browser while it takes over the server's markup. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    noSubscription,
    () => true,
    () => false,
  );
}
