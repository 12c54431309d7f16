/** What the element takes from the nearest ancestor that has it, through any shadow roots. */
export interface Surroundings {
  readonly lang: string | undefined;
  readonly theme: string | undefined;
}

const [LANG, THEME] = ['lang', 'data-htf-theme'];

/** Tells of the surroundings now and at each change, until the function that it returns is called. */
export function followSurroundings(
  element: Element,
  listener: (surroundings: Surroundings) => void,
): () => void {
  const line = lineOf(element);
  const nearest = (name: string): string | undefined =>
    line.find((each) => each.hasAttribute(name))?.getAttribute(name) || undefined;
  const tell = (): void => listener({ lang: nearest(LANG), theme: nearest(THEME) });
  const observer = new MutationObserver(tell);
  for (const each of line) observer.observe(each, { attributeFilter: [LANG, THEME] });
  tell();
  return () => observer.disconnect();
}

function lineOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent?.nodeType === Node.ELEMENT_NODE ? [element, ...lineOf(parent)] : [element];
}
