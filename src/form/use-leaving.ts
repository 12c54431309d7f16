import { useCallback, useEffect, useRef } from 'react';
import type { Item } from '../payload/items/item.js';
import type { FormController } from './form-controller.js';

const RELEASES = ['mouseup', 'dragend', 'input', 'keydown'] as const;

/**
 * Gives the function to call when the focus leaves a field. While a mouse button is down it waits:
 * an error that appeared then would push the button being pressed from under the pointer.
 */
export function useLeaving(controller: FormController): (item: Item) => void {
  const waiting = useRef<Item[] | undefined>(undefined);
  useEffect(() => {
    const press = (): void => void (waiting.current ??= []);
    const release = (): void => {
      const items = waiting.current ?? [];
      waiting.current = undefined;
      for (const item of items) controller.live.leave(item);
    };
    document.addEventListener('mousedown', press, true);
    // A select's list may swallow the button's release. Its `change` does not leave a shadow root.
    const onRelease = (event: Event): void => {
      if (event.type !== 'input' || event.composedPath()[0] instanceof HTMLSelectElement) release();
    };
    for (const type of RELEASES) document.addEventListener(type, onRelease, true);
    return () => {
      document.removeEventListener('mousedown', press, true);
      for (const type of RELEASES) document.removeEventListener(type, onRelease, true);
    };
  }, [controller]);
  return useCallback(
    (item) => (waiting.current ? void waiting.current.push(item) : controller.live.leave(item)),
    [controller],
  );
}
