import { DocumentError, messageOf } from './document-error.js';

/** Gives the content of a schema or `.task` file. Reject, or throw, when there is none. */
export type Read = (location: string) => Promise<string | Uint8Array>;

const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/;
const ORIGIN = /^(?:[A-Za-z][A-Za-z0-9+.-]*:)?(?:\/\/[^/]*)?/;

/** Resolves `reference` against the file that holds it. An absolute URL is passed as it is. */
export function resolveLocation(reference: string, base: string): string {
  const trimmed = reference.trim();
  if (SCHEME.test(trimmed)) return trimmed;
  const relative = trimmed.replaceAll('\\', '/');
  const from = base.replaceAll('\\', '/');
  const origin = ORIGIN.exec(from)?.[0] ?? '';
  if (relative.startsWith('//')) return (SCHEME.exec(from)?.[0] ?? '') + relative;

  // A reference is a URI, so beside a plain file name "a%20b.xsd" is the file "a b.xsd".
  const isUrl = origin.length > 'C:'.length;
  const path = from.slice(origin.length).replace(isUrl ? /[?#].*/ : /$/, '');
  if (relative.startsWith('?')) return origin + path + relative;
  const queryAt = relative.includes('?') ? relative.indexOf('?') : relative.length;
  const file = isUrl ? relative.slice(0, queryAt) : unescapePath(relative.slice(0, queryAt));
  const folder = file.startsWith('/') ? '' : path.slice(0, path.lastIndexOf('/') + 1);
  return origin + removeDotSegments(folder + file) + relative.slice(queryAt);
}

/** Calls `read`, and turns its failure into an error that names the file and who asked for it. */
export async function readFile(
  read: Read,
  location: string,
  askedAt?: { location: string; line: number },
): Promise<string | Uint8Array> {
  if (typeof read !== 'function') {
    throw new TypeError('Pass { read }: a function from a location to the content of that file.');
  }
  try {
    const content = (await read(location)) as string | Uint8Array | ArrayBuffer | null | undefined;
    if (content === undefined || content === null) throw new Error('there is no such file');
    return content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  } catch (cause) {
    const why = messageOf(cause);
    const reason = `Cannot read ${askedAt ? `"${location}"` : 'the file'}: ${why}`;
    throw new DocumentError('unreadable', reason, { location, ...askedAt, cause });
  }
}

function unescapePath(path: string): string {
  try {
    return decodeURI(path).replaceAll('\\', '/');
  } catch {
    return path;
  }
}

function removeDotSegments(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    const last = kept.at(-1);
    if (segment === '.' || (segment === '' && last !== undefined)) continue;
    if (segment !== '..' || last === undefined || last === '..') kept.push(segment);
    else if (last !== '') kept.pop();
  }
  return kept.join('/');
}
