import { pastLimit, type Limits } from '../../../xml/limits.js';
import { attributeOf, type XmlElement } from '../../../xml/tree.js';
import { fromBase64, toBase64 } from '../../shared/base64.js';
import { unreadable } from './http.js';

const XOP = 'http://www.w3.org/2004/08/xop/include';
const PARAMETER = /;\s*([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;"]*))/g;
const [CR, LF, DASH] = [13, 10, 45];

export interface Part {
  readonly id: string;
  readonly type: string;
  readonly bytes: Uint8Array;
}

/** A SOAP envelope, and the binary parts that it may refer to. */
export interface Package {
  readonly root: Part;
  readonly parts: readonly Part[];
}

export function parameterOf(mediaType: string, name: string): string | undefined {
  const found = [...mediaType.matchAll(PARAMETER)].find(([, key]) => key?.toLowerCase() === name);
  return found?.[2]?.replace(/\\(.)/g, '$1') ?? found?.[3];
}

/** Takes a `multipart/related` answer apart (RFC 2387). Any other is its own root. */
export function unpack(bytes: Uint8Array, type: string): Package {
  if (!/^\s*multipart\/related\b/i.test(type)) return { root: { id: '', type, bytes }, parts: [] };
  const boundary = parameterOf(type, 'boundary');
  if (!boundary) throw unreadable('It has several parts, but names no boundary.');
  const parts = split(bytes, new TextEncoder().encode(`--${boundary}`)).map(partOf);
  const start = parameterOf(type, 'start');
  const root = start ? parts.find(({ id }) => id === bareId(start)) : parts[0];
  if (root) return { root, parts: parts.filter((part) => part !== root) };
  throw unreadable('None of its parts is the SOAP message.');
}

/**
 * The envelope's text with each `xop:Include` replaced by its part in base64 (XOP 1.0, 3.2), so that
 * a task can be sent back as plain SOAP. Undefined if it has none.
 */
export function withIncluded(
  envelope: XmlElement,
  parts: readonly Part[],
  limits: Limits,
): string | undefined {
  const includes = includesIn(envelope);
  if (includes.length === 0) return undefined;
  const { text } = envelope.source;
  let [result, from] = ['', 0];
  for (const include of includes) {
    const id = contentIdOf(attributeOf(include, 'href') ?? '');
    const [part, second] = parts.filter((each) => each.id === id);
    if (!id || !part || second) throw unreadable('It refers to a part that it lacks or has twice.');
    result += text.slice(from, include.start) + toBase64(part.bytes);
    from = include.end;
    // One part may be included many times.
    if (result.length > limits.maxSize)
      throw unreadable(pastLimit('With its parts it is longer', 'maxSize', limits));
  }
  return result + text.slice(from);
}

function includesIn(element: XmlElement): XmlElement[] {
  const isInclude = element.namespace === XOP && element.local === 'Include';
  return isInclude ? [element] : element.children.flatMap(includesIn);
}

// RFC 2392: the URL is the Content-ID, escaped.
function contentIdOf(href: string): string | undefined {
  try {
    return /^cid:/i.test(href) ? decodeURIComponent(href.slice(4)) : undefined;
  } catch {
    return undefined;
  }
}

function bareId(id: string): string {
  return id.trim().replace(/^<|>$/g, '');
}

// RFC 2046, 5.1.1: a delimiter is a line of its own, and the line break before it belongs to it.
function split(bytes: Uint8Array, delimiter: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  let start: number | undefined;
  // A file may end in CR, so that byte is the delimiter's only where the first one ends in CRLF.
  let lineBreak = 0;
  for (let line = 0; line < bytes.length; line = endOfLine(bytes, line)) {
    if (!delimiter.every((byte, at) => bytes[line + at] === byte)) continue;
    const rest = bytes.subarray(line + delimiter.length, endOfLine(bytes, line));
    const isLast = rest[0] === DASH && rest[1] === DASH;
    if (!isBlank(rest.subarray(isLast ? 2 : 0))) continue;
    if (start !== undefined) pieces.push(bytes.subarray(start, Math.max(start, line - lineBreak)));
    if (isLast) return pieces;
    lineBreak ||= rest.at(-2) === CR ? 2 : 1;
    start = endOfLine(bytes, line);
  }
  throw unreadable('It breaks off before its last part ends.');
}

function endOfLine(bytes: Uint8Array, from: number): number {
  return bytes.indexOf(LF, from) + 1 || bytes.length;
}

function isBlank(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte <= 32);
}

function partOf(piece: Uint8Array): Part {
  let line = 0;
  while (line < piece.length && piece[line] !== CR && piece[line] !== LF)
    line = endOfLine(piece, line);
  const decoder = new TextDecoder();
  const head = decoder.decode(piece.subarray(0, line)).replace(/\r?\n[ \t]+/g, ' ');
  const header = (name: string): string =>
    new RegExp(`^content-${name}:(.*)`, 'im').exec(head)?.[1]?.trim() ?? '';
  const body = piece.subarray(endOfLine(piece, line));
  const encoding = header('transfer-encoding').toLowerCase();
  const bytes = encoding === 'base64' ? fromBase64(decoder.decode(body)) : body;
  if (!bytes || !['', 'binary', '8bit', '7bit', 'base64'].includes(encoding))
    throw unreadable('One of its parts is neither binary nor base64.');
  return { id: bareId(header('id')), type: header('type'), bytes };
}
