export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** An expanded name. The namespace is `''` when there is none. */
export interface Name {
  readonly namespace: string;
  readonly local: string;
}

/** Namespaces by prefix. The default namespace has the prefix `''`. */
export type Scope = ReadonlyMap<string, string>;

export const rootScope: Scope = new Map([['xml', XML_NAMESPACE]]);

// XML 1.0 fifth edition, 2.3, less the colon. Both are the inside of a character class.
export const NAME_START =
  'A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF' +
  '\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD' +
  '\\u{10000}-\\u{EFFFF}';
export const NAME_PART = `\\u0300-\\u036F${NAME_START}\\-.0-9\\u00B7\\u203F-\\u2040`;
export const NCNAME = `[${NAME_START}][${NAME_PART}]*`;
export const QNAME = `${NCNAME}(?::${NCNAME})?`;

/** `{namespace}local`, the form in which names are compared and shown to developers. */
export function expanded(name: Name): string {
  return `{${name.namespace}}${name.local}`;
}

export function parseExpanded(text: string): Name {
  const close = text.startsWith('{') ? text.lastIndexOf('}') : -1;
  return { namespace: text.slice(1, Math.max(close, 1)), local: text.slice(close + 1) };
}

export function sameName(a: Name, b: Name): boolean {
  return a.local === b.local && a.namespace === b.namespace;
}

export function describeName(name: Name): string {
  return name.namespace ? `"${name.local}" (namespace ${name.namespace})` : `"${name.local}"`;
}

export function prefixOf(qualified: string): string {
  return qualified.slice(0, Math.max(qualified.indexOf(':'), 0));
}

/** Undefined when the prefix is not bound. */
export function resolveQName(qualified: string, scope: Scope): Name | undefined {
  const prefix = prefixOf(qualified);
  const namespace = scope.get(prefix) ?? (prefix === '' ? '' : undefined);
  const local = prefix ? qualified.slice(prefix.length + 1) : qualified;
  return namespace === undefined ? undefined : { namespace, local };
}

export function prefixFor(namespace: string, scope: Scope): string | undefined {
  return [...scope].find(([prefix, bound]) => prefix !== '' && bound === namespace)?.[0];
}

export function freePrefix(...scopes: Scope[]): string {
  let number = 1;
  while (scopes.some((scope) => scope.has(`ns${number}`))) number++;
  return `ns${number}`;
}

/** Whether each prefix of `scope` means the same in `other`, and so does a name with none. */
export function isKeptIn(scope: Scope, other: Scope): boolean {
  const isKept = ([prefix, namespace]: [string, string]): boolean =>
    (other.get(prefix) ?? '') === namespace;
  return scope === other || (isKept(['', scope.get('') ?? '']) && [...scope].every(isKept));
}
