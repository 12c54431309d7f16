import { createTaskHandler } from 'human-task-form/server';
import { describe, expect, test, vi } from 'vitest';
import { connect, edit, payloadOf, setUp } from './setup.js';
import { READINGS } from './stand-in/readings.js';
import { envelope, fault, type Answer } from './stand-in/server.js';
import { addVersion, user } from './stand-in/task.js';
import { WORKFLOW } from './stand-in/xml.js';

const lost = (carryOut: () => Answer): undefined => void carryOut();
const file = { name: 'a.txt', content: new Blob(['hello']), requestId: 'r1' };

test("a staleObjectFault is a conflict, and the other writer's payload stays", async () => {
  const { server, stored, ann, id } = await setUp();
  server.next('updateTask', (carryOut) => {
    Object.assign(stored, { payload: payloadOf('theirs'), modified: stored.modified + 1 });
    return carryOut();
  });
  const save = ann.saveTask(id, edit(await ann.getTask(id), 'mine'));
  await expect(save).rejects.toMatchObject({ code: 'conflict' });
  expect(stored.payload).toContain('theirs');
});

test('where Oracle checks nothing, one of two saves by number and by id is still refused', async () => {
  const reading = { checksForStale: false, saveRaisesVersion: false };
  const { server, stored, ann, id } = await setUp({ reading });
  const task = await ann.getTask(id);
  const saves = [id, String(stored.number)].flatMap((each) =>
    ['a', 'b', 'c'].map((note) => ann.saveTask(each, edit(task, note))),
  );
  const results = await Promise.allSettled(saves);
  expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  expect(server.sent('updateTask')).toHaveLength(1);
});

test('a version from one process holds in another, and after a comment and an attachment', async () => {
  const { server, ann, id } = await setUp();
  const task = await ann.getTask(id);
  await ann.addComment(id, { text: 'a remark' });
  await ann.addAttachment(id, file);
  const saved = await connect(server.url).as('ann').saveTask(id, edit(task, 'second'));
  expect(saved.payload).toContain('second');
});

test('an outcome is not repeated where the same user is the next approver', async () => {
  const { stored, ann, id } = await setUp();
  const request = { ...edit(await ann.getTask(id), 'first'), outcome: 'APPROVE' };
  addVersion(stored, 'ann', 'OUTCOME_UPDATED');
  await expect(ann.completeTask(id, request)).rejects.toMatchObject({ code: 'conflict' });
});

test.each([
  ['payload', { payload: payloadOf('theirs') }],
  ['assignees', { assignees: [user('ann'), user('bob')] }],
])('no outcome follows a save after which someone changed the %s', async (_, change) => {
  const { server, stored, ann, id } = await setUp({ reading: { checksForStale: false } });
  server.next('updateTask', (carryOut) => {
    const answer = carryOut();
    Object.assign(stored, change);
    return answer;
  });
  const request = { ...edit(await ann.getTask(id), 'mine'), outcome: 'APPROVE' };
  await expect(ann.completeTask(id, request)).rejects.toMatchObject({ code: 'conflict' });
  expect(stored.state).toBe('ASSIGNED');
});

describe.each(READINGS.slice(0, 4))('under reading %#', (reading) => {
  const steps = ['updateTask', 'addComment', 'updateTaskOutcome'];
  const mishaps = { 'never arrives': () => undefined, 'loses its answer': lost };

  test.each(steps.flatMap((step) => Object.keys(mishaps).map((mishap) => [step, mishap])))(
    'an outcome whose %s %s is completed by a retry, with each step done once',
    async (step, mishap) => {
      const seed = { flex: { textAttribute1: 'North' }, unknown: '<flowId>7</flowId>' };
      const { server, stored, ann, id } = await setUp({ reading, seed });
      const complete = async () => {
        const task = await ann.getTask(id);
        if (task.state === 'COMPLETED') return;
        await ann.completeTask(id, { ...edit(task, 'done'), outcome: 'REJECT', comment: 'why' });
      };
      // In a BPM process the comment is the second of two saves.
      const isInTask = step === 'addComment' && !reading.isBpelProcess;
      if (isInTask) server.next('updateTask', (carryOut) => carryOut());
      server.next(isInTask ? 'updateTask' : step, mishaps[mishap]);
      await expect(complete()).rejects.toMatchObject({ code: 'network' });
      await complete();
      expect(stored).toMatchObject({ ...seed, outcome: 'REJECT', payload: payloadOf('done') });
      expect(stored.comments).toMatchObject([{ comment: 'why' }]);
    },
  );
});

test.each([lost, () => undefined])(
  'a comment and a file are added once after a cut connection (%#)',
  async (mishap) => {
    const { server, stored, ann, id } = await setUp();
    await ann.addComment(id, { text: 'same' });
    server.next('addComment', mishap);
    server.next('addAttachment', mishap);
    for (const add of [
      () => ann.addComment(id, { text: 'same', requestId: 'r0' }),
      () => ann.addAttachment(id, file),
    ]) {
      await expect(add()).rejects.toMatchObject({ code: 'network' });
      await add();
      await add();
    }
    expect([stored.comments.length, stored.attachments.length, stored.modified]).toEqual([2, 1, 3]);
  },
);

test('a save that Oracle took is acknowledged though the task cannot be read again', async () => {
  const { server, ann, id } = await setUp();
  const task = await ann.getTask(id);
  server.next('updateTask', (carryOut) => {
    server.next('taskDetailsByIdRequest', () => ({ status: 503, body: '' }));
    return carryOut();
  });
  const saved = await ann.saveTask(id, edit(task, 'second'));
  expect(saved).toEqual(await ann.getTask(id));
});

test("a refusal comes in Oracle's words, and does not hold up the next write", async () => {
  const { ann, id } = await setUp();
  const { version } = await ann.getTask(id);
  const reassign = (name: string) =>
    ann.act(id, { action: 'reassign', version, to: [{ id: name, kind: 'user' }] });
  await expect(reassign('<nobody>')).rejects.toMatchObject({
    code: 'invalid',
    message: 'Oracle refused: Unknown assignee <nobody>.',
  });
  expect((await reassign('bob')).assignee).toBe('bob');
});

test.each<[Answer, string, RegExp]>([
  [{ status: 200, body: '<html><body>Log in</body></html>' }, 'server', /not a SOAP message/],
  [{ status: 200, body: envelope('<task>') }, 'server', /not a SOAP message/],
  [{ status: 404, body: '' }, 'server', /HTTP 404/],
  [{ status: 307, body: '', headers: { location: '/elsewhere' } }, 'server', /HTTP 307/],
  [{ status: 413, body: '<html>' }, 'invalid', /too large/],
  [{ status: 503, body: 'Busy' }, 'network', /not available/],
  [fault('java.lang.NullPointerException'), 'server', /NullPointerException/],
  [{ status: 200, body: envelope('x'.repeat(10_000)) }, 'server', /limits\.maxSize/],
])('an answer that is no task is an error with its cause (%#)', async (answer, code, message) => {
  const { server, ann, id } = await setUp({ options: { limits: { maxSize: 10_000 } } });
  server.next('taskDetailsByIdRequest', () => answer);
  await expect(ann.getTask(id)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

const refusal = (message: string): Answer =>
  fault(
    'Fault',
    `<taskQueryServiceFaultResponse xmlns="${WORKFLOW}/taskQueryService"><message>${message}</message></taskQueryServiceFaultResponse>`,
  );

test.each([
  ['is in the inbox', 'ann', 'Error in reading the definition.'],
  ['failed in the database', 'carol', 'java.sql.SQLException: ORA-01555: snapshot too old'],
])(
  "a fault about a task that %s is no missing task, and onError gets Oracle's reason",
  async (_, name, reason) => {
    const { server, oracle, id } = await setUp();
    const onError = vi.fn();
    const handler = createTaskHandler({
      authenticate: () => ({ id: name }),
      service: (who) => oracle.as(who),
      onError,
    });
    server.next('taskDetailsByIdRequest', () => refusal(reason));
    const response = await handler(new Request(`http://127.0.0.1/api/human-tasks/${id}`));
    expect([response.status, (await response.text()).includes(reason)]).toEqual([500, false]);
    expect(onError.mock.calls[0][0].message).toBe(`Oracle failed: ${reason}`);
  },
);

describe('a sign-in', () => {
  const options = { credentialOf: (login: string) => ({ login, password: `${login}-password` }) };

  test('that a WS-Security policy stops is no wrong credential', async () => {
    const { server, ann, id } = await setUp({ options });
    server.quirks.demandsWsSecurity = true;
    await expect(ann.getTask(id)).rejects.toMatchObject({
      code: 'server',
      message: expect.stringMatching(/wsse:FailedAuthentication.*WS-Security/),
    });
  });

  test.each<[Answer, string, RegExp]>([
    [refusal('Unknown ann-password.'), 'unauthenticated', /^Unknown \*\*\*\.$/],
    [fault('Error in authenticating user.'), 'unauthenticated', /authenticating user/],
    [refusal('Cannot authenticate: CommunicationException'), 'server', /CommunicationException/],
    [{ status: 403, body: '' }, 'server', /gateway.*HTTP 403/],
  ])('keeps the reason why it failed (%#)', async (answer, code, reason) => {
    const { server, ann, id } = await setUp({ options });
    server.next('credential', () => answer);
    const error = await ann.getTask(id).catch((each) => each);
    expect([error.code, error.cause ?? error.message]).toEqual([
      code,
      expect.stringMatching(reason),
    ]);
  });
});

test.each([
  ['java.sql.SQLException: ORA-20005: Task is modified', 'conflict'],
  ['Insufficient privileges to access the task information for this task.', 'forbidden'],
  ['ORA-01653: unable to extend table', 'server'],
  ['ORA-30036: Invalid action on workflow task.', 'invalid'],
])('a write that ends in "%s" is %s', async (reason, code) => {
  const { server, ann, id } = await setUp();
  server.next('updateTask', () => refusal(reason));
  await expect(ann.saveTask(id, edit(await ann.getTask(id), 'x'))).rejects.toMatchObject({ code });
});

test('an answer is decoded by the charset in its header', async () => {
  const { server, ann, id } = await setUp({ seed: { title: 'Prüfen' } });
  server.next('taskDetailsByIdRequest', (carryOut) => ({
    status: 200,
    body: Buffer.from(String(carryOut().body), 'latin1'),
    headers: { 'content-type': 'text/xml; charset=ISO-8859-1' },
  }));
  expect((await ann.getTask(id)).title).toBe('Prüfen');
});

test('a query is sent again after a cut connection', async () => {
  const { server, ann, id } = await setUp();
  server.next('taskDetailsByIdRequest', lost);
  expect((await ann.getTask(id)).title).toBe('Refund');
});

test('a call that is never answered ends at the time-out', async () => {
  const { server, ann, id } = await setUp({ options: { timeout: 20 } });
  server.next('credential', () => new Promise(() => undefined));
  await expect(ann.getTask(id)).rejects.toMatchObject({
    code: 'network',
    message: 'Oracle did not answer within 20 ms.',
  });
});

test("a cancelled call rejects with the signal's reason", async () => {
  const { server, ann, id } = await setUp();
  const controller = new AbortController();
  server.next('taskDetailsByIdRequest', () => new Promise(() => controller.abort('left')));
  await expect(ann.getTask(id, controller)).rejects.toBe('left');
  await expect(ann.addAttachment(id, file, controller)).rejects.toBe('left');
  expect(server.sent('addAttachment')).toEqual([]);
});
