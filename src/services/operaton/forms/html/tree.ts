import type { DefaultTreeAdapterTypes } from 'parse5';

export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function attributeOf({ attrs }: HtmlElement, name: string): string | undefined {
  return attrs.find((each) => plainName(each.name) === name)?.value;
}

/** AngularJS reads `data-ng-model` and `ng:model` as `ng-model`. */
export function plainName(name: string): string {
  return name.replace(/^(?:data|x)-(?=ng|cam)/, '').replace(/[:_]/g, '-');
}

export function hasAttribute({ attrs }: HtmlElement, name: RegExp): boolean {
  return attrs.some((each) => name.test(plainName(each.name)));
}

export function hasClass(element: HtmlElement, name: RegExp): boolean {
  return (attributeOf(element, 'class') ?? '').split(/\s+/).some((each) => name.test(each));
}

/** All the elements in and below some nodes, in the order of the page. */
export function elementsIn(nodes: readonly HtmlNode[]): HtmlElement[] {
  return nodes.filter(isElement).flatMap((each) => [each, ...elementsIn(each.childNodes)]);
}

export function ancestorsOf({ parentNode }: HtmlNode): HtmlElement[] {
  return parentNode && 'tagName' in parentNode ? [parentNode, ...ancestorsOf(parentNode)] : [];
}

export function depthOf(nodes: readonly HtmlNode[]): number {
  let depth = 0;
  for (let level = nodes; level.length > 0; depth++)
    level = level.filter(isElement).flatMap((each) => each.childNodes);
  return depth;
}

/** The words in some nodes, but for those of the controls among them. */
export function wordsIn(nodes: readonly HtmlNode[]): string {
  const text = (node: HtmlNode): string => {
    if (!isElement(node)) return 'value' in node ? node.value : '';
    const isApart = /^(?:select|textarea|style|script|br)$/.test(node.tagName);
    return isApart ? ' ' : node.childNodes.map(text).join('');
  };
  return nodes.map(text).join('').replace(/\s+/g, ' ').trim();
}
