import { WORKFLOW } from '../../services/oracle/markup.js';
import { defaultLimits } from '../../xml/limits.js';
import { parseXml } from '../../xml/parse.js';

export const QUERY_PORT = '/integration/services/TaskQueryService/TaskQueryService';
const TASK_PORT = '/integration/services/TaskService/TaskServicePort';

/** The request elements that change no task. The first two open and close a session. */
const SOAP_READS = new Map([
  [
    QUERY_PORT,
    [
      'common}credential',
      'common}workflowContext',
      'taskQueryService}taskListRequest',
      'taskQueryService}taskDetailsByIdRequest',
      'taskQueryService}taskDetailsByNumberRequest',
      'taskQueryService}taskVersionDetailsRequest',
      'taskQueryService}taskHistoryRequest',
      'taskQueryService}getTaskSequenceRequest',
    ],
  ],
  [TASK_PORT, ['taskService}getUsersToRequestInfoForTask']],
]);

/** Camunda takes a long query as a POST to the collection itself. */
const REST_QUERY =
  /^(?:\/history)?\/(?:task|process-instance|variable-instance|activity-instance|detail)(?:\/count)?$/;

export class NotARead extends Error {}

/** A `fetch` that sends only what is known to be a read, only under `base`, and follows no redirect. */
export function readOnlyFetch(base: string, send: typeof fetch = fetch): typeof fetch {
  return async (input, init = {}) => {
    // A Request would bring a method and a body of its own.
    if (input instanceof Request) throw new NotARead('doctor takes a URL, not a Request.');
    const url = new URL(input);
    if (!url.href.startsWith(`${base}/`))
      throw new NotARead('doctor sends nothing outside the URL that it was given.');
    const path = url.origin.concat(url.pathname).slice(base.length);
    if (!isRead(path, url.searchParams, init)) throw new NotARead('doctor sends only reads.');
    return send(url, { ...init, redirect: 'manual' });
  };
}

function isRead(path: string, query: URLSearchParams, init: RequestInit): boolean {
  const { method = 'GET', body } = init;
  // Oracle's servlet for files also takes uploads.
  if (method === 'GET') return !path.startsWith('/integration/') || query.has('QueryAttachment');
  if (method !== 'POST' || typeof body !== 'string') return false;
  const reads = SOAP_READS.get(path);
  if (!reads) return REST_QUERY.test(path);
  const operation = operationIn(body);
  return reads.some((each) => `{${WORKFLOW}/${each}` === operation);
}

function operationIn(envelope: string): string | undefined {
  try {
    const [body, ...more] = parseXml(envelope, 'request', defaultLimits).children;
    const [request, ...others] = body?.local === 'Body' ? body.children : [];
    const isAlone = more.length + others.length === 0;
    return request && isAlone ? `{${request.namespace}}${request.local}` : undefined;
  } catch {
    return undefined;
  }
}
