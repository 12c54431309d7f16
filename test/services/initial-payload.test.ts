import { createHttpTaskService } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { BASE, serve } from '../server/serve.js';
import { order, orderService, saveAs } from '../support/order-task.js';
import { edit, setUp } from './oracle/setup.js';
import { fault } from './oracle/stand-in/server.js';
import { TASK } from './oracle/stand-in/xml.js';

const initialOf = async (service, id = '1') => service.getInitialPayload(await service.getTask(id));
const withNote = (xml) => xml.replace('<note/>', '<note>new</note>');
const overHttp = ({ handler }, headers = { 'x-user': 'ann' }) =>
  createHttpTaskService({
    ...{ baseUrl: BASE, headers: () => headers },
    fetch: (url, init) => handler(new Request(url, init)),
  });

const whole = order.replace('<note/>', '<note/><margin>12</margin>');
const guarded = () =>
  orderService({ payload: whole }, { access: { items: { margin: { owner: 'write' } } } });

describe.each([
  ['the memory service', (memory, user) => memory.as(user)],
  ['the HTTP service', (memory, user) => overHttp(serve(memory), { 'x-user': user })],
])('the initial payload from %s', (_, as) => {
  test('outlasts a save, and lacks what is withheld from each reader', async () => {
    const memory = guarded();
    await saveAs(memory, 'ann', withNote);
    expect(await initialOf(as(memory, 'olga'))).toBe(whole);
    expect(await initialOf(as(memory, 'ann'))).toBe(order);
  });

  test('is empty for a task that came with none', async () => {
    const memory = orderService({ payload: undefined });
    await saveAs(memory, 'ann', () => order);
    expect(await initialOf(as(memory, 'ann'))).toBe('');
  });
});

describe('the initial payload over HTTP', () => {
  const behind = (memory, getInitialPayload) =>
    overHttp(serve(memory, { service: ({ id }) => ({ ...memory.as(id), getInitialPayload }) }));

  test('is withheld by the handler where the service does not', async () => {
    expect(await initialOf(behind(guarded(), async () => whole))).toBe(order);
  });

  test('is unknown where the service lacks the method', async () => {
    expect(await initialOf(behind(orderService(), undefined))).toBeUndefined();
  });

  test.each([404, 405, 501])('is unknown where a server answers %i', async (status) => {
    const service = createHttpTaskService({ fetch: async () => new Response('', { status }) });
    expect(await service.getInitialPayload(await orderService().getTask('1'))).toBeUndefined();
  });

  test('is not that of whoever has signed in since the task was read', async () => {
    const headers = { 'x-user': 'ann' };
    const service = overHttp(serve(guarded()), headers);
    const task = await service.getTask('1');
    headers['x-user'] = 'olga';
    await expect(service.getInitialPayload(task)).rejects.toMatchObject({
      code: 'unauthenticated',
    });
  });
});

describe('the initial payload from Oracle', () => {
  const saved = async (setup?) => {
    const all = await setUp(setup);
    await all.ann.saveTask(all.id, edit(await all.ann.getTask(all.id), 'second'));
    return all;
  };

  test('takes no request for an untouched task, and is remembered from then on', async () => {
    const { server, ann, id } = await setUp({ reading: { saveRaisesVersion: false } });
    const task = await ann.getTask(id);
    const count = server.requests.length;
    expect(await ann.getInitialPayload({ ...task })).toBe(task.payload);
    expect(server.requests).toHaveLength(count);
    await ann.saveTask(id, edit(task, 'second'));
    expect(await initialOf(ann, id)).toBe(task.payload);
  });

  test('is that of the first version, which is asked for once', async () => {
    const { server, ann, id } = await saved();
    for (let round = 0; round < 2; round++) expect(await initialOf(ann, id)).toContain('>first<');
    expect(server.sent('taskVersionDetailsRequest')).toHaveLength(1);
  });

  test('is unknown if a save has gone into the first version', async () => {
    const { ann, id } = await saved({ reading: { saveRaisesVersion: false } });
    expect(await initialOf(ann, id)).toBeUndefined();
  });

  test('is unknown if Oracle refuses the version', async () => {
    const { server, ann, id } = await saved();
    server.next('taskVersionDetailsRequest', () => fault('No such version.'));
    expect(await initialOf(ann, id)).toBeUndefined();
  });

  test('is unknown if it has a parameter that the user is no longer shown', async () => {
    const payload = `<payload xmlns="${TASK}"><note>first</note><margin>12</margin></payload>`;
    const { ann, id } = await saved({ seed: { payload } });
    expect(await initialOf(ann, id)).toBeUndefined();
  });
});
