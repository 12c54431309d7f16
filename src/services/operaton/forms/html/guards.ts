import { ancestorsOf, attributeOf, hasAttribute, hasClass, isElement, plainName } from './tree.js';
import type { HtmlElement, HtmlNode } from './tree.js';

/** An attribute by which AngularJS shows or locks an element, with all that is in it. */
export interface Guard {
  readonly name: string;
  readonly source: string;
}

const GUARD = /^ng-(?:if|show|hide|disabled|readonly)$/;

/** Its own, and those of the elements around it. */
export function guardsOf(node: HtmlNode): Guard[] {
  return [node, ...ancestorsOf(node)].filter(isElement).flatMap(ownGuards);
}

export function isGuarded(element: HtmlElement): boolean {
  return ownGuards(element).length > 0;
}

export function isHidden(element: HtmlElement): boolean {
  const isUndrawn = /(?:^|;)\s*display\s*:\s*none/i.test(attributeOf(element, 'style') ?? '');
  return isUndrawn || hasAttribute(element, /^hidden$/) || hasClass(element, /^hidden$/);
}

/** It is shown for an entry that is wrong, which the form says in its own words. */
export function isValidationMessage(element: HtmlElement): boolean {
  const isOfState = ({ source }: Guard): boolean => /\.\$(?:error|invalid|valid)\b/.test(source);
  const hasControl = (each: HtmlNode): boolean =>
    isElement(each) && (hasAttribute(each, /^cam-/) || each.childNodes.some(hasControl));
  const isMessage = hasAttribute(element, /^ng-messages?$/) || ownGuards(element).some(isOfState);
  return isMessage && !hasControl(element);
}

function ownGuards({ attrs }: HtmlElement): Guard[] {
  const all = attrs.map(({ name, value }) => ({ name: plainName(name), source: value.trim() }));
  return all.filter(({ name }) => GUARD.test(name));
}
