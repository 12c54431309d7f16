import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { SEED, setUp } from './setup.js';
import { user } from './stand-in/task.js';

const APART = { detailsHoldBytes: false, isBpelProcess: false };
const BYTES = Uint8Array.from({ length: 700 }, (_, at) => at % 256);

const stored = (content: string, more = {}) => ({
  ...{ name: 'a.txt', content: btoa(content), size: content.length, version: 1 },
  ...more,
});

async function download(service, id: string, index = 0): Promise<Blob> {
  return service.getAttachmentContent(id, (await service.getAttachments(id))[index].id);
}

test.each([
  ['with the task', {}],
  ['with the task, as MTOM', { answersArePlainSoap: false }],
  ['from the servlet', APART],
])('bytes that come %s are whole, under any name', async (_, reading) => {
  const { ann, id } = await setUp({ reading });
  const content = new Blob([BYTES], { type: 'image/png' });
  await ann.addAttachment(id, { name: 'Größe 1+1&a=b#%.png', content });
  const blob = await download(ann, id);
  expect([blob.type, await blob.bytes()]).toEqual(['image/png', BYTES]);
});

test('a task that came as MTOM goes back as plain SOAP, and keeps its files', async () => {
  const { server, ann, id } = await setUp({ reading: { answersArePlainSoap: false } });
  await ann.addAttachment(id, { name: 'a.txt', content: new Blob(['hello']) });
  const { version, payload } = await ann.getTask(id);
  await ann.saveTask(id, { version, payload });
  const { text } = server.sent('updateTask')[0].source;
  expect([text.includes(btoa('hello')), text.includes('Include')]).toEqual([true, false]);
});

test('the token goes only to the server, and a redirect is not followed', async () => {
  const spy = vi.fn(fetch);
  const {
    server,
    stored: task,
    ann,
    id,
  } = await setUp({ reading: APART, options: { fetch: spy } });
  task.attachments.push(stored('hello', { URI: 'http://127.0.0.1:1/a', storageType: 'TASK' }));
  server.quirks.servesFiles = 'redirect';
  const reached = vi.fn();
  server.routes.push(({ pathname }) => void (pathname === '/sso' && reached()));
  await expect(download(ann, id)).rejects.toThrow(/HTTP 302/);
  expect(new Set(spy.mock.calls.map(([url]) => new URL(String(url)).origin))).toEqual(
    new Set([server.url]),
  );
  expect(reached).not.toHaveBeenCalled();
});

describe.each([true, false])('where files are listed with their sizes: %s', (listsFileSizes) => {
  async function withFile(content = 'hello', more = {}) {
    const all = await setUp({ reading: APART });
    all.server.quirks.listsFileSizes = listsFileSizes;
    all.stored.attachments.push(stored(content, more));
    return all;
  }

  test.each([
    ['hello', 'text/plain'],
    ['', 'text/plain'],
    ['<html>A saved page</html>', 'text/html'],
  ])('the file %j is fetched', async (content, mimeType) => {
    const { ann, id } = await withFile(content, { mimeType });
    expect(await (await download(ann, id)).text()).toBe(content);
  });

  test.each([
    ['loginPage', /a web page came/],
    ['empty', /nothing came/],
    ['missing', /HTTP 404/],
  ] as const)('the answer %s is not given out as the file', async (servesFiles, message) => {
    const { server, ann, id } = await withFile();
    server.quirks.servesFiles = servesFiles;
    const error = await download(ann, id).catch((each) => each);
    expect(error).toMatchObject({ code: 'server', message: expect.stringMatching(message) });
    expect(inspect(error)).not.toContain([...server.tokens.keys()][0].slice(0, 36));
  });
});

describe('one name in two scopes', () => {
  async function withTwo(second: string, reading = APART) {
    const all = await setUp({ reading });
    all.stored.attachments.push(stored('ours'), stored(second, { attachmentScope: 'BPM' }));
    return all;
  }

  test('is two attachments, each with its own bytes, and neither can be removed', async () => {
    const { ann, id } = await withTwo('them', { ...APART, detailsHoldBytes: true });
    const list = await ann.getAttachments(id);
    expect(list).toMatchObject([
      { id: 'YS50eHQ', scope: 'task', removable: false },
      { scope: 'process', removable: false },
    ]);
    const blobs = await Promise.all([0, 1].map((index) => download(ann, id, index)));
    expect(await Promise.all(blobs.map((blob) => blob.text()))).toEqual(['ours', 'them']);
    await expect(ann.removeAttachment(id, list[0].id)).rejects.toMatchObject({ code: 'forbidden' });
  });

  test("is never answered with the other's bytes by the servlet", async () => {
    const { ann, id } = await withTwo('theirs');
    await expect(download(ann, id, 0)).rejects.toThrow(/6 bytes came, where the task lists 4/);
    expect(await (await download(ann, id, 1)).text()).toBe('theirs');
  });

  test('is not fetched if the sizes cannot tell them apart', async () => {
    const { ann, id } = await withTwo('them');
    await expect(download(ann, id)).rejects.toThrow(/two files named "a.txt"/);
  });
});

describe('readAttachment', () => {
  test("gets all that the servlet needs, also for an earlier task's file", async () => {
    const readAttachment = vi.fn(async () => new Blob(['hello']));
    const {
      server,
      stored: first,
      oracle,
      ann,
      id,
    } = await setUp({
      reading: APART,
      options: { readAttachment },
    });
    await ann.addAttachment(id, { name: 'a.txt', content: new Blob(['hello']) });
    const next = server.addAfter(first, { ...SEED, assignees: [user('bob')] });
    expect(await (await download(oracle.as('bob'), next.id)).text()).toBe('hello');
    const [token] = [...server.tokens].find(([, name]) => name === 'bob');
    expect(readAttachment).toHaveBeenCalledWith('a.txt', {
      ...{ user: 'bob', taskId: next.id, signal: undefined },
      ...{ token, attachedTo: id, version: 1, scope: 'process' },
    });
  });

  test.each<[string, (name: string, asker) => Promise<Blob>, RegExp]>([
    ['nothing', async () => new Blob([]), /nothing came/],
    ['a sign-in page', async () => new Blob(['<html>Sign in']), /web page/],
    [
      'an error with the token',
      (_, { token }) => Promise.reject(new Error(`GET /?c=${encodeURIComponent(token)} ${token}`)),
      /^GET \/\?c=\*\*\* \*\*\*$/,
    ],
  ])('that gives %s fails the download', async (_, readAttachment, message) => {
    const { stored: task, ann, id } = await setUp({ reading: APART, options: { readAttachment } });
    task.attachments.push(stored('hello'));
    const error = await download(ann, id).catch((each) => each);
    expect([error.message, error.cause]).toEqual([expect.stringMatching(message), undefined]);
  });
});
