import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle, ROOT } from './bundle.js';
import { figure, goal, table } from './report.js';

/** In kB. The goal is what is aimed at, and the budget is what a change may not go past. */
const ENTRIES = [
  {
    name: '`PayloadForm` and `loadSchema`',
    source: `export { PayloadForm } from 'human-task-form';
      export { loadSchema } from 'human-task-form/core';`,
    goal: 85,
    budget: 164,
  },
  {
    name: '`HumanTaskForm`',
    source: `export { HumanTaskForm } from 'human-task-form';`,
    goal: 110,
    budget: 201,
  },
];

const PARTS = {
  'react-hook-form': /node_modules\/react-hook-form/,
  'react-query': /node_modules\/@tanstack/,
  zod: /node_modules\/zod/,
  'XML and XSD': /^src\/(xml|xsd)\//,
  Payload: /^src\/payload\//,
  Rules: /^src\/rules\//,
  Messages: /^src\/i18n\//,
  'Reading pasted text': /^src\/entry\//,
  'The plan of the page': /^src\/presentation\//,
  'Form and widgets': /^src\/(form|components|widgets)\//,
  'Task page and HTTP service': /^src\/(task[\w-]*|services)\//,
};

/** All that a form without rules, rare types, dialogs or a conflict could do without. */
const DISPENSABLE = [
  ...['engine', 'define-rules', 'checks', 'effects', 'missing-paths', 'layout'],
  ...['arithmetic', 'atoms', 'evaluate'],
  ...['file', 'duration', 'account', 'address', 'contact', 'money'],
  ...['search-dialog', 'warnings-dialog', 'add-xml', 'add-field'],
  ...['blocks', 'identity', 'constraints', 'doctype', 'infer-schema'],
  ...['records', 'action-dialog', 'conflict-notice', 'merge-copy'],
];

const kB = ({ outputFiles }) => gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;

/** One file, without what is imported on demand and without the source files named in `cut`. */
function build({ source }, { cut = [], ...options } = {}) {
  const leaveOut = ({ path, kind, importer }) => {
    const name = basename(path, '.js');
    const isOnDemand = kind === 'dynamic-import';
    const isOurs = !importer.includes('node_modules');
    return isOurs && (isOnDemand || cut.includes(name)) ? { external: true } : undefined;
  };
  return bundle({
    stdin: { contents: source, resolveDir: ROOT },
    splitting: false,
    external: ['react', 'react-dom'],
    plugins: [{ name: 'cut', setup: ({ onResolve }) => onResolve({ filter: /^\./ }, leaveOut) }],
    ...options,
  });
}

async function sizeOf(entry) {
  const whole = await build(entry);
  const inputs = Object.entries(Object.values(whole.metafile.outputs)[0].inputs);
  const minified = (pattern) =>
    inputs.reduce((sum, [path, input]) => sum + (pattern.test(path) ? input.bytesInOutput : 0), 0);
  return {
    whole: kB(whole),
    dependencies: kB(whole) - kB(await build(entry, { packages: 'external' })),
    least: kB(await build(entry, { cut: DISPENSABLE })),
    parts: Object.values(PARTS).map((pattern) => minified(pattern) / 1000),
  };
}

export async function measureSize() {
  const sizes = await Promise.all(ENTRIES.map(sizeOf));
  const styles = kB(await bundle({ entryPoints: ['src/styles.css'] }));
  const row = (name, cellOf) => [name, ...sizes.map(cellOf).map((n) => figure(n || undefined))];
  const rows = [
    row('**Gzipped**', ({ whole }) => whole),
    row('Budget', (_, at) => ENTRIES[at].budget),
    row('Share of the dependencies', ({ dependencies }) => dependencies),
    row('With every optional part cut out', ({ least }) => least),
    ...Object.keys(PARTS).map((part, at) => row(`Before gzip: ${part}`, ({ parts }) => parts[at])),
  ];
  return {
    goals: ENTRIES.map(({ name, goal: most }, at) =>
      goal(name, `≤ ${most} kB`, `${figure(sizes[at].whole)} kB`, sizes[at].whole <= most),
    ),
    details: [
      `Minified kB, without React. The stylesheet adds ${figure(styles)} kB gzipped.`,
      table(['', ...ENTRIES.map(({ name }) => name)], rows),
    ],
    overBudget: ENTRIES.filter(({ budget }, at) => sizes[at].whole > budget),
  };
}
