import { applyRules, loadSchema, openPayload } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { element, group, schemaAround, tag } from '../pages/sample-xml.js';

// One process for each sample, so that its peak memory is that of one write.
const { rows, write, isRuled, measure } = JSON.parse(process.argv[2]);

const CELLS = [
  ['article', 'text', (at) => `Bolt M${at}`],
  ['quantity', 'integer', () => 2],
  ['price', 'decimal', () => '1.50'],
  ['amount', 'decimal', () => '3.00'],
  ['cost', 'decimal', (at) => `${at % 90}.10`],
  ['colour', 'option', () => 'red'],
  ['due', 'date', () => '2030-01-15'],
  ['isUrgent', 'boolean', () => true],
  ['account', 'text', () => 'Cost centre 4711'],
  ['site', 'text', () => 'North'],
] as const;
const lines = group(
  'line',
  CELLS.map(([name, kind]) => element({ name, kind })),
  'minOccurs="0" maxOccurs="unbounded"',
);
const XSD = schemaAround(group('order', ['<xs:element name="total" type="xs:decimal"/>', lines]));
const rules = isRuled
  ? {
      rules: [
        { path: 'line[*]/amount', compute: '../quantity * ../price' },
        { path: 'total', compute: 'sum(line/amount)' },
      ],
    }
  : undefined;

const orderOf = (all) => tag('order', tag('total', `${all.length * 3}.00`) + all.join(''));
const rowsOf = (count) =>
  Array.from({ length: count }, (_, at) =>
    tag('line', CELLS.map(([name, , value]) => tag(name, value(at))).join('')),
  );
const edit = (xml) => xml.replace('North', 'South');
const WRITES = {
  edit: { send: edit },
  added: { stored: () => orderOf([]), send: (_, count) => orderOf(rowsOf(count)) },
  moved: { send: (_, count) => orderOf(rowsOf(count).reverse()) },
  withheld: { send: edit, access: { items: { 'line/cost': { owner: 'write' } } } },
};

const read = async () => XSD;
const schema = await loadSchema('order.xsd', { read });
const cpu = () => (({ user, system }) => (user + system) / 1000)(process.cpuUsage());
let turn = 0;

async function opening(count) {
  const xml = orderOf(rowsOf(count));
  const start = cpu();
  const payload = openPayload(schema, xml);
  const faults = rules ? (await applyRules(payload, { rules }).check()).errors : payload.validate();
  if (faults.length > 0) throw new Error(faults[0].message);
  return cpu() - start;
}

async function writing(count, isBusy = false) {
  const { stored = () => orderOf(rowsOf(count)), send, access } = WRITES[write];
  const definition = { name: 'Order', schema: 'order.xsd', outcomes: ['APPROVE'], access };
  // Each text is new, so that nothing is found among the trees of the last write.
  const mark = `<!-- ${++turn} -->`;
  const task = (id, payload) => ({ id, payload, definition, assignee: 'ann', owners: ['olga'] });
  const tasks = [task('1', mark + stored()), task('2', orderOf(rowsOf(1)))];
  const service = createMemoryTaskService({ user: 'ann', read, tasks });
  const handler = createTaskHandler({
    authenticate: () => ({ id: 'ann' }),
    service: () => service,
    rules,
  });
  const ask = (path, init?) =>
    handler(new Request(`http://localhost/api/human-tasks/${path}`, init));
  await ask('2/schema');
  const seen = (await service.as('olga').getTask('1')).payload;
  const shown = access ? seen.replace(/\n<cost>.*<\/cost>/g, '') : seen;
  const payload = mark + send(shown.slice(mark.length), count);
  const body = JSON.stringify({ payload, version: 1, outcome: 'APPROVE' });
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.gc();

  let [wait, isDone] = [0, false];
  const others = (async () => {
    while (isBusy && !isDone) {
      const due = performance.now() + 20;
      await new Promise((resolve) => setTimeout(resolve, 20));
      await (await ask('2')).text();
      wait = Math.max(wait, performance.now() - due);
    }
  })();
  const start = cpu();
  const answer = await ask('1/complete', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  const text = await answer.text();
  const time = cpu() - start;
  isDone = true;
  await others;
  if (JSON.parse(text).payload !== payload) throw new Error(`Not stored: ${text.slice(0, 300)}`);
  return { time, wait, size: seen.length > payload.length ? seen.length : payload.length };
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
if (measure === 'memory') {
  const { wait } = await writing(rows, true);
  console.log(JSON.stringify({ wait, memory: process.resourceUsage().maxRSS * 1024 }));
} else {
  // Cold code would slow the small document most, and so flatter the ratio.
  for (let done = 0; done < 5000; done += 1000) await Promise.all([opening(1000), writing(1000)]);
  const samples = [];
  while (samples.length < 5) {
    globalThis.gc();
    samples.push({ open: await opening(rows), ...(await writing(rows)) });
  }
  const keys = Object.keys(samples[0]);
  console.log(
    JSON.stringify(
      Object.fromEntries(keys.map((key) => [key, median(samples.map((each) => each[key]))])),
    ),
  );
}
