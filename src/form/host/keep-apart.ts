const CONTROLS = ':is(input, select, textarea, button, fieldset, output):not([form])';

/** In a task, the host's own regions lie among ours, and their controls stay with the host's form. */
export const IN_A_TASK = '[data-region], dialog';

/**
 * Takes our controls out of a host's `<form>`, so that they neither submit it, nor go into its data,
 * nor fail its validation, nor are reset with it. It covers widgets that we did not write.
 */
export function keepApart(root: Element, ours?: string): () => void {
  let observer: MutationObserver | undefined;
  const disown = (within: Element): void => {
    for (const control of [within, ...within.querySelectorAll(CONTROLS)]) {
      if (!control.matches(CONTROLS) || root.contains(control.closest('form'))) continue;
      // HTML 4.10.17.3: a control whose `form` names no form has no owner.
      if (!ours || root.contains(control.closest(ours))) control.setAttribute('form', 'htf-none');
    }
  };
  const start = (): void => {
    if (observer || !root.parentElement?.closest('form')) return;
    disown(root);
    observer = new MutationObserver((records) => {
      for (const { addedNodes } of records)
        for (const node of addedNodes) if (node instanceof Element) disown(node);
    });
    observer.observe(root, { childList: true, subtree: true });
  };
  start();
  // Some hosts draw a dialog's content first, and move it into their form afterwards.
  root.addEventListener('focusin', start);
  return () => {
    root.removeEventListener('focusin', start);
    observer?.disconnect();
  };
}
