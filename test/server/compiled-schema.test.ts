import { createHttpTaskService, openPayload } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler, preloadTask } from 'human-task-form/server';
import { gunzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { unpackSchema } from '../../src/xsd/packed/unpack-schema.js';
import { el, faultsOf, reader, rootXsd } from '../support/schemas.js';

const BASE = 'http://localhost/api/human-tasks';
const fields = (count) =>
  Array.from({ length: count }, (_, at) => el(`field${at}`, 'xs:int', 'minOccurs="0"'));
const files = {
  'small.xsd': rootXsd(fields(1).join('')).replace('</xs:schema>', `${el('other')}$&`),
  'large.xsd': rootXsd(fields(500).join('')),
};
const PAYLOAD = '<r><field0>many</field0></r>';

const engine = () =>
  createMemoryTaskService({
    user: 'ann',
    read: reader(files),
    tasks: ['small', 'large', 'large/ü 2'].map((id) => ({
      id,
      assignee: 'ann',
      payload: PAYLOAD,
      definition: {
        name: id,
        outcomes: ['OK'],
        schema: `${id.slice(0, 5)}.xsd`,
        root: { element: 'r' },
      },
    })),
  });
const instance = (service = engine()) =>
  createTaskHandler({
    authenticate: ({ headers }) => (headers.has('x-anonymous') ? undefined : { id: 'ann' }),
    service: () => service,
    onError: () => undefined,
  });

/** A new page, and the requests that it makes. */
function pageOn(answer) {
  const requests = [];
  const service = createHttpTaskService({
    baseUrl: BASE,
    async fetch(url, init) {
      const response = await answer(new Request(url, init));
      requests.push(`${url.slice(BASE.length)} ${response.status}`);
      return response;
    },
  });
  const open = async (id) => {
    const task = await service.getTask(id);
    const schema = await service.getSchema(task, { rootOnly: true });
    expect(faultsOf(openPayload(schema, task.payload))).toEqual(['field0 type']);
    return { task, schema };
  };
  return { service, requests, open };
}
const BY_DIGEST = expect.stringMatching(/^\/-\/schemas\/[\da-f]{20} 200$/);

test('a small schema comes with its task, and is no part of it', async () => {
  const { open, requests } = pageOn(instance());
  expect((await open('small')).task).not.toHaveProperty('compiledSchema');
  expect(requests).toEqual(['/small 200']);
});

test('a large schema has one URL for all its tasks and on every instance', async () => {
  const [first, second] = [pageOn(instance()), pageOn(instance())];
  const { schema } = await first.open('large');
  expect((await first.open('large/ü 2')).schema).toBe(schema);
  expect(first.requests).toEqual(['/large 200', BY_DIGEST, '/large%2F%C3%BC%202 200']);
  await second.open('large/ü 2');
  expect(second.requests[1]).toBe(first.requests[1]);
});

test('it is cached for good, compressed on request, and behind the login', async () => {
  const handler = instance();
  const { open, requests } = pageOn(handler);
  await open('large');
  const get = (headers) => handler(new Request(BASE + requests[1].split(' ')[0], { headers }));
  const [plain, gzipped] = [await get({}), await get({ 'accept-encoding': 'br, gzip;q=0.5' })];
  expect(plain.headers.get('cache-control')).toBe('private, max-age=31536000, immutable');
  expect(gzipped.headers.get('content-encoding')).toBe('gzip');
  expect(String(gunzipSync(await gzipped.arrayBuffer()))).toBe(await plain.text());
  expect((await get({ 'accept-encoding': 'gzip;q=0' })).headers.has('content-encoding')).toBe(
    false,
  );
  expect((await get({ 'x-anonymous': '1' })).status).toBe(401);
  const unknown = await handler(new Request(`${BASE}/-/schemas/00`));
  expect([unknown.status, unknown.headers.get('cache-control')]).toEqual([404, 'no-store']);
});

test('it comes from an instance that has never met it', async () => {
  const { open, requests } = pageOn((request) => instance()(request));
  await open('large/ü 2');
  expect(requests).toEqual([expect.any(String), BY_DIGEST]);
});

test.each([
  ['is not let through', () => new Response('Not found', { status: 404 })],
  ['is damaged', () => Response.json({ version: 1, types: [7] })],
])('if it %s, the files are compiled in the page', async (_, answer) => {
  const handler = instance();
  const page = pageOn((request) => (request.url.includes('/-/') ? answer() : handler(request)));
  await page.open('large');
  expect(page.requests.at(-1)).toBe('/large/schema 200');
});

test('an older page is offered nothing, and an older server is asked for the files', async () => {
  const handler = instance();
  const { open, requests } = pageOn((request) => {
    request.headers.set('accept', 'application/json');
    return handler(request);
  });
  await open('small');
  await open('small');
  expect(requests).toEqual(['/small 200', '/small/schema 200', '/small 200', '/small/schema 304']);
});

test("a host's own call still gets the whole schema", async () => {
  const { service, open } = pageOn(instance());
  const { task, schema } = await open('small');
  expect(schema.elements).toEqual(['{}r']);
  expect((await service.getSchema(task)).elements).toEqual(['{}r', '{}other']);
});

test('a handler in front of the HTTP service serves both kinds of page', async () => {
  const front = instance(pageOn(instance()).service);
  await pageOn(front).open('large');
  expect(await (await front(new Request(`${BASE}/large/schema`))).json()).toEqual({
    files: [{ location: 'large.xsd', text: files['large.xsd'] }],
  });
});

test('a new revision comes with its own schema', async () => {
  const memory = engine();
  let revision = 'small';
  const getTask = async (id) => {
    const task = await memory.getTask(id);
    return { ...task, definition: { ...task.definition, revision } };
  };
  const getSchema = async () => memory.getSchema(await memory.getTask(revision));
  const { open } = pageOn(instance({ ...memory, getTask, getSchema }));
  const before = await open('small');
  revision = 'large';
  const after = await open('small');
  expect([before, after].map(({ task }) => task.definition.revision)).toEqual(['small', 'large']);
  expect(after.schema).not.toBe(before.schema);
});

test('a large schema is preloaded through a wrapped handler, under its base path', async () => {
  const inner = createTaskHandler({
    authenticate: (_, context) => context,
    service: engine,
    basePath: '/bpm',
  });
  const wrapped = (request, context) => inner(request, context);
  const page = new Request('http://localhost/inbox', { headers: { 'accept-encoding': 'gzip' } });
  const options = { basePath: '/bpm', context: { id: 'ann' } };
  const { task, schema } = await preloadTask(wrapped, page, 'large/ü 2', options);
  expect(faultsOf(openPayload(unpackSchema(schema), task.payload))).toEqual(['field0 type']);
  expect(await preloadTask(wrapped, page, '..', options)).toBeUndefined();
  await expect(preloadTask(wrapped, page, 'large')).rejects.toThrow("{ basePath: '/bpm' }");
});

test('the date of an answer from the cache does not set the clock', async () => {
  const handler = instance();
  const { open, service } = pageOn(async (request) => {
    const response = await handler(request);
    if (request.url.includes('/-/')) response.headers.set('date', new Date(0).toUTCString());
    return response;
  });
  await open('large');
  expect(Math.abs(service.serverTime() - Date.now())).toBeLessThan(60_000);
});

test('a task comes though its schema fails or never answers', async () => {
  const failing = pageOn(
    instance({ ...engine(), getSchema: () => Promise.reject(new Error('down')) }),
  );
  const task = await failing.service.getTask('small');
  await expect(failing.service.getSchema(task)).rejects.toMatchObject({ code: 'server' });

  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const getSchema = () => new Promise(() => void vi.advanceTimersByTimeAsync(3_000));
  try {
    expect((await pageOn(instance({ ...engine(), getSchema })).service.getTask('small')).id).toBe(
      'small',
    );
  } finally {
    vi.useRealTimers();
  }
});
