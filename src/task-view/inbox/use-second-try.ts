import type { QueryKey } from '@tanstack/react-query';
import { useEffect } from 'react';
import { TaskError } from '../../task/task-error.js';
import { scopeOf, useClient } from '../service-scope.js';
import type { Inbox } from './use-inbox.js';

/**
 * Reads the failed queries of this kind again whenever the service has answered the list or a form.
 * They have no button of their own, and would otherwise stay failed all day.
 */
export function useSecondTry({ service, answeredAt }: Inbox, kind: string, scope: string): void {
  const client = useClient();
  useEffect(() => {
    const queryKey: QueryKey = ['human-task-form', kind, scope];
    const tryAgain = (): void =>
      void client.refetchQueries(
        { queryKey, predicate: ({ state }) => state.status === 'error' && mayPass(state.error) },
        { cancelRefetch: false },
      );
    if (answeredAt > 0) tryAgain();
    return scopeOf(service).reads.subscribe(tryAgain);
  }, [client, service, answeredAt, kind, scope]);
}

function mayPass(error: unknown): boolean {
  return (
    error instanceof TaskError && ['network', 'server', 'unauthenticated'].includes(error.code)
  );
}
