import { createHttpTaskService } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { BASE, careless } from '../server/serve.js';
import { dice } from '../support/generated.js';
import { orderService } from '../support/order-task.js';
import { setUp } from './oracle/setup.js';

const content = new Blob(['x']);

/** Each gives a way to attach, and to see what the engine got. */
const SERVICES = {
  async 'the memory service'() {
    const service = orderService();
    const stored = () => service.getAttachments('1');
    return { add: (request) => service.addAttachment('1', request), stored };
  },
  async 'the Oracle service'() {
    const { ann, id } = await setUp();
    const stored = () => ann.getAttachments(id);
    return { add: (request) => ann.addAttachment(id, request), stored };
  },
  async 'the handler, before a service that checks nothing'() {
    const { handler, writes } = careless(orderService());
    const fetch = (url, init) => handler(new Request(url, init));
    const service = createHttpTaskService({ baseUrl: BASE, headers: { 'x-user': 'ann' }, fetch });
    const stored = async () => writes.mock.calls.map(([, request]) => request);
    return { add: (request) => service.addAttachment('1', request), stored };
  },
};

const NAMES = [
  ['../../x.html', 'x.html'],
  ['..\\..\\y.html', 'y.html'],
  ['C:\\Users\\ann\\Offer 2.pdf', 'Offer 2.pdf'],
  ['C:z.txt', 'z.txt'],
  ['folder/', 'folder'],
  ['..', '_'],
  ['run.exe. ', 'run.exe'],
  ['photo\u202Egnp.exe', 'photognp.exe'],
  ['NUL.txt', '_NUL.txt'],
  ['.gitignore', '.gitignore'],
  ['A: Счёт 請求書.pdf', 'A: Счёт 請求書.pdf'],
];

const BAD_LINKS = [
  'https://example.com/a\0b',
  'https://example.com/a\nb',
  'https://example.com/\u202Efdp.exe',
  'https://example.com/\uD800',
  'https://ann:secret@example.com/',
  'https://example.com\\.example.org/',
  'https://[broken/',
  `https://example.com/${'a'.repeat(4_000)}`,
];

describe.each(Object.entries(SERVICES))('%s', (_, create) => {
  test('stores a file under a bare name', async () => {
    const { add, stored } = await create();
    for (const [name] of NAMES) await add({ name, content });
    expect((await stored()).map(({ name }) => name)).toEqual(NAMES.map(([, bare]) => bare));
  });

  test('refuses a name with a control character, and a link that is no plain address', async () => {
    const { add, stored } = await create();
    const requests = [
      ...['a\0.txt', 'a\r\nb.txt', '\u200B'].map((name) => ({ name, content })),
      ...BAD_LINKS.map((url) => ({ name: 'Offer', url })),
    ];
    for (const request of requests)
      await expect(add(request), JSON.stringify(request)).rejects.toMatchObject({
        code: 'invalid',
      });
    expect(await stored()).toEqual([]);
  });

  test("keeps the slashes in a link's name", async () => {
    const { add, stored } = await create();
    await add({ name: 'Q1/Q2', url: ' https://example.com/@ann ' });
    expect(await stored()).toMatchObject([{ name: 'Q1/Q2', url: 'https://example.com/@ann' }]);
  });
});

test('whatever a name is made of, what is stored is no path and is stored again unchanged', async () => {
  const { roll, pick } = dice(Number(process.env.SEED ?? 1));
  const parts = ['/', '\\', '.', '..', ' ', 'C:', 'a', 'con', '\u202E', '\u00A0', '%2F', 'é'];
  const service = orderService();
  const store = async (name) => {
    await service.addAttachment('1', { name, content });
    return (await service.getAttachments('1')).at(-1).name;
  };
  for (let round = 0; round < 1_000; round++) {
    const given = Array.from({ length: roll(7) }, () => pick(parts));
    given.splice(roll(given.length + 1), 0, pick(['a', '.', '/']));
    const name = await store(given.join(''));
    expect(name, given.join('')).not.toMatch(/[/\\\u202E]|[. ]$|^[a-z]:(?! )/i);
    expect(await store(name), given.join('')).toBe(name);
  }
});
