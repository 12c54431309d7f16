import { useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { Listeners } from '../../payload/document-state.js';

const SURE_TO_FIT = 12;
const changes = new Listeners();
let [isPrinting, followers] = [false, 0];

function onPrintEvent({ type }: Event): void {
  isPrinting = type === 'beforeprint';
  // The browser lays out the pages as soon as this returns.
  flushSync(() => changes.emit());
  copyLongValues(document);
  // Firefox prints a text box blank unless it has been laid out on the screen.
  if (isPrinting) document.body.getBoundingClientRect();
}

/** A one-line control cuts its text off, so the print style shows this copy in its place. */
function copyLongValues(root: ParentNode): void {
  for (const holder of root.querySelectorAll('.htf [data-printed]'))
    holder.removeAttribute('data-printed');
  for (const { shadowRoot } of root.querySelectorAll('*'))
    if (shadowRoot) copyLongValues(shadowRoot);
  if (!isPrinting) return;
  const controls = root.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    'input[data-box]:not([type=password], [type=datetime-local], [type=file]), select[data-box]',
  );
  for (const control of controls) {
    const text = 'options' in control ? control.selectedOptions[0]?.text : control.value;
    if (text && text.length > SURE_TO_FIT)
      control.parentElement?.setAttribute('data-printed', text);
  }
}

/** Listens for printing until the function that it returns is called. */
export function followPrinting(): () => void {
  const types = ['beforeprint', 'afterprint'];
  followers++;
  for (const type of types) addEventListener(type, onPrintEvent);
  return () => {
    if (--followers > 0) return;
    isPrinting = false;
    for (const type of types) removeEventListener(type, onPrintEvent);
  };
}

/** Whether a caller that leaves part of a list out must now draw all of it, for the printer. */
export function usePrinting(leavesOut: boolean): boolean {
  return useSyncExternalStore(
    changes.subscribe,
    () => leavesOut && isPrinting,
    () => false,
  );
}
