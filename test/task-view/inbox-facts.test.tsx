import { dehydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRegistry, HumanTaskForm, TaskInbox } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { afterEach, expect, test, vi } from 'vitest';
import { orderQueue } from '../support/order-queue.js';
import { el, reader, rootXsd } from '../support/schemas.js';

const row = (id) => document.querySelector(`[data-task="${id}"]`);
const ids = () => [...document.querySelectorAll('[data-task]')].map((each) => each.dataset.task);
const factsOf = (id) =>
  [...(row(id)?.querySelectorAll('dl > div') ?? [])].map(({ children: [label, value] }) =>
    `${label.textContent}: ${value.textContent}`.trim(),
  );
const expectFacts = (id, ...wanted) => waitFor(() => expect(factsOf(id)).toEqual(wanted));
const [SUPPLIER, NUMBER, AMOUNT] = ['Supplier: Supplier 1', 'Order number: PO-1', 'Amount: 100.50'];
const never = () => new Promise(() => undefined);
afterEach(() => vi.restoreAllMocks());

test('an inbox that was not asked for facts or ticks reads no task, and has no boxes', async () => {
  const service = orderQueue(2);
  const getTask = vi.spyOn(service, 'getTask');
  render(<TaskInbox service={service} />);
  await waitFor(() => expect(ids()).toEqual(['1', '2']));
  await userEvent.selectOptions(screen.getByLabelText('Sort by'), 'Title');
  expect(getTask).not.toHaveBeenCalled();
  expect(screen.queryByRole('checkbox')).toBeNull();
});

test('a short payload has facts too, even where its form is told to have no summary', async () => {
  const service = orderQueue(1, () => ({ definition: { rules: { version: 1, summary: [] } } }));
  render(<TaskInbox service={service} facts />);
  await expectFacts(1, SUPPLIER, NUMBER, AMOUNT, 'Margin: 77');
  expect(screen.getByRole('button', { name: 'Order' })).toHaveAccessibleDescription(/PO-1/);
});

test("the host's summary, labels and locale apply, over the definition's own labels", async () => {
  const service = orderQueue(1, () => ({ definition: { labels: { margin: 'Spanne' } } }));
  const host = { rules: { summary: ['amount', 'margin'] }, labels: { amount: 'Betrag' } };
  render(<TaskInbox service={service} facts locale="de" {...host} />);
  await expectFacts(1, 'Betrag: 100,50', 'Spanne: 77');
});

test.each([[undefined], [['supplier', 'orderNumber', 'amount', 'margin']]])(
  'what is withheld or hidden never shows, with the summary %j',
  async (summary) => {
    const access = { items: { amount: { owner: 'read' } } };
    const service = orderQueue(1, () => ({ definition: { access } }));
    const rules = {
      summary,
      rules: [
        { path: 'margin', hidden: true },
        { path: 'supplier', visible: "$user = 'olga'" },
      ],
    };
    render(<TaskInbox service={service} facts rules={rules} />);
    await expectFacts(1, NUMBER);
  },
);

test("a text that the host's widget may mask is not picked", async () => {
  const registry = createRegistry([{ path: 'orderNumber', widget: () => null }]);
  render(<TaskInbox service={orderQueue(1)} facts registry={registry} />);
  await expectFacts(1, SUPPLIER, AMOUNT, 'Margin: 77');
});

test("an engine's fields need no request, and a failure costs only its own row", async () => {
  const service = orderQueue(3);
  const { getTask } = service;
  const { tasks } = await service.listTasks();
  const withFields = tasks.with(1, { ...tasks[1], fields: { costCentre: 'North' } });
  vi.spyOn(service, 'listTasks').mockResolvedValue({ tasks: withFields, hasMore: false });
  const read = vi
    .spyOn(service, 'getTask')
    .mockImplementation((id) =>
      id === '3' ? Promise.reject(new TaskError('server', '')) : getTask(id),
    );
  render(<TaskInbox service={service} facts />);
  await expectFacts(1, SUPPLIER, NUMBER, AMOUNT, 'Margin: 77');
  expect(factsOf(2)).toEqual(['Cost centre: North']);
  expect(row(3)).toHaveTextContent('The details could not be loaded.');
  expect(read.mock.calls.map(([id]) => id)).toEqual(['1', '3']);
});

test('rows come at once, those in sight are read first, and another page ends the requests', async () => {
  const service = orderQueue(12);
  const read = vi.spyOn(service, 'getTask').mockImplementation(never);
  vi.spyOn(Element.prototype, 'getBoundingClientRect').mockImplementation(function () {
    const top = (Number(this.dataset.task) - 5) * 100;
    return { top, bottom: top + 100 };
  });
  render(<TaskInbox service={service} facts pageSize={10} />);
  await waitFor(() => expect(read).toHaveBeenCalledTimes(3));
  expect(ids()).toHaveLength(10);
  await userEvent.click(screen.getByText('Next'));
  await waitFor(() => expect(read).toHaveBeenCalledTimes(5));
  expect(
    read.mock.calls.map(([id, { signal }]) => `${id}${signal.aborted ? ' ended' : ''}`),
  ).toEqual([...['5 ended', '6 ended', '7 ended'], ...['11', '12']]);
});

test("a row follows a form's save, and a host that stores its cache stores no payload", async () => {
  const service = orderQueue(1);
  const client = new QueryClient();
  render(
    <QueryClientProvider client={client}>
      <TaskInbox service={service} facts />
      <HumanTaskForm service={service} taskId="1" />
    </QueryClientProvider>,
  );
  await userEvent.type(await screen.findByRole('textbox', { name: /^Supplier/ }), '0');
  await userEvent.click(screen.getByText('Save'));
  await expectFacts(1, 'Supplier: Supplier 10', NUMBER, AMOUNT, 'Margin: 77');
  expect(JSON.stringify(dehydrate(client))).not.toContain('PO-1');
});

const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString();
const varied = (number) =>
  [
    { dueAt: inDays(-2), definition: { process: 'Travel' } },
    { dueAt: inDays(3), definition: { process: 'Buying' }, creator: 'ann' },
    { dueAt: inDays(30), definition: { process: 'Buying' }, state: 'COMPLETED' },
  ][number - 1];

test('views and filters narrow the list', async () => {
  render(<TaskInbox service={orderQueue(3, varied)} />);
  const choose = async (label, option, wanted) => {
    await screen.findByRole('option', { name: option });
    await userEvent.selectOptions(screen.getByLabelText(label), option);
    await waitFor(() => expect(ids().join()).toBe(wanted));
  };
  await choose('Show', 'Started by me', '2');
  await choose('Show', 'Handled by me', '3');
  await choose('Show', 'Mine', '1,2,3');
  await choose('Due', 'Overdue', '1');
  await choose('Due', 'Within 7 days', '1,2');
  await choose('Process', 'Buying', '2');
});

test('only the filters that a service names are offered, with the processes seen so far', async () => {
  const store = orderQueue(3, varied);
  const naming = (filters) => ({
    ...store,
    listTasks: async (query) => ({
      ...(await store.listTasks(query)),
      filters,
      processes: undefined,
    }),
  });
  const options = () => screen.getAllByRole('option').map((each) => each.textContent);
  const view = render(<TaskInbox service={naming(undefined)} />);
  await waitFor(() => expect(ids()).toHaveLength(3));
  expect(screen.getAllByRole('combobox')).toHaveLength(3);
  expect(options()).not.toContain('Started by me');

  view.rerender(<TaskInbox service={naming(['handled', 'process'])} />);
  await userEvent.selectOptions(await screen.findByLabelText('Process'), 'Travel');
  await waitFor(() => expect(ids()).toEqual(['1']));
  expect(options()).toEqual(expect.arrayContaining(['Buying', 'Handled by me']));
  expect(options()).not.toContain('Started by me');
  expect(screen.queryByLabelText('Due')).toBeNull();
});

test.each([
  ['164321.75', '164,321.75'],
  ['999999', '999,999'],
])('a total of %s is among the three facts that a narrow row shows', async (total, shown) => {
  const xsd = rootXsd(
    el('accountName') +
      el('orderNumber') +
      ['purchaseToDate', 'netRevenue', 'discount'].map((name) => el(name, 'xs:double')).join(''),
  );
  const payload =
    '<r><accountName>Acme Corp</accountName><orderNumber>PO-1</orderNumber>' +
    `<purchaseToDate>1200</purchaseToDate><netRevenue>${total}</netRevenue>` +
    '<discount>12</discount></r>';
  const definition = { name: 'Deal', outcomes: ['APPROVE'], schema: 'a.xsd' };
  const tasks = [{ id: '1', definition, payload }];
  const service = createMemoryTaskService({ user: 'ann', read: reader({ 'a.xsd': xsd }), tasks });
  render(<TaskInbox service={service} facts />);
  await waitFor(() => expect(factsOf(1).slice(0, 3)).toContain(`Net revenue: ${shown}`));
});
