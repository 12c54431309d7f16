import { TaskError } from '../../../task/task-error.js';
import { defaultLimits, pastLimit, withLimits, type Limits } from '../../../xml/limits.js';
import { readUpTo } from '../../shared/read-up-to.js';
import type { OracleTaskServiceOptions } from '../options.js';

const DEFAULT_TIMEOUT = 30_000;

export type HttpOptions = Pick<OracleTaskServiceOptions, 'url' | 'fetch' | 'timeout' | 'limits'>;

interface Exchange {
  /** After `/integration/services/`. */
  readonly path: string;
  readonly init?: RequestInit;
  /** It changes nothing, so it may be sent twice. */
  readonly isRead: boolean;
  readonly signal: AbortSignal | undefined;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Requests to the one configured server. They carry passwords and tokens, and go nowhere else. */
export class Http {
  readonly #base: string;
  readonly #fetch: typeof fetch | undefined;
  readonly #timeout: number;
  readonly limits: Limits;

  constructor({ url, fetch, timeout = DEFAULT_TIMEOUT, limits }: HttpOptions) {
    this.#base = `${url.replace(/\/+$/, '')}/integration/services/`;
    this.#fetch = fetch;
    this.#timeout = timeout;
    this.limits = withLimits(defaultLimits, limits);
  }

  async send({ path, init, isRead, signal }: Exchange): Promise<Answer> {
    const timeout = AbortSignal.timeout(this.#timeout);
    const send = this.#fetch ?? fetch;
    const attempt = async (): Promise<Answer | 'too long'> => {
      const response = await send(this.#base + path, {
        ...init,
        redirect: 'manual',
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      const { status, headers } = response;
      const body = await readUpTo(response.body, this.limits.maxSize);
      return body
        ? { status, headers, bytes: new Uint8Array(await body.arrayBuffer()) }
        : 'too long';
    };
    // A restart leaves dead connections in the pool.
    const exchange = attempt().catch((error: unknown) => {
      if (!isRead || timeout.aborted || signal?.aborted) throw error;
      return attempt();
    });
    const answer = await exchange.catch((error: unknown) => {
      signal?.throwIfAborted();
      if (!timeout.aborted) throw unreachable(error);
      throw new TaskError('network', `Oracle did not answer within ${this.#timeout} ms.`);
    });
    if (answer !== 'too long') return answer;
    throw unreadable(pastLimit('It has more bytes', 'maxSize', this.limits));
  }
}

export function unreadable(reason: string): TaskError {
  return new TaskError('server', `Oracle's answer cannot be read. ${reason}`);
}

/** Throws for what a proxy answers while the server behind it is down. */
export function checkAvailable({ status }: Answer): void {
  if (status >= 502 && status <= 504)
    throw new TaskError('network', `Oracle is not available (HTTP ${status}).`);
}

// The error is not kept as the cause, because a host's own `fetch` may attach the request to it.
function unreachable(error: unknown): TaskError {
  const cause: unknown = error instanceof Error ? (error.cause ?? error) : undefined;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  const detail = /^[A-Z_]+$/.test(code) ? ` (${code})` : '';
  return new TaskError('network', `Oracle cannot be reached${detail}.`);
}
