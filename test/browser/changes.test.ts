import { expect, test } from 'vitest';
import { field, mountTask, violationsIn, withChromium } from '../support/chromium.js';
import { line, order, orderXsd } from '../support/order-task.js';
import { pdfOf, pngOf } from '../support/sample-files.js';

const openPage = withChromium();
const ALLOWING = "default-src 'self'; img-src 'self' blob:; frame-src blob:";
const SCREEN = { width: 1440, height: 800 };

const files = {
  'scan.pdf': pdfOf('Invoice'),
  'photo.png': pngOf(40),
  'notes.txt': Buffer.from('Paid in cash'),
};
const long = order.replace('</r>', `${line('C', 3).repeat(30)}</r>`);
const task = {
  files: { 'order.xsd': orderXsd },
  definition: { name: 'Order', outcomes: ['APPROVE'], schema: 'order.xsd' },
  payload: long,
  saves: [long.replace('100.00', '999').replace(line('A', 1), line('N', 9) + line('A', 4))],
  // Each claims to be a page.
  attachments: Object.entries(files).map(([name, bytes]) => ({
    name,
    type: 'text/html',
    base64: bytes.toString('base64'),
  })),
};

async function open({ policy, ...options }) {
  const page = await openPage('/host/', { viewport: SCREEN, ...options });
  if (policy) {
    await page.route('**/host/', async (route) => {
      const response = await route.fetch();
      const headers = { ...response.headers(), 'content-security-policy': policy };
      await route.fulfill({ response, headers });
    });
    await page.reload();
  }
  await page.evaluate(() => (document.body.style.maxWidth = 'none'));
  await mountTask(page, task);
  return page;
}

const preview = (page, name) => page.getByRole('button', { name: `Preview of ${name}` }).click();
const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

test('a change is marked, and its files are previewed beside the form as it scrolls', async () => {
  const page = await open({ policy: ALLOWING });
  expect(await field(page, 'amount').locator('del').innerText()).toBe('100.00');
  await page.getByText('3 changes').click();
  await page.getByText('History').click();
  await page.locator('[data-region="history"] [data-difference]').first().waitFor();

  await preview(page, 'photo.png');
  await page.locator('[data-preview="image"] img').waitFor();
  const rules = { 'page-has-heading-one': { enabled: false } };
  expect(await violationsIn(page, { rules })).toEqual([]);

  await preview(page, 'scan.pdf');
  await page.locator('[data-preview="pdf"]').waitFor();
  const typeOf = (frame) => frame.contentDocument.contentType;
  expect(await page.locator('iframe').evaluate(typeOf)).toBe('application/pdf');
  await field(page, 'line[20]/qty').scrollIntoViewIfNeeded();
  const [form, pane, outcomes] = await Promise.all(
    ['[data-region="payload"]', '[data-preview]', '.htf-actions'].map((each) => boxOf(page, each)),
  );
  expect(form.y).toBeLessThan(0);
  expect(pane.x).toBeGreaterThan(form.x + form.width);
  expect(pane.y).toBeGreaterThanOrEqual(0);
  expect(pane.y + pane.height).toBeLessThanOrEqual(outcomes.y);
  expect(outcomes.y + outcomes.height).toBeLessThanOrEqual(SCREEN.height + 1);

  await page.emulateMedia({ media: 'print' });
  const printed = await boxOf(page, '[data-region="payload"]');
  expect((await boxOf(page, '[data-region="comments"]')).y).toBeGreaterThan(
    printed.y + printed.height,
  );
  expect(await page.locator('[data-preview]').isVisible()).toBe(false);
});

test("under default-src 'self' a text is previewed, and a PDF or a picture is downloaded", async () => {
  const page = await open({ expected: /blob:.*Content Security Policy/s });
  for (const name of ['scan.pdf', 'photo.png']) {
    const [download] = await Promise.all([page.waitForEvent('download'), preview(page, name)]);
    expect(download.suggestedFilename()).toBe(name);
    await page.getByText(`${name} cannot be shown here`).waitFor();
    expect(await page.locator('[data-preview], iframe').count()).toBe(0);
  }
  await preview(page, 'notes.txt');
  expect(await page.locator('[data-preview="text"] pre').innerText()).toBe('Paid in cash');
});
