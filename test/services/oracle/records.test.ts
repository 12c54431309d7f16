import { expect, test } from 'vitest';
import { edit, setUp } from './setup.js';

const file = (name: string, content: BlobPart = 'hello') => ({
  name,
  content: new Blob([content]),
});

test.each([0, 1, 100_000])('a file of %i bytes comes back whole', async (length) => {
  const { ann, id } = await setUp();
  const bytes = Uint8Array.from({ length }, (_, at) => at % 251);
  await ann.addAttachment(id, file('../a?.bin', bytes));
  const [attachment] = await ann.getAttachments(id);
  expect(attachment).toMatchObject({ id: expect.stringMatching(/^[\w-]+$/), size: length });
  const content = await ann.getAttachmentContent(id, attachment.id);
  expect(Buffer.from(await content.arrayBuffer()).equals(bytes)).toBe(true);
});

test("nobody replaces or removes another user's attachment", async () => {
  const { stored, oracle, ann, id } = await setUp();
  await oracle.as('carol').addAttachment(id, file('offer.pdf'));
  await expect(ann.addAttachment(id, file('offer.pdf', 'other'))).rejects.toThrow(/already has/);
  const [attachment] = await ann.getAttachments(id);
  expect(attachment.removable).toBe(false);
  await expect(ann.removeAttachment(id, attachment.id)).rejects.toMatchObject({
    code: 'forbidden',
  });
  expect(stored.attachments).toMatchObject([{ updatedBy: 'carol', size: 5 }]);
});

test('a file over the limit is not sent', async () => {
  const { server, ann, id } = await setUp({ options: { maxAttachmentSize: 4 } });
  await expect(ann.addAttachment(id, file('a.txt'))).rejects.toThrow(/limit of 4 bytes/);
  expect(server.sent('addAttachment')).toEqual([]);
});

test('a file that Oracle stores without decoding is removed, and the upload fails', async () => {
  const { server, stored, ann, id } = await setUp();
  server.quirks.decodesFiles = false;
  await expect(ann.addAttachment(id, file('a.txt'))).rejects.toThrow(/without decoding/);
  expect(stored.attachments).toEqual([]);
});

test.each([undefined, 'not base64!', 'word'])(
  'the content %j is not given out as a file of 4 bytes',
  async (content) => {
    const { server, stored, ann, id } = await setUp();
    server.quirks.servesFiles = 'missing';
    stored.attachments.push({ content, name: 'a.txt', size: 4 });
    const [attachment] = await ann.getAttachments(id);
    await expect(ann.getAttachmentContent(id, attachment.id)).rejects.toThrow(
      /Pass readAttachment/,
    );
  },
);

test('a script that another client stored as a link is no link', async () => {
  const { stored, ann, id } = await setUp();
  stored.attachments.push({ name: 'Run', URI: 'javascript:alert(1)', storageType: 'URL' });
  expect((await ann.getAttachments(id)).map(({ name, url }) => [name, url])).toEqual([
    ['Run', undefined],
  ]);
});

test('the history is oldest first, and says who got the task', async () => {
  const { oracle, ann, id } = await setUp();
  const { version } = await ann.getTask(id);
  await ann.act(id, {
    action: 'reassign',
    version,
    to: [{ id: 'bob', kind: 'user' }],
    comment: 'yours',
  });
  const bob = oracle.as('bob');
  await bob.completeTask(id, { ...edit(await bob.getTask(id), 'x'), outcome: 'APPROVE' });
  const entries = await bob.getHistory(id);
  expect(
    entries.map(({ action, by, to, outcome }) => [action, by.id, to?.[0].id ?? outcome]),
  ).toEqual([
    ['create', 'carol', undefined],
    ['Comment added', 'ann', undefined],
    ['reassign', 'ann', 'bob'],
    ['save', 'bob', undefined],
    ['complete', 'bob', 'APPROVE'],
  ]);
});

test('what Oracle does not offer is refused without a call', async () => {
  const withheld = ['VIEW_TASK_HISTORY', 'UPDATE_COMMENT', 'UPDATE_ATTACHMENT'];
  const { server, ann, id } = await setUp({ seed: { withheld } });
  const calls = [
    ann.getHistory(id),
    ann.addComment(id, { text: 'x' }),
    ann.addAttachment(id, file('a')),
  ];
  const errors = await Promise.all(calls.map((call) => call.catch((error) => error.code)));
  expect(errors).toEqual(['forbidden', 'forbidden', 'forbidden']);
  expect(new Set(server.requests.map(({ local }) => local))).toEqual(
    new Set(['credential', 'taskDetailsByIdRequest']),
  );
});
