import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { isWrongPassword } from '../../../src/task/password.js';
import { overHttp } from './definitions/deployed.js';
import { edit, setUp } from './setup.js';
import { ADMIN, fault } from './stand-in/server.js';
import { at, text } from './stand-in/xml.js';

const BOB = [{ id: 'bob', kind: 'user' }] as const;
const CLERKS = [{ id: 'clerks', type: 'group' }];

/** Each way in which an outcome can go out. */
const PATHS = [
  ['an outcome', { outcome: 'APPROVE' }, {}, {}],
  ['an outcome with a route', { outcome: 'APPROVE', routeTo: BOB }, {}, {}],
  ['an outcome that claims', { outcome: 'APPROVE' }, { assignees: CLERKS, autoClaim: true }, {}],
  ['a dismissal', { outcome: 'DISMISS' }, { isFyi: true }, {}],
  ['a dismissal by deleting', { outcome: 'DISMISS' }, { isFyi: true }, { fyiHasOutcome: false }],
] as const;

describe.each(PATHS)('%s', (_, decision, seed, reading) => {
  async function open(policy: object, options = {}) {
    const all = await setUp({ seed: { ...seed, ...policy } as object, reading, options });
    const task = await all.ann.getTask(all.id);
    const { version, payload } = task;
    const decide = (more = {}) =>
      all.ann.completeTask(all.id, { version, payload, ...decision, ...more });
    return { ...all, task, decide };
  }

  test('that needs a password changes nothing without the right one', async () => {
    const { stored, task, decide } = await open({ needsPassword: true });
    expect(task.needsPassword).toBe(true);
    for (const password of [undefined, '', ' ', '\0', 'bob-password', ADMIN.password])
      await expect(decide({ password })).rejects.toMatchObject({ code: 'invalid' });
    expect(stored.modified).toBe(0);
    await decide({ password: 'ann-password' });
    expect(stored.isDeleted ? 'DISMISS' : stored.outcome).toBe(decision.outcome);
  });

  test('that needs a certificate is not offered by a host that cannot sign', async () => {
    const { stored, task, decide } = await open({ needsSignature: true });
    expect(task.actions).not.toContain('complete');
    expect(task.notices).toMatchObject([{ code: 'needsCertificate' }]);
    await expect(decide()).rejects.toMatchObject({ code: 'forbidden' });
    expect(stored.modified).toBe(0);
  });

  test("that needs a certificate carries the host's signature", async () => {
    const sign = async ({ outcome }) => ({ plainText: `<${outcome}>`, signature: 'c2ln' });
    const { server, decide } = await open({ needsSignature: true }, { sign });
    await decide();
    const request = server.requests.find(({ local }) => /Outcome|delete/.test(local));
    const evidence = at(request, 'task/evidence');
    expect(['plainText', 'signature', 'taskOutcome'].map((each) => text(evidence, each))).toEqual([
      `<${decision.outcome}>`,
      'c2ln',
      decision.outcome,
    ]);
  });
});

describe('a password', () => {
  const seed = { needsPassword: true };
  const approval = (task, password: string) => ({
    ...edit(task, 'x'),
    outcome: 'APPROVE',
    password,
  });

  test('that is wrong is told from a lapsed login, through the handler too', async () => {
    const { server, oracle, id } = await setUp({ seed });
    const page = overHttp(oracle);
    const task = await page.getTask(id);
    const error = await page.completeTask(id, approval(task, 'guess')).catch((each) => each);
    expect([error.code, isWrongPassword(error)]).toEqual(['invalid', true]);
    await page.completeTask(id, approval(task, 'ann-password'));
    // Each guess is tried once, lest the account be locked, and no context is left behind.
    expect([server.sent('credential').length, server.tokens.size]).toEqual([3, 1]);
  });

  test('goes only into a sign-in of the user, not of an account that they share', async () => {
    const { server, ann, id } = await setUp({
      seed,
      options: { admin: { ...ADMIN, identityContext: 'jazn.com' } },
    });
    await ann.completeTask(id, approval(await ann.getTask(id), 'ann-password'));
    const carriers = server.requests.filter(({ source }) => source.text.includes('ann-password'));
    expect(carriers.map(({ children }) => children.map((each) => text(each)))).toEqual([
      ['ann', 'ann-password', 'jazn.com'],
    ]);
  });

  test.each([
    ['a refusal that quotes it', (carryOut) => carryOut(), 'invalid'],
    ['a failure that quotes it', () => fault('java.sql.SQLException: bind s3cret'), 'server'],
    ['an outage', () => ({ status: 503, body: 's3cret' }), 'network'],
  ])('is in no error after %s', async (_, mishap, code) => {
    const { server, stored, oracle, ann, id } = await setUp({ seed });
    const task = await ann.getTask(id);
    server.next('credential', mishap);
    const error = await ann.completeTask(id, approval(task, 's3cret')).catch((each) => each);
    expect([error.code, stored.modified]).toEqual([code, 0]);
    expect(inspect([error, oracle, ann], { depth: null })).not.toContain('s3cret');
  });
});

test.each(['needsPassword', 'needsSignature'])(
  'no outcome goes out if %s is set while the payload is saved',
  async (flag) => {
    const { server, stored, ann, id } = await setUp();
    server.next('updateTask', (carryOut) => {
      stored[flag] = true;
      return carryOut();
    });
    const request = { ...edit(await ann.getTask(id), 'x'), outcome: 'APPROVE' };
    await expect(ann.completeTask(id, request)).rejects.toMatchObject({ code: 'conflict' });
    expect(stored.outcome).toBeUndefined();
  },
);

test('the host signs the payload as it was saved, and no outcome follows if it fails', async () => {
  const sign = vi
    .fn()
    .mockRejectedValueOnce(new Error('No card.'))
    .mockResolvedValueOnce({ plainText: 'a', signature: ' ' })
    .mockResolvedValueOnce(undefined);
  const { stored, ann, id } = await setUp({ seed: { needsSignature: true }, options: { sign } });
  for (const message of [/No card/, /sign must give/, /sign must give/]) {
    const request = { ...edit(await ann.getTask(id), 'mine'), outcome: 'REJECT' };
    await expect(ann.completeTask(id, request)).rejects.toThrow(message);
  }
  expect(stored.outcome).toBeUndefined();
  expect(sign.mock.calls[0]).toEqual([
    { outcome: 'REJECT', payload: expect.stringContaining('mine'), taskVersion: 2 },
    { user: 'ann', taskId: id },
  ]);
});
