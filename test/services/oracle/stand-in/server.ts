import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { queryTasks, taskHistory } from './queries.js';
import type { Reading } from './readings.js';
import { operate } from './task-operations.js';
import { mayRead, newTask, Refusal, taskXml, USERS, type Seed, type StoredTask } from './task.js';
import { at, escape, parse, rewrite, SOAP, tags, text, WORKFLOW, type XmlElement } from './xml.js';

export const ADMIN = { login: 'workflow', password: 'Adm1n<&>secret' };

export interface Answer {
  status: number;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

/** Stands between a request and its answer. With no answer, the connection is cut. */
type Mishap = (carryOut: () => Answer) => Answer | undefined | Promise<Answer | undefined>;

class DeadToken extends Refusal {}

export const envelope = (body: string): string =>
  `<e:Envelope xmlns:e="${SOAP}"><e:Header/><e:Body>${body}</e:Body></e:Envelope>`;

export function fault(message: string, detail = ''): Answer {
  const content = tags({ faultcode: 'e:Server', faultstring: message });
  return { status: 500, body: envelope(`<e:Fault>${content}<detail>${detail}</detail></e:Fault>`) };
}

/** Oracle's two task services on loopback, as far as their WSDL and manual describe them. */
export class StandIn {
  readonly tasks: StoredTask[] = [];
  /** The element in each request's body. */
  readonly requests: XmlElement[] = [];
  /** Users by token. */
  readonly tokens = new Map<string, string>();
  decodesFiles = true;
  #port = 0;
  readonly #mishaps: [string, Mishap][] = [];
  readonly #server = createServer((request, response) => void this.#serve(request, response));

  constructor(readonly reading: Reading) {}

  get url(): string {
    return `http://127.0.0.1:${this.#port}`;
  }

  async start(): Promise<this> {
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening');
    this.#port = (this.#server.address() as AddressInfo).port;
    return this;
  }

  /** Tasks are in a database, and outlast this. Tokens do not. */
  async stop(): Promise<void> {
    this.tokens.clear();
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.#server.closeAllConnections();
    await closed;
  }

  add(seed: Seed): StoredTask {
    this.tasks.push(newTask(seed, 200_001 + this.tasks.length));
    return this.tasks.at(-1);
  }

  /** For the next request whose element has this name. */
  next(local: string, mishap: Mishap): void {
    this.#mishaps.push([local, mishap]);
  }

  sent(local: string): XmlElement[] {
    return this.requests.filter((each) => each.local === local);
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const request = at(parse(await readText(incoming)), 'Body').children[0];
    const isWrite = request.namespace === `${WORKFLOW}/taskService`;
    const path = isWrite ? 'TaskService/TaskServicePort' : 'TaskQueryService/TaskQueryService';
    const { soapaction, 'content-type': type } = incoming.headers;
    if (incoming.url !== `/integration/services/${path}`) return void response.writeHead(404).end();
    if (soapaction !== '""' || !type.startsWith('text/xml'))
      return void response.writeHead(415).end();

    this.requests.push(request);
    const index = this.#mishaps.findIndex(([local]) => local === request.local);
    const carryOut = (): Answer => this.#answer(request, isWrite);
    const answer = index < 0 ? carryOut() : await this.#mishaps.splice(index, 1)[0][1](carryOut);
    if (!answer) return void response.destroy();
    response.writeHead(answer.status, { 'content-type': 'text/xml', ...answer.headers });
    response.end(answer.body);
  }

  #answer(request: XmlElement, isWrite: boolean): Answer {
    try {
      const xml = envelope(this.#carryOut(request, isWrite));
      return { status: 200, body: rewrite(parse(xml), this.reading.usesDefaultNamespace) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error instanceof DeadToken && !this.reading.deadTokenIsSoapFault)
        return { status: 401, body: '<html><body>Unauthorized</body></html>' };
      const [name, service, field] = isWrite
        ? [error.isStale ? 'staleObjectFault' : 'operationErroredFault', 'taskService', 'faultInfo']
        : ['taskQueryServiceFaultResponse', 'taskQueryService', 'message'];
      const content = `<${field}>${escape(error.message)}</${field}>`;
      return fault('Fault', `<${name} xmlns="${WORKFLOW}/${service}">${content}</${name}>`);
    }
  }

  #carryOut(request: XmlElement, isWrite: boolean): string {
    const { reading, decodesFiles } = this;
    if (request.local === 'credential') return this.#authenticate(request);
    if (request.local === 'workflowContext') {
      this.tokens.delete(text(request, 'token'));
      return `<successResponse xmlns="${WORKFLOW}/taskQueryService"/>`;
    }
    const name = this.tokens.get(text(request, 'workflowContext/token'));
    // One wording for all, so that nothing can be told from it.
    if (!name) throw new DeadToken('Error.');
    if (request.local === 'taskListRequest') return queryTasks(this.tasks, request, name, reading);

    const wanted = text(request, 'taskId') ?? text(request, 'task/systemAttributes/taskId');
    const number = Number(text(request, 'taskNumber'));
    const task = this.tasks.find((each) => each.id === wanted || each.number === number);
    if (!task || !mayRead(task, name, reading)) throw new Refusal('Error.');
    if (request.local === 'taskHistoryRequest') return taskHistory(task, reading);
    if (request.local === 'taskVersionDetailsRequest') {
      const version = Number(text(request, 'versionNumber'));
      return taskXml(version === task.version ? task : task.snapshots.get(version), name, reading);
    }
    if (isWrite) operate({ task, request, name, reading, decodesFiles });
    return taskXml(task, name, reading, isWrite && !reading.answersWritesInFull);
  }

  #authenticate(request: XmlElement): string {
    const [login, password, onBehalfOfUser] = ['login', 'password', 'onBehalfOfUser'].map((each) =>
      text(request, each),
    );
    const isAdmin = login === ADMIN.login;
    const name = ((isAdmin && onBehalfOfUser) || login).toLowerCase();
    if (password !== (isAdmin ? ADMIN.password : `${login}-password`) || !USERS.includes(name))
      throw new Refusal(`Cannot authenticate ${login} with ${password}.`);
    const token = randomUUID();
    this.tokens.set(token, name);
    const content = tags({ credential: { login, password }, token });
    return `<workflowContext xmlns="${WORKFLOW}/common">${content}</workflowContext>`;
  }
}
