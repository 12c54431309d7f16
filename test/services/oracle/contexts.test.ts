import { createOracleTaskService } from 'human-task-form/oracle';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { edit, setUp } from './setup.js';
import { ADMIN, fault } from './stand-in/server.js';
import { text } from './stand-in/xml.js';

test('calls of one user share one sign-in, and no other user gets its token', async () => {
  const { server, oracle, id } = await setUp();
  const names = ['ann', 'eve', 'carol', 'ann', 'eve', 'carol'];
  const results = await Promise.allSettled(names.map((name) => oracle.as(name).getTask(id)));
  expect(
    results.map((each) => (each.status === 'fulfilled' ? each.value.actions : each.reason.code)),
  ).toEqual(
    Array(2)
      .fill([expect.arrayContaining(['complete']), 'not-found', ['comment', 'attach', 'withdraw']])
      .flat(),
  );
  expect([...server.tokens.values()].sort()).toEqual(['ann', 'carol', 'eve']);
  const withPassword = server.requests.filter(({ source }) => source.text.includes('password'));
  expect(withPassword).toEqual(server.sent('credential'));
});

test('a context is replaced when its time is up', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { server, ann, id } = await setUp({ options: { contextLifetime: 1000 } });
  const signIns = [];
  for (const step of [0, 999, 1]) {
    vi.setSystemTime(Date.now() + step);
    await ann.getTask(id);
    signIns.push(server.sent('credential').length);
  }
  expect(signIns).toEqual([1, 1, 2]);
});

test("a user's own credential comes before the administrator's", async () => {
  const own = { login: 'ann', password: 'ann-password', identityContext: 'jazn.com' };
  const credentialOf = (user: string) => (user === 'ann' ? own : undefined);
  const { server, oracle, id } = await setUp({ options: { credentialOf } });
  await oracle.as('ann').getTask(id);
  await oracle.as('carol').getTask(id);
  expect(
    server.sent('credential').map(({ children }) => children.map((each) => text(each))),
  ).toEqual([
    ['ann', 'ann-password', 'jazn.com'],
    [ADMIN.login, ADMIN.password, 'carol'],
  ]);
});

test('a refused sign-in is not kept, and an empty password is not tried', async () => {
  let password = '';
  const credentialOf = (login: string) => ({ login, password });
  const { server, ann, id } = await setUp({ options: { credentialOf } });
  await expect(ann.getTask(id)).rejects.toMatchObject({ code: 'unauthenticated' });
  expect(server.requests).toEqual([]);
  password = 'wrong';
  await expect(ann.getTask(id)).rejects.toMatchObject({ code: 'unauthenticated' });
  password = 'ann-password';
  expect((await ann.getTask(id)).assignee).toBe('ann');
});

test.each(['', ' ', '\0', undefined, { id: '' }])(
  'there is no service for the user %j',
  async (user) => {
    const { oracle } = await setUp();
    expect(() => oracle.as(user)).toThrow(/needs the name of a user/);
  },
);

test('signing out destroys the context of that user alone', async () => {
  const { server, oracle, ann, id } = await setUp();
  await Promise.all([ann.getTask(id), oracle.as('carol').getTask(id)]);
  await oracle.signOut('ann');
  expect([...server.tokens.values()]).toEqual(['carol']);
  expect((await ann.getTask(id)).assignee).toBe('ann');
});

describe.each([true, false])('where a dead token is a SOAP fault: %s', (deadTokenIsSoapFault) => {
  const reading = { deadTokenIsSoapFault, checksForStale: false, commentRaisesVersion: false };

  test('calls fail while the engine is down, and share one new sign-in after its restart', async () => {
    const { server, ann, id } = await setUp({ reading });
    const task = await ann.getTask(id);
    await server.stop();
    await expect(ann.saveTask(id, edit(task, 'x'))).rejects.toMatchObject({ code: 'network' });
    await server.start();
    await Promise.all([ann.getTask(id), ann.listTasks(), ann.saveTask(id, edit(task, 'kept'))]);
    expect((await ann.getTask(id)).payload).toContain('kept');
    expect(server.sent('credential')).toHaveLength(2);
  });

  test('a write whose token dies on the way is sent again', async () => {
    const { server, stored, ann, id } = await setUp({ reading });
    server.next('addComment', (carryOut) => {
      server.tokens.clear();
      return carryOut();
    });
    await ann.addComment(id, { text: 'once' });
    expect(stored.comments).toHaveLength(1);
  });

  test.each(['addComment', 'renewTask'])(
    '%s is not sent again if it was applied before its fault',
    async (name) => {
      const { server, stored, ann, id } = await setUp({ reading });
      const { version } = await ann.getTask(id);
      server.next(name, (carryOut) => {
        carryOut();
        server.tokens.clear();
        return fault('The server is shutting down.');
      });
      const write =
        name === 'addComment'
          ? ann.addComment(id, { text: 'once' })
          : ann.act(id, { action: 'renew', version, duration: 'P1D' });
      // A comment can be seen to have arrived.
      const result = await write.then(() => 'added').catch((error) => error.code);
      expect(result).toBe(name === 'addComment' ? 'added' : 'conflict');
      expect([server.sent(name).length, stored.modified]).toEqual([1, 1]);
    },
  );

  test('a context is rebuilt only once for a call', async () => {
    const { server, ann, id } = await setUp({ reading });
    for (let count = 0; count < 3; count++) {
      server.next('taskDetailsByIdRequest', (carryOut) => {
        server.tokens.clear();
        return carryOut();
      });
    }
    await expect(ann.getTask(id)).rejects.toMatchObject({ code: 'server' });
    expect(server.sent('credential')).toHaveLength(2);
  });
});

test('a missing task costs no new sign-in', async () => {
  const { server, ann } = await setUp();
  await expect(ann.getTask('7')).rejects.toMatchObject({ code: 'not-found' });
  expect(server.sent('credential')).toHaveLength(1);
});

test('no error holds a password, a token or a Java stack trace', async () => {
  const { server, oracle, ann, id } = await setUp();
  await ann.getTask(id);
  const [token] = server.tokens.keys();
  server.next('taskDetailsByIdRequest', () =>
    fault(`Bad ${token} or ${ADMIN.password}\n\tat oracle.bpel.Query.run(Query.java:1)`),
  );
  const chatty = await setUp({
    options: { fetch: (_, init) => Promise.reject(new Error(String(init.body))) },
  });
  const calls = [ann.getTask(id), oracle.as('nobody').getTask(id), chatty.ann.getTask(id)];
  const errors = await Promise.all(calls.map((call) => call.catch((error) => error)));
  expect(errors.map(({ code }) => code)).toEqual(['server', 'server', 'network']);
  expect(errors[0].message).toBe('Oracle failed: Bad *** or ***');
  expect(inspect([errors, oracle, ann], { depth: null })).not.toMatch(`${token}`);
  expect(inspect([errors, oracle, ann], { depth: null })).not.toMatch(/Adm1n|Query\.java/);
});

test.each([
  [{ url: 'soa.example.com' }, /url must be/],
  [{ url: 'http://a:secret@127.0.0.1' }, /^url must not hold a login\. [^:]*$/],
  [{ admin: undefined }, /admin, credentialOf or both/],
  [{ admin: { login: 'a', password: undefined } }, /login and a password/],
  [{ timeout: 0 }, /timeout must be/],
])('the options %j are refused at once', (options, message) => {
  const sound = { url: 'http://127.0.0.1', admin: ADMIN, read: async () => '' };
  expect(() => createOracleTaskService({ ...sound, ...options })).toThrow(message);
});
