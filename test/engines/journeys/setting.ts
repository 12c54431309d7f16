import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { chromiumPath, FINISHED } from '../../support/chromium.js';
import { serveDemo } from '../serve-demo.js';
import { withEngine } from '../with-engine.js';

export const { operator, engine, start, ...running } = await withEngine();
export const failures = [];
export const demo = await serveDemo(running, { onError: (error) => failures.push(error) });
afterAll(demo.stop);
const browser = await chromium.launch({ executablePath: chromiumPath() });
afterAll(() => browser.close());

export async function signIn(user) {
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 1440, height: 900 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await page.goto(`${demo.origin}/?server&user=${user}`);
  return page;
}

export async function openAs(user, title) {
  const page = await signIn(user);
  await page.getByRole('link', { name: title }).click();
  return page;
}

/** Leaves a picture of the page in the folder `SCREENSHOTS`, if that is set. */
export async function picture(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  // The browser's PDF viewer does not tell when it has drawn.
  await page.waitForTimeout(3_000);
  await page.screenshot({ path: `${folder}/${name}.png` });
}

export const press = (page, action) => page.locator(`[data-action="${action}"]`).click();
export async function decide(page, outcome) {
  await page.locator(`[data-outcome="${outcome}"]`).click();
  await page.locator(FINISHED).first().waitFor();
}
export const variablesOf = ({ processInstanceId }) =>
  operator.call('GET', `/process-instance/${processInstanceId}/variables?deserializeValues=false`);
