import { fork } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { chromiumPath } from '../support/chromium.js';
import { hostEnv } from './shell.js';

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: chromiumPath() });
});
afterAll(() => browser?.close());

/** Opens the app. `complaints` gathers whatever the server or the page warns of. */
async function open(react, how, mode) {
  const complaints = [];
  const env = { ...hostEnv, NODE_ENV: mode, TZ: 'Asia/Tokyo' };
  const options = { cwd: inject('apps')[react], env, execArgv: [], silent: true };
  const server = fork('serve.js', [how], options);
  onTestFinished(() => void server.kill());
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const [origin] = await Promise.race([once(server, 'message'), once(server, 'close')]);
  if (typeof origin !== 'string') throw new Error(`The app did not start:\n${log}`);
  // The bundler's remarks so far are about the size of the app, and its own affair.
  server.stderr.on('data', (text) => complaints.push(String(text)));

  const page = await browser.newPage({ locale: 'en-GB', timezoneId: 'America/Chicago' });
  onTestFinished(() => page.close());
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
  });
  // A violation that a script catches is not logged, but it is still reported.
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      console.error(`Violated ${event.violatedDirective}`),
    ),
  );
  const html = await (await page.goto(origin, { timeout: 120_000 })).text();
  const stored = async (id) => (await fetch(`${origin}/api/human-tasks/${id}`)).json();
  return { page, html, complaints, stored };
}

const days = (page, section) => page.locator(`#${section} [data-path="days"] input`);

// Only React's development build repeats effects under StrictMode and compares hydrated attributes.
describe.each([18, 19])('with React %i', (react) => {
  test.each([
    ['built', 'production'],
    ['live', 'development'],
  ])('a %s %s app hydrates cleanly and completes a task', async (how, mode) => {
    const { page, html, complaints, stored } = await open(react, how, mode);
    expect(html.match(/data-path="days"/g)).toHaveLength(2);
    await days(page, 'task').waitFor();
    await days(page, 'other-task').waitFor();
    expect(await page.locator('main').getAttribute('data-react')).toMatch(RegExp(`^${react}\\.`));
    expect(await page.locator('main').getAttribute('data-mode')).toBe(mode);
    for (const section of ['first', 'second'])
      expect(await days(page, section).evaluate((input) => input.fromServer)).toBe(true);

    const { ids, astray } = await page.evaluate(() => ({
      ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
      astray: [...document.querySelectorAll('label[for]')]
        .filter((label) => label.control?.closest('.htf') !== label.closest('.htf'))
        .map((label) => label.textContent),
    }));
    expect(ids).toEqual([...new Set(ids)]);
    expect(astray).toEqual([]);
    const padding = await days(page, 'task').evaluate((input) => getComputedStyle(input).padding);
    expect(padding, 'the stylesheet applies').not.toBe('1px 2px');

    await days(page, 'second').fill('4');
    await page.locator('#second [type=submit]').click();
    await expect.poll(() => page.locator('#sent').textContent()).toContain('<days>4</days>');
    expect(await days(page, 'first').inputValue()).toBe('3');

    const approve = page.locator('#task [data-outcome="APPROVE"]');
    await days(page, 'task').fill('31');
    await approve.click();
    await page.locator('#task [data-path="days"]').getByText('Too long').waitFor();
    await days(page, 'task').fill('5');
    await approve.click();
    await page.locator('#task [data-state="COMPLETED"]').first().waitFor();
    expect(await stored(1)).toMatchObject({
      outcome: 'APPROVE',
      payload: '<leave><from>2030-07-24</from><days>5</days><standIn>Bob</standIn></leave>',
    });
    expect((await stored(2)).state).toBe('ASSIGNED');
    expect(complaints).toEqual([]);
  });
});

test('a violation of the policy would be noticed, and so would a mismatch', async () => {
  const { page, html, complaints } = await open(19, 'built', 'production');
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
  await expect.poll(() => complaints).toContain('Violated style-src-attr');

  const body = html.replace('>Days<', '>Weeks<');
  await page.route(page.url(), (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.reload();
  await expect.poll(() => complaints.join()).toContain('React error #418');
});
