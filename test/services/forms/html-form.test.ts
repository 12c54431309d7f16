import { expect, test } from 'vitest';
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
])('the label is found in %s', async (html) => {
  expect((await open(html)).item('a').label).toBe('Name');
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
  const { item, notices } = await open(`<p>{{ 1 + 2 }}</p>
    <div ng-show="b"><input cam-variable-name="a" ng-readonly="b"></div>
    <button cam-error-code="late">Give up</button>`);
  expect(item('a')).toMatchObject({ readOnly: true, visible: true });
  expect(notices.join('\n')).toMatch(/\{\{ 1 \+ 2 \}\}\n.*ng-show: b\n.*read-only.*\n.*Give up/);
});

test.each([
  '<script cam-script>x()</script>',
  '<input onchange="x()">',
  '<div ng-init="a = 1"></div>',
])('a form with %s is scripted', (html) => {
  expect(read(`<form>${html}</form>`, 'a.html')).toEqual({ kind: 'scripted' });
});

test('a file in Windows-1252 keeps its letters', async () => {
  const bytes = Buffer.from('<label>Größe</label><input cam-variable-name="a">', 'latin1');
  expect((await openForm(read(bytes, 'a.html'))).item('a').label).toBe('Größe');
});

test.each([
  ['', 'is empty'],
  ['{"components": []}', 'is not HTML'],
  ['<h1>404</h1>', 'has no <form>'],
])('"%s" is refused with the file and the cause', (content, cause) => {
  expect(() => read(content, 'a.html')).toThrow(`a.html: The file ${cause}`);
});
