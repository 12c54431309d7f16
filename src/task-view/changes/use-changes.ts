import { useSyncExternalStore } from 'react';
import { useBeforePaint } from '../../form/use-before-paint.js';
import type { WorkingCopy } from '../session/working-copy.js';
import { followChanges, type Arrived } from './follow-changes.js';

/**
 * Marks what differs from the payload as the task arrived. Gives where the summary of that goes: saved
 * changes are news, and come first. The person's own come last, where they push no field away.
 */
export function useChanges(copy: WorkingCopy): 'above' | 'below' {
  const current = (): Arrived | undefined => copy.arrived;
  const arrived = useSyncExternalStore(copy.arrivals.subscribe, current, current);
  const { controller } = copy.opened;
  useBeforePaint(
    () => (controller && arrived ? followChanges(controller, arrived) : undefined),
    [controller, arrived],
  );
  return arrived && arrived.source.source.text !== copy.base ? 'above' : 'below';
}
