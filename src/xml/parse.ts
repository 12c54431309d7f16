import { decodeBytes } from './decode.js';
import { DocumentError } from './document-error.js';
import { Entities } from './entities.js';
import { pastLimit, type Limits } from './limits.js';
import { scanDocument } from './scan.js';
import { inOneSlice, type Work } from './slices.js';
import type { XmlElement } from './tree.js';

const HTML_PAGE = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype\s+html|html[\s>])/i;

/** Parses a document and returns its root element. Throws a `DocumentError` for any fault. */
export function parseXml(input: string | Uint8Array, location: string, limits: Limits): XmlElement {
  return inOneSlice(parsing(input, location, limits));
}

export function* parsing(
  input: string | Uint8Array,
  location: string,
  limits: Limits,
): Work<XmlElement> {
  const text = toText(input, location, limits);
  const entities = new Entities({ location, text }, limits);
  try {
    return yield* scanDocument({ location, text, entity: entities.expand }, entities, limits);
  } catch (error) {
    throw wrongKindOfFile(text, location) ?? error;
  }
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
