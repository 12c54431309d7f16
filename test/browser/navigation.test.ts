import { expect, test } from 'vitest';
import { field, input, mountTask, violationsIn, withChromium } from '../support/chromium.js';
import { schema, xmlOf } from '../support/long-document.js';
import { rootXsd } from '../support/schemas.js';

const openPage = withChromium();

async function openLong(payload, { viewport, access, props } = {}) {
  const page = await openPage('/host/', { viewport: viewport ?? { width: 1000, height: 500 } });
  const definition = { name: 'Edit', outcomes: ['SUBMIT'], schema: 'a.xsd', access };
  await mountTask(page, { files: { 'a.xsd': rootXsd(schema) }, definition, payload, props });
  return page;
}

/** In the window, and under neither bar. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + 6));
  });
const violations = (page) =>
  violationsIn(page, { rules: { 'page-has-heading-one': { enabled: false } } });

test('the search turns to another page of a table that can only be read', async () => {
  const page = await openLong(xmlOf(260), { access: { payload: { assignee: 'read' } } });
  const search = page.locator('.htf-find input');
  await search.fill('article');
  await page.getByText('The first 50 matches').waitFor();
  await search.fill('A-259');
  await search.press('Enter');
  await expect.poll(() => isInSight(field(page, 'line[259]/article'))).toBe(true);
});

test('the outline stays in sight, goes to a section, and follows the scroll', async () => {
  const page = await openLong(xmlOf());
  const current = () => page.locator('.htf-outline [aria-current]').innerText();
  await page.locator('.htf-outline a', { hasText: 'Line' }).click();
  await expect.poll(() => isInSight(field(page, 'line'))).toBe(true);
  expect(await isInSight(page.locator('.htf-navigation'))).toBe(true);
  expect(await current()).toBe('Line');
  await field(page, 'seller').evaluate((section) => section.scrollIntoView());
  await expect.poll(current).toBe('Seller');
});

test.each(['en', 'he'])('at 360 px in %s, all of the bar can be used', async (locale) => {
  const page = await openLong(xmlOf().replace('<count>12', '<count>x'), {
    viewport: { width: 360, height: 640 },
    props: { locale },
  });
  await page.getByRole('button', { name: 'Next error' }).click();
  await expect.poll(() => isInSight(input(page, 'line[12]/count'))).toBe(true);
  await page.getByRole('button', { name: 'All sections' }).click();
  expect(await violations(page)).toEqual([]);

  await page.locator('.htf-find input').click();
  await page.keyboard.type('lodz');
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole('option', { name: 'Łódź' }).click();
  await expect.poll(() => isInSight(input(page, 'buyer/city'))).toBe(true);
});
