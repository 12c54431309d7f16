import { useEffect, type RefObject } from 'react';
import { scrollerOf } from '../../components/focus/keep-in-sight.js';
import { onScrollAround } from '../../components/focus/tree.js';

/**
 * A sticky bar keeps to the foot of the pane that scrolls it, and that can lie below the window's.
 * This sets `--_lift` on the inbox to what brings the bar to whichever foot is in sight.
 */
export function useLift(list: RefObject<HTMLElement | null>, isWanted: boolean): void {
  useEffect(() => {
    const inbox = list.current?.parentElement;
    if (!inbox || !isWanted) return undefined;
    const measure = (): void => {
      const pane = scrollerOf(inbox);
      const lift = pane
        ? Math.max(pane.getBoundingClientRect().bottom - innerHeight, 0) -
          parseFloat(getComputedStyle(pane).paddingBottom)
        : 0;
      inbox.style.setProperty('--_lift', `${lift}px`);
    };
    measure();
    const stop = onScrollAround(inbox, measure);
    addEventListener('resize', measure);
    return () => {
      stop();
      removeEventListener('resize', measure);
    };
  });
}
