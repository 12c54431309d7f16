import { resolveLocation, type Read } from '../../../xml/location.js';
import type { DefinitionOptions } from './options.js';
import { folderOnServer, ServerFiles } from './server-files.js';

/** The host's copies and the server's files, behind one `read`. */
export class Sources {
  readonly #local: Read | undefined;
  readonly #server: ServerFiles | undefined;

  constructor(options: DefinitionOptions) {
    const { read, oramds, fromServer = true } = options;
    this.#local = read && oramds ? async (location) => read(mapped(location, oramds)) : read;
    this.#server = fromServer ? new ServerFiles(options) : undefined;
  }

  /** For the files that `entry` leads to. Shared ones come first from where it came from. */
  readerFor(entry: string): Read {
    const folder = folderOnServer(entry);
    return async (location) => {
      // A file from the server must not be able to name one on the host's disk.
      const mayBeLocal = !folder || /^(?:oramds|https?):/i.test(location);
      const local = mayBeLocal ? this.#local : undefined;
      const shared = folder && /^oramds:\/+apps\//i.test(location) && pathOf(location).slice(1);
      const remote = shared ? folder + shared : location;
      const server = this.#server?.has(remote) ? this.#server : undefined;
      const reads = [
        local && (() => readCopy(local, location)),
        server && (() => server.read(remote)),
      ];
      const [first, second] = (folder ? reads.reverse() : reads).filter((each) => !!each);
      if (!first) throw new Error('it is not on the server, and there is no copy to read');
      return first().catch((error: unknown) => {
        const fail = (): never => {
          throw error;
        };
        return second ? second().catch(fail) : fail();
      });
    };
  }
}

async function readCopy(read: Read, location: string): Promise<string | Uint8Array> {
  const content = (await read(location)) as string | Uint8Array | null | undefined;
  if (content === undefined || content === null) throw new Error('there is no such file');
  return content;
}

// Dot segments go first, so that the result cannot lie outside the folder that it maps to.
function pathOf(location: string): string {
  return resolveLocation(`/${location.replace(/^(?:oramds:)?[/\\]*/i, '')}`, '/');
}

function mapped(location: string, folders: Readonly<Record<string, string>>): string {
  if (!/^oramds:/i.test(location)) return location;
  const path = pathOf(location);
  const [match] = Object.entries(folders)
    .map(([prefix, folder]) => [pathOf(prefix).replace(/\/?$/, '/'), folder] as const)
    .filter(([prefix]) => path.startsWith(prefix))
    .sort(([a], [b]) => b.length - a.length);
  if (!match || path.includes('?')) throw new Error('no entry of the oramds option covers it');
  const [prefix, folder] = match;
  return folder.replace(/(?<=[^/])$/, '/') + path.slice(prefix.length);
}
