import { gzipSync } from 'node:zlib';
import { bundle, firstLoadOf, ROOT } from './bundle.js';
import { figure, goal, table } from './report.js';

/** In kB. The goal is what is aimed at, and the budget is what a change may not go past. */
const ENTRIES = [
  {
    name: '`PayloadForm` and `loadSchema`',
    source: `export { PayloadForm } from 'human-task-form';
      export { loadSchema } from 'human-task-form/core';`,
    goal: 85,
    budget: 177,
  },
  {
    name: '`HumanTaskForm`',
    source: `export { HumanTaskForm } from 'human-task-form';`,
    goal: 100,
    budget: 215,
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

const kB = (files) =>
  files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0) / 1000;

async function sizeOf({ source }) {
  const result = await bundle({
    stdin: { contents: source, resolveDir: ROOT },
    external: ['react', 'react-dom'],
  });
  const first = firstLoadOf(result, 'stdin.js');
  const inputs = first.flatMap((file) => Object.entries(file.inputs));
  const minified = (pattern) =>
    inputs.reduce((sum, [path, input]) => sum + (pattern.test(path) ? input.bytesInOutput : 0), 0);
  return {
    first: kB(first),
    later: kB(result.outputFiles) - kB(first),
    parts: Object.values(PARTS).map((pattern) => minified(pattern) / 1000),
  };
}

export async function measureSize() {
  const sizes = await Promise.all(ENTRIES.map(sizeOf));
  const styles = kB((await bundle({ entryPoints: ['src/styles.css'] })).outputFiles);
  const row = (name, cellOf) => [name, ...sizes.map(cellOf).map((n) => figure(n || undefined))];
  const rows = [
    row('**First load, gzipped**', ({ first }) => first),
    row('Budget', (_, at) => ENTRIES[at].budget),
    row('Fetched later or never, gzipped', ({ later }) => later),
    ...Object.keys(PARTS).map((part, at) => row(`Before gzip: ${part}`, ({ parts }) => parts[at])),
  ];
  return {
    goals: ENTRIES.map(({ name, goal: most }, at) =>
      goal(
        `${name}, first load`,
        `≤ ${most} kB`,
        `${figure(sizes[at].first)} kB`,
        sizes[at].first <= most,
      ),
    ),
    details: [
      `Minified kB, without React. The stylesheet adds ${figure(styles)} kB gzipped.`,
      table(['', ...ENTRIES.map(({ name }) => name)], rows),
    ],
    overBudget: ENTRIES.filter(({ budget }, at) => sizes[at].first > budget),
  };
}
