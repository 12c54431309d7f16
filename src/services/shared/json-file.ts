import { decodeBytes } from '../../xml/decode.js';
import { DocumentError, messageOf } from '../../xml/document-error.js';

/** Reads a definition that is stored as JSON. Whatever `check` throws is told with the file's name. */
export function readJsonFile<T>(
  content: Uint8Array,
  location: string,
  check: (data: unknown) => T,
): T {
  try {
    return check(JSON.parse(decodeBytes(content, location).replace(/^\uFEFF/, '')));
  } catch (cause) {
    const why = cause instanceof DocumentError ? cause.reason : messageOf(cause);
    const reason = cause instanceof SyntaxError ? `The file is not JSON: ${why}` : why;
    throw new DocumentError('definition', reason, { location, cause });
  }
}
