import { useEffect } from 'react';
import { fetchExpectedParts } from '../../on-demand/on-demand.js';
import { whenIdle } from './when-idle.js';

/**
 * Fetches the rest of the code once the page is idle, so that it is there should the network go.
 * For what draws a first screen: a page that waits for its task is idle too.
 */
export function useIdleFetch(): void {
  useEffect(() => {
    const callOff = whenIdle(fetchExpectedParts);
    addEventListener('online', fetchExpectedParts);
    return () => {
      callOff();
      removeEventListener('online', fetchExpectedParts);
    };
  }, []);
}
