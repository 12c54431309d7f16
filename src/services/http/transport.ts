import { TaskError } from '../../task/task-error.js';
import type { UploadOptions } from '../../task/task-service.js';

export interface HttpTaskServiceOptions {
  /** The default is `/api/human-tasks`. */
  readonly baseUrl?: string | undefined;
  /** A function is called for each request, so it can give a fresh token. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
  /** With your own, uploads show no progress. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Milliseconds for a request, or for an upload to make no progress. The default is 60,000. */
  readonly timeout?: number | undefined;
}

export interface Call extends UploadOptions {
  readonly method?: 'PUT' | 'POST' | 'DELETE';
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Blob;
  /** The answer may come from the browser's cache, with the date on which it was first sent. */
  readonly isCached?: boolean;
}

export interface Answer {
  readonly status: number;
  readonly etag: string | null;
  /** When the server says that it answered. NaN if it does not, or not to a page of another origin. */
  readonly date: number;
  readonly content: Blob;
}

const DEFAULT_TIMEOUT = 60_000;

/** One exchange, body included. Rejects with the signal's reason, or with a `network` error. */
export async function send(
  url: string,
  call: Call,
  options: HttpTaskServiceOptions,
): Promise<Answer> {
  const { headers: given, timeout = DEFAULT_TIMEOUT } = options;
  const headers = new Headers(typeof given === 'function' ? await given() : given);
  for (const [name, value] of Object.entries(call.headers ?? {})) headers.set(name, value);
  call.signal?.throwIfAborted();

  const stop = new AbortController();
  const abort = (): void => stop.abort();
  let timer = setTimeout(abort, timeout);
  const onProgress = (fraction: number): void => {
    clearTimeout(timer);
    timer = setTimeout(abort, timeout);
    call.onProgress?.(fraction);
  };
  call.signal?.addEventListener('abort', abort);
  const { method = 'GET', body = null } = call;
  try {
    const init = { method, headers, body, signal: stop.signal };
    if (call.onProgress && !options.fetch && typeof XMLHttpRequest === 'function')
      return await upload(url, init, onProgress);
    const response = await (options.fetch ?? fetch)(url, init);
    const { status } = response;
    const date = Date.parse(response.headers.get('date') ?? '');
    return { status, date, etag: response.headers.get('etag'), content: await response.blob() };
  } catch (cause) {
    call.signal?.throwIfAborted();
    const when = stop.signal.aborted ? ` within ${timeout / 1000} seconds` : '';
    throw new TaskError('network', `There was no answer from ${url.split('?')[0]}${when}.`, {
      cause,
    });
  } finally {
    clearTimeout(timer);
    call.signal?.removeEventListener('abort', abort);
  }
}

// fetch does not tell how much of a request has been sent.
function upload(
  url: string,
  init: { method: string; headers: Headers; body: string | Blob | null; signal: AbortSignal },
  onProgress: (fraction: number) => void,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(init.method, url);
    request.responseType = 'blob';
    init.headers.forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0);
    request.onload = () =>
      resolve({ status: request.status, etag: null, date: NaN, content: request.response as Blob });
    request.onerror = request.onabort = () => reject(new Error('The upload was cut off.'));
    init.signal.addEventListener('abort', () => request.abort());
    request.send(init.body);
  });
}
