import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, inject, test } from 'vitest';
import { field, input, withChromium } from '../support/chromium.js';
import { binOf } from './install.js';
import { serve } from './serve.js';
import { attempt, succeed } from './shell.js';

const hosts = inject('hosts');
const open = withChromium();
const xml = readFileSync(join(hosts, 'order.xml'), 'utf8');
const QUANTITY = 'line[2]/quantity';

async function approveFive(page, taskUrl) {
  await input(page, QUANTITY).fill('5');
  await page.locator('[data-outcome="APPROVE"]').click();
  await page.locator('[data-state="COMPLETED"]').first().waitFor();
  const task = await (await fetch(taskUrl)).json();
  expect(task).toMatchObject({ outcome: 'APPROVE', payload: xml.replace('>2<', '>5<') });
}

test('Jest needs no configuration beyond jsdom', async () => {
  const { code, stderr } = await attempt(join(hosts, 'jest'), [binOf(hosts, 'jest')]);
  expect(stderr).toMatch(/^Tests: +(\d+) passed, \1 total/m);
  expect(code).toBe(0);
});

test('a production build of a Next.js app completes a task under its basePath', async () => {
  const [folder, next] = [join(hosts, 'next'), binOf(hosts, 'next')];
  await succeed(folder, [next, 'build']);
  const origin = await serve(folder, [next, 'start', '--hostname', '127.0.0.1', '--port', '0']);
  const page = await open('/portal/tasks/1', { origin });
  await input(page, QUANTITY).fill('31');
  await page.locator('[data-outcome="APPROVE"]').click();
  await field(page, QUANTITY).getByText('Too many').waitFor();
  await approveFive(page, `${origin}/portal/api/human-tasks/1`);
});

test("in a Material app, all that is seen is Material's and each label shows once", async () => {
  const folder = join(hosts, 'mui');
  await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { outDir: '../built' },
  });
  // Emotion writes <style> elements.
  const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'";
  const server = [process.execPath, '../serve.mjs', '/api/human-tasks', policy];
  const origin = await serve(join(hosts, 'built'), server);
  const page = await open('/', { origin });
  await input(page, QUANTITY).waitFor();

  const drawn = () =>
    page
      .locator('.htf :is(button, input, select, textarea, table, th, td):visible')
      .evaluateAll((all) =>
        all.map((each) => ({ tag: each.localName, names: each.className, html: each.outerHTML })),
      );
  const foreign = async () =>
    (await drawn()).filter(({ names }) => !/\b(?:Mui|PrivateSwitchBase)/.test(names));
  expect((await drawn()).map(({ tag }) => tag)).toEqual(
    expect.arrayContaining(['button', 'input', 'select', 'textarea', 'table']),
  );
  expect(await foreign()).toEqual([]);
  const text = await page.locator('[data-region="payload"]').innerText();
  for (const label of ['Reference', 'Wanted', 'Urgent', 'Delivery'])
    expect(text.split(label), label).toHaveLength(2);
  const approve = page.locator('[data-outcome="APPROVE"]');
  expect(await approve.evaluate((each) => getComputedStyle(each).backgroundColor)).toBe(
    'rgb(0, 105, 92)',
  );

  await page.getByRole('button', { name: 'More actions' }).click();
  expect(await foreign()).toEqual([]);
  await page.locator('[data-action="reassign"]').click();
  await page.locator('dialog input').first().waitFor();
  expect(await foreign()).toEqual([]);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await approveFive(page, `${origin}/api/human-tasks/1`);
});

test("one script tag completes a task under default-src 'self', on a page in Latin-1", async () => {
  const folder = join(hosts, 'static');
  const file = 'human-task-form.min.js';
  const script = createRequire(`${hosts}/`).resolve(`human-task-form/${file}`);
  copyFileSync(script, join(folder, file));
  expect(readFileSync(script, 'utf8')).not.toMatch(/\P{ASCII}/u);
  const server = [process.execPath, '../serve.mjs', '/portal/tasks', "default-src 'self'"];
  const origin = await serve(folder, server);
  const page = await open('/', { origin });
  await page.getByRole('button', { name: 'Speichern' }).waitFor();
  const padding = await input(page, 'reference').evaluate((box) => getComputedStyle(box).padding);
  expect(padding, 'the styles apply').not.toBe('1px 2px');
  await page.evaluate(() => addEventListener('complete', ({ detail }) => (window.done = detail)));
  await approveFive(page, `${origin}/portal/tasks/1`);
  expect(await page.evaluate(() => window.done.outcome)).toBe('APPROVE');
  expect(await page.evaluate(() => Object.keys(window.HumanTaskForm))).toEqual([
    'createHttpTaskService',
    'loadSchema',
    'TaskError',
  ]);
});
