import { describe, expect, test } from 'vitest';
import { run } from '../../src/cli/run.js';
import { complex, el, OPTIONAL, rootXsd, xsd } from '../support/schemas.js';
import { project } from './project.js';
import { order, ORDER_XSD, taskFile } from './samples.js';

async function check(...args) {
  const { code, stdout } = await run(['check', ...args, '--json']);
  const report = JSON.parse(stdout);
  const item = (path) => report.items.find((each) => each.path === path);
  return { ...report, code, item, paths: report.items?.map(({ path }) => path) };
}

const definition = (rest) =>
  JSON.stringify({ version: 1, outcomes: ['APPROVE', 'REJECT'], schema: 'order.xsd', ...rest });

describe('the items', () => {
  test('a schema alone shows rows, all branches and derived types, and recursion ends', async () => {
    const at = project({ 'order.xsd': ORDER_XSD });
    expect(await run(['check', at('order.xsd')])).toEqual({
      code: 0,
      stdout: `Root element order

PATH               WIDGET    TYPE        NOTES
due                date      date        required
urgent             (marker)
#choice[1]         (choice)              required
pickUp             time      time        required
ship               boolean   boolean     required
line               (repeat)
line[1]            group                 required
line[1]/@sku       string    string
line[1]/quantity   integer   int         required
part               group     Part
part/name          string    string      required
part/part          group     Part        parts as in part
payment            group     Payment
payment/reference  string    string      required
payment/expires    string    gYearMonth  required, only in Card
extra              group
extra/#repeat[1]   (repeat)

17 items, no faults
`,
    });
  });

  test('with a payload they are those of its form, and --all adds the rest', async () => {
    const at = project({ 'order.xsd': ORDER_XSD, 'order.xml': order() });
    const own = await check(at('order.xsd'), at('order.xml'));
    expect(own.item('ship')).toMatchObject({ widget: 'boolean', value: 'true', visible: true });
    expect(own.item('due').reason).toBe('due gets date because its text is an xs:date.');
    const all = await check(at('order.xsd'), at('order.xml'), '--all');
    expect(all).toMatchObject({ code: 0, faults: [] });
    expect(all.item('ship')).toEqual(own.item('ship'));
    expect(all.paths.filter((path) => !own.paths.includes(path))).toEqual(
      expect.arrayContaining(['pickUp', 'line[1]/quantity', 'part/part']),
    );
    expect(all.item('pickUp').visible).toBe(false);
  });

  test('a schema with 10^30 paths gives one row for each declaration', async () => {
    const levels = Array.from({ length: 30 }, (_, level) => {
      const type = level < 29 ? `T${level + 1}` : 'xs:date';
      const children = [...'abcdefghij'].map((name) => el(name, type, OPTIONAL));
      return complex(children.join(''), '', `T${level}`);
    });
    const at = project({ 'wide.xsd': xsd(el('r', complex(el('top', 'T0'))) + levels.join('')) });
    expect((await check(at('wide.xsd'))).items).toHaveLength(1 + 300);
  });

  test('rules choose widgets, also in rows that are not there yet', async () => {
    const rules = {
      task: 'Other',
      rules: [
        { path: 'line[*]/@sku', widget: 'text' },
        { path: 'due', widget: 'stars' },
      ],
    };
    const at = project({ 'order.xsd': ORDER_XSD, 'rules.json': `\uFEFF${JSON.stringify(rules)}` });
    const { item } = await check(at('order.xsd'), '--rules', at('rules.json'));
    expect(item('line[1]/@sku').widget).toBe('text');
    expect(item('due')).toMatchObject({ widget: 'date', asksFor: 'stars' });
  });

  test('a definition with plain variables needs no schema', async () => {
    const file = definition({ schema: undefined, variables: { amount: 'Long', ok: 'Boolean' } });
    const { items } = await check(project({ 'task.json': file })('task.json'));
    expect(items.map(({ widget }) => widget)).toEqual(['integer', 'boolean']);
  });
});

describe('faults', () => {
  test('one in the payload is given with its file, line and path', async () => {
    const xml = order('<line>\n<quantity>two</quantity></line>\n<line/>');
    const at = project({ 'order.xsd': ORDER_XSD, 'order.xml': xml });
    const { code, stdout } = await run(['check', at('order.xsd'), at('order.xml')]);
    expect(code).toBe(1);
    expect(stdout).toContain(`${at('order.xml')}:5: error: line[1]/quantity: Enter a whole number`);
    expect(stdout).toContain(`${at('order.xml')}:6: error: line[2]/quantity: Enter a value`);
    expect(stdout).toMatch(/ items, 2 errors\n$/);
  });

  test('one that the form would let through is a notice, and still fails the check', async () => {
    const at = project({
      'xsd/order.xsd': ORDER_XSD,
      'tasks/Approve.task': taskFile('due'),
      'order.xml': order().replace('2030-01-15', 'soon'),
    });
    const report = await check(at('tasks/Approve.task'), at('order.xml'));
    expect(report).toMatchObject({
      code: 1,
      ok: false,
      task: { name: 'Approve order', outcomes: ['APPROVE', 'REJECT'] },
      faults: [{ severity: 'notice', path: 'due', line: 2 }],
    });
    expect(report.item('due').readOnly).toBe(true);
  });

  test('a wrong IBAN checksum in a valid payload is a warning, and passes', async () => {
    const at = project({
      'a.xsd': rootXsd(el('to', 'Account'), {
        globals: complex(el('iban') + el('holder', 'xs:string', OPTIONAL), '', 'Account'),
      }),
      'a.xml': '<r><to><iban>DE00370400440532013000</iban></to></r>',
    });
    expect(await check(at('a.xsd'), at('a.xml'))).toMatchObject({
      code: 0,
      faults: [{ severity: 'warning', code: 'convention', path: 'to/iban' }],
    });
  });

  test('a misspelt read-only parameter of a .task file is one', async () => {
    const at = project({ 'xsd/order.xsd': ORDER_XSD, 'tasks/Approve.task': taskFile('dew') });
    expect(await check(at('tasks/Approve.task'))).toMatchObject({
      code: 1,
      faults: [{ message: 'readOnly: the schema has no "dew".' }],
    });
  });

  test('so is each wrong path of a JSON definition', async () => {
    const file = definition({
      readOnly: ['line[*]/@sku', 'part/part/part/name', 'line/sku', 'line[0]', './due'],
      access: { items: { paymant: { owner: 'read' } } },
      rules: { version: 1, rules: [{ path: 'due', visible: 'shipp' }] },
    });
    const at = project({ 'order.xsd': ORDER_XSD, 'task.json': file });
    expect((await check(at('task.json'))).faults.map(({ message }) => message)).toEqual([
      'readOnly: "line[0]" is not a path like "line[*]/@sku".',
      'readOnly: "./due" is not a path like "line[*]/@sku".',
      'access.items: the schema has no "paymant".',
      'Rule "due visible": the schema has no "shipp".',
      'readOnly: the schema has no "line/sku".',
    ]);
  });

  test('--outcome adds the rules of that outcome', async () => {
    const rules = { version: 1, rules: [{ outcome: 'REJECT', path: 'part/name', required: true }] };
    const files = { 'order.xsd': ORDER_XSD, 'a.json': definition({ rules }), 'a.xml': order() };
    const at = project(files);
    const checkFor = (outcome) => check(at('a.json'), at('a.xml'), '--outcome', outcome);
    expect((await checkFor('APPROVE')).code).toBe(0);
    expect((await checkFor('REJECT')).faults).toMatchObject([{ path: 'part/name' }]);
    expect((await checkFor('MAYBE')).error.message).toContain('It has APPROVE, REJECT.');
  });

  test('a warning does not fail the check, and cannot send commands to the terminal', async () => {
    const unused = '<xs:import namespace="urn:a" schemaLocation="a\u009B31m.xsd"/>';
    const at = project({ 'a.xsd': rootXsd(el('a')).replace('\n', unused) });
    const { code, stdout } = await run(['check', at('a.xsd')]);
    expect(code).toBe(0);
    expect(stdout).toMatch(/warning: Cannot read ".*a 31m.xsd"/);
  });
});
