import type { Source } from './document-error.js';
import { sameName, type Name, type Scope } from './names.js';

export interface XmlSource extends Source {
  /** The internal entities that the DOCTYPE declares, expanded on demand. */
  readonly entity: (name: string) => string;
}

/** A range of the source text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `start` takes in the white space before the name; `end` is just past the closing quote. */
export interface XmlAttribute extends Name, Span {
  readonly qualified: string;
  readonly value: string;
  readonly valueStart: number;
}

export interface XmlElement extends Name, Span {
  readonly source: XmlSource;
  readonly qualified: string;
  readonly scope: Scope;
  /** Without namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Just past the last attribute or namespace declaration. */
  readonly attributesEnd: number;
  /** For `<a/>`, both ends of the content are `end`. */
  readonly contentStart: number;
  readonly contentEnd: number;
}

export function attributeOf(
  element: XmlElement,
  local: string,
  namespace = '',
): string | undefined {
  for (const each of element.attributes)
    if (each.local === local && each.namespace === namespace) return each.value;
  return undefined;
}

export function childNamed(element: XmlElement, local: string): XmlElement | undefined {
  return element.children.find((child) => child.local === local);
}

export function childrenNamed(element: XmlElement, name: Name): XmlElement[] {
  return element.children.filter((child) => sameName(child, name));
}

/** The element as it is written, tags included. */
export function sourceTextOf({ source, start, end }: XmlElement): string {
  return source.text.slice(start, end);
}

/** The source text before, between and after the child elements: one more than there are. */
export function gapsOf(element: XmlElement): string[] {
  const { text } = element.source;
  const gaps: string[] = [];
  let from = element.contentStart;
  for (const child of element.children) {
    gaps.push(text.slice(from, child.start));
    from = child.end;
  }
  gaps.push(text.slice(from, element.contentEnd));
  return gaps;
}
