import { expect, test } from 'vitest';
import { edit, payloadOf, SEED, setUp } from './setup.js';
import { user } from './stand-in/task.js';
import { at } from './stand-in/xml.js';

const reading = { isBpelProcess: false };
const file = (name: string) => ({ name, content: new Blob([name]) });

test('in a BPM process, comments and files reach the next task unless they are kept to this one', async () => {
  const { server, stored, oracle, ann, id } = await setUp({
    reading: { ...reading, detailsHoldBytes: false },
  });
  await ann.addComment(id, { text: 'for all' });
  await ann.addComment(id, { text: 'for us', scope: 'task' });
  await ann.addAttachment(id, file('all.txt'));
  await ann.addAttachment(id, { ...file('us.txt'), scope: 'task' });
  const request = { ...edit(await ann.getTask(id), 'x'), outcome: 'APPROVE', comment: 'my reason' };
  await ann.completeTask(id, request);

  const next = server.addAfter(stored, { ...SEED, assignees: [user('bob')] });
  const bob = oracle.as('bob');
  expect(await bob.getComments(next.id)).toMatchObject([
    { text: 'for all', scope: 'process', author: { id: 'ann' } },
    { text: 'my reason', scope: 'process' },
  ]);
  const attachments = await bob.getAttachments(next.id);
  expect(attachments).toMatchObject([{ name: 'all.txt', scope: 'process', removable: false }]);
  expect(await (await bob.getAttachmentContent(next.id, attachments[0].id)).text()).toBe('all.txt');
});

test('the comment of an outcome or an action can be kept to the task', async () => {
  const { stored, ann, id } = await setUp({ reading });
  const { version } = await ann.getTask(id);
  const renewal = { action: 'renew', duration: 'P1D', version } as const;
  const task = await ann.act(id, { ...renewal, comment: 'a', scope: 'task' });
  await ann.completeTask(id, {
    ...edit(task, 'x'),
    outcome: 'REJECT',
    comment: 'b',
    scope: 'task',
  });
  expect(await ann.getComments(id)).toMatchObject([{ scope: 'task' }, { scope: 'task' }]);
  expect(stored.outcome).toBe('REJECT');
});

test("a BPEL process's task has no scopes, and none is sent", async () => {
  const { server, ann, id } = await setUp();
  await ann.addComment(id, { text: 'a', scope: 'process' });
  await ann.addAttachment(id, file('a.txt'));
  expect((await ann.getTask(id)).features).not.toContain('scope');
  expect(at(server.sent('addAttachment')[0], 'attachment/attachmentScope')).toBeUndefined();
  expect((await ann.getComments(id)).map(({ scope }) => scope)).toEqual([undefined]);
});

test('a user whom Oracle lets comment only on the task is told so, if they asked for the process', async () => {
  const { oracle, id } = await setUp({ reading: { ...reading, commentRightCoversUpdate: false } });
  const carol = oracle.as('carol');
  await expect(carol.addComment(id, { text: 'a', scope: 'process' })).rejects.toThrow(
    /for this task only/,
  );
  await carol.addComment(id, { text: 'b' });
  expect(await carol.getComments(id)).toMatchObject([{ text: 'b', scope: 'task' }]);
});

test('a comment that Oracle passes over in a task is not lost', async () => {
  const { server, stored, ann, id } = await setUp({ reading });
  server.next('updateTask', (carryOut) => {
    const answer = carryOut();
    stored.comments = [];
    return answer;
  });
  await ann.addComment(id, { text: 'a' });
  expect(await ann.getComments(id)).toMatchObject([{ text: 'a', scope: 'task' }]);
});

test("a comment for the process does not undo someone else's save", async () => {
  const { server, stored, ann, id } = await setUp({ reading });
  server.next('updateTask', (carryOut) => {
    Object.assign(stored, { payload: payloadOf('theirs'), modified: stored.modified + 1 });
    return carryOut();
  });
  await ann.addComment(id, { text: 'a' });
  expect(stored).toMatchObject({ payload: payloadOf('theirs'), comments: [{ comment: 'a' }] });
});

test("a process's file that Oracle keeps is not reported as removed", async () => {
  const { server, stored, ann, id } = await setUp({ reading });
  await ann.addAttachment(id, file('a.txt'));
  server.next('removeAttachment', (carryOut) => {
    const [{ attachments }, answer] = [{ ...stored }, carryOut()];
    Object.assign(stored, { attachments });
    return answer;
  });
  const [attachment] = await ann.getAttachments(id);
  await expect(ann.removeAttachment(id, attachment.id)).rejects.toThrow(/Oracle keeps "a.txt"/);
});
