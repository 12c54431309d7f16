import { Buffer } from 'node:buffer';
import { setTimeout } from 'node:timers/promises';
import { bundle } from './bundle.js';
import { figure, ratioGoal, table } from './report.js';
import { interleave, medians } from './samples.js';

const [TASKS, LATENCY_MS, READING_MS] = [4, 100, 1000];
/** The number of schemas among the tasks. */
const QUEUES = { 'Tasks of one type': 1, 'Each of another type': TASKS };

/** Answers the page's requests with the handler, each a round trip later. */
function serve(page, handler) {
  return page.route('**/api/human-tasks**', async (route) => {
    const asked = route.request();
    const init = { method: asked.method(), headers: asked.headers(), body: asked.postData() };
    await setTimeout(LATENCY_MS);
    const answer = await handler(new globalThis.Request(asked.url(), init));
    const body = Buffer.from(await answer.arrayBuffer());
    const headers = Object.fromEntries(answer.headers);
    await route.fulfill({ status: answer.status, headers, body });
  });
}

async function workThrough({ page, call }, handler) {
  await serve(page, handler);
  await call('list');
  const first = await call('first');
  const later = [];
  for (let next = 1; next < TASKS; next++) {
    await page.waitForTimeout(READING_MS);
    later.push(await call('approveFor', next));
  }
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  return { first, ...medians(later) };
}

export async function measureWorkspace(stage, { rounds }) {
  const entryPoints = ['test/bench/server/queue-handler.ts'];
  const { outputFiles } = await bundle({ entryPoints, platform: 'node', splitting: false });
  const code = Buffer.from(outputFiles[0].contents).toString('base64');
  const { queueHandler } = await import(`data:text/javascript;base64,${code}`);
  const results = await interleave(Object.keys(QUEUES), rounds, (name) =>
    stage.visit('pages/workspace.tsx', {}, (handle) =>
      workThrough(handle, queueHandler(TASKS, QUEUES[name])),
    ),
  );
  const ratios = Object.values(results).map(({ first, next }) => next / first);
  const rows = Object.entries(results).map(([name, { first, next, whole }]) => [
    name,
    ...[first, next, whole].map((time) => `${figure(time)} ms`),
  ]);
  return {
    goals: [ratioGoal('Next task, once the outcome is accepted', 1 / 3, 'the first', ratios)],
    details: [
      `A workspace on the handler, with ${LATENCY_MS} ms for each round trip and tasks of 100 fields. ` +
        `The first is timed from the click on its row, and each is read for ${figure(READING_MS)} ms. ` +
        'The last column includes checking and sending the outcome, which the next task waits for:',
      table(['Queue', 'First task', 'Next, from the answer', 'Next, from the click'], rows),
    ],
  };
}
