/**
 * A page's shortcuts leave a text box alone, but from outside a shadow root every key seems to be
 * pressed on the element itself. So what is typed or moves the caret stays inside.
 */
export function keepTyping(shadow: ShadowRoot): void {
  const keep = (event: Event): void => {
    const { key, ctrlKey, metaKey, target } = event as KeyboardEvent;
    const isForPage = ctrlKey || metaKey || /^(?:Tab|Escape|F\d+)$/.test(key);
    if (!isForPage && (target as Element).matches('input, select, textarea'))
      event.stopPropagation();
  };
  for (const type of ['keydown', 'keypress', 'keyup']) shadow.addEventListener(type, keep);
}
