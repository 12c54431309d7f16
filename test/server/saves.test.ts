import { describe, expect, test } from 'vitest';
import { attr, complex, el, MANY, OPTIONAL, restriction } from '../support/schemas.js';
import { desk, doc, ONLY_READ, WITHHELD } from './desk.js';

const flagged = (type = 'xs:int') => el('done', 'xs:boolean') + el('n', type);
const forgetful = (own) => ({ ...own, getInitialPayload: undefined });

describe('an outcome gets the same verdict after a save as in one write', () => {
  const rows = el('line', complex(el('sku') + el('price', 'xs:int')), MANY);
  const first = { sku: 'A', price: 1 };
  const iban = { globals: restriction('xs:string', {}, 'IBAN') };
  test.each([
    [
      'a wrong value that is hidden',
      flagged(),
      { done: false, n: 1 },
      { done: true, n: 'abc' },
      'n',
      { rules: [{ path: 'n', visible: 'not(done)' }] },
    ],
    [
      'a value that fails its check and is locked',
      flagged(),
      { done: false, n: 1 },
      { done: true, n: 5000 },
      'n',
      { rules: [{ path: 'n', readOnly: 'done', check: '. <= 100' }] },
    ],
    [
      'a value of the wrong type that is locked',
      flagged(),
      { done: false, n: 1 },
      { done: true, n: 'abc' },
      'n',
      { rules: [{ path: 'n', readOnly: 'done' }] },
    ],
    [
      'a wrong value that is no longer drawn',
      flagged(),
      { done: false, n: 1 },
      { done: true, n: 'abc' },
      'n',
      { rules: [{ path: 'n', hidden: 'done' }] },
    ],
    [
      'a required value that is dropped and locked',
      flagged(),
      { done: false, n: 1 },
      { done: true },
      'n',
      { rules: [{ path: 'n', readOnly: 'done' }] },
    ],
    [
      'a required string that is emptied',
      flagged('xs:string'),
      { done: false, n: 'x' },
      { done: false, n: '' },
      'n',
      {},
    ],
    [
      'a new row with a blank string',
      rows,
      { line: first },
      { line: [first, { sku: '', price: 2 }] },
      'line[2]/sku',
      {},
    ],
    [
      'a row that has lost its read-only price',
      rows,
      { line: first },
      { line: { sku: 'A' } },
      'line[1]/price',
      { readOnly: ['line[*]/price'] },
    ],
    [
      'the same under a rule',
      rows,
      { line: first },
      { line: { sku: 'A' } },
      'line[1]/price',
      { rules: [{ path: 'line[*]/price', readOnly: true }] },
    ],
    [
      'the same under an access rule',
      rows,
      { line: first },
      { line: { sku: 'A' } },
      'line[1]/price',
      { items: { 'line/price': ONLY_READ } },
    ],
    [
      'an option of another list',
      flagged('xs:string'),
      { done: false, n: 'a' },
      { done: true, n: 'b' },
      'n',
      { rules: [{ path: 'n', options: "if (done) then 'c' else ('a', 'b')" }] },
    ],
    [
      'a wrong IBAN',
      flagged('IBAN'),
      { done: false, n: 'DE00' },
      { done: false, n: 'DE01' },
      'n',
      iban,
    ],
    [
      'elements out of order',
      flagged(),
      { done: false, n: 1 },
      { n: 1, done: false },
      expect.any(String),
      {},
    ],
  ])('%s', async (_, particles, before, after, path, options) => {
    const task = desk(particles, doc(before), options);
    const refusal = { status: 422, paths: [path] };
    expect(await task.approve(doc(after))).toMatchObject(refusal);
    expect((await task.save(doc(after))).status).toBe(200);
    expect(await task.approve(doc(after))).toMatchObject(refusal);

    // After a reload the form says so itself, unless the save has put the value back.
    const form = await task.open();
    const isMended = (await task.stored()) !== doc(after);
    expect(await form.approve()).toBe(isMended);
    if (typeof path === 'string' && !isMended) expect(form.writer.result).toBeUndefined();
  });

  test('and what came with the task still blocks nobody', async () => {
    const particles = flagged() + el('name') + el('kind');
    const rules = [
      { path: 'n', readOnly: 'done' },
      { path: 'kind', options: "if (done) then 'a' else 'b'" },
    ];
    const xml = (done) => doc({ done, n: 'abc', name: '', kind: 'old' });
    const task = desk(particles, xml(false), { rules });
    expect((await task.save(xml(true))).status).toBe(200);
    expect(await (await task.open()).approve()).toBe(true);
  });

  test("nor does another user's work that this one cannot change", async () => {
    const rules = [{ path: 'kind', options: "if ($user = 'olga') then 'special' else 'plain'" }];
    const task = desk(el('n', 'xs:int') + el('kind'), doc({ n: 1, kind: 'plain' }), {
      rules,
      items: { n: ONLY_READ },
    });
    expect((await task.save(doc({ n: 'abc', kind: 'special' }), 'olga')).status).toBe(200);
    expect(await (await task.open()).approve()).toBe(true);
  });
});

describe('a save takes unfinished work', () => {
  const rules = [{ path: 'size', options: "if (model = 'A') then ('S', 'M') else 'XL'" }];
  const particles = el('model') + el('size', 'xs:string', OPTIONAL);

  test('such as an option whose list has changed since', async () => {
    const task = desk(particles, doc({ model: 'A' }), { rules });
    const form = await task.open();
    form.payload.setValue('size', 'S');
    form.payload.setValue('model', 'B');
    expect(await form.save()).toBe(true);
    expect(await task.stored()).toBe(doc({ model: 'B', size: 'S' }));
  });

  test('unless it would later pass for what the task came with', async () => {
    const task = desk(particles, doc({ model: 'A' }), { rules, service: forgetful });
    expect((await task.save(doc({ model: 'B', size: 'S' }))).paths).toEqual(['size']);
  });
});

describe('a lock', () => {
  const particles = (type) => el('key', type) + el('other', 'xs:boolean') + el('n');
  const xml = (key, n, other = true) => doc({ key, other, n });
  const states = restriction('xs:string', { enumeration: ['new', 'open', 'shut'] });

  test.each([
    ['xs:boolean', 'true', 'false', 'key'],
    ['xs:string', 'shut', 'x', "key = 'shut'"],
    ['xs:string', 'shut', 'sesame', "not(key = 'sesame')"],
    ['xs:string', 'shut', 'sesame', ({ value }) => value('key') !== 'sesame'],
    [states, 'shut', 'open', "not(key = 'open')"],
    ['xs:int', '5', '1001', 'not(key > 1000)'],
    ['xs:date', '2030-01-01', '2000-01-01', "not(key < '2020-01-01')"],
  ])('by a %s can be opened and shut again in one save', async (type, shut, open, readOnly) => {
    const task = desk(particles(type), xml(shut, 'a'), { rules: [{ path: 'n', readOnly }] });
    const form = await task.open();
    form.payload.setValue('key', open);
    expect(form.payload.items[2].readOnly).toBe(false);
    form.payload.setValue('n', 'b');
    form.payload.setValue('key', shut);
    expect(await form.save()).toBe(true);
    expect(await task.stored()).toBe(xml(shut, 'b'));
  });

  const byKey = { path: 'n', readOnly: 'key' };
  test.each([
    ['a key that is read-only', [byKey, { path: 'key', readOnly: true }], true, true],
    ['a key that locks itself', [byKey, { path: 'key', readOnly: '.' }], true, true],
    ['the same, with the key changed too', [byKey, { path: 'key', readOnly: '.' }], true, false],
    ['a key that is invisible', [byKey, { path: 'key', visible: false }], true, true],
    [
      'a key that cannot be turned back',
      [
        { path: 'n', readOnly: 'not(key)' },
        { path: 'key', readOnly: '.' },
      ],
      false,
      false,
    ],
    ['a role behind a key', [{ path: 'n', readOnly: "key or $roles = 'clerk'" }], true, false],
    [
      'two locks that no key opens together',
      [byKey, { path: 'n', readOnly: 'not(key)' }],
      true,
      false,
    ],
    [
      'a key that the item locks in turn',
      [byKey, { path: 'key', readOnly: "n = 'a'" }],
      true,
      false,
    ],
    [
      'a key that is computed from the role',
      [byKey, { path: 'key', compute: "other or $roles = 'clerk'" }],
      true,
      true,
    ],
  ])('holds with %s', async (_, rules, before, after) => {
    const task = desk(particles('xs:boolean'), xml(before, 'a'), { rules });
    const answer = await task.save(xml(after, 'b'));
    expect([answer.status, answer.paths.includes('n')]).toEqual([403, true]);
  });

  test('holds when only an option that the user lacks opens it', async () => {
    const rules = [
      { path: 'n', readOnly: "not(key = 'open')" },
      { path: 'key', options: ['new', 'shut'] },
    ];
    const task = desk(particles(states), xml('shut', 'a'), { rules });
    expect((await task.save(xml('shut', 'b'))).status).toBe(403);
    expect((await task.save(xml('open', 'a'))).status).toBe(422);
  });

  test('opens behind a key that cannot be turned back, once that is turned', async () => {
    const rules = [
      { path: 'n', readOnly: 'not(key)' },
      { path: 'key', readOnly: '.' },
    ];
    expect(
      (await desk(particles('xs:boolean'), xml(false, 'a'), { rules }).save(xml(true, 'b'))).status,
    ).toBe(200);
  });

  test.each([
    ['can be lifted', [], 'typed'],
    ['is for good', [{ path: 'key', readOnly: '.' }], 'a'],
  ])('that %s lets a person type, hide, lock, save, show and save', async (_, more, kept) => {
    const rules = [{ path: 'n', readOnly: 'key', visible: 'other' }, ...more];
    const task = desk(particles('xs:boolean'), xml(false, 'a'), { rules });
    const form = await task.open();
    form.payload.setValue('n', 'typed');
    form.payload.setValue('other', 'false');
    form.payload.setValue('key', 'true');
    expect(await form.save()).toBe(true);
    form.payload.setValue('other', 'true');
    expect(await form.save()).toBe(true);
    expect([await task.stored(), form.payload.getValue('n')]).toEqual([xml(true, kept), kept]);
  });

  test.each([false, true])('takes nothing from a new row (reloaded: %s)', async (isReloaded) => {
    const row = complex(
      el('sku') + el('ok', 'xs:boolean'),
      attr('v', 'xs:int', 'use="required" fixed="1"'),
    );
    const rules = [
      { path: 'line', readOnly: 'final' },
      { path: 'final', readOnly: '.' },
    ];
    const task = desk(el('final', 'xs:boolean') + el('line', row, MANY), doc({ final: false }), {
      rules,
    });
    let form = await task.open();
    form.payload.setValue('line[1]/sku', 'A');
    await form.save();
    if (isReloaded) form = await task.open();
    form.payload.setValue('final', 'true');
    expect(await form.approve()).toBe(true);
    expect(await task.stored()).toContain('<line v="1"><sku>A</sku><ok>false</ok></line>');
  });
});

describe.each([
  ['listed', (path) => ({ readOnly: [path] })],
  ['locked by a rule', (path) => ({ rules: [{ path, readOnly: true }] })],
])('a required cell that is %s', (_, shut) => {
  const row = complex(
    el('sku') + el('held', 'xs:boolean'),
    attr('v', 'xs:int', 'use="required" fixed="1"'),
  );
  const line = (held) => `<line v="1"><sku>A</sku><held>${held}</held></line>`;

  test('is written in a new row if its value is fixed', async () => {
    const task = desk(el('line', row, MANY), '<r></r>', shut('line[*]/@v'));
    const form = await task.open();
    form.payload.setValue('line[1]/sku', 'A');
    expect(await form.approve()).toBe(true);
    expect((await task.stored()).replace(/\n */g, '')).toBe(`<r>${line(false)}</r>`);
  });

  test('cannot be unticked by passing its row off as a new one', async () => {
    const task = desk(el('line', row, MANY), `<r>${line(true)}</r>`, shut('line[*]/held'));
    expect((await task.save(`<r>${line(false)}</r>`)).paths).toEqual(['line[1]/held']);
  });
});

describe('an item that is filled in, saved and then hidden', () => {
  const note = complex(el('text') + el('by'), attr('lang'));
  const particles =
    el('show', 'xs:boolean') + el('note', note, OPTIONAL) + el('tag', 'xs:string', MANY);
  const came = { note: { text: 'first', by: 'Carol' }, tag: ['a', 'b'] };
  const edits = {
    note: (payload) => payload.setValue('note/text', 'typed'),
    'note/text': (payload) => payload.setValue('note/text', 'typed'),
    'note/@lang': (payload) => payload.setValue('note/@lang', 'de'),
    tag: (payload) => (payload.remove('tag[1]'), payload.setValue('tag[2]', 'c')),
  };

  describe.each([
    ['with a reload', true],
    ['without', false],
  ])('%s', (_, isReloaded) => {
    test.each([
      ['note', came],
      ['note', {}],
      ['note/text', came],
      ['note/@lang', came],
      ['tag', came],
    ])('is sent as it arrived: %s in %j', async (path, values) => {
      const options = {
        rules: [{ path, visible: 'show' }],
        readOnly: values.note ? ['note/by'] : [],
      };
      const task = desk(particles, doc({ show: true, ...values }), options);
      let form = await task.open();
      edits[path](form.payload);
      expect(await form.save()).toBe(true);
      if (isReloaded) form = await task.open();
      form.payload.setValue('show', 'false');
      expect(form.payload.toXml()).toBe(doc({ show: false, ...values }));
      expect(await form.approve()).toBe(true);
      expect(await task.stored()).toBe(doc({ show: false, ...values }));
    });
  });

  test('is put back by the server for a page that sends it as it was saved', async () => {
    const task = desk(particles, doc({ show: true, tag: 'a' }), {
      rules: [{ path: 'tag', visible: 'show' }],
    });
    await task.save(doc({ show: true, tag: ['b', 'c'] }));
    expect((await task.approve(doc({ show: false, tag: ['b', 'c'] }))).status).toBe(200);
    expect(await task.stored()).toBe(doc({ show: false, tag: 'a' }));
  });

  test('stays if someone else has filled it in, and it was never shown to this user', async () => {
    const rules = [{ path: 'tag', visible: "show or $user = 'olga'" }];
    const task = desk(particles, doc({ show: false }), { rules });
    await task.save(doc({ show: false, tag: 'hers' }), 'olga');
    expect(await (await task.open()).approve()).toBe(true);
    expect(await task.stored()).toBe(doc({ show: false, tag: 'hers' }));
  });
});

describe('an invisible cell', () => {
  const rows = el('line', complex(el('open', 'xs:boolean') + el('n', 'xs:int', OPTIONAL)), MANY);
  const lines = (...values) => doc({ line: values.map((n) => ({ open: false, n })) });

  test.each([
    ['a stored row', [1, 2], [2, 2], [1, 2]],
    ['a new row', [1], [1, 1], [1, undefined]],
  ])("in %s does not get another row's value", async (_, before, sent, after) => {
    const rules = [{ path: 'line[*]/n', visible: '../open' }];
    const task = desk(rows, lines(...before), { rules });
    expect((await task.approve(lines(...sent))).status).toBe(200);
    expect(await task.stored()).toBe(lines(...after));
  });
});

describe('what someone else has added, with a withheld item in it', () => {
  const cells = complex(el('name') + el('cost'));
  const added = { name: 'A', cost: 9 };

  test.each([
    ['a section', OPTIONAL],
    ['a row', MANY],
  ])('stays when the user hides it: %s', async (_, occurs) => {
    const task = desk(el('done', 'xs:boolean') + el('part', cells, occurs), doc({ done: false }), {
      items: { 'part/cost': WITHHELD },
      rules: [{ path: 'part', visible: 'not(done)' }],
    });
    await task.save(doc({ done: false, part: added }), 'olga');
    const form = await task.open();
    form.payload.setValue('done', 'true');
    expect(await form.approve()).toBe(true);
    expect(await task.stored()).toBe(doc({ done: true, part: added }));
  });

  test('does not make the last save pass for what the task came with', async () => {
    const task = desk(el('note') + el('part', cells, OPTIONAL), doc({ note: 'x' }), {
      items: { 'part/cost': WITHHELD },
      rules: [{ path: 'part', visible: true }],
    });
    await task.save(doc({ note: 'x', part: added }), 'olga');
    const emptied = doc({ note: '', part: { name: 'A' } });
    expect((await task.save(emptied)).status).toBe(200);
    expect((await task.approve(emptied)).paths).toEqual(['note']);
  });
});

describe('a lock that is opened and shut again within one save', () => {
  const xml = (note) => doc({ code: 'a', wanted: 'b', note });
  const particles =
    el('code') +
    el('wanted') +
    el('tag', 'xs:string', MANY) +
    el('extra', complex(el('a')), OPTIONAL) +
    el('note');

  test.each([
    ['not(code = wanted)', 'code'],
    ['count(tag) = 0', 'tag'],
    ['not(extra)', 'extra'],
  ])('by %s lets the edit through, unless its key is read-only', async (readOnly, key) => {
    const save = (...shut) =>
      desk(particles, xml('old'), {
        rules: [{ path: 'note', readOnly }],
        readOnly: ['wanted', ...shut],
      }).save(xml('new'));
    expect((await save()).status).toBe(200);
    expect((await save(key)).status).toBe(403);
  });
});
