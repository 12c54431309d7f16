import { TaskError } from '../../../task/task-error.js';
import { DocumentError } from '../../../xml/document-error.js';
import type { Limits } from '../../../xml/limits.js';
import { parseXml } from '../../../xml/parse.js';
import { childNamed, type XmlElement } from '../../../xml/tree.js';
import { TooLargeError } from '../../shared/too-large.js';
import { element, WORKFLOW } from '../markup.js';
import { faultOf, type Fault } from './faults.js';
import { checkAvailable, Http, unreadable, type Answer, type HttpOptions } from './http.js';
import { parameterOf, unpack, withIncluded } from './mtom.js';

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

export type Port = keyof typeof PORTS;

export type Reply = { readonly body: XmlElement } | { readonly fault: Fault };

/** SOAP 1.1 to the two ports of one server. */
export class Soap {
  readonly http: Http;
  readonly limits: Limits;

  constructor(options: HttpOptions) {
    this.http = new Http(options);
    this.limits = this.http.limits;
  }

  async call(port: Port, request: string, signal?: AbortSignal): Promise<Reply> {
    const init = {
      method: 'POST',
      headers: { 'content-type': 'text/xml; charset=utf-8', soapaction: '""' },
      body: element('soap:Envelope', [element('soap:Body', [request])], PREFIXES),
    };
    const isRead = port === 'query';
    return replyOf(await this.http.send({ path: PORTS[port], init, isRead, signal }), this.limits);
  }
}

/** Reads plain SOAP and MTOM alike. */
export function replyOf(answer: Answer, limits: Limits): Reply {
  const { status } = answer;
  const body = bodyOf(answer, limits);
  if (body?.local === 'Fault') return { fault: faultOf(body) };
  if (body && status >= 200 && status < 300) return { body };
  if (status === 401 || status === 403)
    return { fault: { kind: 'security', reason: `HTTP ${status}` } };
  if (status === 413) throw new TooLargeError('What was sent is too large for Oracle.');
  checkAvailable(answer);
  throw new TaskError('server', `Oracle's answer (HTTP ${status}) is not a SOAP message.`);
}

function bodyOf({ bytes, headers }: Answer, limits: Limits): XmlElement | undefined {
  const { root, parts } = unpack(bytes, headers.get('content-type') ?? '');
  // RFC 7303, 3.2: the header's charset overrides the XML declaration.
  const charset = parameterOf(root.type, 'charset');
  try {
    const text = charset && new TextDecoder(charset, { fatal: true }).decode(root.bytes);
    const sent = parseXml(text || root.bytes, 'answer', limits);
    const whole = withIncluded(sent, parts, limits);
    const envelope = whole === undefined ? sent : parseXml(whole, 'answer', limits);
    return envelope.local === 'Envelope' ? childNamed(envelope, 'Body')?.children[0] : undefined;
  } catch (error) {
    if (error instanceof TaskError) throw error;
    if (error instanceof DocumentError && error.code === 'limit') throw unreadable(error.reason);
    return undefined;
  }
}
