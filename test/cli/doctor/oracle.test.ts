import { describe, expect, test } from 'vitest';
import {
  inFolder,
  PROJECT,
  withConfiguration,
} from '../../services/oracle/definitions/deployed.js';
import { payloadOf, payloadXsd, SEED, setUp } from '../../services/oracle/setup.js';
import { Composites, deployedAs } from '../../services/oracle/stand-in/composites.js';
import { READINGS } from '../../services/oracle/stand-in/readings.js';
import { ADMIN, fault, type Answer } from '../../services/oracle/stand-in/server.js';
import { WORKFLOW } from '../../services/oracle/stand-in/xml.js';
import { project } from '../project.js';
import { doctor, examine } from './examine.js';

const SHOP = 'default/Shop!1.0*canary';
const AS_ANN = ['--user', 'ann', '--outsider', 'eve'];
const QUOTING = fault(
  'Fault',
  `<taskQueryServiceFaultResponse xmlns="${WORKFLOW}/taskQueryService">
    <message>ORA-30503 canary</message></taskQueryServiceFaultResponse>`,
);

/** A sound server with one task, in which every text that could leak holds "canary". */
async function planted(reading = {}) {
  const seed = {
    title: 'canary',
    process: 'canary',
    payload: payloadOf('canary'),
    flex: { textAttribute1: 'canary' },
    unknown: deployedAs('canary'),
  };
  const made = await setUp({ seed, reading: { detailsHoldBytes: false, ...reading } });
  const { server, ann, id } = made;
  const composites = new Composites().deploy(SHOP, {
    ...PROJECT,
    'flow/approval.task': withConfiguration(
      `<resourceBundle name="canary"/><accessRules>
        <rule content="COMMENTS" role="ASSIGNEES" privilege="ADD"/></accessRules>`,
    ),
    'canary.properties': 'note=canary',
  });
  server.routes.push(composites.route);
  await ann.addComment(id, { text: 'canary' });
  await ann.addAttachment(id, { name: 'canary.txt', content: new Blob(['canary']) });
  await made.oracle.signOut('ann');
  const deploy = (files: Record<string, string | Answer>) => void composites.deploy(SHOP, files);
  const always = (local: string, mishap: Parameters<typeof server.next>[1]): void => {
    for (let count = 0; count < 50; count++) server.next(local, mishap);
  };
  return { ...made, deploy, always };
}

type Planted = Awaited<ReturnType<typeof planted>>;

const quirk = (quirks: object) => (made: Planted) => Object.assign(made.server.quirks, quirks);
const configured = (markup: string) => (made: Planted) =>
  made.deploy({ 'flow/approval.task': withConfiguration(markup) });
const refusing = (local: string) => (made: Planted) => made.always(local, () => QUOTING);
const GONE = { status: 404, body: 'canary' };

test.each(READINGS)('a sound server passes, and is left as it was: reading %#', async (reading) => {
  const { server, stored } = await planted(reading);
  const before = structuredClone(stored);
  const { code, engine, statuses } = await examine(server.url, ADMIN, ...AS_ANN);
  const rest = Object.entries(statuses).filter(([, status]) => status !== 'ok');
  expect([code, engine]).toEqual([0, 'oracle']);
  expect(rest.filter(([check]) => check !== 'versions')).toEqual([['writes', 'untried']]);
  expect([stored, server.tokens.size]).toEqual([before, 0]);
});

describe('a planted fault is found, alone, and with nothing of the task told', () => {
  test.each<[string, string, number, RegExp, (made: Planted) => unknown]>([
    ['policy', 'failed', 3, /no security header/, quirk({ demandsWsSecurity: true })],
    ['on-behalf', 'failed', 3, /workflow\.admin/, quirk({ mayActOnBehalf: false })],
    ['outsider', 'failed', 1, /outsider can read/, quirk({ showsAnyTask: true })],
    ['files', 'failed', 1, /is empty.*readAttachment/, quirk({ servesFiles: 'empty' })],
    ['files', 'failed', 1, /web page/, quirk({ servesFiles: 'loginPage' })],
    ['files', 'failed', 1, /ADFAttachmentHelper/, quirk({ servesFiles: 'missing' })],
    ['files', 'failed', 1, /HTTP 302/, quirk({ servesFiles: 'redirect' })],
    ['chain', 'failed', 1, /HTTP 500/, quirk({ knowsSequence: false })],
    ['open', 'failed', 1, /HTTP 500, ORA-30503/, refusing('taskDetailsByIdRequest')],
    ['history', 'failed', 1, /ORA-30503/, refusing('taskHistoryRequest')],
    ['inbox', 'failed', 1, /ORA-30503/, refusing('taskListRequest')],
    ['definition', 'failed', 1, /--files/, ({ deploy }) => deploy({ 'composite.xml': GONE })],
    ['definition', 'failed', 1, /not valid/, configured('<canary>')],
    ['schema', 'failed', 1, /cannot be read/, ({ deploy }) => deploy({ 'Schemas/P.xsd': GONE })],
    ['access-rules', 'warning', 0, /extend/, configured('<accessRules canary="canary"/>')],
    ['bundle', 'warning', 0, /Java class/, configured('<resourceBundle name="canary.Gone"/>')],
    ['actions', 'warning', 0, /Pass sign/, ({ stored }) => (stored.needsSignature = true)],
    ['actions', 'failed', 1, /no outcome/, ({ stored }) => (stored.outcomes = [])],
    ['times', 'warning', 0, /no zone/, ({ stored }) => (stored.created = '2026-01-01T10:00:00')],
    [
      'payload',
      'warning',
      0,
      /does not allow/,
      ({ deploy }) => deploy({ 'Schemas/P.xsd': payloadXsd().replace('xs:string', 'xs:int') }),
    ],
    [
      'deployment',
      'warning',
      0,
      /no mdsLabel/,
      ({ stored, server }) => {
        stored.unknown = '';
        server.routes.unshift(new Composites().deploy('default/Shop!1.0', PROJECT).route);
      },
    ],
    [
      'task-port',
      'failed',
      1,
      /TaskServicePort/,
      ({ server }) =>
        server.routes.push((url) => (/ServicePort$/.test(url.href) ? GONE : undefined)),
    ],
    [
      'clock',
      'warning',
      0,
      /10 minutes ahead/,
      ({ server }) => {
        const date = new Date(Date.now() + 600_000).toUTCString();
        server.next('taskListRequest', (carryOut) => ({ ...carryOut(), headers: { date } }));
      },
    ],
    [
      'queries',
      'failed',
      1,
      /^Sorting by due date fails/,
      ({ server, always }) =>
        always('taskListRequest', (carryOut) =>
          /column>DUEDATE<[^]*sortOrder/.test(server.requests.at(-1).source.text)
            ? QUOTING
            : carryOut(),
        ),
    ],
  ])('%s %s: %i, %s', async (check, status, exit, said, plant) => {
    const made = await planted();
    plant(made);
    const { code, bad, told, stdout } = await examine(made.server.url, ADMIN, ...AS_ANN);
    expect([code, bad]).toEqual([exit, { [check]: status }]);
    expect(told(check)).toMatch(said);
    const secrets = ['canary', 'Shop', 'Refund', 'ann', 'eve', 'carol', 'Adm1n', '127.0', made.id];
    expect(stdout).not.toMatch(new RegExp(`\\b(?:${secrets.join('|')})\\b`, 'i'));
  });
});

test('a server that ignores whom the account acts for is suspected, and then found', async () => {
  const { server } = await planted();
  server.quirks.ignoresOnBehalfOf = true;
  const { bad } = await examine(server.url, ADMIN, '--user', 'ann');
  expect(bad).toEqual({ 'on-behalf': 'warning', inbox: 'warning' });
  server.add({ ...SEED, assignees: [{ id: ADMIN.login, type: 'user' }] });
  const { code, told } = await examine(server.url, ADMIN, '--user', 'ann');
  expect([code, told('on-behalf')]).toEqual([3, expect.stringMatching(/account's own rights/)]);
});

test('an account that is no admin is found out, though Oracle lets it in', async () => {
  const { server } = await planted();
  const { bad } = await examine(server.url, { login: 'eve', password: 'eve-password' }, ...AS_ANN);
  expect(bad).toEqual({ 'on-behalf': 'failed' });
});

test('a wrong password is told from a missing right, and is in no output', async () => {
  const { server } = await planted();
  const wrong = { ...ADMIN, password: 'canary<&' };
  const { code, stdout, stderr } = await doctor(server.url, wrong, '--user', 'ann', '--details');
  expect([code, stdout]).toEqual([3, expect.stringMatching(/FAILED +The account can sign in/)]);
  expect(stderr).toContain('Cannot authenticate workflow with ***');
  expect(stdout + stderr).not.toContain('canary');
});

test("a user's own login is enough, and with none the variables are named", async () => {
  const { server } = await planted();
  const own = await examine(server.url, { login: 'ann', password: 'ann-password' });
  expect([own.code, own.statuses.files, own.statuses['on-behalf']]).toEqual([0, 'ok', 'untried']);
  expect((await examine(server.url, {})).told('sign-in')).toMatch(/Set HUMAN_TASK_FORM_LOGIN/);
});

test("the worklist's address leads to the right one", async () => {
  const { server } = await planted();
  const { code, told } = await examine(`${server.url}/integration/worklistapp/?a=b`, ADMIN);
  expect([code, told('reach')]).toEqual([3, expect.stringMatching(/Leave out the URL's path/)]);
});

test('--details names what is missing, apart from the report, and --files mends it', async () => {
  const { server, deploy, id } = await planted();
  deploy({ 'composite.xml': GONE });
  const { stdout, stderr } = await doctor(server.url, ADMIN, '--user', 'ann', '--details');
  expect(stderr).toContain(`definition: task ${id}: default/Shop!1.0/Refund`);
  expect(stdout).not.toMatch(/canary|Shop/);
  const folder = project(inFolder('Shop/SOA', PROJECT))();
  const { code, told } = await examine(server.url, ADMIN, '--user', 'ann', '--files', folder);
  expect([code, told('definition')]).toEqual([0, 'from your copies']);
});
