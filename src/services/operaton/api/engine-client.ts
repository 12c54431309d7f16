import type * as z from 'zod/mini';
import { TaskError } from '../../../task/task-error.js';
import { faultIn, isConflict, refusal } from './refusal.js';

export interface Connection {
  /** The root of the REST API, such as `https://bpm.example.com/engine-rest`. */
  readonly url: string;
  /** The engine account that does all the work. `token` gives a bearer token for each request. */
  readonly auth?:
    | { readonly username: string; readonly password: string }
    | { readonly username: string; readonly token: () => string | Promise<string> }
    | undefined;
  /** For each request, in milliseconds. The default is 30 seconds. */
  readonly timeout?: number | undefined;
  readonly fetch?: typeof fetch | undefined;
}

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** What the clients of one engine share. */
export interface Line extends Connection {
  /** The most rows to ask for at once. It comes down to the engine's `queryMaxResultsLimit`. */
  pageSize: number;
}

export const PAGE_SIZE = 1_000;

// Inside a JSON string every quote is escaped, so this matches only real members.
const NUMERIC_VALUE = /([{,]\s*"value"\s*:\s*)(-?\d[\d.eE+-]*)/g;

/** A template for a path and query in which every value is URL-encoded. */
export function route(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Requests to the engine. A failure is a `TaskError` that holds neither address nor credentials. */
export class EngineClient {
  readonly #connection: Line;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Line, signal?: AbortSignal) {
    this.#connection = connection;
    this.#signal = signal;
  }

  get account(): string | undefined {
    return this.#connection.auth?.username;
  }

  get pageSize(): number {
    return this.#connection.pageSize;
  }

  async get<T>(path: string, shape: z.ZodMiniType<T>, accept?: string): Promise<T> {
    return checked(await this.send('GET', path, undefined, accept), shape);
  }

  async post<T>(path: string, body: object, shape: z.ZodMiniType<T>): Promise<T> {
    return checked(await this.send('POST', path, body), shape);
  }

  /** The rows of a query, in as many pages as it takes. With no filter it is a GET. */
  async list<T>(
    path: string,
    filter: object | undefined,
    rowsShape: z.ZodMiniType<T[]>,
    { first = 0, most = Infinity } = {},
  ): Promise<T[]> {
    const rows: T[] = [];
    while (rows.length < most) {
      const size = Math.min(most - rows.length, this.pageSize);
      const range = route`firstResult=${first + rows.length}&maxResults=${size}`;
      const paged = path + (path.includes('?') ? '&' : '?') + range;
      try {
        const page = await (filter
          ? this.post(paged, filter, rowsShape)
          : this.get(paged, rowsShape));
        rows.push(...page);
        if (page.length < size) break;
      } catch (error) {
        const limit = Number(/Max results limit of (\d+)/.exec(faultIn(error)?.message ?? '')?.[1]);
        if (!(limit > 0 && limit < size)) throw error;
        this.#connection.pageSize = limit;
      }
    }
    return rows;
  }

  async send(
    method: Method,
    path: string,
    body?: object,
    accept?: string,
  ): Promise<Uint8Array<ArrayBuffer>> {
    const { url, timeout = 30_000, fetch = globalThis.fetch } = this.#connection;
    const signals = [AbortSignal.timeout(timeout), ...(this.#signal ? [this.#signal] : [])];
    const isJson = body !== undefined && !(body instanceof FormData);
    const headers = await this.#headers();
    if (isJson) headers.set('content-type', 'application/json');
    if (accept) headers.set('accept', accept);
    let response: Response;
    let bytes: Uint8Array<ArrayBuffer>;
    try {
      response = await fetch(url.replace(/\/+$/, '') + path, {
        method,
        headers,
        body: isJson ? JSON.stringify(body) : body,
        redirect: 'manual',
        signal: AbortSignal.any(signals),
      });
      bytes = new Uint8Array(await response.arrayBuffer());
    } catch (cause) {
      this.#signal?.throwIfAborted();
      const why = signals[0]?.aborted ? 'did not answer in time' : 'cannot be reached';
      throw new TaskError('network', `The process engine ${why}.`, { cause });
    }
    if (response.ok) return bytes;
    throw refusal(response.status, parseJson(bytes));
  }

  async #headers(): Promise<Headers> {
    const { auth } = this.#connection;
    if (!auth) return new Headers();
    try {
      if ('token' in auth) return new Headers({ authorization: `Bearer ${await auth.token()}` });
      const bytes = new TextEncoder().encode(`${auth.username}:${auth.password}`);
      return new Headers({ authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` });
    } catch {
      // The cause may quote the token.
      throw new TaskError('server', 'There is no usable token for the process engine.');
    }
  }
}

/** For a write that adds or removes only its own row: a collision has rolled back, so it can go again. */
export async function despiteCollisions<T>(write: () => Promise<T>, tries = 5): Promise<T> {
  try {
    return await write();
  } catch (error) {
    if (tries === 1 || !isConflict(error)) throw error;
    return despiteCollisions(write, tries - 1);
  }
}

function checked<T>(bytes: Uint8Array, shape: z.ZodMiniType<T>): T {
  const { data, error } = shape.safeParse(parseJson(bytes));
  if (!error) return data;
  const message = 'The answer is not that of an engine of the Camunda 7 family. Check its URL.';
  throw new TaskError('server', message, { cause: error });
}

/** The value of a variable is kept as text, because a Long does not fit a `number`. */
function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes).replace(NUMERIC_VALUE, '$1"$2"'));
  } catch {
    return undefined;
  }
}
