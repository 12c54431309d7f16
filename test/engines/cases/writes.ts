import { describe, expect, test } from 'vitest';
import { pageOver } from '../fill-in.js';
import { claim, userTask, xml } from '../models.js';
import {
  actionsIn,
  ann,
  behind,
  carol,
  complete,
  connect,
  operator,
  refusal,
  save,
  setVariable,
  start,
} from './setting.js';

describe('a write', () => {
  test('is refused after the process has changed the payload', async () => {
    const task = await start();
    const seen = await ann.getTask(task.id);
    await setVariable(task, 'payload', xml(claim('theirs')));
    await expect(ann.saveTask(task.id, seen)).rejects.toMatchObject(refusal('conflict'));
  });

  test('is refused when the change comes between its checks and its last look', async () => {
    const task = await start();
    const late = behind(async (request, send) => {
      if (request.endsWith('/localVariables'))
        await setVariable(task, 'payload', xml(claim('theirs')));
      return send();
    });
    await expect(save(late.as('ann'), task.id, claim('mine'))).rejects.toMatchObject(
      refusal('conflict'),
    );
    expect((await ann.getTask(task.id)).payload).toBe(claim('theirs'));
    expect(await actionsIn(task.id)).toEqual(['create']);
  });

  test('from several servers at once is acknowledged to one at most', async () => {
    const servers = [ann, connect().as('ann'), connect().as('ann')];
    const { id } = await start();
    for (let round = 0; round < 20; round++) {
      const { version, payload } = await ann.getTask(id);
      const results = await Promise.allSettled(
        servers.map((server, at) =>
          server.saveTask(id, { version, payload: claim(`${round}.${at}`) }),
        ),
      );
      const taken = results.flatMap(({ value }, at) => (value ? [claim(`${round}.${at}`)] : []));
      const stored = (await ann.getTask(id)).payload;
      expect(taken).toEqual(stored === payload ? [] : [stored]);
      for (const { reason } of results.filter((each) => each.reason))
        expect(reason.code).toBe('conflict');
    }
  });

  test('goes ahead when the server that it collided with stands back', async () => {
    const { id } = await start();
    const locals = `/task/${id}/localVariables`;
    const step = JSON.stringify({ version: 1, action: 'save', by: 'ann', at: '2031-01-01' });
    const theirs = [
      { modifications: { 'humanTaskForm:other': { type: 'String', value: step } } },
      { deletions: ['humanTaskForm:other'] },
    ];
    const colliding = behind(async (request, send) => {
      if (request.endsWith(locals) && theirs[0])
        await operator.call('POST', locals, theirs.shift());
      return send();
    });
    expect((await save(colliding.as('ann'), id, claim('mine'))).payload).toBe(claim('mine'));
    expect([theirs, await actionsIn(id)]).toEqual([[], ['create', 'save']]);
  });

  test('that the process cannot follow leaves no trace, and tells nothing of its insides', async () => {
    const broken = '<serviceTask id="book" c:expression="${ledger.book()}"/>';
    const { id } = await start({ steps: [userTask('a'), broken] });
    const before = await ann.getTask(id);
    const error = await complete(ann, id, 'APPROVE', {
      payload: claim('x'),
      comment: 'Fine',
    }).catch((e) => e);
    expect([error.code, error.message]).toEqual([
      'server',
      'The process engine answered with an error (500).',
    ]);
    expect(error.cause.message).toContain('ledger');
    expect(await ann.getTask(id)).toEqual(before);
    expect(await actionsIn(id)).toEqual(['create']);
  });

  test('that never arrived can be sent again, and its comment is kept once', async () => {
    const { id } = await start();
    const cut = behind((request, send) =>
      request.endsWith('/complete') ? Promise.reject(new Error()) : send(),
    );
    const first = complete(cut.as('ann'), id, 'APPROVE', { comment: 'Fine' });
    await expect(first).rejects.toMatchObject(refusal('network'));
    await complete(ann, id, 'APPROVE', { comment: 'Fine' });
    expect(await actionsIn(id)).toEqual(['create', 'comment', 'complete']);
  });

  test("whose comment's answer was lost keeps that comment once", async () => {
    const { id } = await start();
    const deaf = behind(async (request, send) => {
      const response = await send();
      return request.endsWith('/comment/create') ? Promise.reject(new Error()) : response;
    });
    const first = complete(deaf.as('ann'), id, 'APPROVE', { comment: 'Fine' });
    await expect(first).rejects.toMatchObject(refusal('network'));
    await complete(ann, id, 'APPROVE', { comment: 'Fine' });
    expect(await actionsIn(id)).toEqual(['create', 'comment', 'complete']);
  });

  test.each([
    ['the payload has changed', (task) => setVariable(task, 'payload', xml(claim('theirs')))],
    [
      'the task has gone to another',
      ({ id }) => operator.call('POST', `/task/${id}/assignee`, { userId: 'bob' }),
    ],
    ['the task has ended', ({ id }) => operator.call('POST', `/task/${id}/complete`, {})],
  ])("is refused if, since the handler's own reading, %s", async (_, change) => {
    const task = await start();
    const service = connect().as('ann');
    const completeTask = async (...request) => (
      await change(task),
      service.completeTask(...request)
    );
    const page = pageOver({ as: () => ({ ...service, completeTask }) });
    await expect(
      complete(page, task.id, 'APPROVE', { payload: claim('mine') }),
    ).rejects.toMatchObject({
      code: expect.stringMatching(/conflict|forbidden/),
    });
    expect((await carol.getTask(task.id)).payload).not.toContain('mine');
  });

  test('whose answer was lost is not applied twice', async () => {
    const task = await start({ steps: [userTask('a'), userTask('b')] });
    const deaf = behind(async (request, send) => {
      const response = await send();
      return request.endsWith('/complete') ? Promise.reject(new Error()) : response;
    });
    const request = { ...(await ann.getTask(task.id)), outcome: 'APPROVE' };
    await expect(deaf.as('ann').completeTask(task.id, request)).rejects.toMatchObject(
      refusal('network'),
    );
    await expect(ann.completeTask(task.id, request)).rejects.toMatchObject(refusal('conflict'));
    expect((await ann.getHistory(task.id)).at(-1)).toMatchObject({
      by: { id: 'ann' },
      outcome: 'APPROVE',
    });
  });
});
