import { describe, expect, test } from 'vitest';
import { openForm, read, typed } from './open-form.js';
import { SAMPLES, sampleText } from './samples.js';

const open = (html, variables?) => openForm(read(`<form>${html}</form>`, 'a.html'), variables);

test('each control has its label, and the words between are kept as notes', async () => {
  const name = 'controls.html';
  const { form, items, item, errors } = await openForm(
    read(sampleText(name), name),
    SAMPLES[name].variables,
  );
  const shown = items().filter(({ visible, widget }) => visible && widget !== 'note');
  expect(shown.map(({ label }) => label).join()).toBe(
    'Claimant,Amount,Receipt,Days,Policy,Paid on,Is it covered?,Assessor,Risk,Audit it,Remarks,Report',
  );
  expect(Object.values(form.labels)).toEqual([
    '## Review the claim\n\nRead the [guide](<https://example.com/guide>) first.',
  ]);
  expect(form.rules.layout['.'][1]).toEqual({ columns: 2, items: ['claimant', 'amount'] });
  expect([item('receipt').readOnly, item('report').readOnly]).toEqual([true, false]);
  expect(form.files.map(({ variable }) => variable)).toEqual(['receipt', 'report']);
  expect(await errors()).toEqual(['amount', 'covered']);
});

test.each([
  '<table><tr><td>Name</td><td><input cam-variable-name="a"></td></tr></table>',
  '<input id="x" type="checkbox" cam-variable-name="a"><label for="x">Name</label>',
  '<input type="checkbox" data-cam-variable-name="a"> Name',
  '<label>Name</label><input form-field type="string" name="a">',
  '<input cam-variable-name="a" placeholder="Name">',
  '<label>Name</label><p class="help-block">As in the passport</p><input cam-variable-name="a">',
  '<div><span class="input-group-addon">Name</span><input cam-variable-name="a"></div>',
  '<fieldset><legend>Name</legend><input type="radio" cam-variable-name="a" value="x"> X</fieldset>',
  '<p>Name:</p><label><input type="radio" cam-variable-name="a" value="x"> X</label>',
])('the label is found in %s', async (html) => {
  expect((await open(html)).item('a').label).toBe('Name');
});

test.each(['<textarea cam-variable-name="a" />', '<select ng-if="1 > 0" cam-variable-name="a"/>'])(
  '%s does not swallow what follows it',
  async (control) => {
    const { form } = await open(`<div>${control}</div><textarea cam-variable-name="b"/>`);
    expect(form.variables).toEqual(['a', 'b']);
    expect(form.payload).not.toContain('&lt;');
  },
);

test('a unit joins the label, and words that Tasklist does not show are left out', async () => {
  const { item, form } = await open(`<label>Fee</label>
    <div><span class="input-group-addon">€</span><input name="a" cam-variable-name="a"></div>
    <p ng-show="form.a.$invalid">That is wrong</p><p style="display: none">Unused</p>`);
  expect([item('a').label, form.labels]).toEqual(['Fee (€)', undefined]);
});

test.each([
  ['<input cam-variable-name="a" cam-variable-type="Float" value="1.5">', typed('Double', '1.5')],
  ['<input cam-variable-name="a" value="x" readonly>', typed('String', 'x')],
  ['<input cam-variable-name="a" value="{{b}}">', typed('String', '')],
  ['<div class="hidden"><input cam-variable-name="a" required></div>', typed('String', '')],
  [
    '<select cam-variable-name="a" cam-variable-type="String"><option selected disabled>Choose</option><option>A</option></select>',
    typed('String', null),
  ],
  [
    '<script cam-script>// Code goes here</script><input cam-variable-name="a">',
    typed('String', ''),
  ],
])('untouched, %s stores %j', async (html, a) => {
  const { errors, submission } = await open(html);
  expect([await errors(), submission()]).toEqual([[], { a }]);
});

test('a variable that is shown twice can be changed if one control allows it', async () => {
  const { item } = await open(
    '<input cam-variable-name="a" readonly><input cam-variable-name="a">',
  );
  expect(item('a').readOnly).toBe(false);
});

describe('AngularJS over the controls', () => {
  const controls = `<input type="checkbox" cam-variable-name="ok">
    <input cam-variable-name="kind" ng-model="data.kind">
    <input cam-variable-name="sum" cam-variable-type="Long">
    <input type="radio" cam-variable-name="paid" cam-variable-type="Boolean" value="true">
    <input type="radio" cam-variable-name="paid" cam-variable-type="Boolean" value="false">`;

  test.each([
    ['ng-if="!ok"', {}, { ok: 'true' }],
    ['ng-hide="data.kind"', {}, { kind: 'x' }],
    [`ng-show="data.kind === 'x' && sum > 5"`, { kind: 'x', sum: '6' }, { kind: 'x', sum: '5' }],
    ['ng-show="!(sum > 5)"', {}, { sum: '6' }],
    ['ng-show="paid"', { paid: 'true' }, { paid: 'false' }],
    ['ng-show="paid == false"', { paid: 'false' }, {}],
  ])('%s shows words and a field, which is only then required', async (guard, shown, hidden) => {
    for (const values of [shown, hidden]) {
      const { set, items, errors, notices, submission } = await open(
        `${controls}<div ${guard}><h4>Refusal</h4><input cam-variable-name="why" required></div>`,
      );
      set(values);
      const isShown = values === shown;
      expect([items().find(({ widget }) => widget === 'note').visible, notices]).toEqual([
        isShown,
        [],
      ]);
      expect(await errors()).toEqual(isShown ? ['why'] : []);
      expect(submission().why).toEqual(typed('String', ''));
    }
  });

  test('a lock, a demand and an insert follow edits', async () => {
    const { form, set, item, errors } = await open(`${controls}<h4>Sum: {{ sum | currency }}</h4>
      <fieldset ng-disabled="ok"><input cam-variable-name="a" ng-required="sum > 5"></fieldset>`);
    expect([Object.values(form.labels), await errors()]).toEqual([['#### Sum: {{sum}}'], []]);
    set({ sum: '6' });
    expect([item('a').readOnly, await errors()]).toEqual([false, ['a']]);
    set({ ok: 'true' });
    expect([item('a').readOnly, await errors()]).toEqual([true, []]);
  });
});

test('a variable that exists keeps its type', async () => {
  const { set, submission } = await open(
    '<input cam-variable-name="a" cam-variable-type="String">',
    {
      a: typed('Long', '1'),
    },
  );
  set({ a: '2' });
  expect(submission()).toEqual({ a: typed('Long', '2') });
});

test('what only AngularJS could work out is named, and a lock stays shut', async () => {
  const { item, notices } = await open(`<p>{{ total() }}</p>
    <div ng-show="b"><input cam-variable-name="a" ng-readonly="b"></div>
    <button cam-error-code="late">Give up</button>`);
  expect(item('a')).toMatchObject({ readOnly: true, visible: true });
  expect(notices.join('\n')).toMatch(/\{\{ total\(\) \}\}\n.*read-only.*\n.*ng-show: b\n.*Give up/);
});

test.each([
  '<script cam-script>x()</script>',
  '<input onchange="x()">',
  '<div ng-init="a = 1"></div>',
])('a form with %s is scripted', (html) => {
  expect(read(`<form>${html}</form>`, 'a.html')).toEqual({ kind: 'scripted' });
});

test('the directive of a JSP is no note', async () => {
  const page = '<%@ page contentType="text/html" %><form><input cam-variable-name="a"></form>';
  expect((await openForm(read(page, 'a.html'))).form.labels).toBeUndefined();
});

test('a file in Windows-1252 keeps its letters', async () => {
  const bytes = Buffer.from('<label>Größe</label><input cam-variable-name="a">', 'latin1');
  expect((await openForm(read(bytes, 'a.html'))).item('a').label).toBe('Größe');
});

test('a file in Windows-1252 keeps its euro sign and its dashes', async () => {
  const bytes = Buffer.from(
    '<label>Fee \x96 in \x80</label><input cam-variable-name="a">',
    'latin1',
  );
  expect((await openForm(read(bytes, 'a.html'))).item('a').label).toBe('Fee – in €');
});

test.each([
  ['', 'is empty'],
  ['{"components": []}', 'is not HTML'],
  ['<h1>404</h1>', 'has no <form>'],
])('"%s" is refused with the file and the cause', (content, cause) => {
  expect(() => read(content, 'a.html')).toThrow(`a.html: The file ${cause}`);
});
