import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readOnlyFetch } from '../../../src/cli/doctor/read-only.js';
import { encryption } from '../../../src/cli/doctor/reach.js';
import { settingsOf } from '../../../src/cli/doctor/settings.js';
import { unreachable } from '../../../src/cli/doctor/unreachable.js';
import { listen } from '../../support/listen.js';
import { doctor, examine } from './examine.js';

const ACCOUNT = { login: 'canary', password: 'canary-secret' };

describe('what is at the URL', () => {
  test.each([
    [302, { location: '/canary/login' }, '', /redirect \(HTTP 302\).*single sign-on/],
    [301, { location: 'https://127.0.0.1/' }, '', /redirects to https/],
    [200, {}, '<!DOCTYPE html><p>canary', /a web page, perhaps one to sign in/],
    [503, {}, 'canary', /proxy.*not available \(HTTP 503\)/],
    [404, {}, 'canary', /HTTP 404.*no task engine/],
  ])('an answer of %i is explained, and gets no credential', async (status, head, body, said) => {
    const sent: string[] = [];
    const url = await listen((request, response) => {
      sent.push(request.headers.authorization ?? '');
      request.on('data', (chunk) => sent.push(String(chunk)));
      request.on('end', () => response.writeHead(status, head).end(body));
    });
    const { code, bad, told, stdout } = await examine(`${url}/canary`, ACCOUNT);
    expect([code, bad]).toEqual([3, { reach: 'failed' }]);
    expect(told('reach')).toMatch(said);
    expect(stdout + sent.join()).not.toMatch(/canary|Basic/);
  });

  test('a port that is closed, silent, or not https', async () => {
    const spare = createServer();
    await new Promise<void>((resolve) => spare.listen(0, '127.0.0.1', resolve));
    const closed = `http://127.0.0.1:${(spare.address() as { port: number }).port}`;
    await new Promise((resolve) => spare.close(resolve));
    expect((await examine(closed, ACCOUNT)).told('reach')).toMatch(/Nothing listens/);
    const silent = await listen(() => undefined);
    expect((await examine(silent, ACCOUNT, '--timeout', '1')).told('reach')).toMatch(/of 1 s/);
    const plain = silent.replace('http:', 'https:');
    expect((await examine(plain, ACCOUNT)).told('reach')).toMatch(/No TLS connection/);
  });

  test.each([
    ['DEPTH_ZERO_SELF_SIGNED_CERT', /NODE_EXTRA_CA_CERTS/],
    ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', /NODE_EXTRA_CA_CERTS/],
    ['CERT_HAS_EXPIRED', /Renew it/],
    ['ERR_TLS_CERT_ALTNAME_INVALID', /the name that is in the certificate/],
    ['ENOTFOUND', /NODE_USE_ENV_PROXY/],
  ])("Node's %s is explained", (code, advice) => {
    const error = new TypeError('fetch failed', { cause: Object.assign(new Error(), { code }) });
    const settings = settingsOf('https://soa.invalid', {}, { https_proxy: 'set' });
    expect(unreachable(error, settings).advice).toMatch(advice);
  });

  test.each([
    ['https://soa.invalid', {}, 'ok'],
    ['https://soa.invalid', { NODE_TLS_REJECT_UNAUTHORIZED: '0' }, 'warning'],
    ['http://127.0.0.1.invalid', {}, 'warning'],
  ])('the encryption of %s with %j is %s', (url, environment, status) => {
    expect(encryption(settingsOf(url, {}, environment)).status).toBe(status);
  });
});

test('a Camunda engine that is old, open to all and strict about queries', async () => {
  const url = await listen((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://engine');
    const isTooLong = Number(searchParams.get('maxResults')) > 50;
    const rest = pathname.endsWith('/count') ? { count: 0 } : [];
    const body = isTooLong
      ? { type: 'BadUserRequestException', message: 'Max results limit of 50 exceeded!' }
      : pathname === '/version'
        ? { version: '7.14.0-canary' }
        : rest;
    response.writeHead(isTooLong ? 400 : 200).end(JSON.stringify(body));
  });
  const { code, bad, told, stdout } = await examine(url, {});
  expect([code, Object.keys(bad)]).toEqual([0, ['closed', 'version', 'query-limit', 'inbox']]);
  expect(told('version') + told('query-limit')).toMatch(/It is 7\.14\.0\..*Limit is 50/);
  expect(stdout).not.toContain('canary');
});

describe('the command line', () => {
  test.each([
    [[''], /needs the URL/],
    [['canary'], /starts with https/],
    [['https://ann:canary@soa.invalid'], /must hold no login/],
    [['https://soa.invalid', 'canary'], /come from the environment/],
    [['https://soa.invalid', '--password=canary'], /Unknown option '--password'/],
    [['https://soa.invalid', '--root', 'a'], /not an option of doctor/],
    [['https://soa.invalid', '--engine', 'canary'], /oracle or camunda/],
    [['https://soa.invalid', '--sample', '0'], /from 1 to 100/],
    [['https://soa.invalid', '--user', ' '], /need a value/],
    [['https://soa.invalid', '--files', 'canary'], /must name a folder/],
  ])('%j is refused without being quoted or tried', async ([url, ...args], message) => {
    const send = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error());
    onTestFinished(() => send.mockRestore());
    const { code, stderr } = await doctor(url, ACCOUNT, ...args);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect([stderr.includes('canary'), send.mock.calls]).toEqual([false, []]);
  });
});

describe('its fetch', () => {
  const BASE = 'https://engine.invalid/rest';
  const QUERY = `${BASE}/integration/services/TaskQueryService/TaskQueryService`;
  const TASK = `${BASE}/integration/services/TaskService/TaskServicePort`;
  const soap = (service: string, ...names: string[]) => {
    const namespace = `http://xmlns.oracle.com/bpel/workflow/${service}`;
    const requests = names.map((name) => `<${name} xmlns="${namespace}"/>`);
    return `<Envelope><Body>${requests.join('')}</Body></Envelope>`;
  };

  test.each([
    ['GET', 'https://other.invalid/rest/task'],
    ['GET', 'https://engine.invalid:8443/rest/task'],
    ['GET', `${BASE}ricted/task`],
    ['GET', `${BASE}/../admin`],
    ['GET', `${BASE}/integration/services/ADFAttachmentHelper?UploadAttachment=1`],
    ['PUT', `${BASE}/task`, '{}'],
    ['DELETE', `${BASE}/task/1`],
    ['POST', `${BASE}/task/create`, '{}'],
    ['POST', `${BASE}/task/1/complete`, '{}'],
    ['POST', `${BASE}/task/1/localVariables/task`, '{}'],
    ['POST', `${BASE}/process-instance/delete`, '{}'],
    ['POST', TASK, soap('taskService', 'updateTaskOutcome')],
    ['POST', TASK, soap('taskService', 'getUsersToRequestInfoForTask', 'acquireTask')],
    ['POST', TASK, soap('taskQueryService', 'taskListRequest')],
    ['POST', QUERY, soap('taskQueryService', 'updateWorkflowContextRequest')],
    ['POST', QUERY, '<Envelope><Body>'],
  ])('refuses %s %s %s', async (method, url, body?: string) => {
    const send = vi.fn();
    await expect(readOnlyFetch(BASE, send)(url, { method, body })).rejects.toThrow(/^doctor sends/);
    expect(send).not.toHaveBeenCalled();
  });

  test('refuses a Request, sends a read, and never follows a redirect', async () => {
    const send = vi.fn();
    const read = readOnlyFetch(BASE, send);
    await expect(read(new Request(`${BASE}/task/1`, { method: 'DELETE' }))).rejects.toThrow();
    await read(QUERY, { method: 'POST', body: soap('common', 'credential'), redirect: 'follow' });
    expect(send.mock.calls).toMatchObject([[{ href: QUERY }, { redirect: 'manual' }]]);
  });
});
