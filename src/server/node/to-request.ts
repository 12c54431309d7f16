/** The part of Node's `IncomingMessage` that is used, so that hosts need no Node types for ours. */
export interface NodeRequest extends AsyncIterable<unknown> {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readableEnded: boolean;
  /** Whether the client has sent all of the body, read or not. */
  readonly complete?: boolean;
  readonly httpVersionMajor?: number;
  /** Express's: the URL before a mount point was cut off it, and what a body parser has read. */
  readonly originalUrl?: string;
  readonly body?: unknown;
}

/** Undefined for what no `Request` can stand for. The body is read only as far as it is asked for. */
export function toRequest(incoming: NodeRequest, signal: AbortSignal): Request | undefined {
  const { method = 'GET', originalUrl = incoming.url ?? '/' } = incoming;
  const headers = Object.entries(incoming.headers).flatMap(([name, values = []]) =>
    name.startsWith(':') ? [] : [values].flat().map((value): [string, string] => [name, value]),
  );
  const body = method === 'GET' || method === 'HEAD' ? null : bodyOf(incoming);
  try {
    const host = incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost';
    const { origin } = new URL(`http://${String(host)}`);
    const init = { method, headers, body, signal, duplex: 'half' };
    return new Request(origin + originalUrl.replace(/^(?!\/)/, '/'), init);
  } catch {
    return undefined;
  }
}

function bodyOf(incoming: NodeRequest): BodyInit {
  const { readableEnded, body = '' } = incoming;
  if (readableEnded)
    return typeof body === 'string' || body instanceof Uint8Array
      ? (body as BodyInit)
      : JSON.stringify(body);
  const chunks = incoming[Symbol.asyncIterator]();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const next = await chunks.next();
    if (next.done) controller.close();
    else controller.enqueue(next.value);
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
