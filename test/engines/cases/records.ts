import { describe, expect, test } from 'vitest';
import { operatorOf } from '../operator.js';
import { ann, auth, carol, complete, connect, operator, refusal, start, url } from './setting.js';

describe('comments and attachments', () => {
  test('are added once, though the repeat reaches another server after the task has ended', async () => {
    const { id } = await start();
    const add = async (service) => {
      await service.addComment(id, { text: 'Once', requestId: 'r1' });
      await service.addAttachment(id, { name: 'Empty', content: new Blob([]), requestId: 'r2' });
    };
    await add(ann);
    await complete(ann, id, 'APPROVE');
    await add(connect().as('ann'));
    expect(await ann.getComments(id)).toMatchObject([{ text: 'Once' }]);
    expect(await ann.getAttachments(id)).toMatchObject([
      { size: 0, author: { name: 'Ann Example' } },
    ]);
  });

  test('of two people are both added, though their requests have one id', async () => {
    const { id } = await start();
    for (const service of [ann, carol]) {
      await service.addComment(id, { text: 'Same', requestId: 'r1' });
      await service.addAttachment(id, { name: 'a', content: new Blob([]), requestId: 'r2' });
    }
    const all = [...(await ann.getComments(id)), ...(await ann.getAttachments(id))];
    expect(all.map(({ author }) => author.id)).toEqual(['ann', 'carol', 'ann', 'carol']);
  });

  test('have bare names, and no link with a control character', async () => {
    const { id } = await start();
    await ann.addAttachment(id, { name: '../../x.html', content: new Blob(['x']) });
    const link = ann.addAttachment(id, { name: 'Offer', url: 'https://example.com/a\0b' });
    await expect(link).rejects.toMatchObject(refusal('invalid'));
    expect(await ann.getAttachments(id)).toMatchObject([{ name: 'x.html' }]);
  });

  test("cannot be signed with someone else's name", async () => {
    const { id } = await start();
    const text = `Agreed\n\n— carol [${'0'.repeat(20)}]`;
    await ann.addComment(id, { text });
    await operator.call('PUT', '/group/camunda-admin/members/bob');
    const ownLogin = operatorOf({ url, auth: { ...auth, username: 'bob' } });
    await ownLogin.call('POST', `/task/${id}/comment/create`, { message: text });
    await operator.call('DELETE', '/group/camunda-admin/members/bob');
    expect(await ann.getComments(id)).toMatchObject([
      { text, author: { id: 'ann' } },
      { text, author: { id: 'bob' } },
    ]);
  });

  test('are removed only by their author, and only through their own task', async () => {
    const [{ id }, other] = [await start(), await start()];
    await carol.addAttachment(id, { name: 'Offer', content: new Blob(['abc']) });
    const { version } = await ann.getTask(id);
    const [file] = await ann.getAttachments(id);
    expect(file.removable).toBe(false);
    await expect(ann.removeAttachment(id, file.id)).rejects.toMatchObject(refusal('forbidden'));
    await expect(ann.getAttachmentContent(other.id, file.id)).rejects.toMatchObject(
      refusal('not-found'),
    );
    await carol.removeAttachment(id, file.id);
    expect([await ann.getAttachments(id), (await ann.getTask(id)).version]).toEqual([[], version]);
  });
});
