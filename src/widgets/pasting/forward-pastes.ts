/**
 * Firefox sends a paste to the body when the control in focus has no caret, as with a date or a
 * select. Until the control loses the focus, this sends it there too.
 */
export function forwardPastes(control: HTMLElement): void {
  const { ownerDocument } = control;
  const stop = (): void => ownerDocument.removeEventListener('paste', forward, true);
  function forward(event: ClipboardEvent): void {
    if (!control.isConnected) return stop();
    if (!event.isTrusted || event.composedPath().includes(control)) return;
    const copy = new Event('paste', { bubbles: true, cancelable: true, composed: true });
    Object.defineProperty(copy, 'clipboardData', { value: event.clipboardData });
    event.stopImmediatePropagation();
    if (!control.dispatchEvent(copy)) event.preventDefault();
  }
  ownerDocument.addEventListener('paste', forward, true);
  control.addEventListener('blur', stop, { once: true });
}
