import { Autocomplete, MenuItem, Select, TextField } from '@mui/material';
import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRegistry, dropDowns, HumanTaskForm } from 'human-task-form';
import { mui } from 'human-task-form/mui';
import { createTestTask, fillField, findField } from 'human-task-form/testing';
import { StrictMode } from 'react';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { everyKind, EVERY_KIND, schemaWith } from './every-kind.js';

const quickly = { timeout: 50 };
beforeEach(() => {
  const complaints = vi.spyOn(console, 'error');
  return () => expect(complaints.mock.calls).toEqual([]);
});

function show(task, props = {}) {
  const made = createTestTask(task);
  const view = render(
    <StrictMode>
      <HumanTaskForm {...made} {...props} />
    </StrictMode>,
  );
  const approve = async () => {
    await userEvent.click(view.container.querySelector('[data-outcome="APPROVE"]'));
    await within(view.container).findByText('Completed: Approve');
    return (await made.service.getTask(made.taskId)).payload.replace(/>\s+</g, '><');
  };
  return { ...view, approve };
}

const ORDER = schemaWith(`
  <element name="title" type="string"/>
  <element name="venue" type="string"/>
  <element name="costCentre" type="string"/>
  <choice><element name="card" type="string"/><element name="cash" type="decimal"/></choice>
  <element name="line" maxOccurs="unbounded"><complexType><sequence>
    <element name="name" type="string"/><element name="count" type="positiveInteger"/>
  </sequence></complexType></element>
  <element name="extra" minOccurs="0"><complexType><sequence>
    <element name="why" type="string"/>
  </sequence></complexType></element>`);
const line = (count) => `<line><name>n</name><count>${count}</count></line>`;
const order = (lines = line(1) + line(2)) => ({
  xsd: ORDER,
  xml: `<r><title>t</title><venue>v</venue><costCentre>c</costCentre><card>1</card>${lines}</r>`,
});

const SETS = [
  ['built-in', {}],
  ['Material', mui],
];

test.each(SETS)('every kind of %s widget takes XML text, whatever the locale', async (_, set) => {
  const { approve } = show(everyKind, { ...set, locale: 'de-DE' });
  for (const [name, , value] of EVERY_KIND) await fillField(name, value);
  const payload = await approve();
  for (const [name, , value, stored = value] of EVERY_KIND)
    expect(payload).toContain(stored === '' ? `<${name}/>` : `<${name}>${stored}</${name}>`);
});

test.each(SETS)('empty text clears each kind of %s widget', async (_, set) => {
  const kinds = EVERY_KIND.filter(([name]) => name !== 'marker');
  const parts = kinds.map(([name, , value, stored = value]) => `<${name}>${stored}</${name}>`);
  const { approve } = show({ ...everyKind, xml: `<r>${parts.join('')}</r>` }, set);
  for (const [name] of kinds) await fillField(name, '');
  expect((await approve()).replace(/<[^>]*>/g, '').trim()).toBe('');
});

test.each(SETS)(
  'it reaches %s tabs, shut sections, cells, new rows and branches',
  async (_, set) => {
    const tabs = [
      { title: 'What', items: ['title'] },
      { title: 'Where', items: ['venue'] },
    ];
    const layout = { '.': [{ tabs }, { title: 'Books', collapsed: true, items: ['costCentre'] }] };
    const { approve } = show(order(), { ...set, rules: { layout } });
    expect(await findField('venue')).toBeVisible();
    expect(await findField('costCentre')).toBeVisible();
    expect((await findField('line[2]/count')).closest('td')).not.toBeNull();
    const values = {
      title: 'T',
      venue: 'V',
      cash: '3.10',
      'line[2]/count': '7',
      'line[3]/name': 'n',
      'line[3]/count': '8',
      'extra/why': 'W',
    };
    for (const [path, value] of Object.entries(values)) await fillField(path, value);
    expect(await approve()).toBe(
      `<r><title>T</title><venue>V</venue><costCentre>c</costCentre><cash>3.10</cash>${line(1)}${line(7)}${line(8)}<extra><why>W</why></extra></r>`,
    );
  },
);

test('it turns to the page of a row', async () => {
  show(order(line(1).repeat(251) + line(9)));
  expect((await findField('line[252]/count')).querySelector('input')).toHaveValue('9');
});

test('finding changes nothing, and adds no row', async () => {
  const { approve } = show(order());
  expect(await findField('extra/why')).toBeVisible();
  for (const path of ['line[3]/name', 'cash'])
    await expect(findField(path, quickly)).rejects.toThrow('the form does not show it now');
  expect(await approve()).toBe(order().xml);
});

test('the field is left, so its error shows', async () => {
  show(order());
  await fillField('line[1]/count', 'many');
  expect(await findField('line[1]/count')).toHaveAttribute('data-invalid');
});

test("the value goes through the host's widget, and waits for its options", async () => {
  const Shouting = ({ value, onChange, inputProps }) => (
    <input {...inputProps} value={value} onChange={(e) => onChange(e.target.value.toUpperCase())} />
  );
  const later = () => new Promise((resolve) => setTimeout(resolve, 100, ['Oslo', 'Rome']));
  const registry = createRegistry([
    { path: 'title', widget: Shouting },
    dropDowns({ venue: later }),
  ]);
  const { approve } = show(order(), { registry });
  await fillField('title', 'quiet');
  await fillField('venue', 'Rome');
  expect(await approve()).toContain('<title>QUIET</title><venue>Rome</venue>');
});

test("a host's own comboboxes and radio buttons are worked too", async () => {
  const Menu = ({ value, onChange }) => (
    <Select value={value} onChange={(event) => onChange(event.target.value)}>
      <MenuItem value="t">Tea</MenuItem>
      <MenuItem value="m">Milk</MenuItem>
    </Select>
  );
  const Suggesting = ({ value, onChange }) => (
    <Autocomplete
      options={['v', 'Oslo']}
      value={value}
      onChange={(_, picked) => onChange(picked)}
      renderInput={(box) => <TextField {...box} />}
    />
  );
  const Radios = ({ value, onChange }) =>
    ['c', 'd'].map((each) => (
      <label key={each}>
        <input type="radio" checked={value === each} onChange={() => onChange(each)} />
        Centre {each}
      </label>
    ));
  const widgets = { title: Menu, venue: Suggesting, costCentre: Radios };
  const entries = Object.entries(widgets).map(([path, widget]) => ({ path, widget }));
  const { approve } = show(order(), { registry: createRegistry(entries) });
  await fillField('title', 'm');
  await fillField('venue', 'Oslo');
  await fillField('costCentre', 'Centre d');
  expect(await approve()).toContain('<title>m</title><venue>Oslo</venue><costCentre>d<');
});

test('what a person could not do is refused, with the reason', async () => {
  const registry = createRegistry([{ path: 'card', widget: () => <p>Stars</p> }]);
  const rules = { rules: [{ path: 'venue', visible: false }] };
  const { approve } = show({ ...order(), readOnly: ['title'] }, { rules, registry });
  await findField('title');
  for (const [path, value, reason] of [
    ['title', 'x', '"title" is read-only.'],
    ['venue', 'x', '"venue" is hidden.'],
    ['titel', 'x', 'At that level it has title, venue'],
    ['line[1]', 'x', 'holds other items'],
    ['card', 'x', 'Get it with findField'],
    ['costCentre', 3, 'Values are text'],
    ['costCentre', new File([], 'a'), 'takes no file'],
  ])
    await expect(fillField(path, value, quickly)).rejects.toThrow(reason);
  expect(await approve()).toBe(order().xml);
});

test('a value that the control does not offer is refused', async () => {
  show(everyKind);
  await findField('text');
  for (const [path, value, reason] of [
    ['option', 'c', 'has no option "c". It has a, b.'],
    ['options', 'a c', 'has no option "c". It has a, b.'],
    ['yes', 'maybe', 'has no option "maybe"'],
    ['date', 'soon', 'cannot take "soon"'],
    ['duration', 'long', 'takes a duration'],
  ])
    await expect(fillField(path, value, quickly)).rejects.toThrow(reason);
});

test('with two forms, it asks which', async () => {
  const [first, second] = [show(order()), show(order())];
  await findField('title', { within: first.container });
  await fillField('extra/why', 'W', { within: second.container });
  await expect(fillField('title', 'x')).rejects.toThrow('2 forms have "title"');
  expect(await first.approve()).toBe(order().xml);
  expect(await second.approve()).toContain('<why>W</why>');
});

test('a form that failed to load says why', async () => {
  show({ xsd: schemaWith('', '<include schemaLocation="types.xsd"/>') });
  await screen.findByRole('alert');
  await expect(findField('a', quickly)).rejects.toThrow(/The page says: .*types\.xsd/);
  expect(() => createTestTask({})).toThrow('createTestTask needs { xsd }');
});

test('a schema may be several files, and timers may be faked', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const xsd = {
    'xsd/main.xsd':
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="more.xsd"/></schema>',
    'xsd/more.xsd': ORDER,
  };
  show({ ...order(), xsd, outcomes: ['OK'] });
  await fillField('title', 'T');
  expect(screen.getByLabelText('Title')).toHaveValue('T');
  expect(document.querySelector('[data-outcome]')).toHaveAttribute('data-outcome', 'OK');
});
