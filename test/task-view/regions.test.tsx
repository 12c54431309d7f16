import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useHumanTask } from 'human-task-form';
import { describe, expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';

test('the header has the process information, with what is overdue marked and no script link', async () => {
  const task = {
    number: '200417',
    priority: 1,
    dueAt: '2020-01-02T18:00:00Z',
    expiresAt: '2100-01-01T18:00:00Z',
    fields: { costCentre: '<b>7</b>' },
  };
  const help = [
    { title: 'Guide', url: 'https://example.com/guide' },
    { title: 'Trap', url: 'javascript:alert(1)' },
  ];
  await renderTask(orderService(task, { process: 'OfficeSupplies', help }));
  for (const text of [
    'Office supplies',
    'Number200417',
    'PriorityHighest',
    'Assigned toAnn',
    'Created byCarol',
    'Cost centre<b>7</b>',
  ])
    expect(region('header')).toHaveTextContent(text);
  expect([...document.querySelectorAll('[data-overdue]')].map((each) => each.textContent)).toEqual([
    expect.stringMatching(/^DueJan 2, 2020, 12:00\sPM Overdue$/),
  ]);
  expect([...region('header').querySelectorAll('a')].map(({ href }) => href)).toEqual([
    help[0].url,
  ]);
});

test('a region that is hidden or folded loads nothing, and others can be replaced or wrapped', async () => {
  const service = orderService();
  const spies = ['getComments', 'getHistory'].map((name) => vi.spyOn(service, name));
  const regions = {
    comments: false,
    header: <h1>Mine</h1>,
    actions: (view) => <footer>{view.regions.actions}</footer>,
  };
  const { user } = await renderTask(service, { regions });
  await within(await waitFor(() => region('attachments') ?? Promise.reject())).findByText('None');
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent('Mine');
  expect(button('Approve').closest('footer')).not.toBeNull();
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  await user.click(screen.getByText('History'));
  await waitFor(() => expect(region('history')).toHaveTextContent('CreatedCarol'));
});

test('a host can rearrange the regions', async () => {
  const children = ({ regions }) => [regions.actions, regions.header];
  await renderTask(orderService(), { children });
  await waitFor(() =>
    expect(
      [...document.querySelectorAll('[data-region]')].map((each) => each.dataset.region),
    ).toEqual(['actions', 'header']),
  );
});

test('a page can be built from the hook alone, with no provider', async () => {
  const service = orderService({}, { commentRequired: ['REJECT'] });
  function Page() {
    const { task, payload, isDirty, error, complete } = useHumanTask({ taskId: '1', service });
    return (
      <>
        <output>
          {[task?.state, payload?.getValue('amount'), isDirty && 'dirty', error?.message]
            .filter(Boolean)
            .join(' ')}
        </output>
        <button onClick={() => payload.setValue('note', 'set')}>Edit</button>
        <button onClick={() => complete('REJECT', { comment: error && 'Why' })}>No</button>
      </>
    );
  }
  render(<Page />);
  await screen.findByText('ASSIGNED 100.00');
  await userEvent.click(button('Edit'));
  await userEvent.click(button('No'));
  await screen.findByText(/ASSIGNED 100.00 dirty .*needs a comment/);
  await userEvent.click(button('No'));
  await screen.findByText('COMPLETED 100.00');
  expect((await service.getTask('1')).payload).toContain('<note>set</note>');
});

describe('with the fields on another tab', () => {
  const children = ({ regions }) => [regions.status, regions.actions];

  test('a refused outcome still says why', async () => {
    const rules = { rules: [{ path: 'reason', required: true }] };
    const { user } = await renderTask(orderService(), { children, rules });
    await user.click(await screen.findByText('Approve'));
    await waitFor(() => expect(document.activeElement).toHaveTextContent(/1 .*Reason: /));
  });

  test('a warning can still be answered', async () => {
    const rules = {
      rules: [{ path: 'amount', check: 'false()', severity: 'warning', message: 'Sure?' }],
    };
    const { user } = await renderTask(orderService(), { children, rules });
    await user.click(await screen.findByText('Approve'));
    expect(await screen.findByRole('dialog')).toHaveTextContent('Sure?');
  });
});

test.each([true, false])('with status %s, a refusal has one summary', async (status) => {
  const rules = { rules: [{ path: 'reason', required: true }] };
  const { user } = await renderTask(orderService(), { regions: { status }, rules });
  await user.click(button('Approve'));
  const link = await screen.findByRole('link', { name: /^Reason: / });
  expect(link.hash).toBe(`#${control('reason').id}`);
});
