import { describe, expect, test } from 'vitest';
import { operatorOf } from '../../operator.js';
import { ann, auth, complete, connect, operator, refusal, url } from '../setting.js';
import { deployStartable, instancesOf, requestWith, starter } from './setting.js';

/** A server whose request to start a process passes through `intercept`. */
const through = (intercept, options = {}) =>
  starter({
    ...options,
    fetch: (to, init) => (/\/start$/.test(to) ? intercept(() => fetch(to, init)) : fetch(to, init)),
  });
const loseAnswer = async (send) => {
  await send();
  throw new TypeError('fetch failed');
};

async function prepared(options = {}) {
  const key = await deployStartable(options);
  return [key, await requestWith(starter(), key)];
}

async function expectOnly(key, { id }) {
  expect(await instancesOf(key)).toMatchObject([{ id }]);
}

describe('a start that is sent again', () => {
  test.each([
    ['runs', {}],
    ['has ended at once', { steps: [] }],
  ])('after a lost answer finds the process that %s, from any server', async (_, options) => {
    const [key, request] = await prepared(options);
    expect(await starter().findStarted(key, request.requestId)).toBeUndefined();
    await expect(through(loseAnswer).startProcess(key, request)).rejects.toMatchObject(
      refusal('network'),
    );
    await deployStartable({ key });
    const started = await starter().startProcess(key, request);
    await expectOnly(key, started);
    expect(await connect().as('carol').findStarted(key, request.requestId)).toEqual(started);
    expect(await ann.findStarted(key, request.requestId)).toBeUndefined();
  });

  test('gets the same answer after its first task is done', async () => {
    const [key, request] = await prepared();
    const started = await starter().startProcess(key, request);
    await complete(ann, started.taskId, 'COMPLETE');
    expect(await starter().startProcess(key, request)).toEqual(started);
    await expectOnly(key, started);
  });

  test('to several servers at once starts one process, and leaves nothing behind', async () => {
    const [key, request] = await prepared();
    const filters = () => operator.call('GET', '/filter?maxResults=100');
    const before = await filters();
    const answers = await Promise.all([1, 2, 3].map(() => starter().startProcess(key, request)));
    for (const answer of answers) await expectOnly(key, answer);
    expect(before).toEqual(expect.arrayContaining(await filters()));
  });

  test('waits for a first try that timed out while the engine is still at it', async () => {
    const [key, request] = await prepared();
    let finish;
    const slow = through((send) => {
      finish = send;
      throw new DOMException('Too slow', 'TimeoutError');
    });
    await expect(slow.startProcess(key, request)).rejects.toMatchObject(refusal('network'));
    let tries = 0;
    const other = starter({
      async fetch(to, init) {
        if (to.endsWith('/filter/create') && ++tries === 2) await finish();
        return fetch(to, init);
      },
    });
    await expectOnly(key, await other.startProcess(key, request));
    expect(tries).toBe(2);
  });

  test('goes through if the first try never arrived', async () => {
    const [key, request] = await prepared();
    const cut = through(() => Promise.reject(new TypeError('fetch failed')));
    await expect(cut.startProcess(key, request)).rejects.toMatchObject(refusal('network'));
    await expectOnly(key, await starter().startProcess(key, request));
  });

  test("by another user, or for another process, is another's request", async () => {
    const [key, request] = await prepared();
    const [otherKey, other] = await prepared();
    const engine = connect({ mayStart: () => true });
    const all = [
      await engine.as('carol').startProcess(key, request),
      await engine.as('bob').startProcess(key, request),
      await engine.as('carol').startProcess(otherKey, { ...other, requestId: request.requestId }),
    ];
    expect(new Set(all.map(({ id }) => id)).size).toBe(3);
  });

  test('with no history finds a running process, and an ended one on the same server', async () => {
    const bare = { url: `${url}/engine/none` };
    const by = operatorOf({ ...bare, auth });
    const [running, ended] = [
      await deployStartable({ by }),
      await deployStartable({ by, steps: [] }),
    ];
    const service = starter(bare);
    const request = await requestWith(service, running);
    await expect(through(loseAnswer, bare).startProcess(running, request)).rejects.toThrow();
    const { id, taskId } = await service.startProcess(running, request);
    const tasks = await by.call('GET', `/task?maxResults=9&processDefinitionKey=${running}`);
    expect(tasks).toMatchObject([{ id: taskId, processInstanceId: id }]);
    const again = await requestWith(service, ended);
    expect(await service.startProcess(ended, again)).toEqual(
      await service.startProcess(ended, again),
    );
    await by.call('DELETE', `/process-instance/${id}`);
  });
});
