import { expect, test } from 'vitest';
import { json, openForm, read, typed } from './open-form.js';

const open = (components, variables?) => openForm(read(JSON.stringify({ components })), variables);
const result = (key, source) => ({ type: 'expression', key, expression: `=${source}` });
const number = (key) => ({ type: 'number', key });
const day = (key) => ({ type: 'datetime', subtype: 'date', key });
const text = (key, more = {}) => ({ type: 'textfield', key, ...more });
const lines = {
  type: 'dynamiclist',
  path: 'lines',
  components: [number('count'), number('price')],
};
const rows = [
  { count: 2, price: 1.5, isFree: true },
  { count: 1, price: 10 },
];

test.each([
  ['sum(for line in lines return line.count * line.price)', 13, 33],
  ['count(lines[count > 1])', 1, 2],
  ['sum(lines[item.count > 1].price)', 1.5, 11.5],
  ['sum(for line in lines[isFree != true] return line.count)', 1, 3],
  ['if every line in lines satisfies line.count > 1 then 1 else 0', 0, 1],
])('%s follows the rows', async (source, before, after) => {
  const target = text('target', { conditional: { hide: `=a = ${before}` } });
  const { set, item, notices, submission } = await open([result('a', source), lines, target], {
    lines: json(rows),
  });
  expect([item('target').visible, notices]).toEqual([false, []]);
  set({ 'lines[2]/count': '3' });
  expect([item('target').visible, Number(submission().a.value)]).toEqual([true, after]);
  expect(submission().lines).toEqual(json([rows[0], { ...rows[1], count: 3 }]));
});

test.each([
  ['decimal(n, 1)', typed('Double', '2.2')],
  ['decimal(n + 0.1, 1)', typed('Double', '2.4')],
  ['decimal(-n, 1)', typed('Double', '-2.2')],
  ['(date(to) - date(from)).days + 1', typed('Integer', '4')],
  ['(date(to) - date(from)) / duration("P1D") + 1', typed('Integer', '4')],
  ['string(date(to) + duration("P30D"))', typed('String', '2024-04-01')],
  ['date(from).month', typed('Integer', '2')],
  ['substring(t, 2, 2) + substring(t, -1)', typed('String', 'nne')],
  ['substring before(t, " ") + substring after(t, " ")', typed('String', 'AnnLee')],
  ['replace(t, " ", "-")', typed('String', 'Ann-Lee')],
  ['split(t, " ")[count([1, 2])]', typed('String', 'Lee')],
  ['{ name: t, names: [name] }', json({ name: 'Ann Lee', names: ['Ann Lee'] })],
])('%s is stored, from what was entered', async (source, a) => {
  const fields = [result('a', source), number('n'), text('t'), day('from'), day('to')];
  const { set, notices, submission } = await open(fields);
  set({ n: '2.25', t: 'Ann Lee', from: '2024-02-28', to: '2024-03-02' });
  expect([submission().a, notices]).toEqual([a, []]);
});

test.each(['n * 2', 'count([{ n: n }, 1, 2, 3])'])(
  'a result may read a later one: %s',
  async (source) => {
    const { set, submission } = await open([
      result('a', 'b + 1'),
      result('b', source),
      number('n'),
    ]);
    set({ n: '2' });
    expect(submission().a).toEqual(typed('Integer', '5'));
  },
);

test('a lock that reads a result which the page does not have stays shut', async () => {
  const { item, notices } = await open([
    text('locked', { readonly: '=a = "x"' }),
    result('a', 'substring(t, 1, 1)'),
    text('t'),
  ]);
  expect([item('locked').readOnly, notices]).toEqual([
    true,
    [expect.stringContaining('read-only')],
  ]);
});

test('results that read each other do not keep the task from ending', async () => {
  const { errors, submission } = await open([result('a', 'b + 1'), result('b', 'a + 1')]);
  expect([await errors(), Object.keys(submission())]).toEqual([[], ['a', 'b']]);
});

test('a pattern that could backtrack is named, and not run', async () => {
  const { notices } = await open([result('a', 'replace(t, "(a+)+b", "")')], {
    t: typed('String', 'a'),
  });
  expect(notices).toEqual([expect.stringContaining('replace')]);
});

test('a deep nest of functions is named, and not spelt out', async () => {
  const source = `${'floor('.repeat(40)}n${')'.repeat(40)}`;
  const { notices } = await open([number('n'), result('a', source)]);
  expect(notices).toEqual([expect.stringContaining('floor')]);
});
