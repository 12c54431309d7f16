import { applyRules } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { ElementItem } from '../../src/payload/items/element-item.js';
import { replay } from '../../src/payload/merge/replay.js';
import { orderService } from '../support/order-task.js';
import { complex, el, MANY, open, OPTIONAL } from '../support/schemas.js';
import { desk, doc, WITHHELD } from './desk.js';
import { serve } from './serve.js';

// Work is counted, not timed: whatever goes through a list asks of each row whether it is filled.
async function growthOf(prepare) {
  const counts = [];
  for (const rows of [100, 1000]) {
    const work = await prepare(rows);
    const { get } = Object.getOwnPropertyDescriptor(ElementItem.prototype, 'filled');
    let count = 0;
    const counting = function () {
      count++;
      return get.call(this);
    };
    Object.defineProperty(ElementItem.prototype, 'filled', { get: counting });
    try {
      await work();
    } finally {
      Object.defineProperty(ElementItem.prototype, 'filled', { get });
    }
    counts.push(count);
  }
  expect(counts[0]).toBeGreaterThan(0);
  return counts[1] / counts[0];
}

const cells = ['sku', 'qty', 'cost', 'sum'].map((name) => el(name, 'xs:int', OPTIONAL)).join('');
const list = el('line', complex(cells), MANY);
const lines = (rows, cellsOf = (sku) => ({ sku, qty: 1 })) =>
  Array.from({ length: rows }, (_, at) => cellsOf(at));
const rules = [
  { path: 'line[*]/sum', compute: '../qty * 2' },
  { path: 'line[*]/qty', readOnly: '../sku < 0' },
];
const summed = (qty) => (sku) => ({ sku, qty, sum: qty * 2 });

test.each([
  ['added blank', () => [], (rows) => lines(rows, () => ({})), {}],
  ['added under rules', () => [], (rows) => lines(rows, summed(1)), { rules }],
  ['removed', lines, (rows) => lines(rows).slice(rows / 2), {}],
  [
    'moved and edited',
    (rows) => lines(rows, summed(1)),
    (rows) => lines(rows, summed(2)).reverse(),
    { rules, readOnly: ['line/sku'] },
  ],
  [
    'edited beside a withheld column',
    (rows) => lines(rows, (sku) => ({ sku, cost: 1 })),
    (rows) => lines(rows),
    { items: { 'line/cost': WITHHELD } },
  ],
])('the handler takes rows that are %s in linear time', async (_, before, after, options) => {
  const growth = await growthOf((rows) => {
    const task = desk(list, doc({ line: before(rows) }), options);
    return async () => expect((await task.approve(doc({ line: after(rows) }))).status).toBe(200);
  });
  expect(growth).toBeLessThan(12);
});

test.each([
  ['added', (payload) => payload.setValue(`${payload.add('line')}/qty`, '1')],
  ['removed', (payload) => payload.remove('line[1]')],
  ['moved', (payload, rows) => payload.move('line[1]', rows)],
])('a payload has its rows %s in linear time', async (_, edit) => {
  const growth = await growthOf(async (rows) => {
    const payload = await open(list, doc({ line: lines(rows) }));
    return () => {
      for (let done = 0; done < rows; done++) edit(payload, rows);
      payload.toXml();
    };
  });
  expect(growth).toBeLessThan(12);
});

test.each([
  ['added', (rows) => lines(rows * 2)],
  ['removed', (rows) => lines(rows).slice(rows / 2)],
  ['moved', (rows) => lines(rows).reverse()],
])('a merge or a draft gets rows %s in linear time', async (_, after) => {
  const growth = await growthOf(async (rows) => {
    const texts = [lines(rows), after(rows), lines(rows)].map((line) => doc({ line }));
    const [base, mine, target] = await Promise.all(texts.map((xml) => open(list, xml)));
    applyRules(target, { rules: { rules: rules.slice(1) } });
    return () => {
      replay({ base: base.root, mine: mine.root, target: target.root });
      expect(target.getValues()).toEqual(mine.getValues());
    };
  });
  expect(growth).toBeLessThan(12);
});

test('others are served while a long write is judged', async () => {
  const task = desk(list, doc({ line: lines(20_000) }));
  let isDone = false;
  const writing = task
    .approve(doc({ line: lines(20_000).reverse() }))
    .finally(() => (isDone = true));
  let turns = 0;
  for (; !isDone; turns++) await new Promise((resolve) => setTimeout(resolve));
  expect([(await writing).status, turns > 3]).toEqual([200, true]);
});

test('a body past a limit is refused there, without being read to its end', async () => {
  const { save } = serve(orderService({}, {}, { limits: { maxOccurrences: 100 } }));
  const answer = await save(`<r>${'<line/>\n'.repeat(5000)}<broken</r>`);
  const { message } = await answer.json();
  expect([answer.status, message]).toEqual([
    422,
    expect.stringMatching(/line 101.*maxOccurrences/),
  ]);
});
