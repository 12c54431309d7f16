import { createHttpTaskService } from 'human-task-form/core';
import { createTaskHandler } from 'human-task-form/server';
import { expect, test } from 'vitest';
import { filesService } from '../support/files-task.js';

const BASE = 'http://localhost/api/human-tasks';

function serving(service = filesService()) {
  const handler = createTaskHandler({
    authenticate: () => ({ id: 'ann' }),
    service: () => service,
  });
  const fetch = (to, init?) => handler(new Request(to, init));
  return { fetch, page: createHttpTaskService({ baseUrl: BASE, fetch }) };
}
const upload = (page, path, text = 'abc') =>
  page.uploadFile('1', {
    path,
    name: '../r.txt',
    content: new Blob([text], { type: 'text/plain' }),
  });

test('a file beside the payload is uploaded under a bare name, and is only ever a download', async () => {
  const { page, fetch } = serving();
  expect(await upload(page, 'receipt')).toBe('r.txt text/plain abc');
  const file = { path: 'offer', value: 'upload:0123456789abcdef/a.html' };
  expect(await (await page.downloadFile('1', file)).text()).toBe('<b>offer</b>');
  const { headers } = await fetch(`${BASE}/1/files?${new URLSearchParams(file)}`);
  expect(headers.get('content-type')).toBe('application/octet-stream');
  expect(headers.get('content-disposition')).toContain('attachment; filename="a.html"');
});

test('the handler holds a file to the access of its item, and to the limit', async () => {
  const { page } = serving();
  for (const path of ['secret', 'secret[1]', './secret', 'offer/../secret'])
    await expect(page.downloadFile('1', { path, value: 'x' })).rejects.toMatchObject({
      code: 'not-found',
    });
  for (const path of ['secret', 'offer', 'offer[1]'])
    await expect(upload(page, path)).rejects.toMatchObject({ code: 'forbidden' });
  await expect(upload(page, 'receipt', 'x'.repeat(11))).rejects.toThrow('The file is too large');
});

test("a task's description and notices reach the page", async () => {
  const service = filesService();
  const more = { description: 'Pay', notices: [{ code: 'a', parameters: { b: 'c' }, text: 'd' }] };
  const getTask = async (id) => ({ ...(await service.getTask(id)), ...more });
  expect(await serving({ ...service, getTask }).page.getTask('1')).toMatchObject(more);
});
