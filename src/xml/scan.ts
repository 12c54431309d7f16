import { matchAt, readDoctype } from './doctype.js';
import { errorAt, lineAt } from './document-error.js';
import type { Entities } from './entities.js';
import { pastLimit, type Limits } from './limits.js';
import { NCNAME, QNAME, rootScope } from './names.js';
import type { Work } from './slices.js';
import { readStartTag, type StartTag } from './start-tag.js';
import { FORBIDDEN_CHARACTER, isBlank } from './text.js';
import type { XmlElement, XmlSource } from './tree.js';

const S = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string =>
  `${S}+${name}${S}*=${S}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `<\\?xml${pseudoAttribute('version', '1\\.[0-9]+')}` +
    `(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${S}*\\?>`,
  'y',
);
const TAG_HEAD = `<(${QNAME})(?:${S}+${QNAME}${S}*=${S}*(?:"[^<"]*"|'[^<']*'))*${S}*`;
const START_TAG = new RegExp(`${TAG_HEAD}/?>`, 'uy');
const BROKEN_TAG = new RegExp(TAG_HEAD, 'uy');
const END_TAG = new RegExp(`</(${QNAME})${S}*>`, 'uy');
const INSTRUCTION = new RegExp(`<\\?(${NCNAME})(?:${S}[^]*?)?\\?>`, 'uy');

const MARKUP_PER_STEP = 512;
const NONE: never[] = [];

/** An element whose end is not known yet. */
interface Started extends XmlElement {
  children: XmlElement[];
  contentEnd: number;
  end: number;
}

interface Scan {
  readonly source: XmlSource;
  readonly entities: Entities;
  readonly limits: Limits;
  readonly open: Started[];
  /** Each name once, as a long list has the same few many times. */
  readonly names: Map<string, string>;
  /** Each tag that was only a name, as `<price>` is. Its like need no second reading. */
  readonly bareTags: Map<string, StartTag>;
  root: XmlElement | undefined;
  hasDoctype: boolean;
  elements: number;
}

/** Reads the tree in one pass. Throws at the first breach of XML 1.0's grammar, or of a limit. */
export function* scanDocument(
  source: XmlSource,
  entities: Entities,
  limits: Limits,
): Work<XmlElement> {
  const { text } = source;
  const scan: Scan = {
    ...{ source, entities, limits, names: new Map(), bareTags: new Map() },
    ...{ open: [], root: undefined, hasDoctype: false, elements: 0 },
  };
  const forbidden = FORBIDDEN_CHARACTER.exec(text);
  if (forbidden) {
    const code = forbidden[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw errorAt(source, forbidden.index, `XML does not allow the character U+${code}.`);
  }

  let at = text.startsWith('\uFEFF') ? 1 : 0;
  for (let count = 1; at < text.length; count++) {
    at = text[at] === '<' ? scanMarkup(scan, at) : scanText(scan, at);
    if (count % MARKUP_PER_STEP === 0) yield;
  }

  const unclosed = scan.open.at(-1);
  if (unclosed) throw errorAt(source, unclosed.start, `<${unclosed.qualified}> is never closed.`);
  if (!scan.root) throw errorAt(source, at, 'The document has no root element.');
  return scan.root;
}

function scanText({ source, entities, open }: Scan, at: number): number {
  const next = source.text.indexOf('<', at);
  const raw = source.text.slice(at, next < 0 ? undefined : next);
  if (open.length === 0 && !isBlank(raw)) {
    const offset = at + Math.max(raw.search(/\S/), 0);
    throw errorAt(source, offset, 'There is text outside the root element.');
  }
  const closer = raw.indexOf(']]>');
  if (closer >= 0) throw errorAt(source, at + closer, 'Text cannot hold "]]>". Write "]]&gt;".');
  entities.check(raw, at);
  return at + raw.length;
}

function scanMarkup(scan: Scan, at: number): number {
  switch (scan.source.text[at + 1]) {
    case '/':
      return scanEndTag(scan, at);
    case '?':
      return scanInstruction(scan, at);
    case '!':
      return scanDeclaration(scan, at);
    default:
      return scanStartTag(scan, at);
  }
}

function scanStartTag(scan: Scan, at: number): number {
  const { source, open } = scan;
  const outer = open.at(-1);
  const head = repeatedTag(scan, at) ?? readNewTag(scan, at);
  refusePastLimits(scan, at);
  const element: Started = {
    source,
    namespace: head.namespace,
    local: head.local,
    qualified: head.qualified,
    scope: head.scope,
    attributes: head.attributes,
    children: NONE,
    start: at,
    attributesEnd: head.attributesEnd,
    contentStart: head.contentStart,
    contentEnd: head.contentStart,
    end: head.contentStart,
  };
  if (outer?.children === NONE) outer.children = [element];
  else outer?.children.push(element);
  scan.root ??= element;
  if (source.text[head.contentStart - 2] !== '/') open.push(element);
  return head.contentStart;
}

function repeatedTag({ source: { text }, open, bareTags }: Scan, at: number): StartTag | undefined {
  const end = text.indexOf('>', at);
  const known = end > at ? bareTags.get(text.slice(at + 1, end)) : undefined;
  if (!known || known.scope !== open.at(-1)?.scope) return undefined;
  const { namespace, local, qualified, scope, attributes } = known;
  return {
    namespace,
    local,
    qualified,
    scope,
    attributes,
    attributesEnd: end,
    contentStart: end + 1,
  };
}

function readNewTag(scan: Scan, at: number): StartTag {
  const { source, open, root, entities, names, bareTags } = scan;
  const tag = matchAt(START_TAG, source.text, at);
  if (!tag?.[1]) {
    const head = matchAt(BROKEN_TAG, source.text, at);
    if (!head) throw errorAt(source, at, 'A "<" starts no tag. Write it as "&lt;".');
    const reason =
      `The tag <${head[1]}> is not well-formed. It must end with ">", and each attribute needs ` +
      'a name, "=" and a quoted value without "<".';
    throw errorAt(source, at + head[0].length, reason);
  }
  const outer = open.at(-1);
  if (root && !outer) {
    throw errorAt(source, at, `<${tag[1]}> is a second root element; a document has only one.`);
  }
  entities.check(tag[0], at);
  const read = readStartTag(source, at, outer?.scope ?? rootScope);
  const head = {
    ...read,
    local: shared(read.local, names),
    qualified: shared(read.qualified, names),
    attributes: read.attributes.length > 0 ? read.attributes : NONE,
  };
  if (tag[0].length === head.qualified.length + '<>'.length) bareTags.set(head.qualified, head);
  return head;
}

function refusePastLimits(scan: Scan, at: number): void {
  const { source, open, limits } = scan;
  const refuse = (what: string, limit: keyof Limits): Error =>
    errorAt(source, at, pastLimit(what, limit, limits), 'limit');
  if (open.length >= limits.maxDepth) throw refuse('Elements nest deeper', 'maxDepth');
  if (open.at(-1)?.children.length === limits.maxOccurrences)
    throw refuse('An element has more children', 'maxOccurrences');
  // Each element of a payload becomes an item, so there is no need to read on and count those.
  if (source.location === 'payload' && ++scan.elements > limits.maxItems)
    throw refuse('The form has more items', 'maxItems');
}

function shared(name: string, names: Map<string, string>): string {
  return names.get(name) ?? (names.set(name, name), name);
}

function scanEndTag({ source, open }: Scan, at: number): number {
  const { text } = source;
  const opened = open.pop();
  const nameEnd = at + 2 + (opened?.qualified.length ?? 0);
  if (opened && text[nameEnd] === '>' && text.startsWith(opened.qualified, at + 2))
    return close(opened, at, nameEnd + 1);

  const tag = matchAt(END_TAG, text, at);
  if (!tag) throw errorAt(source, at, 'An end tag is not well-formed.');
  if (!opened) throw errorAt(source, at, `</${tag[1]}> closes no element.`);
  if (opened.qualified !== tag[1]) {
    const line = lineAt(source, opened.start);
    throw errorAt(
      source,
      at,
      `Found </${tag[1]}>, but <${opened.qualified}> of line ${line} is open.`,
    );
  }
  return close(opened, at, at + tag[0].length);
}

function close(element: Started, contentEnd: number, end: number): number {
  element.contentEnd = contentEnd;
  return (element.end = end);
}

function scanInstruction({ source }: Scan, at: number): number {
  const { text } = source;
  const instruction = matchAt(INSTRUCTION, text, at);
  if (!instruction) throw errorAt(source, at, 'A processing instruction is not well-formed.');
  if (instruction[1]?.toLowerCase() === 'xml') {
    if (at > (text.startsWith('\uFEFF') ? 1 : 0)) {
      throw errorAt(source, at, 'The XML declaration must come first, with nothing before it.');
    }
    if (!matchAt(DECLARATION, text, at)) {
      throw errorAt(source, at, 'The XML declaration must look like <?xml version="1.0"?>.');
    }
  }
  return at + instruction[0].length;
}

function scanDeclaration(scan: Scan, at: number): number {
  const { source } = scan;
  const { text } = source;
  if (text.startsWith('<!--', at)) {
    const dashes = text.indexOf('--', at + 4);
    if (dashes < 0) throw errorAt(source, at, 'A comment is never closed.');
    if (text[dashes + 2] !== '>') throw errorAt(source, dashes, 'A comment cannot hold "--".');
    return dashes + 3;
  }
  if (text.startsWith('<![CDATA[', at) && scan.open.length > 0) {
    const closer = text.indexOf(']]>', at);
    if (closer < 0) throw errorAt(source, at, 'A CDATA section is never closed.');
    return closer + 3;
  }
  if (text.startsWith('<!DOCTYPE', at) && !scan.root && !scan.hasDoctype) {
    scan.hasDoctype = true;
    return readDoctype(source, at, scan.entities);
  }
  throw errorAt(source, at, `"${/^\S*/.exec(text.slice(at, at + 9))?.[0]}" is not allowed here.`);
}
