import { expect, test } from 'vitest';
import { scripted, tag, TOKEN } from './server.js';

const file = (name: string, type: string, size: number, scope = 'BPM'): string =>
  tag(
    'attachment',
    tag('mimeType', type) + tag('name', name) + tag('taskId', 't0') + tag('version', 0),
    tag('size', size) + tag('attachmentScope', scope),
  );

const download = async ({ ann }: ReturnType<typeof scripted>): Promise<Blob> =>
  ann.getAttachmentContent('t1', (await ann.getAttachments('t1'))[0].id);

test("the servlet is asked with the file's own task and version, as they are listed", async () => {
  const server = scripted({ files: file('a.txt', 'text/plain', 0) });
  server.answers.servlet = () => new Response('hello');
  expect(await (await download(server)).text()).toBe('hello');
  expect(Object.fromEntries(new URLSearchParams(server.sent.servlet))).toMatchObject({
    bpmWorklistTaskId: 't0',
    bpmWorklistTaskVersion: '0',
    bpmWorklistContext: TOKEN,
  });
});

test("the servlet's message is not given out as a file of unknown size", async () => {
  const server = scripted({ files: file('a.pdf', 'application/pdf', 0) });
  server.answers.servlet = () => new Response('Attachment not found');
  await expect(download(server)).rejects.toThrow(/text\/plain came/);
});

test.each([
  ['of another size', file('a.pdf', 'application/pdf', 99), 'decrypted'],
  ['a saved page', file('a.html', 'text/html', 0), '<html>Saved</html>'],
])('what readAttachment gives may be %s', async (_, files, content) => {
  const blob = new Blob([content], { type: 'application/x-own' });
  expect(await download(scripted({ files }, { readAttachment: async () => blob }))).toBe(blob);
});

test("what readAttachment gives may not be a namesake's bytes", async () => {
  const files = file('a.txt', 'text/plain', 4) + file('a.txt', 'text/plain', 6, 'TASK');
  const server = scripted({ files }, { readAttachment: async () => new Blob(['theirs']) });
  await expect(download(server)).rejects.toThrow(/6 bytes came.*Check readAttachment/);
});
