import { applyRules, defineRules } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import {
  attr,
  compact,
  complex,
  el,
  MANY,
  open,
  OPTIONAL,
  restriction,
  XSI,
} from '../support/schemas.js';

const ORDER =
  el('kind') +
  el('reason', 'xs:string', OPTIONAL) +
  el('urgent', 'xs:boolean', OPTIONAL) +
  el('due', 'xs:date', OPTIONAL) +
  el(
    'line',
    complex(
      el('qty', 'xs:int') +
        el('price', 'xs:decimal') +
        el('total', restriction('xs:decimal', { fractionDigits: 2 }), OPTIONAL),
      attr('sku'),
    ),
    MANY,
  ) +
  el('sum', 'xs:decimal', OPTIONAL);
const line = (qty, price) => `<line><qty>${qty}</qty><price>${price}</price></line>`;
const XML = `<r><kind>A</kind><urgent>0</urgent><due>2024-07-24+02:00</due>${line(3, '0.10') + line(2, '9007199254740993.10')}</r>`;
const task = { state: 'ASSIGNED', definition: { name: 'Approve', process: 'Purchasing' } };

async function ruled(rules, xml = XML, options = {}) {
  const payload = await open(ORDER, xml);
  const applied = applyRules(payload, {
    rules: { rules },
    task,
    user: { id: 'ann', roles: ['buyer', 'lead'] },
    ...options,
  });
  const walk = (items) => items.flatMap((item) => [item, ...walk(item.children)]);
  return {
    payload,
    applied,
    item: (path) => walk(payload.items).find((each) => each.path === path),
  };
}

describe('expressions', () => {
  test.each([
    ['0.1 + 0.2', '0.3'],
    ['line[1]/qty * line[1]/price', '0.30'],
    ['sum(line/price)', '9007199254740993.20'],
    ['1 + 2 * 3 - -1', '8'],
    ['10.00 div 4', '2.50'],
    ['round(2 div 3, 2)', '0.67'],
    ['round(-2.5)', '-3'],
    ['7 mod 4', '3'],
    ['1 div 0', undefined],
    ['sum + 1', undefined],
    ['max(line[*]/qty)', '3'],
    ['count(line)', '2'],
    ["kind = ('B', 'A') and not(urgent)", 'true'],
    ['urgent = false()', 'true'],
    ["line/qty = 2 and line/qty != '2'", 'true'],
    ["due < '2024-07-25' and due <= current-date()", 'true'],
    ["$roles = 'lead' and $user = 'ann' and $process = 'Purchasing'", 'true'],
    ["if (empty(sum)) then concat('it''s ', lower-case(../kind)) else 'x'", "it's a"],
  ])('%s is %s', async (compute, expected) => {
    const { payload, applied } = await ruled([{ path: 'reason', compute }]);
    expect([payload.getValue('reason'), applied.problems]).toEqual([expected, []]);
  });
});

describe('a faulty rule is named', () => {
  test.each([
    [{ name: 'R', path: 'a', visibel: true }, 'The rule "R" has the unknown key "visibel"'],
    [{ path: 'a', visible: 1 }, 'The rule "a visible" has a wrong value for "visible"'],
    [{ path: 'a', compute: 'b / 2' }, /"a compute" has a fault in "compute".*write div/],
    [{ path: 'a', check: 'alert(1)' }, /no function alert/],
    [{ path: 'a', check: '$usr' }, /no \$usr/],
    [{ path: 'a', check: '(1' }, /"\)" is missing/],
    [{ visible: true }, /needs a path or a type/],
    [{ path: 'a', outcome: 'OK', hidden: true }, /cannot make "hidden" depend on the outcome/],
    [{ path: 'a' }, /does nothing/],
  ])('when it is defined: %j', (rule, message) => {
    expect(() => defineRules({ rules: [rule] })).toThrow(message);
  });

  test('when the schema lacks a path, even one that it would not come to read', async () => {
    const { applied } = await ruled([
      { name: 'target', path: 'line[*]/nope', hidden: true },
      { name: 'read', path: 'line[*]/total', compute: 'if (true()) then 1 else ../quantity' },
      { name: 'code', path: 'kind', visible: ({ value }) => value('knd') === 'A' },
      { name: 'type', type: 'Nope', hidden: true },
      { name: 'excused', path: 'nope', hidden: true, ifPresent: true },
    ]);
    expect(applied.problems).toEqual([
      'Rule "target": the schema has no "line[*]/nope".',
      'Rule "read": the schema has no "../quantity".',
      'Rule "type": the schema has no type "Nope".',
      'Rule "code": the schema has no "knd".',
    ]);
  });

  test('when it is in a cycle, and then changes nothing', async () => {
    const { applied, payload } = await ruled([
      { name: 'one', path: 'sum', compute: 'line[1]/qty' },
      { name: 'two', path: 'line[1]/qty', compute: 'sum + 1' },
    ]);
    expect(applied.problems).toEqual([
      'Rule "one": it is in a cycle: "one" reads "two" reads "one".',
    ]);
    expect(payload.toXml()).toBe(XML);
  });

  test('when its cycle closes only after an edit', async () => {
    const { applied, payload } = await ruled([
      { name: 'one', path: 'sum', compute: "if (kind = 'B') then line[1]/qty else 1" },
      { name: 'two', path: 'line[1]/qty', compute: 'sum + 1' },
    ]);
    payload.setValue('kind', 'B');
    expect(applied.problems.join()).toMatch(/cycle: "(one|two)" reads "(one|two)" reads/);
  });

  test('when it throws, and what it guards stays shut', async () => {
    const { applied, item } = await ruled([
      { name: 'R', path: 'kind', readOnly: ({ user }) => user.nope.x },
    ]);
    expect([applied.problems[0], item('kind').readOnly]).toEqual([
      expect.stringMatching(/^Rule "R"/),
      true,
    ]);
  });
});

test('a set applies to its process and task, in any letter case', async () => {
  const hide = (scope, path) => defineRules({ ...scope, rules: [{ path, hidden: true }] });
  const rules = [
    hide({}, 'kind'),
    hide({ process: 'PURCHASING' }, 'reason'),
    hide({ process: 'purchasing', task: 'approve' }, 'due'),
    hide({ task: 'Other' }, 'sum'),
  ];
  const { payload } = await ruled([], XML, { rules });
  expect(payload.items.filter(({ hidden }) => hidden).map(({ path }) => path)).toEqual([
    'kind',
    'reason',
    'due',
  ]);
});

test('version 1 of stored rules opens, and an unknown version is refused', async () => {
  const stored = JSON.parse(`{
    "version": 1,
    "rules": [
      { "path": "reason", "required": "kind = 'A'", "width": "full", "widget": "text" },
      { "path": "kind", "options": ["A", { "value": "B", "label": "Bulk" }], "readOnly": false },
      { "path": "line[*]/qty", "is": "positive", "check": ". < 3", "message": "Large", "severity": "warning" },
      { "outcome": ["REJECT"], "skipChecks": true }
    ],
    "layout": { ".": [{ "tabs": [{ "title": "T", "columns": 2, "items": ["kind"] }] }, { "collapsed": true, "items": ["due"] }] },
    "builtInChecks": false
  }`);
  const carrying = (rules) => ruled([], XML, { task: { definition: { name: 'T', rules } } });
  const { applied } = await carrying(stored);
  expect(await applied.check()).toMatchObject({
    errors: [{ path: 'reason' }],
    warnings: [{ path: 'line[1]/qty', message: 'Large' }],
  });
  expect(applied.problems).toEqual([]);
  await expect(carrying({ ...stored, version: 2 })).rejects.toThrow(/version 2.*only version 1/);
  await expect(carrying({ rules: [] })).rejects.toThrow(/must have "version": 1/);
});

describe('computed values', () => {
  const totals = [
    { path: 'sum', compute: 'sum(line/total)' },
    { path: 'line[*]/total', compute: '../qty * ../price' },
  ];

  test('are exact, follow edits and rows, and are read-only', async () => {
    const { payload, item } = await ruled(totals);
    expect(payload.getValues()).toMatchObject({
      'line[1]/total': '0.30',
      sum: '18014398509481986.50',
    });
    payload.remove('line[2]');
    payload.setValue('line[2]/price', '0.335');
    expect(payload.getValue('line[2]/total')).toBeUndefined();
    payload.setValue('line[2]/qty', '1');
    expect(compact(payload.toXml())).toContain(
      '<price>0.335</price><total>0.34</total></line><sum>0.64</sum>',
    );
    expect(item('sum').readOnly).toBe(true);
  });

  test('leave the text alone where the number is the same', async () => {
    const xml =
      '<r><kind/><line><qty>2</qty><price>1.50</price><total>3</total></line><sum>+3.0</sum></r>';
    expect((await ruled(totals, xml)).payload.toXml()).toBe(xml);
  });

  test('end nil, and do not bring an absent group into being', async () => {
    const payload = await open(
      el('n', 'xs:int', 'nillable="true"') + el('g', complex(el('x', 'xs:int')), OPTIONAL),
      `<r ${XSI}><n xsi:nil="true"/></r>`,
    );
    applyRules(payload, {
      rules: {
        rules: [
          { path: 'n', compute: '1' },
          { path: 'g/x', compute: '2' },
        ],
      },
    });
    expect(payload.toXml()).toBe(`<r ${XSI}><n>1</n></r>`);
  });

  test('run again only when what they read has changed', async () => {
    const ran = [];
    const logged =
      (expression) =>
      ({ item, evaluate }) => (ran.push(item.path), evaluate(expression));
    const { payload } = await ruled(
      totals.map(({ path, compute }) => ({ path, compute: logged(compute) })),
    );
    expect(ran).toHaveLength(3);
    const runsOf = (edit) => (ran.splice(0), edit(), ran);
    expect(runsOf(() => payload.setValue('line[2]/qty', '5'))).toEqual(['line[2]/total', 'sum']);
    expect(runsOf(() => payload.setValue('kind', 'B'))).toEqual([]);
    expect(runsOf(() => payload.setValue('line[1]/@sku', 'B'))).toEqual([]);
    expect(runsOf(() => payload.add('line')).filter((path) => path !== 'sum')).toEqual([
      'line[3]/total',
    ]);
  });
});

describe('an invisible item', () => {
  test('is sent as it was loaded, is not checked, and keeps what was typed', async () => {
    const { payload, applied, item } = await ruled(
      ['reason', 'due', 'line'].map((path) => ({ path, visible: "kind = 'A'", required: true })),
    );
    payload.setValue('reason', 'typed');
    payload.setValue('due', 'soon');
    payload.remove('line[1]');
    payload.setValue('line[1]/qty', 'x');
    const typed = payload.toXml();

    payload.setValue('kind', 'B');
    expect(payload.toXml()).toBe(XML.replace('>A<', '>B<'));
    expect(payload.getValues()).toMatchObject({ due: '2024-07-24+02:00', 'line[2]/qty': '2' });
    expect([payload.getValue('reason'), payload.getValue('line[1]/qty')]).toEqual([undefined, '3']);
    expect(item('reason')).toMatchObject({ visible: false, required: false });
    expect(await applied.check()).toEqual({ errors: [], warnings: [], notices: [] });

    payload.setValue('kind', 'A');
    expect(payload.toXml()).toBe(typed);
  });

  test('that the schema requires does not block', async () => {
    const { applied } = await ruled([{ path: 'kind', visible: false }], '<r/>');
    expect((await applied.check()).errors).toEqual([]);
  });

  test('reads to other rules as it will be sent, so what hangs on it goes too', async () => {
    const { payload, item } = await ruled([
      { path: 'due', visible: 'reason' },
      { path: 'reason', visible: "kind = 'A'" },
    ]);
    payload.setValue('reason', 'x');
    expect(item('due').visible).toBe(true);
    payload.setValue('kind', 'B');
    expect(item('due').visible).toBe(false);
  });

  test('differs from a hidden one, which rules read and which is sent as it is now', async () => {
    const compute = vi.fn(({ value }) => value('kind'));
    const { payload } = await ruled([
      { path: 'kind', hidden: true },
      { path: 'reason', compute, hidden: true },
    ]);
    expect(payload.toXml()).toContain('<kind>A</kind><reason>A</reason>');
  });
});
