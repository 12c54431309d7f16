import { expect, test } from 'vitest';
import { input, mountTask, violationsIn, withChromium } from '../support/chromium.js';
import { el, rootXsd } from '../support/schemas.js';

const openPage = withChromium();

test('a dialog whose code fails to come can be tried again, and nothing typed is lost', async () => {
  const page = await openPage('/host/', { expected: /Failed to load resource/ });
  let [isDown, requests] = [true, 0];
  await page.route('**/later-parts*', (route) => {
    requests++;
    return isDown ? route.abort() : route.continue();
  });
  await mountTask(page, {
    files: { 'a.xsd': rootXsd(el('note')) },
    definition: { name: 'A', schema: 'a.xsd', outcomes: ['REJECT'], commentRequired: ['REJECT'] },
  });
  await expect.poll(() => requests, { message: 'the idle page fetches it' }).toBe(1);
  await input(page, 'note').fill('Kept');
  await page.getByRole('button', { name: 'Reject' }).click();
  await page.getByRole('dialog', { name: /could not be loaded/ }).waitFor();
  expect(await violationsIn(page)).toEqual([]);

  isDown = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('dialog', { name: 'Reject' }).waitFor();
  expect(await input(page, 'note').inputValue()).toBe('Kept');
});
