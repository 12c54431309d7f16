// Takes the README's picture of the demo: node test/docs/take-picture.js
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { chromiumPath } from '../support/chromium-path.js';

const server = await createServer({
  root: 'stories/demo',
  configFile: 'vite.config.ts',
  logLevel: 'error',
});
await server.listen();
const browser = await chromium.launch({ executablePath: chromiumPath() });
try {
  const page = await browser.newPage({
    viewport: { width: 1640, height: 1130 },
    locale: 'en-US',
    timezoneId: 'Europe/Berlin',
  });
  // The demo's tasks are dated from the present, and its invoice is of this week.
  await page.clock.setFixedTime('2030-03-06T09:30:00+01:00');
  await page.goto(`${server.resolvedUrls.local[0]}#invoice`);
  await page.locator('[data-path="lines/line[1]"]').waitFor();
  // The rows' facts come after the list.
  await page.locator('[data-task]').nth(5).locator('dd').first().waitFor();
  await page.screenshot({ path: 'docs/invoice.png' });
} finally {
  await browser.close();
  await server.close();
}
