import { onScrollAround } from '../focus/tree.js';

const GAP = 4;

/**
 * Keeps a panel above all else, by its button, until the function that it returns is called. A
 * table or a host's dialog that scrolls would otherwise cut it off.
 */
export function lift(panel: HTMLElement, button: HTMLElement): () => void {
  // jsdom, in which hosts run their tests, has no popovers.
  if (typeof panel.showPopover !== 'function') return () => undefined;
  const follow = (): void => place(panel, button);
  panel.popover = 'manual';
  panel.showPopover();
  follow();
  const stop = onScrollAround(button, follow);
  const view = button.ownerDocument.defaultView;
  view?.addEventListener('resize', follow);
  return () => {
    stop();
    view?.removeEventListener('resize', follow);
    panel.popover = null;
  };
}

function place(panel: HTMLElement, button: HTMLElement): void {
  const { style, ownerDocument } = panel;
  const { clientWidth } = ownerDocument.documentElement;
  const innerHeight = ownerDocument.defaultView?.innerHeight ?? 0;
  const { left, right, top, bottom } = button.getBoundingClientRect();
  const [above, below] = [top - 2 * GAP, innerHeight - bottom - 2 * GAP];
  style.maxHeight = '';
  const { offsetWidth: width, offsetHeight: height } = panel;
  const isAbove = height > below && above > below;
  const start = left > clientWidth / 2 ? right - width : left;
  style.left = `${Math.max(Math.min(start, clientWidth - width), 0)}px`;
  style.top = isAbove ? 'auto' : `${bottom + GAP}px`;
  style.bottom = isAbove ? `${innerHeight - top + GAP}px` : 'auto';
  style.maxHeight = `${isAbove ? above : below}px`;
}
