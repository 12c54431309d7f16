import { element, WORKFLOW } from '../../services/oracle/markup.js';
import { readUpTo } from '../../services/shared/read-up-to.js';
import type { Engine } from './checks.js';
import { QUERY_PORT, readOnlyFetch } from './read-only.js';

/** The answer to a request that carried no credential. */
export interface Probe {
  readonly engine: Engine;
  readonly status: number;
  readonly headers: Headers;
  readonly text: string;
  /** By this machine's clock. */
  readonly sentAt: number;
  readonly answeredAt: number;
}

const LONGEST_ANSWER = 1_000_000;

const SOAP_QUERY: RequestInit = {
  method: 'POST',
  headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: '""' },
  body: element(
    'Envelope',
    [element('Body', [element('taskListRequest', [], { xmlns: `${WORKFLOW}/taskQueryService` })])],
    { xmlns: 'http://schemas.xmlsoap.org/soap/envelope/' },
  ),
};

/** Asks as a stranger, so that no password goes to what may not be an engine. */
export async function probe(url: string, engine: Engine, timeout: number): Promise<Probe> {
  const [path, init] = engine === 'oracle' ? [QUERY_PORT, SOAP_QUERY] : ['/task/count', {}];
  const sentAt = Date.now();
  const signal = AbortSignal.timeout(timeout);
  const { status, headers, body } = await readOnlyFetch(url)(url + path, { ...init, signal });
  const answeredAt = Date.now();
  const text = (await (await readUpTo(body, LONGEST_ANSWER))?.text()) ?? '';
  return { engine, status, headers, text, sentAt, answeredAt };
}

/** Only that engine would answer like this. */
export function isEngine({ engine, status, text }: Probe): boolean {
  if (engine === 'camunda') return status === 200 && /^\s*\{\s*"count"\s*:/.test(text);
  return /<(?:[\w.-]+:)?Envelope\b/.test(text) && status !== 404;
}

export function asksForLogin({ status }: Probe): boolean {
  return status === 401 || status === 403;
}
