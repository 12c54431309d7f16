import { createHttpTaskService } from 'human-task-form/core';
import { createTaskHandler, toNodeListener } from 'human-task-form/server';
import { taskServiceSuite } from 'human-task-form/testing';
import { describe, expect, test, vi } from 'vitest';
import { listen } from '../support/listen.js';
import { memoryHarness } from '../support/memory-harness.js';

const memory = memoryHarness();
const listener = toNodeListener(
  createTaskHandler({
    authenticate: ({ headers }) => ({ id: headers.get('x-user') }),
    service: ({ id }) => memory.as(id),
  }),
);
let origin = '';
const as = (user, options?) =>
  createHttpTaskService({
    baseUrl: `${origin}/api/human-tasks/`,
    headers: { 'x-user': user },
    ...options,
  });
const xsd = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>';
const createTask = () => memory.createTask({ xsd, outcomes: [], assignedTo: { user: 'ann' } });

describe('HTTP over the handler over memory', () => {
  test.each(taskServiceSuite({ ...memory, as }))('$name', async ({ run }) => {
    origin = await listen(listener);
    await run();
  });
});

test('a second task of one kind neither downloads nor compiles its schema', async () => {
  origin = await listen(listener);
  const statuses = [];
  const service = as('ann', {
    fetch: (url, init) => fetch(url, init).then((answer) => (statuses.push(answer.status), answer)),
  });
  const [first, second] = [
    await service.getTask(await createTask()),
    await service.getTask(await createTask()),
  ];
  expect(await service.getSchema(first)).toBe(await service.getSchema(second));
  expect(statuses).toEqual([200, 200, 200, 304]);
});

test('the service holds on to the schemas of the latest 50 kinds of task, and no more', async () => {
  const service = createHttpTaskService({
    fetch: async (url, { headers }) =>
      headers.has('if-none-match')
        ? new Response(null, { status: 304 })
        : Response.json(
            { files: [{ location: `${url.split('/').at(-2)}.xsd`, text: xsd }] },
            { headers: { etag: '"1"' } },
          ),
  });
  const schemaOf = (kind) =>
    service.getSchema({ id: `${kind}`, definition: { schema: `${kind}.xsd` } });
  const schemas = [];
  for (let kind = 0; kind <= 50; kind++) schemas.push(await schemaOf(kind));
  expect(await schemaOf(1)).toBe(schemas[1]);
  expect(await schemaOf(0)).not.toBe(schemas[0]);
});

test('headers are asked for anew on each request', async () => {
  origin = await listen(listener);
  const headers = vi.fn().mockResolvedValueOnce({}).mockResolvedValue({ 'x-user': 'ann' });
  const [service, id] = [as('', { headers }), await createTask()];
  await expect(service.getTask(id)).rejects.toMatchObject({ code: 'unauthenticated' });
  expect(await service.getTask(id)).toMatchObject({ id });
});

test('null stands for absent, and an unknown action is left out', async () => {
  const definition = { name: 'T', outcomes: [], schema: 'a.xsd', root: null };
  const task = {
    id: '1',
    title: 'T',
    state: 'ASSIGNED',
    version: 1,
    definition,
    payload: null,
    actions: ['save', 'fly'],
  };
  const service = createHttpTaskService({ fetch: async () => Response.json(task) });
  expect(await service.getTask('1')).toEqual({
    ...task,
    definition: { ...definition, root: undefined },
    payload: undefined,
    actions: ['save'],
  });
});

const page = (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end('<html>Sign in</html>');

test.each([
  [page, 'server', /login page/],
  [(response) => response.end('{"id":1}'), 'server', /not the expected JSON \(at "id"\)/],
  [(response) => response.writeHead(401).end(), 'unauthenticated', /401/],
  [(response) => response.destroy(), 'network', /no answer/],
])('a bad answer is explained (%#)', async (answer, code, message) => {
  origin = await listen((_, response) => answer(response));
  await expect(as('ann').getTask('1')).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('a login page does not pass for a stored comment or for a file', async () => {
  origin = await listen((_, response) => page(response));
  await expect(as('ann').addComment('1', { text: 'x' })).rejects.toThrow('login page');
  await expect(as('ann').getAttachmentContent('1', '2')).rejects.toThrow('login page');
});

test('a request that gets no answer times out, or can be cancelled', async () => {
  origin = await listen(() => {});
  await expect(as('ann', { timeout: 20 }).getTask('1')).rejects.toMatchObject({
    code: 'network',
    message: expect.stringContaining('within 0.02 seconds'),
  });
  const stop = new AbortController();
  origin = await listen(() => stop.abort());
  await expect(as('ann').getTask('1', { signal: stop.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test.each(['', '.', '..'])('the id "%s" never becomes another route', async (id) => {
  const fetch = vi.fn();
  await expect(createHttpTaskService({ fetch }).getComments(id)).rejects.toMatchObject({
    code: 'not-found',
  });
  expect(fetch).not.toHaveBeenCalled();
});

test.each([
  [
    'The file is too large',
    (service) => service.addAttachment('1', { name: 'a', content: new Blob([]) }),
  ],
  ['What was sent is too large', (service) => service.saveTask('1', { payload: '', version: 1 })],
])('a proxy\'s page with the status 413 becomes "%s"', async (message, write) => {
  const fetch = async () => new Response('<html>413</html>', { status: 413 });
  await expect(write(createHttpTaskService({ fetch }))).rejects.toMatchObject({
    code: 'invalid',
    message: `${message} for the server.`,
  });
});

describe('a 404', () => {
  const failureOf = (fetch, baseUrl?) =>
    createHttpTaskService({ fetch, baseUrl })
      .getTask('1')
      .catch((error) => error);

  test.each([
    '<!DOCTYPE html><title>404: This page could not be found.</title>',
    '404 Not Found',
    '{"message":"Route GET:/api/human-tasks/1 not found"}',
    '{"message":"Cannot GET /api/human-tasks/1"}',
  ])("of a framework's says that no handler answers at the address: %s", async (body) => {
    expect(await failureOf(async () => new Response(body, { status: 404 }))).toMatchObject({
      code: 'server',
      message: expect.stringMatching(/^No task handler answers at \/api\/human-tasks\/1\. /),
    });
  });

  test('of a handler with another basePath says so, and one for a missing task does not', async () => {
    origin = await listen(listener);
    const signedIn = (url) => fetch(url, { headers: { 'x-user': 'ann' } });
    expect(await failureOf(signedIn, `${origin}/app/api/human-tasks`)).toMatchObject({
      code: 'server',
      message: expect.stringMatching(/^No task handler.*Set basePath/),
    });
    expect((await failureOf(signedIn, `${origin}/api/human-tasks`)).code).toBe('not-found');
  });

  test.each([null, '{"status":404}'])(
    "of a host's own server with the body %s is a missing task",
    async (body) => {
      expect((await failureOf(async () => new Response(body, { status: 404 }))).code).toBe(
        'not-found',
      );
    },
  );
});
