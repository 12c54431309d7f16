import { XMLParser } from 'fast-xml-parser';
import { decodeBytes } from './decode.js';
import { DocumentError, errorAt } from './document-error.js';
import { Entities } from './entities.js';
import { pastLimit, type Limits } from './limits.js';
import { rootScope, type Scope } from './names.js';
import { readStartTag } from './start-tag.js';
import type { Span, XmlElement, XmlSource } from './tree.js';
import { checkWellFormed } from './well-formed.js';

const HTML_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype\s+html|html[\s>])/i;
const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

interface ParsedNode {
  readonly element?: ParsedNode[];
  readonly [position: symbol]: { startIndex: number; endIndex: number } | undefined;
}

// The parser gives the nesting and the offsets. Names, attributes and text are read from the
// source at those offsets, because the parser changes them: it renames `toString`, refuses
// `constructor`, and does not normalise attribute values.
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: true,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: Infinity,
  transformTagName: (name) => (name.endsWith('/') ? 'element/' : 'element'),
});

/** Parses a document and returns its root element. Throws a `DocumentError` for any fault. */
export function parseXml(input: string | Uint8Array, location: string, limits: Limits): XmlElement {
  const text = toText(input, location, limits);
  const entities = new Entities({ location, text }, limits);
  const source: XmlSource = { location, text, entity: entities.expand };
  let opaque: Span[];
  try {
    opaque = checkWellFormed(source, entities, limits);
  } catch (error) {
    throw wrongKindOfFile(text, location) ?? error;
  }
  const nodes = parser.parse(blankOut(text, opaque)) as ParsedNode[];
  const [root] = toElements(nodes, source, rootScope, limits);
  if (!root) throw errorAt(source, 0, 'The document has no root element.');
  return root;
}

/** The error for a file that is something else altogether, such as a login page. */
export function wrongKindOfFile(text: string, location: string): DocumentError | undefined {
  const refuse = (reason: string): DocumentError =>
    new DocumentError('syntax', reason, { location, line: 1 });
  if (text.trim() === '') return refuse('The file is empty.');
  if (/^\s*[{[]/.test(text)) return refuse('The file is JSON, not XML.');
  if (!HTML_PAGE.test(text.slice(0, 2000))) return undefined;
  return refuse('The file is an HTML page, perhaps a login or error page, where XML was expected.');
}

function toText(input: string | Uint8Array, location: string, limits: Limits): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    const reason = 'The content is neither a string nor a Uint8Array.';
    throw new DocumentError('unreadable', reason, { location });
  }
  if (input.length > limits.maxSize) {
    const reason = pastLimit('The file is larger', 'maxSize', limits);
    throw new DocumentError('limit', reason, { location });
  }
  return typeof input === 'string' ? input : decodeBytes(input, location);
}

function blankOut(text: string, spans: Span[]): string {
  let result = '';
  for (const { start, end } of spans) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

function toElements(
  nodes: ParsedNode[],
  source: XmlSource,
  scope: Scope,
  limits: Limits,
): XmlElement[] {
  const elements: XmlElement[] = [];
  for (const node of nodes) {
    const position = node[POSITION];
    if (!node.element || !position) continue;
    const { startIndex: start, endIndex: end } = position;
    if (elements.length === limits.maxOccurrences) {
      const reason = pastLimit('An element has more children', 'maxOccurrences', limits);
      throw errorAt(source, start, reason, 'limit');
    }
    const tag = readStartTag(source, start, scope);
    elements.push({
      source,
      namespace: tag.namespace,
      local: tag.local,
      qualified: tag.qualified,
      scope: tag.scope,
      attributes: tag.attributes,
      children: toElements(node.element, source, tag.scope, limits),
      start,
      attributesEnd: tag.attributesEnd,
      contentStart: tag.contentStart,
      contentEnd: tag.contentStart === end ? end : source.text.lastIndexOf('<', end - 1),
      end,
    });
  }
  return elements;
}
