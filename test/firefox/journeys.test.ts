import { createTaskHandler, toNodeListener } from 'human-task-form/server';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect, inject, test } from 'vitest';
import { rules } from '../../stories/tasks/demo-host.js';
import { createDemoService } from '../../stories/tasks/demo-tasks.js';
import { listen } from '../support/listen.js';
import { el } from '../support/schemas.js';
import { controlAt, withBrowser } from './stage/tab.js';

const { openPage, openForm, folder } = withBrowser();
const ORDER = 'stories/tasks/purchase-order.xml';
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const expectText = (tab, selector, text) => expect.poll(() => tab.textOf(selector)).toMatch(text);

async function openOnServer(user, taskId) {
  const memory = createDemoService();
  const authenticate = ({ headers }) => ({ id: headers.get('x-demo-user') });
  const api = toNodeListener(
    createTaskHandler({ authenticate, service: ({ id }) => memory.as(id), rules }),
  );
  const origin = await listen(async (request, response) => {
    if (request.url.startsWith('/api/')) return api(request, response);
    const file = await fetch(inject('origin') + request.url);
    response.writeHead(file.status, Object.fromEntries(file.headers));
    response.end(Buffer.from(await file.arrayBuffer()));
  });
  return { memory, tab: await openPage(`/demo/?server&user=${user}#${taskId}`, { origin }) };
}

test('a task is refused for a bad value, mended from the list of faults and approved, and only that text and the totals change', async () => {
  const { memory, tab } = await openOnServer('ann', 'order');
  await tab.retype('line[2]/quantity', '1000');
  expect(await tab.finish('APPROVE')).toBe(false);
  await tab.press('Tab');
  expect(await tab.textOf(':focus')).toMatch(/Quantity: Enter a whole number from 1 to 999/);
  await tab.press('Enter', 'Control+a');
  await tab.type('75');
  expect(await tab.finish('APPROVE')).toBe(true);
  expect((await memory.getTask('order')).payload).toBe(
    readFileSync(ORDER, 'utf8')
      .replace('>60<', '>75<')
      .replace('4386.00', '5482.50')
      .replace('10230.00', '11326.50'),
  );
});

test("a task is claimed, given a file, saved over someone else's save, and passed on with a question", async () => {
  const { memory, tab } = await openOnServer('ann', 'group-order');
  await tab.click('Claim');
  await tab.retype('line[2]/quantity', '61');
  await (await tab.page.$('[data-region=attachments] input[type=file]')).uploadFile(resolve(ORDER));
  await expect
    .poll(async () => (await memory.as('ann').getAttachments('group-order')).length)
    .toBe(1);

  const carol = memory.as('carol');
  const { payload, version } = await carol.getTask('group-order');
  await carol.saveTask('group-order', { version, payload: payload.replace('Leipzig', 'Halle') });
  await tab.click('Save');
  await expect
    .poll(async () => (await carol.getTask('group-order')).payload)
    .toMatch(/>61<[^]*Halle/);

  await tab.click('More actions');
  await tab.click('Request information…');
  await tab.type('bob');
  await expect.poll(async () => (await tab.page.$$('dialog[open] [type=radio]')).length).toBe(1);
  await tab.page.click('dialog[open] [type=radio]');
  await tab.page.type('dialog[open] textarea', 'Which city?');
  await tab.click('Request information');
  await expectText(tab, '[data-region=report]', /passed to Bob Sample/);
  await expectText(tab, '.htf-title', /Approve invoice/);
  await tab.click('Open the task');
  await expectText(tab, '[data-region=comments]', /Which city\?/);
});

test('the search dialog works by keyboard, and gives the focus back after a pick or Escape', async () => {
  const tab = await openPage('/demo/#new-order');
  const focused = () => tab.page.evaluate(() => document.activeElement.ariaLabel);
  await tab.enter('supplierNumber');
  await tab.press('Tab', 'Enter');
  await tab.page.waitForSelector('dialog[open]');
  await tab.press('Escape');
  await expect.poll(focused).toBe('Search Supplier number');
  await tab.press('Enter');
  await tab.type('paper');
  await expect.poll(async () => (await tab.page.$$('dialog[open] tbody tr')).length).toBe(1);
  await tab.press('Enter');
  expect(await tab.valueAt('supplier')).toBe('Example Paper Mill');
  expect(await focused()).toBe('Search Supplier number');
});

test.each([
  ['order', 1280],
  ['invoice', 360],
  ['account', 360],
  ['meter', 360],
])('the %s task at %i px fits the window and passes axe', async (task, width) => {
  const tab = await openPage(`/demo/#${task}`, { width });
  await tab.page.waitForSelector('[data-outcome]');
  await tab.page.evaluate(axe);
  const found = await tab.page.evaluate(async () => {
    const { scrollWidth, clientWidth } = document.documentElement;
    const { violations } = await window.axe.run({ preload: false });
    return [
      scrollWidth - clientWidth,
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ];
  });
  expect(found).toEqual([0, []]);
});

test('a large file in the payload is picked, downloaded again and stored', async () => {
  const content = Buffer.alloc(5e6, 'scan');
  writeFileSync(join(folder, 'picked'), content);
  const tab = await openForm(el('scan', 'xs:base64Binary'), '<r><scan/></r>');
  await (await tab.page.$(controlAt('scan'))).uploadFile(join(folder, 'picked'));
  await tab.click('Download');
  await expect.poll(() => readFileSync(join(folder, 'scan')).equals(content)).toBe(true);
  expect((await tab.submit()) === `<r><scan>${content.toString('base64')}</scan></r>`).toBe(true);
});
