import { useEffect, useRef, type RefObject } from 'react';
import { isComposing } from '../../entry/composition.js';
import { ancestorsOf, focusedIn } from './tree.js';

const openLayers = new WeakSet<Node>();

/**
 * While `layer` is open and the innermost one around the focus, Escape closes it and nothing else.
 * The key is taken at the window, since a host's dialog may listen for it on its way down.
 */
export function useEscape(
  layer: RefObject<HTMLElement | null>,
  isOpen: boolean,
  close: () => void,
): void {
  const latest = useRef(close);
  useEffect(() => void (latest.current = close));
  useEffect(() => {
    const element = layer.current;
    if (!isOpen || !element) return undefined;
    const onKeyDown = (event: KeyboardEvent): void => {
      const focused = event.key === 'Escape' && focusedIn(element);
      if (!focused) return;
      if ([focused, ...ancestorsOf(focused)].find((each) => openLayers.has(each)) !== element)
        return;
      event.stopImmediatePropagation();
      if (isComposing(event)) return;
      event.preventDefault();
      latest.current();
    };
    const view = element.ownerDocument.defaultView;
    openLayers.add(element);
    view?.addEventListener('keydown', onKeyDown, true);
    return () => {
      openLayers.delete(element);
      view?.removeEventListener('keydown', onKeyDown, true);
    };
  }, [layer, isOpen]);
}
