import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { binOf } from './install.js';
import { attempt, succeed } from './shell.js';

const apps = inject('apps');
const { version, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

function installedIn(app) {
  const folder = join(app, 'node_modules/human-task-form');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]),
  );
}

test('the tarball and the git URL install the same files, and only what a host needs', () => {
  const files = installedIn(apps[18]);
  expect(installedIn(apps[19])).toEqual(files);
  expect(
    Object.keys(files)
      .filter((file) => !/^dist\/.+\.(?:c?js|d\.c?ts|css)$/.test(file))
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist/cjs/package.json', 'package.json']);
});

test("'use client' begins the entry points with the components, and no other file", () => {
  const marked = Object.entries(installedIn(apps[19])).filter(
    ([file, text]) => file.endsWith('.js') && /^['"]use client['"]/m.test(text),
  );
  expect(marked.map(([file]) => file).sort()).toEqual([
    'dist/cjs/index.js',
    'dist/cjs/mui.js',
    'dist/index.js',
    'dist/mui.js',
  ]);
  for (const [, text] of marked) expect(text).toMatch(/^(?:"use strict";\n)?['"]use client['"]/);
});

test('publint has nothing to say', async () => {
  const command = [binOf('.', 'publint'), 'run', inject('tarball'), '--strict'];
  expect(await succeed('.', command)).toContain('All good');
});

test('the types resolve as the code does, under node10, node16 and bundler', async () => {
  const command = [binOf('.', 'attw'), inject('tarball')];
  // attw passes over a pattern, so one locale stands for them all.
  const entries = ['--include-entrypoints', 'locales/de'];
  const files = ['--exclude-entrypoints', 'styles.css', 'human-task-form.min.js'];
  expect(await attempt('.', [...command, ...entries, ...files])).toMatchObject({ code: 0 });
});

/** By `import` and by `require`, which gets no help from Node's own way with ES modules. */
async function expectToLoad(app, entries) {
  const names = entries.map((entry) => `human-task-form${entry.slice(1).replace('*', 'pt-BR')}`);
  const script = `(async () => {
    for (const name of ${JSON.stringify(names)}) {
      const [imported, required] = [await import(name), require(name)];
      assert.deepEqual(Object.keys(required).sort(), Object.keys(imported));
    }
    const [one, other] = [await import('human-task-form/core'), require('human-task-form/core')];
    assert.notEqual(one.TaskError, other.TaskError);
    assert(new one.TaskError('invalid', '') instanceof other.TaskError);
  })()`;
  const node = [process.execPath, '--no-experimental-require-module', '--eval', script];
  expect(await attempt(app, node)).toEqual({ code: 0, stdout: '', stderr: '' });
}

test('beside Material, its entry point loads in Node too', () =>
  expectToLoad(inject('hosts'), ['./mui']));

describe.each([18, 19])('with React %i', (react) => {
  const app = apps[react];

  test('nothing of Material is installed, and every other entry point loads in Node', async () => {
    const installed = readdirSync(join(app, 'node_modules'));
    expect(installed.filter((name) => /react-dom|mui|emotion/.test(name))).toEqual(['react-dom']);
    const entries = Object.keys(exports).filter((entry) => !/\.\w+$|mui/.test(entry));
    await expectToLoad(app, entries);
  });

  test("the app compiles, with the package's declarations checked too", async () => {
    expect(await attempt(app, [binOf(app, 'tsc')])).toMatchObject({ code: 0, stdout: '' });
  });

  test('the command runs from the install', async () => {
    const npx = (args, input?) =>
      attempt(app, ['npx', '--no', '--', 'human-task-form', ...args], input);
    expect(await npx(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
    const xml = '<leave><from>2030-07-24</from><days>0</days></leave>';
    expect(await npx(['check', 'leave.xsd', '-'], xml)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^days +integer[^]+error: days: /m),
    });
    expect(await npx(['check', 'none.xsd'])).toMatchObject({
      code: 3,
      stdout: '',
      stderr: expect.stringContaining('none.xsd: Cannot read the file'),
    });
  });
});
