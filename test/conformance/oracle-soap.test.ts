import { taskServiceSuite } from 'human-task-form/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  connect,
  oracleHarness,
  payloadXsd,
  SEED,
  setUp,
  taskFile,
} from '../services/oracle/setup.js';
import { READINGS } from '../services/oracle/stand-in/readings.js';
import { taskSequence } from '../services/oracle/stand-in/sequence.js';
import { newTask, user } from '../services/oracle/stand-in/task.js';
import { envelope, StandIn } from '../services/oracle/stand-in/server.js';
import { all, at, parse, WORKFLOW, type XmlElement } from '../services/oracle/stand-in/xml.js';
import { corpusPath } from '../support/corpus.js';
import { libxml2 } from '../support/libxml2.js';
import { reader } from '../support/schemas.js';

type Service = 'TaskService' | 'TaskQueryService';

const wsdlFile = (service: Service, name: string): string =>
  readFileSync(corpusPath('oracle/wsdl', service, name), 'utf8');

function complaintsOf(service: Service, documents: string[]): Promise<string[][]> {
  const names = readdirSync(corpusPath('oracle/wsdl', service)).filter((name) =>
    name.endsWith('.xsd'),
  );
  const files = Object.fromEntries(names.map((name) => [name, wsdlFile(service, name)]));
  return libxml2(files, `${service}.xsd`, documents);
}

/** The element as it was sent, with the declarations of its envelope. */
function documentOf({ source, scope, start, attributesEnd, end }: XmlElement): string {
  const head = source.text.slice(start, attributesEnd);
  const declarations = [...scope]
    .filter(([prefix]) => prefix && prefix !== 'xml')
    .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
  return head + declarations.join('') + source.text.slice(attributesEnd, end);
}

/** What Oracle has and the suite does not ask of every service. */
async function beyondTheSuite(server: StandIn): Promise<void> {
  const ann = connect(server.url, {
    sign: async () => ({
      plainText: 'a',
      signature: 'b',
      certificateId: '1',
      certIssuerName: 'CA',
    }),
    extend: () => ({ flexFields: { textAttribute1: 'Region' } }),
  }).as('ann');
  const open = (seed = {}) => ann.getTask(server.add({ ...SEED, ...seed }).id, { locale: 'pt-BR' });
  const role = { id: 'Shop.Auditor', kind: 'group', isRole: true } as const;
  const signed = { needsPassword: true, needsSignature: true, due: '2030-01-01T00:00:00Z' };
  for (const [seed, request] of [
    [signed, { outcome: 'APPROVE', comment: 'signed', routeTo: [role] }],
    [{ ...signed, isFyi: true }, { outcome: 'DISMISS' }],
  ] as const) {
    const { id, version, payload } = await open(seed);
    await ann.completeTask(id, { version, payload, password: 'ann-password', ...request });
  }
  for (const request of [
    { action: 'reassign', to: [role] },
    { action: 'requestInfo', to: [{ id: 'carol', kind: 'user' }], reapproval: true },
  ] as const) {
    const { id, version } = await open();
    await ann.searchParties(id, '', request);
    await ann.act(id, { ...request, version });
  }
  await ann.listTasks();
}

describe('the requests of the service suite', () => {
  const requests: XmlElement[] = [];
  const sentTo = (service: Service): XmlElement[] =>
    requests.filter(
      ({ namespace }) => (namespace === `${WORKFLOW}/taskService`) === (service === 'TaskService'),
    );

  beforeAll(async () => {
    for (const isFirst of [true, false]) {
      const reading = {
        ...READINGS[0],
        usesDefaultNamespace: isFirst,
        detailsListOutcomes: isFirst,
        isBpelProcess: isFirst,
        fyiHasOutcome: isFirst,
      };
      const server = await new StandIn(reading).start();
      try {
        for (const { run } of taskServiceSuite(oracleHarness(server))) await run();
        const own = { login: 'ann', password: 'ann-password', identityContext: 'jazn.com' };
        const oracle = connect(server.url, { credentialOf: () => own });
        await oracle.as('ann').listTasks({ search: '200001', sort: 'dueAt' });
        await oracle.signOut('ann');
        await beyondTheSuite(server);
        requests.push(...server.requests);
      } finally {
        await server.stop();
      }
    }
  });

  test.each([
    ['TaskService', 23],
    ['TaskQueryService', 8],
  ] as const)(
    'to the %s are of %i kinds, each the input of an operation, and all valid',
    async (service, count) => {
      const wsdl = parse(wsdlFile(service, `${service}Interface.wsdl`));
      const value = (element: XmlElement, name: string): string =>
        element.attributes.find(({ local }) => local === name).value.replace(/.*:/, '');
      const inputs = all(wsdl, 'portType')
        .flatMap((port) => all(port, 'operation'))
        .map((operation) => value(at(operation, 'input'), 'message'))
        .map((name) => all(wsdl, 'message').find((each) => value(each, 'name') === name))
        .map((message) => value(at(message, 'part'), 'element'));
      const kinds = [...new Set(sentTo(service).map(({ local }) => local))];
      expect(kinds).toHaveLength(count);
      expect(inputs).toEqual(expect.arrayContaining(kinds));
      const documents = [...new Set(sentTo(service).map(documentOf))];
      expect((await complaintsOf(service, documents)).flat()).toEqual([]);
    },
  );

  test.each([
    ['TaskService', 'renewTask', /<ts:duration>.*<\/ts:duration>/, '', /duration/],
    ['TaskService', 'routeTask', 'type="STATIC"', '', /'type' is required/],
    ['TaskService', 'updateTask', '<priority>3', '<priority>high', /priority/],
    ['TaskService', 'deleteTask', 'BPELWF', 'BPEL', /wfType/],
    ['TaskService', 'updatePriority', '>UPDATE<', '>SET<', /updateType/],
    ['TaskQueryService', 'getTaskSequenceRequest', '>ALL<', '>ANY<', /taskSequenceTypes/],
    ['TaskQueryService', 'taskListRequest', 'startRow="1"', 'startRow="0"', /startRow/],
    ['TaskQueryService', 'credential', /common:login/g, 'task:login', /login/],
  ] as const)(
    'would fail the %s with a fault in %s',
    async (service, kind, part, spoilt, complaint) => {
      const document = documentOf(requests.find(({ local }) => local === kind));
      expect(await complaintsOf(service, [document.replace(part, spoilt)])).toEqual([
        [expect.stringMatching(complaint)],
      ]);
    },
  );
});

test("the stand-in's approval chains are valid", async () => {
  const future = [{ stage: 'Audit', pattern: 'Fyi', assignees: [user('eve')] }];
  const task = newTask({ ...SEED, future, voters: [{ id: 'bob', outcome: 'REJECT' }] }, 1);
  const documents = [true, false].map((sequenceIsFlat) =>
    taskSequence(task, { ...READINGS[0], sequenceIsFlat }),
  );
  expect(await complaintsOf('TaskQueryService', documents)).toEqual([[], []]);
});

describe('the captured answer of an 11g server', () => {
  const file = readFileSync(corpusPath('oracle/task-details-11g.xml'), 'utf8');
  // Its creator and its assignee were two people before they were both named user1.
  const captured = file
    .slice(file.indexOf('<task '), file.lastIndexOf('>') + 1)
    .replace('<creator>user1', '<creator>ann');

  async function open() {
    const { server, ann } = await setUp({
      options: {
        read: reader({
          'eAppKernel/ReviewHumanTask.task': taskFile('p.xsd'),
          'eAppKernel/p.xsd': payloadXsd(),
        }),
        extend: () => ({ flexFields: { numberAttribute1: 'Amount' } }),
      },
    });
    const kinds = ['taskDetailsByNumberRequest', 'updateTask'];
    for (const kind of kinds.flatMap((each) => Array(4).fill(each)))
      server.next(kind, () => ({ status: 200, body: envelope(captured) }));
    return { server, ann, task: await ann.getTask('200859') };
  }

  test("is read as its creator's view, with no outcome to choose", async () => {
    const { server, task } = await open();
    expect(server.sent('taskListRequest')).toEqual([]);
    expect(task).toMatchObject({
      ...{ id: '200859', number: '200859', state: 'ASSIGNED', priority: 3, assignee: 'user1' },
      creator: { id: 'ann', kind: 'user' },
      createdAt: '2014-03-18T09:46:17+01:00',
      actions: ['save', 'comment', 'attach', 'reassign', 'escalate', 'suspend', 'withdraw'],
      access: { comments: 'write', attachments: 'write', history: 'read' },
      features: ['priority', 'scope', 'chain'],
      fields: { Amount: '0.0' },
    });
    expect(task.payload.replace(/^<payload [^>]*>/, '<payload>')).toBe(
      /<payload>[^]*<\/payload>/.exec(captured)[0],
    );
  });

  test("goes back with only the edit, and with only the server's own schema error", async () => {
    const { server, ann, task } = await open();
    const edited = task.payload.replace('>72<', '>73<');
    await ann.saveTask(task.id, { version: task.version, payload: edited });
    const [request] = server.sent('updateTask');
    const { source, start, end } = at(request, 'task');
    expect(source.text.slice(start, end)).toBe(
      captured.replace(/<payload>[^]*<\/payload>/, edited),
    );
    const document = documentOf(request);
    const mended = document.replace('</httpPort>', '$&<httpsPort/>');
    expect(await complaintsOf('TaskService', [document, mended])).toEqual([
      [expect.stringMatching(/httpsPort/)],
      [],
    ]);
  });
});
