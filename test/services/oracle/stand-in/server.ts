import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { asMtom, serveFile } from './files.js';
import { queryTasks, taskHistory } from './queries.js';
import { SOUND, type Quirks, type Reading } from './readings.js';
import { taskSequence } from './sequence.js';
import { operate } from './task-operations.js';
import { taskXml } from './task-xml.js';
import { mayRead, newTask, Refusal, USERS, type Seed, type StoredTask } from './task.js';
import { at, escape, parse, rewrite, SOAP, tags, text, WORKFLOW, type XmlElement } from './xml.js';

export const ADMIN = { login: 'workflow', password: 'Adm1n<&>secret' };

export interface Answer {
  status: number;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

/** Stands between a request and its answer. With no answer, the connection is cut. */
type Mishap = (carryOut: () => Answer) => Answer | undefined | Promise<Answer | undefined>;

/** Serves something else than the task services, or gives nothing to pass the request on. */
type Route = (
  url: URL,
  incoming: IncomingMessage,
) => Answer | undefined | Promise<Answer | undefined>;

class DeadToken extends Refusal {}

const WSSE = 'http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd';

export const envelope = (body: string): string =>
  `<e:Envelope xmlns:e="${SOAP}"><e:Header/><e:Body>${body}</e:Body></e:Envelope>`;

export function fault(message: string, detail = ''): Answer {
  const content = tags({ faultcode: 'e:Server', faultstring: message });
  return { status: 500, body: envelope(`<e:Fault>${content}<detail>${detail}</detail></e:Fault>`) };
}

function securityFault(): Answer {
  const content = tags({
    faultcode: 'wsse:FailedAuthentication',
    faultstring: 'The security token cannot be authenticated.',
  });
  return { status: 500, body: envelope(`<e:Fault xmlns:wsse="${WSSE}">${content}</e:Fault>`) };
}

/** Oracle's two task services on loopback, as their WSDL, their manual and public clients describe them. */
export class StandIn {
  readonly tasks: StoredTask[] = [];
  /** The element in each request's body. */
  readonly requests: XmlElement[] = [];
  /** Users by token. */
  readonly tokens = new Map<string, string>();
  readonly quirks: Quirks = { ...SOUND };
  readonly routes: Route[] = [(url) => serveFile(this, url)];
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

  /** The next task of the same process, which gets the comments and files of that scope. */
  addAfter({ comments, attachments }: StoredTask, seed: Seed): StoredTask {
    return Object.assign(this.add(seed), {
      comments: comments.filter(({ commentScope }) => commentScope === 'BPM'),
      attachments: attachments.filter(({ attachmentScope }) => attachmentScope === 'BPM'),
    });
  }

  /** For the next request whose element has this name. */
  next(local: string, mishap: Mishap): void {
    this.#mishaps.push([local, mishap]);
  }

  sent(local: string): XmlElement[] {
    return this.requests.filter((each) => each.local === local);
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = ({ status, headers, body }: Answer): void =>
      void response.writeHead(status, { 'content-type': 'text/xml', ...headers }).end(body);
    for (const route of this.routes) {
      const routed = await route(new URL(incoming.url, this.url), incoming);
      if (routed) return send(routed);
    }
    if (incoming.method !== 'POST') return send({ status: 404, body: '' });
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
    if (answer) send(answer);
    else response.destroy();
  }

  #answer(request: XmlElement, isWrite: boolean): Answer {
    if (this.quirks.demandsWsSecurity) return securityFault();
    try {
      const xml = envelope(this.#carryOut(request, isWrite));
      const body = rewrite(parse(xml), this.reading.usesDefaultNamespace);
      return this.reading.answersArePlainSoap ? { status: 200, body } : asMtom(body);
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
    const { reading, quirks } = this;
    const { decodesFiles, listsFileSizes } = quirks;
    const locale = reading.heedsLocale ? text(request, 'workflowContext/locale') : undefined;
    if (request.local === 'credential') return this.#authenticate(request);
    if (request.local === 'workflowContext') {
      this.tokens.delete(text(request, 'token'));
      return `<successResponse xmlns="${WORKFLOW}/taskQueryService"/>`;
    }
    const name = this.tokens.get(text(request, 'workflowContext/token'));
    // One wording for all, so that nothing can be told from it.
    if (!name) throw new DeadToken('Error.');
    if (request.local === 'taskListRequest')
      return queryTasks(this.tasks, request, name, reading, locale);

    const wanted = text(request, 'taskId') ?? text(request, 'task/systemAttributes/taskId');
    const number = Number(text(request, 'taskNumber'));
    const task = this.tasks.find((each) => each.id === wanted || each.number === number);
    if (!task || !(mayRead(task, name, reading) || quirks.showsAnyTask))
      throw new Refusal('Error.');
    if (request.local === 'taskHistoryRequest') return taskHistory(task, reading);
    if (request.local === 'taskVersionDetailsRequest') {
      const version = Number(text(request, 'versionNumber'));
      const then = version === task.version ? task : task.snapshots.get(version);
      if (!then) throw new Refusal('Error.');
      return taskXml(
        { ...then, hidden: reading.rulesApplyToOldVersions ? task.hidden : undefined },
        name,
        reading,
      );
    }
    if (request.local === 'getTaskSequenceRequest') {
      if (!quirks.knowsSequence) throw new Refusal('Error in building the task sequence.');
      return taskSequence(task, reading);
    }
    if (request.local === 'getUsersToRequestInfoForTask') {
      const userId = [task.creator, ...task.decisions.map(({ by }) => by)];
      return `<listOfUserIds xmlns="${WORKFLOW}/taskService">${tags({ userId })}</listOfUserIds>`;
    }
    if (isWrite) operate({ task, request, name, reading, decodesFiles });
    if (request.local === 'updatePriority')
      return `<successResponseOutput xmlns="${WORKFLOW}/taskService"/>`;
    const outline = isWrite && !reading.answersWritesInFull;
    return taskXml(task, name, reading, { outline, locale, listsFileSizes });
  }

  #authenticate(request: XmlElement): string {
    const [login, password, onBehalfOfUser] = ['login', 'password', 'onBehalfOfUser'].map((each) =>
      text(request, each),
    );
    const isAdmin = login === ADMIN.login;
    const name = ((isAdmin && onBehalfOfUser) || login).toLowerCase();
    if (
      password !== (isAdmin ? ADMIN.password : `${login}-password`) ||
      ![...USERS, ADMIN.login].includes(name)
    )
      throw new Refusal(`Cannot authenticate ${login} with ${password}.`);
    if (onBehalfOfUser && !this.quirks.mayActOnBehalf)
      throw new Refusal(`${login} may not act on behalf of another user.`);
    // Not safe in a URL as it stands.
    const token = `${randomUUID()};;+/=`;
    this.tokens.set(token, isAdmin && this.quirks.ignoresOnBehalfOf ? login : name);
    const content = tags({ credential: { login, password }, token });
    return `<workflowContext xmlns="${WORKFLOW}/common">${content}</workflowContext>`;
  }
}
