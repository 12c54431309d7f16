import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execPath } from 'node:process';
import { bundle } from './bundle.js';
import { figure, goal, ratioGoal, table } from './report.js';

const [SMALL, LARGE] = [1000, 10_000];
const WRITES = {
  edit: 'One edit',
  added: 'All added',
  moved: 'All moved',
  withheld: 'One edit, a column withheld',
};

export async function measureHandler() {
  const entryPoints = ['test/bench/server/write-rows.ts'];
  const { outputFiles } = await bundle({ entryPoints, platform: 'node', splitting: false });
  const folder = mkdtempSync(join(tmpdir(), 'handler-'));
  const script = join(folder, 'write-rows.mjs');
  writeFileSync(script, outputFiles[0].contents);
  const run = (options) =>
    JSON.parse(execFileSync(execPath, ['--expose-gc', script, JSON.stringify(options)]));

  const results = [];
  try {
    for (const isRuled of [false, true]) {
      for (const [write, name] of Object.entries(WRITES)) {
        const [small, large] = [SMALL, LARGE].map((rows) => run({ rows, write, isRuled }));
        const cold = run({ rows: LARGE, write, isRuled, measure: 'memory' });
        const label = name + (isRuled ? ', with rules' : '');
        results.push({ ...large, ...cold, label, isRuled, small: small.time });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }

  const worst = (valueOf) => Math.max(...results.filter(({ isRuled }) => !isRuled).map(valueOf));
  const [memory, wait] = [worst((each) => each.memory / 1e6), worst((each) => each.wait)];
  const measure = 'Handler, 10,000 rows';
  const rows = results.map((each) => [
    each.label,
    ...[each.time, each.open, each.small, each.wait].map((time) => `${figure(time)} ms`),
    `${figure(each.memory / 1e6)} MB`,
  ]);
  return {
    goals: [
      ratioGoal(`${measure}, CPU`, 3, 'opening it', [worst((each) => each.time / each.open)]),
      ratioGoal(`${measure}, CPU`, 12, 'a tenth of it', [worst((each) => each.time / each.small)]),
      goal(`${measure}, memory`, '< 300 MB', `${figure(memory)} MB`, memory < 300),
      goal('A small request meanwhile', '≤ 250 ms', `${figure(wait)} ms`, wait <= 250),
    ],
    details: [
      `The handler takes an outcome with 10,000 rows of ten values (${figure(results[0].size / 1e6)} MB). Its goals above give the worst of the first four. The rules compute an amount in each row and their total:`,
      table(['Write', 'CPU', 'Open and validate', '1,000 rows', 'Longest wait', 'Process'], rows),
    ],
  };
}
