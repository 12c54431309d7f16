import type { NodeRequest } from './to-request.js';

/** The part of Node's `ServerResponse` that is used. With only the first two, nothing is streamed. */
export interface NodeResponse {
  writeHead(status: number, headers: Record<string, string | string[]>): unknown;
  end(body: Uint8Array): unknown;
  write?(chunk: Uint8Array): unknown;
  once?(event: 'close' | 'drain', listener: () => void): unknown;
  getHeader?(name: string): string | number | readonly string[] | undefined;
  destroy?(): unknown;
  readonly writableFinished?: boolean;
  readonly destroyed?: boolean;
}

/** Milliseconds for which a client that is still sending can read its refusal. */
const LINGER = 1_000;
const NOTHING = new Uint8Array();

/** Passes the body on as it comes, and no faster than the client takes it. */
export async function send(
  response: Response,
  outgoing: NodeResponse,
  hangUp: AbortSignal,
): Promise<void> {
  outgoing.writeHead(response.status, headersOf(response, outgoing));
  if (!response.body || !outgoing.write || !outgoing.once)
    return void outgoing.end(new Uint8Array(await response.arrayBuffer()));

  const reader = response.body.getReader();
  let wake: (() => void) | undefined;
  const stop = (): void => {
    reader.cancel().catch(() => undefined);
    wake?.();
  };
  if (hangUp.aborted) stop();
  hangUp.addEventListener('abort', stop);
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (outgoing.write(next.value) !== false || hangUp.aborted) continue;
    await new Promise<void>((resolve) => outgoing.once?.('drain', (wake = resolve)));
  }
  outgoing.end(NOTHING);
}

/** Answers at once and then closes, or the rest of the body would be taken for the next request. */
export async function refuseUnread(
  response: Response,
  incoming: NodeRequest,
  outgoing: NodeResponse,
): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer());
  outgoing.writeHead(response.status, {
    ...headersOf(response, outgoing),
    'content-length': String(body.length),
    ...(incoming.httpVersionMajor !== 2 && { connection: 'close' }),
  });
  if (incoming.complete !== false || !outgoing.write) return void outgoing.end(body);
  // RFC 9112, 9.6: closing with bytes unread sends a reset, which can wipe out the answer.
  outgoing.write(body);
  setTimeout(() => outgoing.end(NOTHING), LINGER);
}

/** Cookies cannot be joined with commas as other headers are, and middleware may have set some. */
function headersOf(
  { headers }: Response,
  outgoing: NodeResponse,
): Record<string, string | string[]> {
  const earlier = [outgoing.getHeader?.('set-cookie') ?? []].flat().map(String);
  const cookies = [...earlier, ...headers.getSetCookie()];
  return { ...Object.fromEntries(headers), ...(cookies.length > 0 && { 'set-cookie': cookies }) };
}
