import { gzipSync } from 'node:zlib';
import { figure, goal, ratioGoal, table } from './report.js';
import { interleave } from './samples.js';
import { openSite } from './site.js';

const LAPTOP = {
  offline: false,
  latency: 60,
  downloadThroughput: 9e6 / 8,
  uploadThroughput: 9e6 / 8,
};
const CPU_SLOWED = 4;

const SUBJECTS = {
  floor: { label: 'Floor', page: 'floor' },
  rjsf: { label: 'RJSF, 30 fields', page: 'rjsf' },
  fields: { label: '30 fields', page: 'ours' },
  invoice: { label: 'The UBL invoice', page: 'ours' },
};

/** A person follows a link to a task with nothing in the cache, and then one to a second task. */
export async function measureVisit(stage, { rounds }) {
  const site = await openSite(['floor', 'rjsf', 'ours']);
  const sample = (name) => stage.inNewProfile((profile) => twoVisits(profile, site, name));
  let results;
  try {
    // The server has met each kind of task before.
    for (const name of ['fields', 'invoice']) await sample(name);
    results = await interleave(Object.keys(SUBJECTS), rounds, sample);
  } finally {
    site.close();
  }

  const { floor, rjsf, fields, invoice } = results;
  const beyondReact = ({ code }) => (code - floor.code) / 1000;
  const [code, again] = [beyondReact(fields), [fields, invoice].map((each) => each.schemaAgain)];
  const rows = Object.entries(results).map(([name, each]) => [
    SUBJECTS[name].label,
    figure(each.time),
    (each.time / floor.time).toFixed(2),
    name === 'floor' ? '–' : `${figure(beyondReact(each))} kB`,
    `${figure(each.data / 1000)} kB`,
    String(each.rounds),
    figure(each.timeAgain),
  ]);
  return {
    goals: [
      ratioGoal('First field of 30', 1.6, 'the floor', [fields.time / floor.time]),
      ratioGoal('First field of 30', 1, 'RJSF', [fields.time / rjsf.time]),
      ratioGoal('First field of the UBL invoice', 2.2, 'the floor', [invoice.time / floor.time]),
      goal('Code before the first field', '≤ 100 kB', `${figure(code)} kB`, code <= 100),
      ...['30 fields', 'UBL'].map((name, at) =>
        goal(`Schema for a second task, ${name}`, 'none', `${again[at]} bytes`, again[at] === 0),
      ),
    ],
    details: [
      'Milliseconds from following a link to the first field, and what is fetched by then, gzipped:',
      table(
        ['', 'Cold cache', '× floor', 'Code beyond React', 'Data', 'Rounds', 'Second task'],
        rows,
      ),
    ],
  };
}

async function twoVisits(profile, site, name) {
  const { page } = SUBJECTS[name];
  const first = await visit(profile, `${site.origin}/${page}/?task=${name}-1`);
  if (page !== 'ours') return first;
  site.takeSent();
  const second = await visit(profile, `${site.origin}/${page}/?task=${name}-2`);
  return { ...first, timeAgain: second.time, schemaAgain: sum(site.takeSent().map(schemaBytesIn)) };
}

async function visit(profile, url) {
  const page = await profile.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  const session = await profile.newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', LAPTOP);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWED });
  await page.goto(url, { timeout: 0 });
  const time = await page.evaluate(() => globalThis.firstField);
  const entries = await page.evaluate(() =>
    globalThis.performance.getEntriesByType('resource').map((entry) => entry.toJSON()),
  );
  await page.close();
  if (errors.length > 0 || !time) throw new Error(`${url} failed.`, { cause: errors[0] });

  const fetched = (pattern) =>
    entries.filter(({ name, responseEnd }) => pattern.test(name) && responseEnd < time);
  const bytesOf = (pattern) => sum(fetched(pattern).map((entry) => entry.encodedBodySize));
  // Comments and the like come beside these, and no field waits for them.
  const awaited = fetched(/\/api\/(?:[^/]+|human-tasks\/[^/]+|.*\/schemas?\b.*)$/);
  return { time, code: bytesOf(/\.js$/), data: bytesOf(/\/api\//), rounds: roundsOf(awaited) };
}

/** The longest chain of requests of which each began after the one before it had ended. */
function roundsOf(entries) {
  const after = (end) => entries.filter(({ startTime }) => startTime >= end);
  return Math.max(0, ...entries.map(({ responseEnd }) => 1 + roundsOf(after(responseEnd))));
}

/** A small schema comes inside the task's own answer. */
function schemaBytesIn({ pathname, bytes, text }) {
  if (/\/schemas?\b/.test(pathname)) return bytes;
  const inside = text.startsWith('{') && JSON.parse(text).compiledSchema?.content;
  return inside ? gzipSync(JSON.stringify(inside)).length : 0;
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
