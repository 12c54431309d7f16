import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execPath } from 'node:process';
import { bundle } from './bundle.js';
import { figure, goal, ratioGoal, table } from './report.js';

const SIZES = [2000, 20_000];
const MOST_MS = 100;

/** `depth` is how far down the list the page is, from 0 to 1, and `rows` how many it must have. */
const QUERIES = {
  Newest: { sort: 'createdAt', descending: true },
  Oldest: { sort: 'createdAt' },
  'By due date': { sort: 'dueAt' },
  'By priority': { sort: 'priority' },
  'By title': { sort: 'title' },
  'By title, from Z': { sort: 'title', descending: true },
  'By title, the middle page': { sort: 'title', depth: 0.5 },
  'By title, the last page': { sort: 'title', depth: 1 },
  Mine: { assignment: 'mine' },
  "My groups'": { assignment: 'group' },
  'Started by me': { view: 'started' },
  'Handled by me': { view: 'handled' },
  'One state': { state: 'ASSIGNED' },
  'One process': { process: 'Process2' },
  'Due before a time': { dueBefore: '2030-01-15T00:00:00Z' },
  'A search, by title': { search: 'cost centre', sort: 'title' },
  'A search for one task': { search: 'invoice 100006', rows: 1 },
  'A search for one task, by title': { search: 'invoice 100006', sort: 'title', rows: 1 },
};

export async function measureInbox() {
  const entryPoints = ['test/bench/server/list-pages.ts'];
  const { outputFiles } = await bundle({ entryPoints, platform: 'node', splitting: false });
  const folder = mkdtempSync(join(tmpdir(), 'inbox-'));
  const script = join(folder, 'list-pages.mjs');
  writeFileSync(script, outputFiles[0].contents);
  const run = (options) =>
    JSON.parse(execFileSync(execPath, ['--expose-gc', script, JSON.stringify(options)]));

  const results = [];
  try {
    for (const [label, query] of Object.entries(QUERIES))
      results.push({ label, ...run({ query, sizes: SIZES }) });
  } finally {
    rmSync(folder, { recursive: true });
  }

  const worst = (valueOf) => Math.max(...results.map(valueOf));
  const slowest = worst(({ first, large }) => Math.max(first, large));
  const measure = 'Inbox page of 20,000 tasks, CPU';
  const rows = results.map(({ label, large, first, small }) => [
    label,
    ...[large, first, small].map((time) => `${time < 1 ? time.toFixed(2) : figure(time)} ms`),
  ]);
  return {
    goals: [
      ratioGoal(measure, 12, 'a tenth of them', [worst(({ large, small }) => large / small)]),
      goal(measure, `≤ ${MOST_MS} ms`, `${figure(slowest)} ms`, slowest <= MOST_MS),
    ],
    details: [
      'The memory service gives a page of 20 tasks. Its goals above give the worst of these, and count the first call in a new process:',
      table(['Page', '20,000 tasks', 'First call', '2,000 tasks'], rows),
    ],
  };
}
