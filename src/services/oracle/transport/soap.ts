import { TooLargeError } from '../../shared/too-large.js';
import { TaskError } from '../../../task/task-error.js';
import { DocumentError } from '../../../xml/document-error.js';
import { defaultLimits, withLimits, type Limits } from '../../../xml/limits.js';
import { parseXml } from '../../../xml/parse.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { element, textAt, WORKFLOW } from '../markup.js';
import type { OracleTaskServiceOptions } from '../options.js';

const DEFAULT_TIMEOUT = 30_000;

const PORTS = {
  query: 'TaskQueryService/TaskQueryService',
  task: 'TaskService/TaskServicePort',
};

// There is no default namespace, so that none can reach into a task that is sent back.
const PREFIXES = {
  'xmlns:soap': 'http://schemas.xmlsoap.org/soap/envelope/',
  'xmlns:common': `${WORKFLOW}/common`,
  'xmlns:task': `${WORKFLOW}/task`,
  'xmlns:query': `${WORKFLOW}/taskQuery`,
  'xmlns:slip': `${WORKFLOW}/routingSlip`,
  'xmlns:tqs': `${WORKFLOW}/taskQueryService`,
  'xmlns:ts': `${WORKFLOW}/taskService`,
};

export interface Fault {
  /** `declared` is a fault that the WSDL names. `other` comes from the SOAP stack or a gateway. */
  readonly kind: 'stale' | 'declared' | 'other';
  /** In Oracle's words, which may quote the request. */
  readonly reason: string;
}

export type Reply = { readonly body: XmlElement } | { readonly fault: Fault };

/** SOAP 1.1 over HTTP to the two ports of one server. */
export class Soap {
  readonly #base: string;
  readonly #fetch: typeof fetch | undefined;
  readonly #timeout: number;
  readonly limits: Limits;

  constructor({ url, fetch, timeout = DEFAULT_TIMEOUT, limits }: OracleTaskServiceOptions) {
    this.#base = `${url.replace(/\/+$/, '')}/integration/services/`;
    this.#fetch = fetch;
    this.#timeout = timeout;
    this.limits = withLimits(defaultLimits, limits);
  }

  async call(port: keyof typeof PORTS, request: string, signal?: AbortSignal): Promise<Reply> {
    const body = element('soap:Envelope', [element('soap:Body', [request])], PREFIXES);
    const timeout = AbortSignal.timeout(this.#timeout);
    const send = this.#fetch ?? fetch;
    const post = async (): Promise<[Response, Uint8Array]> => {
      const response = await send(this.#base + PORTS[port], {
        method: 'POST',
        headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: '""' },
        body,
        // Following a redirect would hand the password or the token to wherever it leads.
        redirect: 'manual',
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      return [response, new Uint8Array(await response.arrayBuffer())];
    };
    // A restart leaves dead connections in the pool. Only a query is safe to send on a second one.
    const exchange = post().catch((error: unknown) => {
      if (port === 'task' || timeout.aborted || signal?.aborted) throw error;
      return post();
    });
    const [response, bytes] = await exchange.catch((error: unknown) => {
      signal?.throwIfAborted();
      if (!timeout.aborted) throw unreachable(error);
      throw new TaskError('network', `Oracle did not answer within ${this.#timeout} ms.`);
    });
    return this.#replyOf(response, bytes);
  }

  #replyOf({ status, ok, headers }: Response, bytes: Uint8Array): Reply {
    const body = this.#bodyOf(bytes, headers.get('content-type') ?? '');
    if (body?.local === 'Fault') return { fault: faultOf(body) };
    if (body && ok) return { body };
    if (status === 401 || status === 403)
      return { fault: { kind: 'other', reason: `HTTP ${status}` } };
    if (status === 413) throw new TooLargeError('What was sent is too large for Oracle.');
    if (status >= 502 && status <= 504)
      throw new TaskError('network', `Oracle is not available (HTTP ${status}).`);
    throw new TaskError('server', `Oracle's answer (HTTP ${status}) is not a SOAP message.`);
  }

  #bodyOf(bytes: Uint8Array, contentType: string): XmlElement | undefined {
    // RFC 7303, 3.2: the header's charset overrides the XML declaration.
    const charset = /charset="?([\w-]+)/i.exec(contentType)?.[1];
    try {
      const content = charset ? new TextDecoder(charset, { fatal: true }).decode(bytes) : bytes;
      const root = parseXml(content, 'answer', this.limits);
      return root.local === 'Envelope' ? childNamed(root, 'Body')?.children[0] : undefined;
    } catch (error) {
      if (!(error instanceof DocumentError) || error.code !== 'limit') return undefined;
      throw new TaskError('server', `Oracle's answer cannot be read. ${error.reason}`);
    }
  }
}

function faultOf(fault: XmlElement): Fault {
  const [detail] = childNamed(fault, 'detail')?.children ?? [];
  const declared = textAt(detail, 'faultInfo') ?? textAt(detail, 'message');
  const reason = declared ?? textAt(fault, 'faultstring') ?? 'no reason given';
  if (detail?.local === 'staleObjectFault') return { kind: 'stale', reason };
  return { kind: detail?.namespace.startsWith(WORKFLOW) ? 'declared' : 'other', reason };
}

// The error is not kept as the cause, because a host's own `fetch` may attach the request to it.
function unreachable(error: unknown): TaskError {
  const cause: unknown = error instanceof Error ? (error.cause ?? error) : undefined;
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  const detail = /^[A-Z_]+$/.test(code) ? ` (${code})` : '';
  return new TaskError('network', `Oracle cannot be reached${detail}.`);
}
