import { describe, expect, test } from 'vitest';
import { json, openForm, read, typed } from './open-form.js';
import { SAMPLES, sampleText } from './samples.js';

const open = (components, variables?) => openForm(read(JSON.stringify({ components })), variables);
const sample = (name) => openForm(read(sampleText(name), name), SAMPLES[name].variables);
const text = (key, more = {}) => ({ type: 'textfield', key, ...more });

test.each(Object.keys(SAMPLES))('%s is filled in, and sends what Tasklist would', async (name) => {
  const { set, errors, notices, submission } = await sample(name);
  set(SAMPLES[name].entries);
  expect([await errors(), notices]).toEqual([[], []]);
  expect(submission()).toEqual(SAMPLES[name].sent);
});

test.each([
  ['name', 'E'],
  ['code', 'xC-1'],
  ['email', 'eva'],
  ['phone', '030 1234'],
  ['nights', '11'],
  ['nights', '2.5'],
  ['rate', '99.505'],
  ['advance', '120'],
  ['advance', '200'],
  ['approver', 'eve'],
  ['extras', 'lunch'],
  ['agreed', 'false'],
])('%s does not take %s', async (path, value) => {
  const { set, errors } = await sample('inputs.form');
  set({ ...SAMPLES['inputs.form'].entries, [path]: value });
  expect(await errors()).toEqual([path]);
});

test('a field is required and sent only while it is shown', async () => {
  const { set, errors, submission } = await sample('inputs.form');
  set({ ...SAMPLES['inputs.form'].entries, transport: 'plane' });
  expect(await errors()).toEqual(['reason']);
  set({ reason: 'Far' });
  expect(submission().reason).toEqual(typed('String', 'Far'));
  set({ transport: 'train' });
  expect(submission()).not.toHaveProperty('reason');
});

test("the layout keeps the author's rows", async () => {
  const { form } = await sample('inputs.form');
  expect(form.rules.layout['.'].slice(0, 3)).toEqual([
    { columns: 1, items: ['_note-1'] },
    { columns: 3, items: ['name', 'code'] },
    { columns: 2, items: ['email', 'phone'] },
  ]);
});

test('the schema holds no value of a variable', async () => {
  for (const name of ['inputs.form', 'structure.form']) {
    const source = read(sampleText(name));
    const other = JSON.parse(
      JSON.stringify(SAMPLES[name].variables).replace(/900|Ann Lee|O-7|12\.5/g, '1'),
    );
    expect((await openForm(source, other)).form.schema).toBe((await sample(name)).form.schema);
  }
});

describe('groups and lists', () => {
  test('a row reads its own members, shown or not, and a new one has its defaults', async () => {
    const { payload, item, set, submission } = await sample('structure.form');
    expect([item('lines[1]/price').readOnly, item('lines[2]/price').readOnly]).toEqual([
      true,
      false,
    ]);
    payload.remove('lines[1]');
    set({ [`${payload.add('lines')}/article`]: 'Pins' });
    expect(JSON.parse(submission().lines.value)).toEqual([
      { sku: 'b', article: 'Nuts', quantity: 2, price: 0.25 },
      { article: 'Pins', quantity: 1, price: null },
    ]);
  });

  test('options follow another field', async () => {
    const { item, set } = await sample('structure.form');
    set({ shipsElsewhere: 'true', country: 'DE' });
    expect(item('depot').options).toEqual(['Hamburg', 'Munich']);
  });

  test('a table sends the page only its columns', async () => {
    const { form, item } = await sample('structure.form');
    expect([item('history[1]/total').readOnly, form.payload.includes('late')]).toEqual([
      true,
      false,
    ]);
  });

  test.each([1, 2])('a list of %i rows that may not grow refuses another', async (length) => {
    const { form, schema, set, submission } = await open(
      [{ type: 'dynamiclist', path: 'a', allowAddRemove: false, components: [text('b')] }],
      { a: json(Array.from({ length }, () => ({ b: 'x', id: 1 }))) },
    );
    set({ 'a[1]/b': 'y' });
    expect(JSON.parse(submission().a.value)[0]).toEqual({ b: 'y', id: 1 });
    const longer = form.payload.replace('</variables>', '<a/></variables>');
    expect(() => form.submission(longer, schema)).toThrow('does not fit');
  });

  test('a list that is disabled is not sent', async () => {
    const { item, submission } = await open([
      { type: 'dynamiclist', path: 'a', disabled: true, components: [text('b')] },
    ]);
    expect([item('a/b').readOnly, submission()]).toEqual([true, {}]);
  });
});

describe('labels', () => {
  test('a field with no label and a made-up key takes the words above it', async () => {
    const { item } = await open([
      { type: 'text', text: '# Leave\n**Why do you ask?**' },
      text('textfield_4x8u2'),
      { type: 'group', label: 'Deputy', components: [text('field_0abc12d'), text('phone')] },
    ]);
    expect(['textfield_4x8u2', 'field_0abc12d', 'phone'].map((path) => item(path).label)).toEqual([
      'Why do you ask?',
      'Deputy',
      'Phone',
    ]);
  });

  test('a label that quotes its row stands above the field', async () => {
    const components = [
      { type: 'text', text: 'No. {{i[1]}}' },
      text('guest', { label: 'Guest {{i}}' }),
      { type: 'checkbox', key: 'done', label: '=this.step' },
    ];
    const { form, item, notices } = await open([{ type: 'dynamiclist', path: 'a', components }], {
      a: json([{ step: 'Call' }, { step: 'Write' }]),
    });
    expect([item('a[1]/guest').label, item('a[1]/done').label, notices]).toEqual([
      'Guest',
      'Done',
      [],
    ]);
    expect(Object.values(form.labels)).toEqual(['No. {{#row}}', '{{../step}}']);
  });
});

describe('options', () => {
  test('they may come from an object of which another member is a field', async () => {
    const { item, notices } = await open(
      [text('client.name'), { type: 'select', key: 'a', valuesExpression: '=client.sites' }],
      { client: json({ name: 'Lee', sites: ['North'] }) },
    );
    expect([item('a').options, notices]).toEqual([['North'], []]);
  });

  test('what is looked up by the chosen one follows the choice', async () => {
    const { form, set, item, notices, submission } = await open(
      [
        { type: 'select', key: 'room', valuesExpression: '=rooms.name' },
        { type: 'text', text: '{{rooms[name = room].seats}} seats' },
        text('host', { conditional: { hide: '=rooms[name = room][1].seats < 10' } }),
        { type: 'expression', key: 'fee', expression: '=rooms[name = room][1].seats * 2' },
      ],
      {
        rooms: json([
          { name: 'Attic', seats: 4, code: 'secret' },
          { name: 'Hall', seats: 80 },
        ]),
      },
    );
    set({ room: 'Attic' });
    expect([item('host').visible, notices]).toEqual([false, []]);
    set({ room: 'Hall' });
    expect([item('host').visible, submission().fee]).toEqual([true, typed('Integer', '160')]);
    expect(JSON.stringify(form)).not.toContain('secret');
  });

  test('without them, a required checklist takes words', async () => {
    const { item, set, errors, submission } = await open([
      { type: 'checklist', key: 'a', valuesKey: 'gone', validate: { required: true } },
    ]);
    set({ a: 'x y' });
    expect([item('a').widget, await errors()]).toEqual([undefined, []]);
    expect(submission()).toEqual({ a: json(['x', 'y']) });
  });

  test('an empty text is nothing to a checklist or a box', async () => {
    const { set, errors, notices, submission } = await open(
      [
        { type: 'checklist', key: 'a', values: ['x'] },
        { type: 'checkbox', key: 'b' },
      ],
      { a: typed('String', ''), b: typed('String', '') },
    );
    set({ a: 'x' });
    expect([await errors(), notices]).toEqual([[], []]);
    expect(submission()).toEqual({ a: json(['x']), b: typed('Boolean', false) });
  });
});

describe('types', () => {
  test.each([
    [undefined, '3000000000', 'Long'],
    [typed('Long', '1'), '2', 'Long'],
    [typed('Double', '1.5'), '2', 'Double'],
    [typed('Integer', '1'), '2.5', 'Double'],
  ])('a number that was %j and becomes %s is a %s', async (a, value, type) => {
    const { set, submission } = await open([{ type: 'number', key: 'a' }], a && { a });
    set({ a: value });
    expect(submission()).toEqual({ a: typed(type, value) });
  });

  test('an option keeps its own type, and choices take that of their source', async () => {
    const info = {
      objectTypeName: 'java.util.ArrayList',
      serializationDataFormat: 'application/json',
    };
    const { set, submission } = await open(
      ['select', 'taglist'].map((type) => ({ type, key: type, valuesKey: 'ids' })),
      { ids: typed('Object', '[1,2]', info) },
    );
    set({ select: '2', taglist: '1' });
    expect(submission()).toEqual({
      select: typed('Integer', '2'),
      taglist: typed('Object', '[1]', info),
    });
  });
});

describe('FEEL', () => {
  const variables = {
    limit: typed('Long', '10'),
    order: json({ lines: [{ n: 1 }, { n: 7 }], vip: true }),
  };
  const fields = [
    text('t'),
    { type: 'number', key: 'n' },
    { type: 'checkbox', key: 'c' },
    { type: 'checklist', key: 'l', values: ['a b', 'c'] },
  ];

  test.each([
    ['t = "x"', {}, { t: 'x' }],
    ['t != "x"', { t: 'x' }, {}],
    ['t = null or t = ""', { t: 'x' }, {}],
    ['n > limit and order.vip', { n: '10' }, { n: '11' }],
    ['not(n > 5)', {}, { n: '5' }],
    ['n in [1..3)', { n: '3' }, { n: '1' }],
    ['n between 1 and 3 // a comment', { n: '4' }, { n: '3' }],
    ['t in ("x", "y")', { t: 'z' }, { t: 'y' }],
    ['t == "x"', {}, { t: 'x' }],
    ['floor(n) = -2', { n: '-1' }, { n: '-1.2' }],
    ['ceiling(n) = 2', { n: '2.1' }, { n: '1.2' }],
    ['c = false', { c: 'true' }, {}],
    ['list contains(l, "a b")', { l: 'c' }, { l: 'c a%20b' }],
    ['count(l) = 0', { l: 'c' }, {}],
    ['starts with(upper case(t), "AB")', { t: 'ba' }, { t: 'abc' }],
    ['if c then n > 1 else false', { n: '2' }, { c: 'true', n: '2' }],
    ['n = count(order.lines[n > 5])', { n: '2' }, { n: '1' }],
    ['c and (some x in order.lines satisfies x.n = 7)', {}, { c: 'true' }],
  ])('%s hides a field', async (source, shown, hidden) => {
    for (const values of [shown, hidden]) {
      const target = text('target', { conditional: { hide: `=${source}` } });
      const { set, item, notices } = await open([...fields, target], variables);
      set(values);
      expect([item('target').visible, notices]).toEqual([values === shown, []]);
    }
  });

  test('fields may hide each other, or themselves', async () => {
    const hiddenBy = (key, other) => text(key, { conditional: { hide: `=${other} != null` } });
    const { set, item } = await open([hiddenBy('a', 'b'), hiddenBy('b', 'a'), hiddenBy('c', 'c')]);
    set({ a: 'x' });
    expect(['a', 'b', 'c'].map((path) => item(path).visible)).toEqual([true, false, true]);
  });

  test('what cannot be translated is named, and neither unlocks nor drops a field', async () => {
    const source = '=matches(t, "a+")';
    const { item, notices } = await open([
      text('t'),
      text('a', { label: 'Locked', readonly: source }),
      text('b', { conditional: { hide: source }, validate: { pattern: '(?!a)b' } }),
      { type: 'documentPreview', label: 'Scan' },
    ]);
    expect([item('a').readOnly, item('b').visible]).toEqual([true, true]);
    expect(notices).toEqual([
      expect.stringMatching(/“Locked” is read-only.*matches/),
      expect.stringMatching(/“b”.*conditional\.hide.*matches/),
      expect.stringMatching(/“b”.*validate\.pattern/),
      expect.stringContaining('Scan (documentPreview)'),
    ]);
  });

  test('two components with one key are one field', async () => {
    const { item, set } = await open([
      { type: 'checkbox', key: 'edit' },
      text('a', { readonly: true, conditional: { hide: '=edit' } }),
      text('a', { conditional: { hide: '=not(edit)' } }),
    ]);
    expect(item('a')).toMatchObject({ visible: true, readOnly: true });
    set({ edit: 'true' });
    expect(item('a')).toMatchObject({ visible: true, readOnly: false });
  });
});

test.each([
  ['{"components": [{"type": "number"},]}', /^a\.form: The file is not JSON/],
  ['{"fields": []}', /^a\.form: .*no "components"/],
  [
    '{"components": [{"type": "group", "components": [{"type": "number"}]}]}',
    /components\[0\]\.components\[0\].*no "key"/,
  ],
])('%s is refused with the file and the cause', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
