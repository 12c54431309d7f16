import { createHttpTaskService } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { order, orderService, saveAs, users } from '../support/order-task.js';
import { BASE, careless, serve } from './serve.js';

const BOB = { id: 'bob', kind: 'user' };
const approval = { payload: order, version: 1, outcome: 'APPROVE' };

test.each([
  ['POST /1/complete', { ...approval, routeTo: [BOB] }],
  ['POST /1/complete', { ...approval, comment: 'x', scope: 'task' }],
  ['POST /1/actions', { action: 'requestInfo', version: 1, to: [BOB], reapproval: true }],
  ['POST /1/actions', { action: 'suspend', version: 1, comment: 'x', scope: 'task' }],
  ['POST /1/comments', { text: 'x', scope: 'task' }],
  ['POST /1/links', { name: 'x', url: 'https://example.com', scope: 'task' }],
  ['PUT /1/priority', { priority: 1, version: 1 }],
  ['GET /1/chain', undefined],
])('%s with %j is refused, not half done, on a task without the feature', async (route, body) => {
  const { ask, writes } = careless(orderService());
  expect((await ask(route, body)).status).toBe(403);
  expect(writes).not.toHaveBeenCalled();
});

describe('a password', () => {
  const guarded = () =>
    orderService({ needsPassword: true }, {}, { users: { ...users, ann: { password: 'right' } } });

  test('is asked of a page that sends none, whatever the service would do', async () => {
    const { complete, writes } = careless(guarded());
    const answer = await complete(order);
    expect([answer.status, await answer.json()]).toEqual([
      422,
      { message: 'An outcome of this task needs your password.' },
    ]);
    expect(writes).not.toHaveBeenCalled();
  });

  test('that is wrong is no lapsed login, and is not sent back', async () => {
    const { ask } = serve(guarded());
    const answer = await ask('POST /1/complete', { ...approval, password: 'hunter2' });
    const text = await answer.text();
    expect([answer.status, JSON.parse(text).faults[0].path]).toEqual([422, '$password']);
    expect(text).not.toContain('hunter2');
    expect((await ask('POST /1/complete', { ...approval, password: 'right' })).status).toBe(200);
  });

  test('does not reach a service that asked for none', async () => {
    const { ask, writes } = careless(orderService());
    await ask('POST /1/complete', { ...approval, password: 'hunter2' });
    expect(writes).toHaveBeenCalledOnce();
    expect(JSON.stringify(writes.mock.calls)).not.toContain('hunter2');
  });
});

describe('an earlier payload', () => {
  const secret = order.replace('<note/>', '<note/><margin>41</margin>');
  const items = { margin: { owner: 'write' } };

  test('lacks what is withheld, also when the service gives it whole', async () => {
    const memory = orderService({ payload: secret }, { access: { items } });
    await saveAs(memory, 'olga', (xml) => xml.replace('41', '42'));
    const whole = ({ id }) => ({ ...memory.as(id), getPayloadVersion: async () => secret });
    for (const { ask } of [serve(memory), serve(memory, { service: whole })])
      expect(await (await ask('GET /1/payload-version?version=2')).json()).toEqual({
        payload: order,
      });
    const forOlga = await serve(memory).ask('GET /1/payload-version?version=2', undefined, {
      'x-user': 'olga',
    });
    expect((await forOlga.json()).payload).toContain('<margin>42<');
  });

  test('is only for those who may read the history', async () => {
    const memory = orderService({}, { access: { history: { owner: 'read' } } });
    const service = ({ id }) => ({ ...memory.as(id), getPayloadVersion: async () => order });
    expect((await serve(memory, { service }).ask('GET /1/payload-version?version=2')).status).toBe(
      403,
    );
  });

  test('is unknown to a page whose server lacks the route', async () => {
    const fetch = async () =>
      Response.json({ message: 'There is no such route.' }, { status: 404 });
    expect(
      await createHttpTaskService({ fetch }).getPayloadVersion({ id: '1' }, '2'),
    ).toBeUndefined();
  });
});

describe("the page's language", () => {
  function watched() {
    const memory = orderService();
    const getTask = vi.fn(memory.getTask);
    return { getTask, ...serve(memory, { service: () => ({ ...memory, getTask }) }) };
  }

  test('reaches the service', async () => {
    const { handler, getTask } = watched();
    const fetch = (url, init) => handler(new Request(url, init));
    const service = createHttpTaskService({ baseUrl: BASE, fetch, headers: { 'x-user': 'ann' } });
    await service.getTask('1', { locale: 'pt-BR' });
    expect(getTask.mock.calls[0][1].locale).toBe('pt-BR');
  });

  test.each([
    ['de-CH,de;q=0.9', 'de-CH'],
    ['zh-Hant-TW', 'zh-Hant-TW'],
    ['*', undefined],
    ['en</locale>', undefined],
  ])('in the header %s is %s', async (header, locale) => {
    const { ask, getTask } = watched();
    await ask('GET /1', undefined, { 'accept-language': header });
    expect(getTask.mock.calls[0][1].locale).toBe(locale);
  });
});

test('a task may have the id that the routes without a task start with', async () => {
  const { ask } = serve(orderService({ id: '-' }));
  const statuses = await Promise.all(
    ['/-', '/-/schema', '/-/history'].map((path) => ask(`GET ${path}`)),
  );
  expect(statuses.map(({ status }) => status)).toEqual([200, 200, 200]);
});
