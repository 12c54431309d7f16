import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, inject, onTestFinished, test } from 'vitest';
import { project } from '../cli/project.js';
import { input, violationsIn, withChromium } from '../support/chromium.js';
import { binOf } from './install.js';
import { hostEnv, succeed } from './shell.js';

const open = withChromium();
const LEAVE = readFileSync('test/package/app/leave.xsd', 'utf8');

test('with only the tarball and no React, preview shows a form and follows its file', async () => {
  const at = project({ 'package.json': '{}', 'leave.xsd': LEAVE });
  const quietly = ['--prefer-offline', '--no-audit', '--no-fund'];
  await succeed(at(), ['npm', 'install', '--legacy-peer-deps', ...quietly, inject('tarball')]);
  expect(existsSync(at('node_modules/react'))).toBe(false);

  const command = spawn(binOf(at()), ['preview', 'leave.xsd', '--no-open'], {
    cwd: at(),
    env: hostEnv,
  });
  onTestFinished(() => void command.kill());
  let printed = '';
  for (const stream of [command.stdout, command.stderr])
    stream.on('data', (text) => (printed += text));
  await expect.poll(() => printed).toContain('Ctrl-C');
  const page = await open('', { origin: /http\S+/.exec(printed)[0] });
  await input(page, 'days').fill('12');
  await page.locator('[data-listing=xml] mark', { hasText: '<days>12</days>' }).waitFor();
  expect(await violationsIn(page)).toEqual([]);

  writeFileSync(at('leave.xsd'), LEAVE.replace('positiveInteger', 'positive'));
  await page.getByRole('alert').getByText('leave.xsd, line 6').waitFor();
  await expect.poll(() => printed).toContain('leave.xsd:6: error: ');
  writeFileSync(at('leave.xsd'), LEAVE.replace('email', 'reason'));
  await input(page, 'reason').waitFor();
  expect(await input(page, 'days').inputValue()).toBe('12');

  await input(page, 'from').fill('2030-07-24');
  await page.locator('[data-outcome=SUBMIT]').click();
  await page.getByText('The handler accepted this').waitFor();
  await page.close();
  command.kill('SIGINT');
  expect(await once(command, 'close')).toEqual([0, null]);
});
