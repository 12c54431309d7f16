import { DocumentError } from '../../../xml/document-error.js';
import type { Read } from '../../../xml/location.js';
import { readUpTo } from '../../shared/read-up-to.js';

// PKWARE's APPNOTE.TXT, 4.3.7, 4.3.12 and 4.3.16.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];

/** Reads the files of a JAR or ZIP archive by their paths in it, each up to `largest` bytes. */
export function openZip(archive: Uint8Array, location: string, largest: number): Read {
  const refuse = (reason: string): DocumentError =>
    new DocumentError('unreadable', reason, { location });
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const number = (at: number, size: 2 | 4): number => {
    if (at < 0 || at + size > archive.length) throw refuse('The file is not a whole ZIP archive.');
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };

  let end = archive.length - 22;
  while (number(end, 4) !== END_OF_DIRECTORY) end--;
  const entries = new Map<string, number>();
  for (let at = number(end + 16, 4); number(at, 4) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + number(at + 28, 2);
    entries.set(new TextDecoder().decode(archive.subarray(at + 46, nameEnd)), at);
    at = nameEnd + number(at + 30, 2) + number(at + 32, 2);
  }

  return async (path) => {
    const entry = entries.get(path);
    if (entry === undefined) throw refuse(`The archive has no ${path}.`);
    const [method, header] = [number(entry + 10, 2), number(entry + 42, 4)];
    const isEncrypted = number(entry + 8, 2) % 2 === 1;
    if (isEncrypted || (method !== STORED && method !== DEFLATED))
      throw refuse(`${path} is encrypted, or packed in an unknown way.`);
    const start = header + 30 + number(header + 26, 2) + number(header + 28, 2);
    const packed = new Blob([archive.slice(start, start + number(entry + 20, 4))]).stream();
    const stream =
      method === STORED ? packed : packed.pipeThrough(new DecompressionStream('deflate-raw'));
    const content = await readUpTo(stream, largest).catch(() => undefined);
    if (!content) throw refuse(`${path} is damaged, or larger than ${largest} bytes.`);
    return new Uint8Array(await content.arrayBuffer());
  };
}
