import * as z from 'zod/mini';
import { TaskError } from '../../../task/task-error.js';
import { TooLargeError } from '../../shared/too-large.js';
import { faultShape } from './shapes.js';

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

const OPTIMISTIC_LOCKING = 1;
// Inside a JSON string every quote is escaped, so this matches only real members.
const NUMERIC_VALUE = /([{,]\s*"value"\s*:\s*)(-?\d[\d.eE+-]*)/g;

/** A template for a path and query in which every value is URL-encoded. */
export function route(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Requests to the engine. A failure is a `TaskError` that holds neither address nor credentials. */
export class EngineClient {
  readonly #connection: Connection;
  readonly #signal: AbortSignal | undefined;

  constructor(connection: Connection, signal?: AbortSignal) {
    this.#connection = connection;
    this.#signal = signal;
  }

  get account(): string | undefined {
    return this.#connection.auth?.username;
  }

  get<T>(path: string, shape: z.ZodMiniType<T>): Promise<T> {
    return this.#json('GET', path, undefined, shape);
  }

  post<T>(path: string, body: object, shape: z.ZodMiniType<T>): Promise<T> {
    return this.#json('POST', path, body, shape);
  }

  async send(method: Method, path: string, body?: object): Promise<Uint8Array<ArrayBuffer>> {
    const { url, timeout = 30_000, fetch = globalThis.fetch } = this.#connection;
    const signals = [AbortSignal.timeout(timeout), ...(this.#signal ? [this.#signal] : [])];
    const isJson = body !== undefined && !(body instanceof FormData);
    const headers = await this.#headers();
    if (isJson) headers.set('content-type', 'application/json');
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
    throw refusal(response.status, bytes);
  }

  async #json<T>(
    method: Method,
    path: string,
    body: object | undefined,
    shape: z.ZodMiniType<T>,
  ): Promise<T> {
    const { data, error } = shape.safeParse(parseJson(await this.send(method, path, body)));
    if (!error) return data;
    const message = 'The answer is not that of an engine of the Camunda 7 family. Check its URL.';
    throw new TaskError('server', message, { cause: error });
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

export function isConflict(error: unknown): boolean {
  return error instanceof TaskError && error.code === 'conflict';
}

/** The value of a variable is kept as text, because a Long does not fit a `number`. */
function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes).replace(NUMERIC_VALUE, '$1"$2"'));
  } catch {
    return undefined;
  }
}

// The engine answers 500 to most things that are no fault of its own, and only the text tells why.
function refusal(status: number, bytes: Uint8Array): TaskError {
  const { type, message, code } = faultShape.safeParse(parseJson(bytes)).data ?? {};
  const text = `${type ?? 'No fault'}: ${message ?? ''}`;
  if (status === 401 || status === 403)
    return new TaskError(
      'server',
      `The process engine refused this service's account (${status}).`,
    );
  if (status === 413) return new TooLargeError('What was sent is too large for the engine.');
  const cause = new Error(text);
  const isOvertaken = /TaskAlreadyClaimed|task is null|No matching task|ENGINE-03043/.test(text);
  if (isOvertaken || code === OPTIMISTIC_LOCKING)
    return new TaskError('conflict', 'The task was changed by someone else.', { cause });
  if (text.includes('Variable value is too long'))
    return new TaskError('invalid', 'A String variable holds 4,000 characters at most.', { cause });
  const isUnreachable = status >= 502 && status <= 504;
  return isUnreachable
    ? new TaskError('network', 'The process engine cannot be reached.', { cause })
    : new TaskError('server', `The process engine answered with an error (${status}).`, { cause });
}
