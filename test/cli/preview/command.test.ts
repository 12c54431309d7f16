import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { languageOf } from '../../../src/cli/preview/language.js';
import { openBrowser } from '../../../src/cli/preview/open-browser.js';
import { run } from '../../../src/cli/run.js';
import { listen } from '../../support/listen.js';
import { el, xsd } from '../../support/schemas.js';
import { project } from '../project.js';

const FILES = { 'a.xsd': xsd(el('a')), 'two.xsd': xsd(el('a') + el('b')), 'a.form': '{}' };

test.each([
  ['', 2, "preview needs a schema, a .task, .json, .form or .bpmn file, or an engine's URL"],
  ['a.xsd --prot 1', 2, "Unknown option '--prot'"],
  ['a.xsd --port http', 2, '--port is a whole number'],
  ['a.xsd --write', 2, '--write is not an option of preview for a schema'],
  ['a.form --root a', 2, '--root is not an option of preview for a model or a form'],
  ['a.xsd --outcomes ,', 2, '--outcomes needs names'],
  ['a.xsd --locale de_DE', 2, '--locale is a tag such as'],
  ['a.xsd --map nothing', 2, '--map needs <from>=<to>'],
  ['a.xsd -', 2, 'cannot read standard input'],
  ['two.xsd', 2, 'Name the root with --root. The elements are a, b.'],
  ['none.xsd', 3, 'none.xsd: Cannot read the file: there is no such file'],
  ['a.xsd none.xml', 3, 'none.xml: Cannot read the file'],
  ['a.xsd --rules none.json', 3, 'none.json: Cannot read the file'],
  ['localhost:1/engine-rest', 3, 'A URL starts with http://'],
])('preview %s ends with %i', async (line, code, told) => {
  const at = project(FILES);
  const args = line.split(' ').flatMap((each) => (/\.\w+$/.test(each) ? at(each) : each || []));
  expect(await run(['preview', ...args])).toEqual({ code, stderr: expect.stringContaining(told) });
});

test('--locale finds each language of the package', async () => {
  for (const file of readdirSync('src/locales').filter((each) => each !== 'en.ts')) {
    const tag = file.replace('.ts', '');
    const [messages] = Object.values(await import(`../../../src/locales/${tag}.ts`));
    expect(languageOf(tag).messages, tag).toBe(messages);
  }
  expect(languageOf('nl-be')).toEqual({ locale: 'nl-BE', messages: undefined });
});

test('a port that is in use is named', async () => {
  const { port } = new URL(await listen(() => {}));
  expect(await run(['preview', project(FILES)('a.xsd'), '--port', port])).toEqual({
    code: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});

test('a URL with no engine behind it is explained, and a password is never repeated', async () => {
  const url = await listen((_, response) => response.writeHead(404).end());
  expect(await run(['preview', url])).toEqual({
    code: 3,
    stderr: expect.stringContaining('but no task engine'),
  });
  for (const args of [[url, 'secret'], [url.replace('//', '//ann:secret@')]])
    expect(await run(['preview', ...args])).toEqual({
      code: 2,
      stderr: expect.not.stringContaining('secret'),
    });
});

test("the browser gets the address, and none of the engine's credentials", async () => {
  const at = project({ browser: '#!/bin/sh\necho "$1 $HUMAN_TASK_FORM_PASSWORD." > "$0.got"\n' });
  chmodSync(at('browser'), 0o755);
  const onFailure = vi.fn();
  openBrowser('address', { BROWSER: at('browser'), HUMAN_TASK_FORM_PASSWORD: 'secret' }, onFailure);
  const got = () => existsSync(at('browser.got')) && readFileSync(at('browser.got'), 'utf8');
  await expect.poll(got, { timeout: 30_000 }).toBe('address .\n');
  expect(onFailure).not.toHaveBeenCalled();
  await new Promise<void>((failed) => openBrowser('address', { BROWSER: at('none') }, failed));
});
