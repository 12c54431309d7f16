import { expanded, isKeptIn, sameName, XSI_NAMESPACE, type Name } from '../../xml/names.js';
import { parseXml } from '../../xml/parse.js';
import { shieldedFrom, standalone } from '../../xml/standalone.js';
import { textOf } from '../../xml/text.js';
import {
  attributeOf,
  childrenNamed,
  sourceTextOf,
  type XmlAttribute,
  type XmlElement,
} from '../../xml/tree.js';
import type { ElementItem } from '../items/element-item.js';
import type { NamedItem } from '../items/named-item.js';
import { capacityFor } from '../paths/naming.js';
import { Census, type Question } from './census.js';
import { pairElements, pairInPlace } from './pair-elements.js';

export const OWN_VALUE: Question = {
  id: 'value',
  answers: (element) => [
    JSON.stringify([textOf(element), attributeOf(element, 'nil', XSI_NAMESPACE)]),
  ],
};

export const WHOLE_TEXT: Question = { id: 'text', answers: (element) => [sourceTextOf(element)] };

/**
 * A version of the loaded document from before some saves, such as the one that the task arrived
 * with. Which row became which is a guess, so nothing counts as new on that guess alone: the loaded
 * document must also hold it more often than the earlier one did.
 */
export class EarlierVersion {
  readonly #then: Census;
  readonly #now: Census;
  readonly #pairs = new Map<XmlElement, Map<string, Map<XmlElement, XmlElement>>>();

  constructor(
    earlier: XmlElement | undefined,
    loaded: XmlElement | undefined,
    /** False when the loaded document stands in for a version that nobody has kept. */
    readonly isKnown = true,
  ) {
    this.#then = new Census(earlier);
    this.#now = new Census(loaded);
  }

  get root(): XmlElement | undefined {
    return this.#then.root;
  }

  /** Whether it had any element of this one's name, under those of its ancestors' names. */
  had(element: ElementItem): boolean {
    return this.#then.size(namePathOf(element)) > 0;
  }

  /** Whether the loaded document has more elements at this one's place. */
  hadFewer(element: ElementItem): boolean {
    const path = namePathOf(element);
    return this.#then.size(path) < this.#now.size(path);
  }

  /** Whether any element at this one's place gave that answer. */
  everGave(element: ElementItem, question: Question, answer: string): boolean {
    return this.#then.count(namePathOf(element), question, answer) > 0;
  }

  /** Whether the element that this one seems to have been had such an attribute or child. */
  held(owner: ElementItem, part: NamedItem): boolean {
    const twin = this.#twinOf(owner);
    return !!twin && holdsNamesake(twin, part);
  }

  /** Whether the element, as loaded, answers in a way that is new. */
  isNew(element: ElementItem, question: Question): boolean {
    const { source } = element;
    if (!source || this.#then.root === this.#now.root) return false;
    const [answer = ''] = question.answers(source);
    const path = namePathOf(element);
    if (this.#now.count(path, question, answer) <= this.#then.count(path, question, answer))
      return false;
    const twin = this.#twinOf(element);
    return !twin || question.answers(twin)[0] !== answer;
  }

  /** Whether the item was loaded with another text than it had, or without the one that it had. */
  differs(item: NamedItem): boolean {
    const { owner, xmlName } = item;
    if ('declaration' in item && item.source) return this.isNew(item as ElementItem, OWN_VALUE);
    if (!owner) return false;
    if (!item.source && !this.#twinOf(owner)) return false;
    return this.isNew(owner, 'use' in item ? attributeText(xmlName) : childrenText(xmlName));
  }

  /** The element as it was, if it was there at all, or undefined if it is loaded as it was. */
  elementOnce(element: ElementItem): readonly XmlElement[] | undefined {
    const { owner, source, xmlName } = element;
    if (!owner) return undefined;
    if (!source) {
      const isAlone = owner.source && childrenNamed(owner.source, xmlName).length === 0;
      return isAlone && element.parent?.kind !== 'repeat'
        ? this.childrenOnceIn(owner, xmlName)
        : undefined;
    }
    if (!this.isNew(element, WHOLE_TEXT)) return undefined;
    const twin = this.#twinOf(element);
    return twin ? [fitFor(owner, twin)] : [];
  }

  /** The children of this name that `owner` had, or undefined if they are as loaded. */
  childrenOnceIn(owner: ElementItem, name: Name): readonly XmlElement[] | undefined {
    if (!this.isNew(owner, childrenText(name))) return undefined;
    // A new row must not inherit what a removed one held.
    const isThere = !!owner.source && childrenNamed(owner.source, name).length > 0;
    const twin = this.#twinOf(owner, isThere);
    return twin ? childrenNamed(twin, name).map((child) => fitFor(owner, child)) : [];
  }

  /** As `childrenOnceIn`, with one attribute or none. */
  attributeOnceIn(owner: ElementItem, name: Name): readonly XmlAttribute[] | undefined {
    if (!this.isNew(owner, attributeText(name))) return undefined;
    const isThere = !!owner.source?.attributes.some((each) => sameName(each, name));
    return this.#twinOf(owner, isThere)?.attributes.filter((each) => sameName(each, name)) ?? [];
  }

  /** A bold guess takes a row for the one that was in its place, though the two are nothing alike. */
  #twinOf(element: ElementItem, isBold = true): XmlElement | undefined {
    const { owner, source } = element;
    if (!owner) return this.#then.root;
    const outer = this.#twinOf(owner, isBold);
    if (!outer || !owner.source || !source) return undefined;
    const key = `${isBold} ${expanded(source)}`;
    const byName = this.#pairs.get(owner.source) ?? new Map<string, Map<XmlElement, XmlElement>>();
    const pair = (before: XmlElement[], after: XmlElement[]): Map<XmlElement, XmlElement> =>
      element.pinned || capacityFor(owner.content, source) === 1
        ? pairInPlace(before, after)
        : pairElements(before, after, isBold);
    const pairs =
      byName.get(key) ?? pair(childrenNamed(outer, source), childrenNamed(owner.source, source));
    this.#pairs.set(owner.source, byName.set(key, pairs));
    return pairs.get(source);
  }
}

/** The names from below the root element down to this one. */
export function namePathOf({ owner, xmlName }: ElementItem): Name[] {
  return owner ? [...namePathOf(owner), xmlName] : [];
}

export function holdsNamesake({ attributes, children }: XmlElement, part: NamedItem): boolean {
  return ('use' in part ? attributes : children).some((each) => sameName(each, part.xmlName));
}

/** An earlier element that means the same when it is written into `owner`. */
function fitFor({ scope, state }: ElementItem, element: XmlElement): XmlElement {
  if (isKeptIn(element.scope, scope)) return element;
  const { text } = element.source;
  const prolog = text.slice(0, state.arrival.root?.start);
  const read = (xml: string): XmlElement =>
    parseXml(prolog + xml, 'payload', state.settings.limits);
  return read(shieldedFrom(scope, read(standalone(element))));
}

function childrenText(name: Name): Question {
  const answer = (element: XmlElement): string =>
    childrenNamed(element, name).map(sourceTextOf).join('');
  return { id: expanded(name), answers: (element) => [answer(element)] };
}

export function attributeText(name: Name): Question {
  const answer = (element: XmlElement): string =>
    JSON.stringify([attributeOf(element, name.local, name.namespace)]);
  return { id: `@${expanded(name)}`, answers: (element) => [answer(element)] };
}
