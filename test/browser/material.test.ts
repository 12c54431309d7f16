import { expect, test } from 'vitest';
import { input, violationsIn, withChromium } from '../support/chromium.js';
import { badLabelsIn, controlsIn } from '../support/material.js';

const openPage = withChromium();
const DARK = { theme: { palette: { mode: 'dark' } }, elevation: 1 };

async function open(demo, material, more = {}) {
  // Emotion writes style elements.
  const page = await openPage('/embedded/', { bypassCSP: true, reducedMotion: 'reduce' });
  await page.evaluate((scene) => window.host.mount(scene), { demo, material, ...more });
  await page.locator('[data-outcome]').first().waitFor();
  return page;
}

async function expectNative(page) {
  await page.evaluate(() => document.getAnimations().forEach((each) => each.cancel()));
  const { material, foreign } = await controlsIn(page);
  expect(foreign).toEqual([]);
  expect(material).toBeGreaterThan(10);
  expect(await badLabelsIn(page)).toEqual([]);
  const rules = { 'page-has-heading-one': { enabled: false } };
  expect(await violationsIn(page, { rules, resultTypes: ['violations'] })).toEqual([]);
}

test.each([
  ['light', {}],
  ['dark', DARK],
])(
  "in a %s theme, every button, input and table of a task and the inbox is Material's",
  async (_, material) => {
    const page = await open('order', material, { hasInbox: true });
    await input(page, 'line[1]/quantity').fill('x');
    await page.locator('[data-outcome=APPROVE]').click();
    await page.locator('[role=alert]:focus').waitFor();
    await page.getByRole('button', { name: 'Remove Line 3' }).click();
    await page.getByText('More actions').click();
    await expectNative(page);

    await page.locator('[data-action=reassign]').click();
    await page.getByRole('checkbox', { name: /Bob/ }).check();
    await expectNative(page);
    await page.keyboard.press('Escape');

    await page.getByRole('button', { name: 'Search Country' }).click();
    await page.locator('dialog td').first().waitFor();
    await expectNative(page);
  },
);

test.each(['account', 'meter', 'scanned-invoice'])('so is that of the %s task', async (demo) => {
  await expectNative(await open(demo, {}));
});

test('the built-in set would not pass for Material', async () => {
  const { material, foreign } = await controlsIn(await open('order', undefined));
  expect([material, foreign.length > 10]).toEqual([0, true]);
});

test('what the form draws itself follows the theme, also when a class switches it to dark', async () => {
  const scheme = (paper, primary) => ({
    palette: { background: { default: paper }, text: { primary } },
  });
  const theme = {
    cssVariables: { colorSchemeSelector: 'class' },
    colorSchemes: { light: scheme('#fffef0', '#010203'), dark: scheme('#001020', '#f0f1f2') },
    typography: { fontFamily: 'monospace' },
  };
  const page = await open('order', { theme });
  const looks = () =>
    page.locator('[data-region=actions]').evaluate((bar) => {
      const { backgroundColor, color, fontFamily, colorScheme } = getComputedStyle(bar);
      return [backgroundColor, color, fontFamily, colorScheme];
    });
  expect(await looks()).toEqual(['rgb(255, 254, 240)', 'rgb(1, 2, 3)', 'monospace', 'light']);
  await page.evaluate(() => (document.documentElement.className = 'dark'));
  expect(await looks()).toEqual(['rgb(0, 16, 32)', 'rgb(240, 241, 242)', 'monospace', 'dark']);
});
