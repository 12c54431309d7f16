import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { chromiumPath } from './chromium-path.js';

export { chromiumPath };

/** Gives a function that opens a page. A test fails if its page logs an error or breaks the CSP. */
export function withChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: chromiumPath() });
  });
  afterAll(() => browser?.close());
  return async (path, { origin = inject('origin'), expected = /^$/, ...options } = {}) => {
    const page = await browser.newPage({
      locale: 'en-US',
      timezoneId: 'America/Chicago',
      ...options,
    });
    page.setDefaultTimeout(30_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(errors.filter((error) => !expected.test(error))).toEqual([]);
    });
    await page.goto(origin + path);
    return page;
  };
}

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds in the page as it is now. */
export async function violationsIn(page: Page, options = {}) {
  await page.evaluate(axe);
  const { violations } = await page.evaluate(
    (more) => window.axe.run({ preload: false, ...more }),
    options,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const field = (page: Page, path) => page.locator(`[data-path="${path}"]`);
export const input = (page: Page, path) =>
  field(page, path).locator('input, select, textarea').first();
export const storedTask = (page: Page) => page.evaluate(() => window.host.task());

export async function mountTask(page: Page, { files, ...rest }) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString('base64'),
  ]);
  await page.evaluate((task) => window.host.mount(task), {
    ...rest,
    files: Object.fromEntries(encoded),
  });
  await page.locator('[data-outcome], .htf-failure').first().waitFor();
}

/** A workspace goes on to the next task, and reports on this one. */
export const FINISHED = '.htf-header [data-state="COMPLETED"], [data-region=report][data-filled]';

/** Presses an outcome, and says whether the task was completed rather than refused. */
export async function finish(page: Page, outcome?) {
  await page
    .locator(outcome ? `[data-outcome="${outcome}"]` : '[data-outcome]')
    .first()
    .click();
  await page.locator(`${FINISHED}, .htf-summary:focus, .htf-failure`).first().waitFor();
  return (await page.locator(FINISHED).count()) > 0;
}

/** Gives a field a valid value through its control, and returns that value. */
export async function fillField(page: Page, path) {
  const control = input(page, path);
  const [type, sample] = await control.evaluate(
    (element, at) => [element.type, window.host.sample(at)],
    path,
  );
  if (sample === undefined) throw new Error(`No sample value fits ${path}.`);
  if (type === 'select-one') return (await control.selectOption({ index: 1 }))[0];
  if (type === 'checkbox') await control.click();
  else if (type === 'file') {
    await control.setInputFiles({
      name: 'sample',
      mimeType: 'text/plain',
      buffer: Buffer.from(sample, 'base64'),
    });
    await field(page, path).getByText('Download').waitFor();
  } else if (/^P\dY$/.test(sample)) await control.fill(sample[1]);
  else await control.fill(/time/.test(type) ? sample.replace(/:00Z?$/, '') : sample);
  return type === 'checkbox' ? String(await control.isChecked()) : sample;
}

export function editablePaths(page: Page, filter = ''): Promise<string[]> {
  return page
    .locator(`.htf-field[data-path]:not([data-readonly])${filter}:has(> .htf-control)`)
    .evaluateAll((fields) => fields.map((each) => each.dataset.path));
}

/** Does what a person would: presses the outcome, mends what the form points at, and tries again. */
export async function mendUntilFinished(page: Page, outcome?) {
  for (let round = 0; round < 25; round++) {
    if (await finish(page, outcome)) return;
    for (const path of await editablePaths(page, '[data-invalid]')) await fillField(page, path);
    const sections = page.locator(':is(.htf-section, .htf-folded)[data-invalid]');
    for (const path of await sections.evaluateAll((all) => all.map((each) => each.dataset.path))) {
      const control = field(page, path).locator('input[type=radio], select, .htf-add').first();
      if (await control.evaluate((element) => element.tagName === 'SELECT'))
        await control.selectOption({ index: 1 });
      else await control.click();
    }
  }
  throw new Error(`Still refused: ${await page.locator('.htf-summary').innerText()}`);
}
