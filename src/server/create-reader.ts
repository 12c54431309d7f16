import { readUpTo } from '../services/shared/read-up-to.js';
import { defaultLimits } from '../xml/limits.js';
import type { Read } from '../xml/location.js';

export interface ReaderOptions {
  /** Locations without a scheme are files in this folder. Nothing outside it is read. */
  readonly folder?: string | undefined;
  /** The only URLs that are fetched: those under one of these, such as `https://soa.example.com/xsd/`. */
  readonly urls?: readonly string[] | undefined;
  /** Rewrites the start of a location first, as in `{ 'oramds:/apps/': 'mds/apps/' }`. */
  readonly map?: Readonly<Record<string, string>> | undefined;
  /** Sent with each fetch. */
  readonly headers?: HeadersInit | undefined;
}

const TIMEOUT_MS = 30_000;

/**
 * A `read` for schema and `.task` files that goes nowhere but where it is allowed to, whatever an
 * import asks for.
 *
 * @example
 * const read = createReader({ folder: './schemas', map: { 'oramds:/apps/': 'mds/' } });
 */
export function createReader({ folder, urls = [], map = {}, headers }: ReaderOptions): Read {
  const allowed = urls.map((url) => new URL(url));
  const prefixes = Object.keys(map).sort((a, b) => b.length - a.length);
  return async (asked) => {
    const prefix = prefixes.find((each) => asked.startsWith(each));
    const location = prefix === undefined ? asked : map[prefix] + asked.slice(prefix.length);
    if (/^https?:/i.test(location)) {
      const url = new URL(location);
      if (allowed.some((each) => isUnder(url, each))) return fetchFile(url, headers);
    } else if (folder !== undefined && !/^[a-z][\w+.-]+:|^[/\\]{2}/i.test(location)) {
      return readInside(folder, location);
    }
    throw new Error('it is not in an allowed folder or under an allowed URL');
  };
}

function isUnder({ origin, pathname, username }: URL, allowed: URL): boolean {
  const folder = allowed.pathname.replace(/\/?$/, '/');
  // Some servers take an escaped slash or "..;" for a step upwards.
  const isPlain = !username && !/%2f|%5c|%25|\.\.;/i.test(pathname);
  return isPlain && origin === allowed.origin && `${pathname}/`.startsWith(folder);
}

async function fetchFile(url: URL, headers: HeadersInit = {}): Promise<Uint8Array> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, { headers, signal, redirect: 'manual' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const content = await readUpTo(response.body, defaultLimits.maxSize);
  if (!content) throw new Error('it is too large');
  return new Uint8Array(await content.arrayBuffer());
}

// Node's modules are loaded late, so that the handler also runs where there are none.
async function readInside(folder: string, location: string): Promise<Uint8Array> {
  const [{ readFile, realpath }, path] = await Promise.all([
    import('node:fs/promises'),
    import('node:path'),
  ]);
  const root = await realpath(folder);
  const inside = (file: string): string => {
    const way = path.relative(root, file);
    if (way.split(path.sep)[0] !== '..' && !path.isAbsolute(way)) return file;
    throw new Error('it is outside the allowed folder');
  };
  const missing = (cause: unknown): never => {
    throw new Error('there is no such file', { cause });
  };
  // Checked again once links are followed.
  const file = inside(await realpath(inside(path.resolve(root, location))).catch(missing));
  return readFile(file).catch(missing);
}
