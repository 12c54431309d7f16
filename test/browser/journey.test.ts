import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  field,
  finish,
  input,
  mountTask,
  storedTask,
  violationsIn,
  withChromium,
} from '../support/chromium.js';
import { el, OPTIONAL, rootXsd } from '../support/schemas.js';

const openPage = withChromium();

async function openForm(particles, payload) {
  const page = await openPage('/host/');
  await mountTask(page, {
    files: { 'a.xsd': rootXsd(particles) },
    definition: { name: 'T', outcomes: ['OK'], schema: 'a.xsd' },
    payload,
  });
  return page;
}

test('a task is opened, refused for a bad value, mended and approved, and only that text and the totals change', async () => {
  const page = await openPage('/demo/#order');
  await input(page, 'line[2]/quantity').fill('1000');
  expect(await finish(page, 'APPROVE')).toBe(false);
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').innerText()).toBe(
    'Line 2 › Quantity: Enter a whole number from 1 to 999',
  );
  await page.keyboard.press('Enter');
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('75');
  expect(await finish(page, 'APPROVE')).toBe(true);

  await page.getByRole('button', { name: 'Open the task' }).click();
  await page.locator('.htf-header [data-state=COMPLETED]').waitFor();
  await page.getByRole('button', { name: 'Show the stored XML' }).click();
  const loaded = readFileSync('stories/tasks/purchase-order.xml', 'utf8');
  expect(await page.locator('pre').textContent()).toBe(
    loaded.replace('>60<', '>75<').replace('4386.00', '5482.50').replace('10230.00', '11326.50'),
  );
  expect(await page.locator('.htf-task input').count()).toBe(0);
});

test('a half-typed date is neither dropped nor sent', async () => {
  const page = await openForm(el('on', 'xs:date', OPTIONAL), '<r/>');
  await input(page, 'on').pressSequentially('0724');
  expect(await finish(page)).toBe(false);
  expect(await field(page, 'on').innerText()).toContain('Complete this entry');
  await input(page, 'on').pressSequentially('07242024');
  expect(await finish(page)).toBe(true);
  expect((await storedTask(page)).payload).toContain('<on>2024-07-24</on>');
});

test('a date and time retyped key by key keeps its offset', async () => {
  const page = await openForm(el('at', 'xs:dateTime'), '<r><at>2024-07-24T10:15:30+02:00</at></r>');
  await input(page, 'at').press('Backspace');
  await page.keyboard.type('0805');
  expect(await finish(page)).toBe(true);
  expect((await storedTask(page)).payload).toBe('<r><at>2024-08-05T10:15:30+02:00</at></r>');
});

test('an error that appears on leaving a field does not swallow the click that left it', async () => {
  const page = await openForm(el('a', 'xs:gYear'), '<r/>');
  await input(page, 'a').pressSequentially('P');
  await page.getByRole('button', { name: 'Save' }).click({ delay: 100 });
  await expect.poll(async () => (await storedTask(page)).payload).toContain('<a>P</a>');
});

test.each(
  ['order', 'account', 'meter', 'new-order'].flatMap((task) => [
    [task, 1280, 'light'],
    [task, 360, 'dark'],
  ]),
)(
  'the %s task at %i px in %s fits the page and passes axe, before and after an outcome',
  async (task, width, colorScheme) => {
    const page = await openPage(`/demo/#${task}`, {
      viewport: { width, height: 800 },
      colorScheme,
    });
    await page.locator('[data-outcome]').first().waitFor();
    expect(await violationsIn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await finish(page);
    expect(await violationsIn(page)).toEqual([]);
  },
);

test('with no rules, the stored XML differs from the loaded XML in the edited text alone', async () => {
  const [order, types, payload] = [
    'purchase-order.xsd',
    'shared-types.xsd',
    'purchase-order.xml',
  ].map((name) => readFileSync(`stories/tasks/${name}`, 'utf8'));
  const page = await openPage('/host/');
  await mountTask(page, {
    files: { 'order.xsd': order, 'shared-types.xsd': types },
    definition: { name: 'T', outcomes: ['APPROVE'], schema: 'order.xsd' },
    payload,
  });
  await input(page, 'line[2]/quantity').fill('sixty');
  expect(await finish(page)).toBe(false);
  await input(page, 'line[2]/quantity').fill('75');
  expect(await finish(page)).toBe(true);
  expect((await storedTask(page)).payload).toBe(payload.replace('>60<', '>75<'));
});

test('the search dialog works by keyboard, and gives the focus back', async () => {
  const page = await openPage('/demo/#new-order');
  await input(page, 'supplierNumber').press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type('paper');
  await expect.poll(() => page.locator('dialog[open] tbody tr').count()).toBe(1);
  await page.keyboard.press('Enter');
  expect(await input(page, 'supplier').inputValue()).toBe('Example Paper Mill');
  expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Search Supplier number');
});

test('a right-to-left locale mirrors the form', async () => {
  const page = await openPage('/host/');
  await mountTask(page, {
    files: { 'a.xsd': rootXsd(el('a') + el('b')) },
    definition: { name: 'T', outcomes: ['OK'], schema: 'a.xsd' },
    props: { locale: 'ar' },
  });
  const [a, b] = await Promise.all(['a', 'b'].map((path) => field(page, path).boundingBox()));
  expect(a.x).toBeGreaterThan(b.x);
});
