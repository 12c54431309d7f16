import { DocumentError, errorAt, lineAt } from '../../xml/document-error.js';
import { pastLimit, type Limits } from '../../xml/limits.js';
import { readFile, resolveLocation, type Read } from '../../xml/location.js';
import { describeName, XML_NAMESPACE, XSD_NAMESPACE } from '../../xml/names.js';
import { parseXml, wrongKindOfFile } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import { partsOf, schemaError, tokenOf } from './schema-node.js';

export interface SchemaFiles {
  readonly entries: readonly XmlElement[];
  /** The `xs:schema` element that each include, import or redefine leads to. */
  readonly targets: ReadonlyMap<XmlElement, XmlElement>;
  /** The imports whose file could not be read. */
  readonly unread: ReadonlyMap<XmlElement, DocumentError>;
}

export function linksOf(root: XmlElement): XmlElement[] {
  return partsOf(root, 'include', 'import', 'redefine', 'override');
}

/** Reads each file once, and all the files of one level at the same time. */
export async function readSchemaFiles(
  locations: readonly string[],
  read: Read,
  limits: Limits,
): Promise<SchemaFiles> {
  const files = new Map<string, Promise<XmlElement>>();
  const open = (location: string, link?: XmlElement): Promise<XmlElement> => {
    const key = resolveLocation(location, '');
    const known = files.get(key);
    if (known) return known;
    if (files.size >= limits.maxSchemaFiles) {
      const reason = pastLimit('The schema has more files', 'maxSchemaFiles', limits);
      const error = link && errorAt(link.source, link.start, reason, 'limit');
      return Promise.reject(error ?? new DocumentError('limit', reason, { location }));
    }
    const file = readSchemaFile(read, location, limits, link);
    files.set(key, file);
    return file;
  };

  const entries = await Promise.all(locations.map((location) => open(location)));
  const roots = new Set(entries);
  const targets = new Map<XmlElement, XmlElement>();
  const failures = new Map<XmlElement, unknown>();
  for (let level = [...roots]; level.length > 0;) {
    const links = level.flatMap(linksOf).filter(needsReading);
    const results = await Promise.allSettled(links.map((link) => open(locationOf(link), link)));
    const known = roots.size;
    links.forEach((link, index) => {
      const result = results[index];
      if (result?.status === 'fulfilled') {
        targets.set(link, result.value);
        roots.add(result.value);
      } else failures.set(link, result?.reason);
    });
    level = [...roots].slice(known);
  }

  // XSD 1.0 part 1, 4.2.3: an import's location is a hint, and only a reference to something that
  // is then missing is an error. Hosts also answer an import by passing its file as an entry.
  const unread = new Map<XmlElement, DocumentError>();
  for (const [link, error] of failures) {
    const unreadable = error instanceof DocumentError && error.code === 'unreadable';
    if (!unreadable || link.local !== 'import') throw error;
    unread.set(link, error);
  }
  return { entries, targets, unread };
}

async function readSchemaFile(
  read: Read,
  location: string,
  limits: Limits,
  link?: XmlElement,
): Promise<XmlElement> {
  const askedAt = link && { location: link.source.location, line: lineAt(link.source, link.start) };
  return schemaRoot(parseXml(await readFile(read, location, askedAt), location, limits));
}

export function schemaRoot(root: XmlElement): XmlElement {
  if (root.local === 'schema' && root.namespace === XSD_NAMESPACE) return root;
  const reason =
    `The file is not an XML Schema. Its root element is ${describeName(root)}, ` +
    `not "schema" in ${XSD_NAMESPACE}.`;
  throw wrongKindOfFile(root.source.text, root.source.location) ?? schemaError(root, reason);
}

// What the xml: namespace holds is built in, so w3.org is never asked for it.
function needsReading(link: XmlElement): boolean {
  if (link.local !== 'import') return true;
  const [namespace, location = ''] = [tokenOf(link, 'namespace'), tokenOf(link, 'schemaLocation')];
  const isBuiltIn =
    namespace === XSD_NAMESPACE || (namespace === XML_NAMESPACE && /^https?:/.test(location));
  return !isBuiltIn && location !== '';
}

function locationOf(link: XmlElement): string {
  const reference = link.attributes.find((each) => each.qualified === 'schemaLocation')?.value;
  if (reference === undefined)
    throw schemaError(link, `<${link.qualified}> has no schemaLocation.`);
  return reference.trim() ? resolveLocation(reference, link.source.location) : link.source.location;
}
