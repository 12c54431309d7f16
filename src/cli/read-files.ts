import { readFile, stat } from 'node:fs/promises';
import process from 'node:process';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { createReader } from '../server/create-reader.js';
import { DocumentError, messageOf } from '../xml/document-error.js';
import type { Read } from '../xml/location.js';
import type { Options } from './command-line.js';
import { UsageError } from './result.js';

const WEB = /^https?:\/\//i;
// One letter is a Windows drive. Two slashes start a network share.
const NOT_LOCAL = /^[a-z][\w+.-]+:|^[/\\]{2}/i;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** How a command gets at its inputs. */
export interface Inputs {
  /** For what a file refers to. */
  readonly read: Read;
  /** For what the command line names. */
  readonly readArgument: (location: string) => Promise<Uint8Array>;
}

export function inputsFor(options: Options): Inputs {
  return { read: readerFor(options), readArgument };
}

/** Reads any local file, but only the URLs that the command line allows. */
export function readerFor(
  { map = [], fetch: urls = [] }: Options,
  readLocal: Read = readPlainFile,
): Read {
  const wrong = urls.find((url) => !WEB.test(url) || !URL.canParse(url));
  if (wrong !== undefined) throw new UsageError(`--fetch needs an http(s) URL, not "${wrong}".`);
  const download = createReader({ urls });
  const mappings = map.map(mappingOf).sort(([a], [b]) => b.length - a.length);
  return async (asked) => {
    const [from, to] = mappings.find(([start]) => asked.startsWith(start)) ?? ['', ''];
    const mapped = to + asked.slice(from.length);
    try {
      const location = /^file:\/(?!\/[^/])/i.test(mapped) ? fileURLToPath(mapped) : mapped;
      if (!NOT_LOCAL.test(location)) return await readLocal(location);
      if (WEB.test(location) && urls.length > 0) return await download(location);
      const orFetch = WEB.test(location) ? ', or allow the download with --fetch' : '';
      throw new Error(`it is not a local file. Point to a copy with --map <from>=<to>${orFetch}`);
    } catch (cause) {
      throw new Error(`${from && `it is mapped to "${mapped}", and `}${causeOf(cause)}.`, {
        cause,
      });
    }
  };
}

/** A file that the command line names, which may be a pipe, or with `-` standard input. */
export async function readArgument(location: string): Promise<Uint8Array> {
  try {
    return await (location === '-' ? buffer(process.stdin) : readFile(location));
  } catch (cause) {
    const reason = `Cannot read the file: ${causeOf(cause)}.`;
    throw new DocumentError('unreadable', reason, { location, cause });
  }
}

export function causeOf(error: unknown): string {
  const { code = '', cause } = error as NodeJS.ErrnoException;
  // fetch says only "fetch failed", and keeps the reason in its cause.
  return CAUSES[code] ?? messageOf(cause ?? error);
}

// The last "=" divides, since a URL such as service?XSD=order has one of its own.
export function mappingOf(text: string): [from: string, to: string] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new UsageError(`--map needs <from>=<to>, not "${text}".`);
  const [from, to] = [text.slice(0, at), text.slice(at + 1)];
  return [from, from.endsWith('/') && /[^/\\]$/.test(to) ? `${to}/` : to];
}

// An import that named a device or a pipe would be read for ever.
export async function readPlainFile(path: string): Promise<Uint8Array> {
  const found = await stat(path);
  if (!found.isFile() && !found.isDirectory()) throw new Error('it is not a plain file');
  return readFile(path);
}
