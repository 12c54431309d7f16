import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, inject, test } from 'vitest';

// Material is installed there, so it would be noticed if it were reached.
const app = inject('hosts');

const PARTS = {
  react: /node_modules\/(?:react|@tanstack)/,
  node: /^node:|browser-external/,
  server: /human-task-form\/dist\/server\//,
  cli: /human-task-form\/dist\/cli\//,
  testing: /human-task-form\/dist\/testing\//,
  element: /human-task-form\/dist\/element/,
  mui: /human-task-form\/dist\/mui|@mui|@emotion/,
  commonJs: /human-task-form\/dist\/cjs\//,
  locales: /human-task-form\/dist\/locales\//,
  memory: /human-task-form\/dist\/services\/memory\//,
  oracle: /human-task-form\/dist\/services\/oracle\//,
  operaton: /human-task-form\/dist\/services\/operaton\//,
};

/** What a browser build of this entry point reads at all, so that nothing rests on tree shaking. */
async function partsReached(entry) {
  const input = join(app, 'entry.mjs');
  writeFileSync(input, `import * as all from 'human-task-form${entry}'; console.log(all);`);
  let modules = [];
  const recorder = {
    name: 'recorder',
    buildEnd() {
      modules = [...this.getModuleIds()];
    },
  };
  await build({
    root: app,
    configFile: false,
    logLevel: 'silent',
    plugins: [recorder],
    build: { write: false, minify: false, rolldownOptions: { input } },
  });
  return Object.keys(PARTS).filter((part) => modules.some((id) => PARTS[part].test(id)));
}

// Each row is also the proof that its part is noticed when it is there.
test.each([
  ['', ['react']],
  ['/core', []],
  ['/locales/de', ['locales']],
  ['/memory', ['memory']],
  ['/oracle', ['oracle']],
  ['/operaton', ['operaton']],
  ['/testing', ['testing', 'memory']],
  ['/element', ['react', 'element', 'locales']],
  ['/mui', ['react', 'mui']],
  ['/server', ['node', 'server']],
])('human-task-form%s brings in only %j', async (entry, parts) => {
  expect(await partsReached(entry)).toEqual(parts);
});
