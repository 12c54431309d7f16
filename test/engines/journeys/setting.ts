import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { chromiumPath } from '../../support/chromium.js';
import { serveDemo } from '../serve-demo.js';
import { withEngine } from '../with-engine.js';

export const { operator, engine, start, ...running } = await withEngine();
export const failures = [];
export const demo = await serveDemo(running, { onError: (error) => failures.push(error) });
afterAll(demo.stop);
const browser = await chromium.launch({ executablePath: chromiumPath() });
afterAll(() => browser.close());

export async function openAs(user, title) {
  const page = await browser.newPage({ locale: 'en-US' });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await page.goto(`${demo.origin}/?server&user=${user}`);
  await page.getByRole('link', { name: title }).click();
  return page;
}

export const press = (page, action) => page.locator(`[data-action="${action}"]`).click();
export async function decide(page, outcome) {
  await page.locator(`[data-outcome="${outcome}"]`).click();
  await page.locator('main [data-state="COMPLETED"]').first().waitFor();
}
export const variablesOf = ({ processInstanceId }) =>
  operator.call('GET', `/process-instance/${processInstanceId}/variables?deserializeValues=false`);
