import { describe, expect, test } from 'vitest';
import { walk } from '../../src/presentation/walk.js';
import { bigSchema, els, eur, planOf } from '../support/big-schema.js';

const labels = (table) => table.columns.map(({ label }) => label);
const texts = (table) =>
  table.rows().map((row, at) =>
    table
      .rowOf(row, at)
      .cells.map((cell) => cell?.item.text ?? '')
      .join('|'),
  );

describe.each([
  ['an attribute', 'Typed', (type, text) => ({ '@type': type, text })],
  ['a name beside a value', 'Pair', (Art, Wert) => ({ Art, Wert })],
])('values that are typed by %s', (_, type, typed) => {
  const schema = bigSchema('row+:Row', { Row: `id data*:${type}`, Pair: 'Art Wert' });
  const row = [
    { id: 'a', data: [typed('Task', 'mend'), typed('CostCentre', '7'), typed('Odd', 'x')] },
    { id: 'b', data: [typed('CostCentre', '8'), typed('Task', 'make')] },
    { id: 'c', data: typed('CostCentre', '9') },
  ];

  test.each([true, false])(
    'are columns in any order, and each in the plan once (to read: %s)',
    async (readOnly) => {
      const { nodes, plan, payload } = await planOf(schema, { row }, { readOnly });
      const [table] = nodes('table');
      expect(labels(table)).toEqual(['Id', 'Task', 'Cost centre']);
      expect(texts(table)).toEqual(['a|mend|7', 'b|make|8', 'c||9']);
      const fields = [...walk(plan)].filter(({ node }) => node.kind === 'field');
      expect(fields.map(({ item }) => item.path).sort()).toEqual(
        Object.keys(payload.getValues()).sort(),
      );
    },
  );

  test('stay in their cell while the type is retyped', async () => {
    const { nodes, payload } = await planOf(schema, { row });
    payload.setValue(`row[1]/data[1]/${type === 'Typed' ? '@type' : 'Art'}`, 'Other');
    expect(texts(nodes('table')[0])[0]).toBe('a|mend|7');
  });
});

test('rows of several kinds share the columns that they have in common', async () => {
  const types = {
    Log: `<xs:choice maxOccurs="unbounded">${els('work:Work cost:Cost')}</xs:choice>`,
    Work: 'what hours',
    Cost: 'paid:Sum what',
  };
  const log = {
    work: [
      { what: 'a', hours: 1 },
      { what: 'b', hours: 2 },
    ],
    cost: { paid: eur(3), what: 'c' },
  };
  const { nodes } = await planOf(bigSchema('log:Log', types), { log });
  expect(texts(nodes('table')[0])).toEqual(['a|1|', 'b|2|', 'c||3']);
});

test('a line’s number is no factor of its total', async () => {
  const schema = bigSchema('row+:Row', {
    Row: 'n:xs:int what a:xs:decimal b:xs:decimal c:xs:decimal',
  });
  const row = [
    { n: 1, what: 'Nails', a: 5, b: 1, c: 5 },
    { n: 2, what: 'Screws', a: 10, b: 2, c: 20 },
  ];
  expect(labels((await planOf(schema, { row })).nodes('table')[0])).toEqual([
    'N',
    'What',
    'A',
    'B',
    'C',
  ]);
});

test('a crowded table has the same columns to read and to edit, and no copy in a second currency', async () => {
  const names = Array.from({ length: 9 }, (_, at) => `words${at}`);
  const schema = bigSchema('row+:Row', {
    Row: `net:xs:decimal netUSD:xs:decimal ${names.join(' ')}`,
  });
  const row = [1, 2].map((n) => ({
    net: n,
    netUSD: n * 2,
    ...Object.fromEntries(names.map((name) => [name, `Several words for ${name} ${n}`])),
  }));
  const [read, edit] = await Promise.all(
    [true, false].map(async (readOnly) =>
      labels((await planOf(schema, { row }, { readOnly })).nodes('table')[0]),
    ),
  );
  expect(read).toEqual(edit);
  expect(read.filter((label) => label.startsWith('Net'))).toEqual(['Net']);
});

test('a long article number has room', async () => {
  const row = ['ART-2030-000417-XL', 'B'].map((article) => ({ article, n: 1 }));
  const { nodes } = await planOf(bigSchema('row+:Row', { Row: 'article n' }), { row });
  expect(nodes('table')[0].columns[0]).toMatchObject({ holds: 'code', width: 15 });
});

test('twins get the same widths', async () => {
  const schema = bigSchema('from:Party to:Party', { Party: 'unit town' });
  const content = {
    from: { unit: 'Sales', town: 'York' },
    to: { unit: 'Purchasing and logistics', town: 'Hull' },
  };
  const { nodes } = await planOf(schema, content);
  expect(nodes('field').map(({ size }) => size)).toEqual(['long', 'short', 'long', 'short']);
});

test('outside a table, typed values go by their type', async () => {
  const area = ['country', 'town'].map((type) => ({
    '@type': `administrative ${type}`,
    text: 'x',
  }));
  const { nodes } = await planOf(bigSchema('id area*:Typed'), { id: 1, area });
  expect(
    nodes('field')
      .filter(({ isDetail }) => !isDetail)
      .map(({ label }) => label),
  ).toEqual(['Id', 'Area (administrative country)', 'Area (administrative town)']);
});

test('what came empty has no line to read, unless being there is its value', async () => {
  const more = '<xs:complexType name="Flag"/>';
  const schema = bigSchema('id note area?:Area urgent?:Flag', { Area: 'x?' }, more);
  const { plan } = await planOf(
    schema,
    { id: 1, note: '', area: { x: '' }, urgent: '' },
    { readOnly: true },
  );
  expect([...walk(plan)].flatMap(({ item }) => item?.name ?? [])).toEqual(['r', 'id', 'urgent']);
});

describe('groups in a row that hold the same figures', () => {
  const schema = bigSchema('land:Cost works:Cost total:Cost', {
    Cost: 'planned?:xs:decimal spent?:xs:decimal',
  });
  const content = {
    land: { spent: 1 },
    works: { planned: 2, spent: 3 },
    total: { planned: 2, spent: 4 },
  };

  test('share their headings, and each value has its column', async () => {
    const { nodes } = await planOf(schema, content, { readOnly: true });
    expect(nodes('band')).toMatchObject([{ look: 'matrix', headings: ['Planned', 'Spent'] }]);
    expect(nodes('field').map(({ label, column }) => `${label} ${column}`)).toEqual([
      'Spent 1',
      'Planned 0',
      'Spent 1',
      'Planned 0',
      'Spent 1',
    ]);
  });

  test.each([
    ['as a tree', { presentation: 'tree' }],
    ['under a layout', { layoutOf: ({ parent }) => (parent ? undefined : ['total']) }],
  ])('stay sections %s', async (_, options) => {
    const { nodes } = await planOf(schema, content, options);
    expect(nodes('band').map(({ look }) => look)).not.toContain('matrix');
  });
});
