import { matchAt, readDoctype } from './doctype.js';
import { errorAt, lineAt, type Source } from './document-error.js';
import type { Entities } from './entities.js';
import { pastLimit, type Limits } from './limits.js';
import { NCNAME, QNAME } from './names.js';
import { FORBIDDEN_CHARACTER, isBlank } from './text.js';
import type { Span } from './tree.js';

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
const START_TAG = new RegExp(`${TAG_HEAD}(/?)>`, 'uy');
const BROKEN_TAG = new RegExp(TAG_HEAD, 'uy');
const END_TAG = new RegExp(`</(${QNAME})${S}*>`, 'uy');
const INSTRUCTION = new RegExp(`<\\?(${NCNAME})(?:${S}[^]*?)?\\?>`, 'uy');

interface Scan {
  readonly source: Source;
  readonly entities: Entities;
  readonly limits: Limits;
  readonly open: { name: string; start: number }[];
  readonly opaque: Span[];
  rooted: boolean;
}

/**
 * Throws at the first breach of XML 1.0's grammar; fast-xml-parser lets most of them through.
 * Returns the places of the DOCTYPE and the PIs, which that parser must not see.
 */
export function checkWellFormed(source: Source, entities: Entities, limits: Limits): Span[] {
  const { text } = source;
  const scan: Scan = { source, entities, limits, open: [], opaque: [], rooted: false };
  const forbidden = FORBIDDEN_CHARACTER.exec(text);
  if (forbidden) {
    const code = forbidden[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw errorAt(source, forbidden.index, `XML does not allow the character U+${code}.`);
  }

  let at = text.startsWith('\uFEFF') ? 1 : 0;
  while (at < text.length) at = text[at] === '<' ? scanMarkup(scan, at) : scanText(scan, at);

  const unclosed = scan.open.at(-1);
  if (unclosed) throw errorAt(source, unclosed.start, `<${unclosed.name}> is never closed.`);
  if (!scan.rooted) throw errorAt(source, at, 'The document has no root element.');
  return scan.opaque;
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
  const { source, open, limits } = scan;
  const tag = matchAt(START_TAG, source.text, at);
  if (!tag?.[1]) {
    const head = matchAt(BROKEN_TAG, source.text, at);
    if (!head) throw errorAt(source, at, 'A "<" starts no tag. Write it as "&lt;".');
    const reason =
      `The tag <${head[1]}> is not well-formed. It must end with ">", and each attribute needs ` +
      'a name, "=" and a quoted value without "<".';
    throw errorAt(source, at + head[0].length, reason);
  }
  if (scan.rooted && open.length === 0) {
    throw errorAt(source, at, `<${tag[1]}> is a second root element; a document has only one.`);
  }
  if (open.length >= limits.maxDepth) {
    throw errorAt(source, at, pastLimit('Elements nest deeper', 'maxDepth', limits), 'limit');
  }
  scan.rooted = true;
  scan.entities.check(tag[0], at);
  if (!tag[2]) open.push({ name: tag[1], start: at });
  return at + tag[0].length;
}

function scanEndTag({ source, open }: Scan, at: number): number {
  const tag = matchAt(END_TAG, source.text, at);
  if (!tag) throw errorAt(source, at, 'An end tag is not well-formed.');
  const opened = open.pop();
  if (!opened) throw errorAt(source, at, `</${tag[1]}> closes no element.`);
  if (opened.name !== tag[1]) {
    const line = lineAt(source, opened.start);
    throw errorAt(source, at, `Found </${tag[1]}>, but <${opened.name}> of line ${line} is open.`);
  }
  return at + tag[0].length;
}

function scanInstruction({ source, opaque }: Scan, at: number): number {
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
  opaque.push({ start: at, end: at + instruction[0].length });
  return at + instruction[0].length;
}

function scanDeclaration(scan: Scan, at: number): number {
  const { source, opaque } = scan;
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
  const first = !scan.rooted && !opaque.some((span) => text[span.start + 1] === '!');
  if (text.startsWith('<!DOCTYPE', at) && first) {
    const end = readDoctype(source, at, scan.entities);
    opaque.push({ start: at, end });
    return end;
  }
  throw errorAt(source, at, `"${/^\S*/.exec(text.slice(at, at + 9))?.[0]}" is not allowed here.`);
}
