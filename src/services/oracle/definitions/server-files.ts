import { readUpTo } from '../../shared/read-up-to.js';
import { Recent } from '../../shared/recent.js';
import { isPlainName, type Deployment } from './deployment.js';
import type { DefinitionOptions } from './options.js';

/** Stands for the server's `/soa-infra/services/`. Locations reach the page, and its host must not. */
const SCHEME = 'soa:/';

const DEFAULT_TIMEOUT = 30_000;
const LARGEST_FILE = 16_000_000;
const FAILURE_KEPT_MS = 30_000;
const MOST_FAILURES = 5_000;

const FILE_NAME = /\.(?:xsd|task|xml|properties|jar|zip)$/i;

/** The server did not say whether it has the file. */
export class NoAnswer extends Error {}

/** The composite's folder on the server: that of this very deployment, then that of its revision. */
export function foldersOnServer({ type, label }: Deployment): string[] {
  const { partition, composite, revision } = type;
  if (![partition, composite, revision].every(isPlainName)) return [];
  const folder = `${SCHEME}${partition}/${composite}!${revision}`;
  return [...(label && isPlainName(label) ? [`${folder}*${label}/`] : []), `${folder}/`];
}

/** The folder of the composite that a file on the server is in. */
export function folderOnServer(location: string): string | undefined {
  return /^soa:\/[^/]+\/[^/]+\//.exec(location)?.[0];
}

/** The files of deployed composites. It asks no other host, and follows no redirect. */
export class ServerFiles {
  readonly #base: URL;
  readonly #options: DefinitionOptions;
  /** So that each call for a task with no definition does not ask again. */
  readonly #failures = new Recent<{ error: Error; until: number }>(MOST_FAILURES);

  constructor(options: DefinitionOptions) {
    this.#base = new URL(`${options.url.replace(/\/+$/, '')}/soa-infra/services/`);
    this.#options = options;
  }

  has(location: string): boolean {
    return this.#urlOf(location) !== undefined;
  }

  async read(location: string): Promise<Uint8Array> {
    const url = this.#urlOf(location);
    if (!url) throw new Error('it is not a file of a composite on the server');
    const failure = this.#failures.get(url);
    if (failure && failure.until > Date.now()) throw failure.error;
    try {
      return await this.#download(url);
    } catch (cause) {
      // The cause is dropped, because a host's own `fetch` may attach the request to it.
      const error = cause instanceof Refused ? cause : new NoAnswer('the server did not answer');
      this.#failures.set(url, { error, until: Date.now() + FAILURE_KEPT_MS });
      throw error;
    }
  }

  #urlOf(location: string): string | undefined {
    const base = this.#base;
    const text = location.startsWith(SCHEME) ? base.href + location.slice(SCHEME.length) : location;
    if (!URL.canParse(text)) return undefined;
    const { href, pathname, search } = new URL(text);
    // Some servers take an escaped slash or "..;" for a step upwards.
    if (!href.startsWith(base.href) || /%2f|%5c|%25|;|\/\//i.test(pathname)) return undefined;
    // A composite's services lie under the same path, and a GET can start one.
    return (search ? /^\?XSD=[^&]+$/i.test(search) : FILE_NAME.test(pathname)) ? href : undefined;
  }

  async #download(url: string): Promise<Uint8Array> {
    const { fetch: send = fetch, timeout = DEFAULT_TIMEOUT, limits } = this.#options;
    const largest = limits?.maxSize ?? LARGEST_FILE;
    const done = new AbortController();
    const signal = AbortSignal.any([done.signal, AbortSignal.timeout(timeout)]);
    try {
      const { ok, status, body } = await send(url, { signal, redirect: 'manual' });
      if (status >= 502 || status === 429) throw new NoAnswer();
      if (!ok) throw new Refused(`the server answered HTTP ${status}`);
      const content = await readUpTo(body, largest);
      if (!content) throw new Refused(`it is larger than ${largest} bytes`);
      if (/^\s*<(?:!doctype\s+html|html)\b/i.test(await content.slice(0, 200).text()))
        throw new Refused('the server answered with a web page');
      return new Uint8Array(await content.arrayBuffer());
    } finally {
      done.abort();
    }
  }
}

class Refused extends Error {}
