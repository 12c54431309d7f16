import { expect, test } from 'vitest';
import { withBrowser } from './stage/tab.js';

const { openPage } = withBrowser();

test("the element keeps its look among a page's styles, and completes a task", async () => {
  const tab = await openPage('/element/');
  const { page } = tab;
  await page.evaluate(() => (window.add('first', { locale: 'de' }), window.define()));
  await page.evaluate(() => window.beHostile());
  const box = await page.waitForSelector('human-task-form >>> [data-path="reference"] input');
  const look = await box.evaluate((each) => {
    const { fontSize, fontStyle, borderStyle } = getComputedStyle(each);
    return [fontSize, fontStyle, borderStyle];
  });
  expect(look).toEqual(['14px', 'normal', 'solid']);

  await box.click();
  await tab.press('Control+a');
  await tab.type('0007');
  await page.click('human-task-form >>> [data-outcome="APPROVE"]');
  await expect
    .poll(() => page.evaluate(() => window.events.find(([type]) => type === 'complete')?.[1]))
    .toMatchObject({ payload: expect.stringContaining('>0007<') });
});
