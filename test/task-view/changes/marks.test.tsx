import { screen, waitFor, within } from '@testing-library/react';
import { createRegistry } from 'human-task-form';
import { createMemoryTaskService } from 'human-task-form/memory';
import { describe, expect, test, vi } from 'vitest';
import { line, order, orderService, saveAs, users } from '../../support/order-task.js';
import { at, button, control } from '../../support/render-form.js';
import { actionButton, region, renderTask } from '../../support/render-task.js';
import { attr, complex, el, MANY, OPTIONAL, reader, rootXsd } from '../../support/schemas.js';

const marked = () =>
  [...document.querySelectorAll<HTMLElement>('[data-change]')].map(
    ({ dataset }) => `${dataset.change} ${dataset.path}`,
  );
const listed = (element) =>
  [...element.querySelectorAll('[data-difference]')].map(({ textContent }) =>
    textContent.replace(/\s+/g, ' ').trim(),
  );
const summary = () => document.querySelector('[data-changes]');
const openSummary = async (user) => user.click(await screen.findByText(/since the task arrived/));

/** Ann's task, which arrived as `before` and which Olga has saved as each of `saves`. */
async function savedTask(particles, before, saves, definition = {}) {
  const service = createMemoryTaskService({
    ...{ user: 'ann', users, read: reader({ 'a.xsd': rootXsd(particles) }) },
    tasks: [
      {
        ...{ id: '1', payload: `<r>${before}</r>`, assignee: 'ann', owners: ['olga'] },
        definition: { name: 'Order', outcomes: ['APPROVE'], schema: 'a.xsd', ...definition },
      },
    ],
  });
  for (const each of [saves].flat()) await saveAs(service, 'olga', () => `<r>${each}</r>`);
  return service;
}

describe('a saved change', () => {
  const particles = el('total', 'xs:decimal') + el('due', 'xs:date') + el('ok', 'xs:boolean');
  const before = '<total>164321.75</total><due>2026-03-01</due><ok>true</ok>';
  const after = '<total>999999</total><due>2026-03-02</due><ok>1</ok>';

  test('describes its input by the old value, in the form’s language', async () => {
    await renderTask(await savedTask(particles, before, after), { locale: 'de-DE' });
    await waitFor(() => expect(marked()).toEqual(['changed total', 'changed due']));
    expect(control('total')).toHaveAccessibleDescription('Changed. Was: 164.321,75');
    expect(control('due')).toHaveAccessibleDescription('Changed. Was: 01.03.2026');
  });

  test('is marked for someone who can only look at the task', async () => {
    const service = await savedTask(particles, before, after);
    const { version, payload } = await service.getTask('1');
    await service.completeTask('1', { version, payload, outcome: 'APPROVE' });
    await renderTask(service);
    await waitFor(() => expect(at('total')).toHaveTextContent('Was: 164,321.75'));
    expect(control('total')).toBeNull();
  });

  test.each([
    ['has no', undefined],
    ['cannot tell the', async () => undefined],
    ['fails to give the', () => Promise.reject(new Error('down'))],
    ['gives something else as the', async () => '<html><body>Sign in</body></html>'],
  ])('is left unmarked by a service that %s initial payload', async (_, getInitialPayload) => {
    const service = await savedTask(particles, before, after);
    const { user } = await renderTask({ ...service, getInitialPayload });
    await user.type(control('total'), '9');
    expect([marked(), summary()]).toEqual([[], null]);
  });

  test('is not passed over in silence when the initial payload fails to come', async () => {
    const service = await savedTask(particles, before, after);
    const fetched = vi.spyOn(service, 'getInitialPayload').mockRejectedValue(new Error('down'));
    const { user } = await renderTask(service);
    const notice = await screen.findByText('What changed here could not be loaded.');
    fetched.mockRestore();
    await user.click(button('Show changes'));
    await waitFor(() => expect(marked()).toEqual(['changed total', 'changed due']));
    expect(notice).not.toBeInTheDocument();
  });

  test('of an amount and its currency is told in one line, with the currency’s decimals', async () => {
    const money = `<xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">${attr('currency')}</xs:extension></xs:simpleContent></xs:complexType>`;
    const [old, now] = ['<price currency="EUR">1273</price>', '<price currency="USD">9</price>'];
    await renderTask(await savedTask(el('price', money), old, now));
    await waitFor(() => expect(marked()).toEqual(['changed price', 'changed price/@currency']));
    const lines = [...document.querySelectorAll('.htf-change del')];
    expect(lines.map(({ textContent }) => textContent)).toEqual(['1,273.00\u00A0EUR']);
    expect(control('price/@currency')).toHaveAccessibleDescription('Changed. Was: EUR');
  });

  test('is drawn by the view of a host’s widget', async () => {
    const stars = { path: 'total', widget: () => null, view: ({ value }) => `${value} stars` };
    await renderTask(await savedTask(particles, before, after), {
      registry: createRegistry([stars]),
    });
    await waitFor(() => expect(at('total')).toHaveTextContent('Was: 164321.75 stars'));
  });

  test('is told by the group whose widget draws its own inputs', async () => {
    const range = el('range', complex(el('from', 'xs:int') + el('to', 'xs:int')));
    const xml = (to) => `<range><from>1</from><to>${to}</to></range>`;
    const widget = ({ others }) => <button onClick={() => others.set('range/to', '9')}>Up</button>;
    const { user } = await renderTask(await savedTask(range, xml(2), xml(5)), {
      registry: createRegistry([{ path: 'range', widget }]),
    });
    await waitFor(() => expect(listed(at('range'))).toEqual(['To Was: 2 Now: 5']));
    await user.click(button('Up'));
    expect(listed(at('range'))).toEqual(['To Was: 2 Now: 9']);
    await openSummary(user);
    await user.click(within(summary()).getByRole('button', { name: 'Range › To' }));
    await waitFor(() => expect(button('Up')).toHaveFocus());
  });
});

test('a row inserted at the top is one added row, and a removed row is still to be read', async () => {
  const service = orderService({ payload: order.replace('</r>', `${line('C', 3)}</r>`) });
  await saveAs(service, 'olga', (xml) =>
    xml.replace(line('A', 1), line('N', 9) + line('A', 4)).replace(line('C', 3), ''),
  );
  await renderTask(service);
  await waitFor(() => expect(marked()).toEqual(['added line[1]', 'changed line[2]/qty']));
  expect(at('line[1]')).toHaveTextContent('Added');
  expect(listed(at('line'))).toEqual(['Line 3 Removed Sku: C · Qty: 3']);
  expect(summary()).toHaveTextContent('3 changes');
});

test('the person’s own edits are marked as they type, until they type the old value again', async () => {
  const { user } = await renderTask(orderService());
  await user.type(control('line[2]/qty'), '5');
  await user.type(control('note'), 'Hi');
  expect(marked()).toEqual(['added note', 'changed line[2]/qty']);
  expect(control('note')).toHaveFocus();
  await user.click(actionButton('save'));
  await waitFor(() => expect(region('actions')).toHaveTextContent('Saved'));
  expect(control('line[2]/qty')).toHaveAccessibleDescription('Changed. Was: 2');
  await user.clear(control('note'));
  await user.type(control('line[2]/qty'), '{Backspace}');
  expect([marked(), summary()]).toEqual([[], null]);
});

test('the summary leads to a change on another page of a list', async () => {
  const rows = (last) => `${'<n>1</n>'.repeat(251)}<n>${last}</n>`;
  const { user } = await renderTask(
    await savedTask(el('n', 'xs:int', MANY), rows(2), rows(3), {
      access: { payload: { assignee: 'read', owner: 'write' } },
    }),
  );
  await openSummary(user);
  expect(at('n[252]')).toBeNull();
  await user.click(within(summary()).getByText('N 252'));
  await waitFor(() => expect(at('n[252]')).toHaveTextContent('Was: 2'));
  expect(at('n[252]')).toHaveFocus();
});

describe('what a user may not see', () => {
  const particles =
    el('note') +
    el('margin') +
    el('l', complex(el('sku') + el('cost') + el('tag', 'xs:string', OPTIONAL)), MANY);
  const row = (sku, cost) => `<l><sku>${sku}</sku><cost>${cost}</cost></l>`;
  const before = `<note>a</note><margin>S1</margin>${row('A', 'S2')}${row('B', 'S3')}`;
  const after = `<note>b</note><margin>S4</margin>${row('A', 'S5')}`;
  const paths = ['margin', 'l/cost'];
  const rules = (effect) => ({
    rules: { version: 1, rules: paths.map((path) => ({ path, ...effect })) },
  });

  test.each([
    [
      'withheld',
      { access: { items: Object.fromEntries(paths.map((path) => [path, { owner: 'write' }])) } },
    ],
    ['hidden', rules({ hidden: true })],
    ['invisible', rules({ visible: "$user = 'olga'" })],
  ])('is in no mark, count or history when it is %s', async (_, definition) => {
    const { user } = await renderTask(await savedTask(particles, before, after, definition));
    await openSummary(user);
    await user.click(screen.getByText('History'));
    const expected = ['Note Was: a Now: b', 'L 2 Removed Sku: B'];
    await waitFor(() => expect(listed(region('history'))).toEqual(expected));
    expect(listed(summary())).toEqual(expected);
    expect(document.body.innerHTML).not.toMatch(/S\d/);
  });
});

describe('the history', () => {
  const counter = (saves) =>
    savedTask(
      el('n', 'xs:int'),
      '<n>0</n>',
      Array.from({ length: saves }, (_, n) => `<n>${n + 1}</n>`),
    );

  test('says who changed what in each save, and fetches each version once, when it is opened', async () => {
    const service = await counter(1);
    await saveAs(service, 'ann', () => '<r><n>7</n></r>');
    const fetched = vi.spyOn(service, 'getPayloadVersion');
    const { user } = await renderTask(service);
    expect(fetched).not.toHaveBeenCalled();
    await user.click(screen.getByText('History'));
    await waitFor(() => expect(listed(region('history'))).toHaveLength(2));
    const entries = [...region('history').querySelectorAll('ol > li:has([data-difference])')];
    expect(entries.map((each) => [each.querySelector('bdi').textContent, ...listed(each)])).toEqual(
      [
        ['Olga', 'N Was: 0 Now: 1'],
        ['Ann', 'N Was: 1 Now: 7'],
      ],
    );
    expect(fetched).toHaveBeenCalledTimes(2);
  });

  test('shows older saves on request', async () => {
    const { user } = await renderTask(await counter(6));
    await user.click(screen.getByText('History'));
    await waitFor(() => expect(listed(region('history'))).toHaveLength(5));
    await user.click(button('Show changes'));
    await waitFor(() => expect(listed(region('history'))[0]).toBe('N Was: 0 Now: 1'));
  });

  test('says that a version is gone, and tries again for one that failed', async () => {
    const service = await counter(1);
    const fetched = vi.spyOn(service, 'getPayloadVersion').mockRejectedValue(new Error('down'));
    const { user } = await renderTask(service);
    await user.click(screen.getByText('History'));
    await screen.findByText('What changed here could not be loaded.');
    fetched.mockResolvedValue(undefined);
    await user.click(button('Try again'));
    await screen.findByText('What changed here is no longer known.');
  });

  test('takes the version at creation for a baseline, and blames nobody for the process’s change', async () => {
    const service = await counter(1);
    const getHistory = async () => [
      { action: 'create', version: '4' },
      { action: 'save', version: '5' },
    ];
    const getPayloadVersion = async (_, version) => `<r><n>${version}</n></r>`;
    const { user } = await renderTask({ ...service, getHistory, getPayloadVersion });
    await user.click(screen.getByText('History'));
    await waitFor(() => expect(listed(region('history'))).toEqual(['N Was: 4 Now: 5']));
    expect(region('history')).toHaveTextContent('Changed outside this task');
  });

  test('is a plain list where the service keeps no versions', async () => {
    const { user } = await renderTask({ ...(await counter(1)), getPayloadVersion: undefined });
    await user.click(screen.getByText('History'));
    const entry = (await within(region('history')).findByText('Saved')).closest('li');
    expect(entry.children).toHaveLength(2);
  });
});

test('an edit that a draft brings back is marked', async () => {
  const service = await savedTask(el('total', 'xs:int'), '<total>1</total>', []);
  const first = await renderTask(service, { drafts: 'session' });
  await first.user.type(control('total'), '0');
  first.unmount();
  await renderTask(service, { drafts: 'session' });
  expect(control('total')).toHaveValue('10');
  await waitFor(() => expect(marked()).toEqual(['changed total']));
});
