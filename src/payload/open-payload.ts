import { DocumentError } from '../xml/document-error.js';
import { withLimits, type Limits } from '../xml/limits.js';
import { describeName, expanded, parseExpanded, sameName, type Name } from '../xml/names.js';
import { parseXml, wrongKindOfFile } from '../xml/parse.js';
import type { XmlElement } from '../xml/tree.js';
import { componentsOf, findType, type Components, type Schema } from '../xsd/schema.js';
import { undeclared } from './binding/bind.js';
import { DocumentState, type Settings } from './document-state.js';
import { followExample } from './binding/example.js';
import { isSmallForm } from './binding/form-size.js';
import { rootAccess, type PayloadAccess } from './access/item-access.js';
import { ElementItem, type ElementOrigin } from './items/element-item.js';
import type { Item } from './items/item.js';
import { pathTest } from './paths/path.js';
import { OpenPayload, type Payload } from './payload.js';
import { EarlierVersion } from './versions/earlier-version.js';
import { initialType } from './binding/xsi.js';

/** A global element or a named type, as `{namespace}name`, or as `name` for no namespace. */
export type Root = { readonly element: string } | { readonly type: string };

export interface OpenPayloadOptions {
  /** The default is the document's own root element. */
  readonly root?: Root | undefined;
  /** Paths, each covering all that is inside it. `line[*]` and `line` stand for every row. */
  readonly readOnly?: readonly string[] | undefined;
  readonly hidden?: readonly string[] | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface OpenDocumentOptions extends OpenPayloadOptions {
  readonly access?: PayloadAccess | undefined;
  /** The document still holds what `access` withholds. */
  readonly isWhole?: boolean | undefined;
  /** A document of the same kind, which says what optional items to offer. */
  readonly example?: string | undefined;
}

/**
 * Opens a document, or with no `xml` a new one. Throws a `DocumentError` for XML that is not
 * well-formed; an invalid document opens, so that a person can mend it.
 *
 * @example
 * const payload = openPayload(schema, xml);
 * payload.setValue('line[2]/quantity', '3');
 * payload.toXml(); // the same text but for that value
 */
export function openPayload(
  schema: Schema,
  xml?: string | Uint8Array,
  options: OpenPayloadOptions = {},
): Payload {
  return openDocument(schema, xml, options);
}

/** Engines and hosts alike send an empty string for "no payload yet". */
export function openXml(
  schema: Schema,
  xml: string | Uint8Array | undefined,
  options: OpenDocumentOptions,
): OpenPayload {
  return openDocument(schema, typeof xml === 'string' && !xml.trim() ? undefined : xml, options);
}

function openDocument(
  schema: Schema,
  xml: string | Uint8Array | null | undefined,
  options: OpenDocumentOptions,
): OpenPayload {
  const limits = withLimits(componentsOf(schema).limits, options.limits);
  const source = xml === undefined || xml === null ? undefined : parseXml(xml, 'payload', limits);
  return openTree(schema, source, options);
}

export function openTree(
  schema: Schema,
  source: XmlElement | undefined,
  {
    root,
    readOnly,
    hidden,
    access,
    isWhole = false,
    example,
    limits: ownLimits,
  }: OpenDocumentOptions,
): OpenPayload {
  const components = componentsOf(schema);
  const limits = withLimits(components.limits, ownLimits);
  const origin = { ...rootOrigin(components, root, source), source };
  const { type } = initialType(origin, components);
  const isUnknown = origin.standing === 'undeclared' && type === origin.declaration.type;
  const wrongKind = isUnknown && source && wrongKindOfFile(source.source.text, 'payload');
  if (wrongKind) throw wrongKind;

  const settings: Settings = {
    schema: components,
    limits,
    isReadOnly: readOnly?.length ? pathTest(readOnly) : undefined,
    isHidden: hidden?.length ? pathTest(hidden) : undefined,
    listed: { readOnly: readOnly ?? [], hidden: hidden ?? [] },
    access: rootAccess(access),
    isWhole,
    sparse: !!example || !isSmallForm(type),
  };
  const state = new DocumentState<Item>(settings, new EarlierVersion(source, source, false));
  const item = new ElementItem(state, { parent: undefined, optional: false }, origin);
  item.added = true;
  if (example) followExample(item, example, root !== undefined && 'type' in root);
  const isWrong = source && (isUnknown || !sameName(source, origin.declaration.name));
  return new OpenPayload(
    item,
    isWrong ? [{ code: 'root', name: expanded(source).replace('{}', ''), item }] : [],
  );
}

function rootOrigin(
  schema: Components,
  root: Root | undefined,
  source: XmlElement | undefined,
): ElementOrigin {
  if (root && 'type' in root) {
    const name = parseExpanded(root.type);
    const type = findType(schema, name);
    if (!type) throw noSuchRoot('type', name, schema.types);
    // Oracle, whose payload schemas have only a type, calls the element "payload".
    const { declaration } = undeclared(
      source ?? { namespace: name.namespace, local: 'payload' },
      'lax',
    );
    return { declaration: { ...declaration, type }, standing: 'declared' };
  }
  const [only, second] = schema.elements.values();
  const name = root ? parseExpanded(root.element) : (source ?? (second ? undefined : only?.name));
  if (!name) {
    throw new TypeError(`A new payload needs { root }. ${choices('element', schema.elements)}`);
  }
  const declaration = schema.elements.get(expanded(name));
  if (declaration) return { declaration, standing: 'declared' };
  if (root) throw noSuchRoot('element', name, schema.elements);
  return undeclared(name, 'undeclared');
}

function noSuchRoot(kind: string, name: Name, known: ReadonlyMap<string, unknown>): DocumentError {
  const reason = `The schema has no global ${kind} ${describeName(name)}. ${choices(kind, known, name)}`;
  return new DocumentError('definition', reason, { location: 'root' });
}

function choices(kind: string, known: ReadonlyMap<string, unknown>, near?: Name): string {
  const all = [...known.keys()];
  const alike = all.filter((each) => parseExpanded(each).local === near?.local);
  const names = alike.length > 0 ? alike : all;
  if (names.length === 0) return `It has no ${kind}s.`;
  return `Its ${kind}s include ${names.slice(0, 10).join(', ')}.`;
}
