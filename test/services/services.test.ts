import { openPayload } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createHttpTaskService } from '../../src/services/http/http-service.js';
import { el, reader, rootXsd } from '../support/schemas.js';

const definition = { name: 'Check', outcomes: ['OK'], schema: 'main.xsd' };
const files = { 'main.xsd': rootXsd(el('a')) };
const STATUS = { 'not-found': 404, forbidden: 403, conflict: 409, invalid: 422 };

const memory = (read = reader(files)) =>
  createMemoryTaskService({
    user: 'ann',
    read,
    tasks: [
      { id: 'a/1', definition, payload: '<r><a>1</a></r>', assignee: 'ann' },
      { id: 'bobs', definition, assignee: 'bob' },
    ],
  });

async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return createHttpTaskService(`http://127.0.0.1:${server.address().port}`);
}

function httpOverMemory() {
  const service = memory();
  return listen(async (request, response) => {
    const [, id, route = ''] = request.url.split('/').map(decodeURIComponent);
    const body = JSON.parse((await text(request)) || '{}');
    const routes = {
      'GET ': () => service.getTask(id),
      'GET schema': async () => ({ files: [{ location: 'main.xsd', text: files['main.xsd'] }] }),
      'PUT payload': () => service.saveTask(id, body),
      'POST complete': () => service.completeTask(id, body),
    };
    await routes[`${request.method} ${route}`]().then(
      (answer) => response.end(JSON.stringify(answer)),
      ({ code, message }) => response.writeHead(STATUS[code]).end(JSON.stringify({ message })),
    );
  });
}

describe.each([
  ['memory', async () => memory()],
  ['HTTP', httpOverMemory],
])('the %s service', (_, create) => {
  test('saves and completes, with a new version each time', async () => {
    const service = await create();
    const task = await service.getTask('a/1');
    expect(openPayload(await service.getSchema(task), task.payload).getValues()).toEqual({
      a: '1',
    });
    expect(await service.getSchema(task)).toBe(await service.getSchema(task));
    const saved = await service.saveTask('a/1', { payload: '<r/>', version: task.version });
    const done = await service.completeTask('a/1', {
      payload: '<r><a>é</a></r>',
      version: saved.version,
      outcome: 'OK',
    });
    expect(done).toMatchObject({
      state: 'COMPLETED',
      outcome: 'OK',
      payload: '<r><a>é</a></r>',
      actions: [],
    });
    expect(new Set([task, saved, done].map(({ version }) => version)).size).toBe(3);
    await expect(
      service.saveTask('a/1', { payload: '<r/>', version: done.version }),
    ).rejects.toMatchObject({ code: 'conflict' });
  });

  test('refuses with a code, and changes nothing', async () => {
    const service = await create();
    const task = await service.getTask('a/1');
    const write = { payload: '<r/>', version: task.version };
    await expect(service.getTask('nope')).rejects.toMatchObject({ code: 'not-found' });
    await expect(service.saveTask('bobs', write)).rejects.toMatchObject({ code: 'forbidden' });
    await expect(service.saveTask('a/1', { ...write, version: 0 })).rejects.toMatchObject({
      code: 'conflict',
    });
    await expect(service.completeTask('a/1', { ...write, outcome: 'NO' })).rejects.toMatchObject({
      code: 'invalid',
    });
    expect(await service.getTask('a/1')).toEqual(task);
  });
});

test('users of the memory service share its store, and a failed schema is read again', async () => {
  const service = memory(vi.fn(reader(files)).mockRejectedValueOnce(new Error('busy')));
  const task = await service.as('bob').getTask('bobs');
  expect(service.as('bob').as('ann')).toBe(service);
  await expect(service.getSchema(task)).rejects.toThrow('main.xsd: Cannot read the file: busy');
  expect((await service.getSchema(task)).elements).toEqual(['{}r']);
});

test.each([
  [(response) => response.end('<html>Sign in</html>'), 'server', /login page/],
  [(response) => response.end('{"id":1}'), 'server', /not the expected JSON \(at "id"\)/],
  [(response) => response.writeHead(401).end(), 'unauthenticated', /401/],
  [(response) => response.destroy(), 'network', /no answer/],
])('the HTTP service explains a bad answer (%#)', async (answer, code, message) => {
  const service = await listen((_, response) => answer(response));
  await expect(service.getTask('1')).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
