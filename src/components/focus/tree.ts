// The form may be in a shadow root or a frame, where `document` knows neither its ids nor its focus.

function rootOf(node: Node): Document | ShadowRoot | undefined {
  const root = node.getRootNode();
  return 'activeElement' in root ? (root as Document | ShadowRoot) : undefined;
}

/** The element with this id in the same tree as `near`. */
export function elementNear(near: Node | null, id: string): HTMLElement | undefined {
  return (near && rootOf(near)?.getElementById(id)) ?? undefined;
}

/** The element in `container` that has the focus, if any. */
export function focusedIn(container: Element | null): HTMLElement | undefined {
  const focused = container && rootOf(container)?.activeElement;
  return focused && container.contains(focused) ? (focused as HTMLElement) : undefined;
}

/** The element that has the focus, in whichever tree of the page. */
export function focusedAround(node: Node): HTMLElement | undefined {
  let focused = [node, ...ancestorsOf(node)]
    .map((each) => rootOf(each)?.activeElement)
    .find(Boolean);
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return (focused ?? undefined) as HTMLElement | undefined;
}

/** What a node is drawn inside, nearest first, through slots and shadow roots up to the document. */
export function ancestorsOf(node: Node | null): Node[] {
  const { assignedSlot, parentNode, host } = (node ?? {}) as Partial<Element & ShadowRoot>;
  // A link has a `host` too, which is text.
  const parent = assignedSlot ?? parentNode ?? (typeof host === 'object' ? host : undefined);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** Calls `listener` when anything around `node` scrolls, until the function that it returns is called. */
export function onScrollAround(node: Node | null, listener: () => void): () => void {
  const ancestors = ancestorsOf(node);
  for (const each of ancestors) each.addEventListener('scroll', listener, { passive: true });
  return () => ancestors.forEach((each) => each.removeEventListener('scroll', listener));
}
