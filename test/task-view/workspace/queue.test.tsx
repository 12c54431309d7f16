import { act, screen, waitFor } from '@testing-library/react';
import { TaskWorkspace } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { expect, test, vi } from 'vitest';
import { region } from '../../support/render-task.js';
import {
  amount,
  button,
  definition,
  holdable,
  opener,
  outcome,
  queueService,
  renderWorkspace,
  report,
  shows,
} from '../../support/render-workspace.js';

/** Opens task 1, and waits until task 2 has been read ahead. Reads of tasks can then be held. */
async function withSecondAhead() {
  const memory = queueService(3);
  const [service, hold] = holdable(memory, 'getTask');
  const getSchema = vi.spyOn(service, 'getSchema');
  const { user } = await renderWorkspace({ service, taskId: '1' });
  await waitFor(() => expect(getSchema.mock.calls.some(([{ id }]) => id === '2')).toBe(true));
  const raise = () =>
    memory.as('olga').saveTask('2', { version: 1, payload: '<r><amount>999</amount></r>' });
  return { memory, user, hold, raise };
}

test('a decision is reported, and the next task opens with the focus on none of its buttons', async () => {
  const [onComplete, onTaskIdChange] = [vi.fn(), vi.fn()];
  const { user } = await renderWorkspace({ service: queueService(3), onComplete, onTaskIdChange });
  const live = report();
  await user.click(opener(2));
  await shows(2);
  await user.click(outcome('REJECT'));
  await shows(3);
  expect(live).toHaveTextContent('“Task 2” – Completed: Reject.');
  expect(screen.getByRole('region', { name: 'Task 3' })).toHaveFocus();
  expect(onComplete.mock.calls).toEqual([
    [expect.objectContaining({ id: '2', outcome: 'REJECT' })],
  ]);
  expect(onTaskIdChange.mock.calls).toEqual([['2'], ['3']]);

  await user.click(button('Open the task'));
  await shows(2);
  expect(live).toBeEmptyDOMElement();
});

test('the queue passes what is not for the user, turns the pages, starts again at the top and ends', async () => {
  const service = queueService(7, {
    3: { state: 'COMPLETED' },
    4: { assignee: 'bob', creator: 'ann' },
    5: { assignee: undefined, groups: ['others'], creator: 'ann' },
    6: { state: 'SUSPENDED' },
  });
  const { user } = await renderWorkspace({ service, taskId: '2', pageSize: 2 });
  for (const next of [7, 1]) {
    await user.click(outcome('APPROVE'));
    await shows(next);
    await waitFor(() => expect(opener(next)).toHaveAttribute('aria-current'));
  }
  await user.click(outcome('APPROVE'));
  await waitFor(() => expect(report()).toHaveTextContent(/Task 1.*no more tasks for you/));
  expect(region('payload')).toBeNull();
});

test('no task is skipped in a list that drops each decided one', async () => {
  const memory = queueService(5);
  const service = {
    ...memory,
    listTasks: (query) => memory.listTasks({ ...query, state: 'ASSIGNED' }),
  };
  const { user } = await renderWorkspace({ service, taskId: '2', pageSize: 2 });
  for (const next of [3, 4, 5, 1]) {
    await user.click(outcome('APPROVE'));
    await shows(next);
    await waitFor(() => expect(opener(next)).toHaveAttribute('aria-current'));
  }
});

test('an open task is found behind any number of finished ones', async () => {
  const finished = Array.from({ length: 700 }, (_, at) => [at + 2, { state: 'COMPLETED' }]);
  const service = queueService(702, Object.fromEntries(finished));
  const { user } = await renderWorkspace({ service, taskId: '1', pageSize: 2 });
  await user.click(outcome('APPROVE'));
  await shows(702);
});

test('a claim stays on the task, and giving it away goes on', async () => {
  const service = queueService(2, { 1: { assignee: undefined, groups: ['clerks'] } });
  const { user } = await renderWorkspace({ service, taskId: '1' });
  await user.click(button('Claim'));
  await waitFor(() => expect(outcome('APPROVE')).not.toBeNull());
  expect(report()).toBeEmptyDOMElement();
  await user.click(button('More actions'));
  await user.click(button('Escalate'));
  await user.click(await screen.findByText('Escalate', { selector: 'dialog button' }));
  await shows(2);
  expect(report()).toHaveTextContent('“Task 1” – Escalated.');
});

test('a task that arrives is listed when the person comes back to the window', async () => {
  const service = queueService(1);
  await renderWorkspace({ service });
  service.addTask({ id: '2', definition, assignee: 'ann' });
  window.dispatchEvent(new Event('visibilitychange'));
  await waitFor(() => expect(opener(2)).not.toBeNull());
});

test('a list that cannot be read is not called empty', async () => {
  const memory = queueService(1);
  const listTasks = vi.fn(memory.listTasks);
  const { user } = await renderWorkspace({ service: { ...memory, listTasks }, taskId: '1' });
  listTasks.mockRejectedValue(new TaskError('network', 'down'));
  await user.click(outcome('APPROVE'));
  await waitFor(() => expect(report()).toHaveTextContent(/Approve\. The next task could not be/));
  await shows(1);
});

test('the next task is shown before the service answers for it, and cannot be decided if that is stale', async () => {
  const { memory, user, hold, raise } = await withSecondAhead();
  await raise();
  const release = hold();
  await user.click(outcome('APPROVE'));
  await shows(2);
  expect(amount()).toHaveValue('200');
  await user.click(outcome('APPROVE'));
  release();
  await waitFor(() => expect(region('status')).toHaveTextContent(/Nothing was done.*Amount: 999/));
  expect((await memory.getTask('2')).state).toBe('ASSIGNED');
  await user.click(outcome('APPROVE'));
  await shows(3);
});

test.each([
  ['stops one decision', false],
  ['stops none once it is confirmed', true],
])('a version that replaces the one read ahead is pointed out, and %s', async (_, confirms) => {
  const { memory, user, raise } = await withSecondAhead();
  await raise();
  await user.click(outcome('APPROVE'));
  expect(await screen.findByRole('alert')).toHaveTextContent(/has just changed.*Amount: 999/);
  await user.click(confirms ? button('I have checked it') : outcome('APPROVE'));
  expect((await memory.getTask('2')).state).toBe('ASSIGNED');
  await user.click(outcome('APPROVE'));
  await shows(3);
});

test('a task that a colleague took during a long stay on the last one is passed', async () => {
  const { memory, user } = await withSecondAhead();
  await memory.act('2', { action: 'reassign', version: 1, to: [{ id: 'bob', kind: 'user' }] });
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  await user.click(outcome('APPROVE')).finally(() => vi.useRealTimers());
  await shows(3);
});

test("tasks are read in the page's locale, ahead of time too, and again when that changes", async () => {
  const memory = queueService(2);
  const getTask = vi.fn(memory.getTask);
  const service = { ...memory, getTask };
  const { rerender } = await renderWorkspace({ service, taskId: '1', locale: 'de_CH' });
  const reads = () => getTask.mock.calls.map(([id, options]) => `${id} ${options?.locale}`);
  await waitFor(() => expect(reads()).toEqual(expect.arrayContaining(['1 de-CH', '2 de-CH'])));
  rerender(<TaskWorkspace service={service} taskId="1" locale="fr" />);
  await waitFor(() => expect(reads()).toContain('1 fr'));
});

test('a service with a list and the required members alone is worked through, with no "New request"', async () => {
  const { getTask, getSchema, saveTask, completeTask, listTasks } = queueService(2);
  const service = {
    ...{ getTask, getSchema, saveTask, completeTask },
    listTasks: (query) => listTasks(query).then(({ tasks, hasMore }) => ({ tasks, hasMore })),
  };
  const { user } = await renderWorkspace({ service, taskId: '1' });
  await user.click(outcome('APPROVE'));
  await shows(2);
  await user.keyboard('n?');
  expect(screen.getByRole('dialog')).toHaveTextContent('Open the next task');
  expect(screen.queryByText('New request')).toBeNull();
});

test('"New request" is for those who may start something, is guarded like a task, and leads to its first task', async () => {
  const form = { schema: definition.schema };
  const task = { title: 'Task 9', assignee: 'bob', definition };
  const processes = [
    { id: 'claim', title: 'A claim', startableBy: { users: ['ann'] }, form, task },
  ];
  const service = queueService(1, {}, { processes });
  const { unmount } = await renderWorkspace({ service: service.as('olga') });
  await act(() => service.as('olga').listProcesses());
  expect(screen.queryByText('New request')).toBeNull();
  unmount();

  const onStart = vi.fn();
  const { user } = await renderWorkspace({ service, onStart, drafts: sessionStorage });
  await user.click(await screen.findByRole('button', { name: 'New request' }));
  await user.click(await screen.findByRole('button', { name: 'A claim' }));
  await user.type(await screen.findByLabelText(/Amount/), '4');
  await waitFor(() => expect(JSON.stringify({ ...sessionStorage })).toContain('>4<'));
  await user.click(opener(1));
  await user.click(button('Discard and leave'));
  await shows(1);

  await user.click(await screen.findByRole('button', { name: 'New request' }));
  await user.click(await screen.findByRole('button', { name: 'A claim' }));
  await user.type(await screen.findByLabelText(/Amount/), '5');
  await user.click(opener(1));
  await user.click(button('Stay'));
  await user.click(button('Submit'));
  await user.click(await screen.findByRole('button', { name: 'Open the task' }));
  await shows(9);
  expect(onStart).toHaveBeenCalledOnce();
  expect((await service.getTask(onStart.mock.calls[0][0].taskId)).payload).toContain('>5<');
  await waitFor(() => expect(opener(onStart.mock.calls[0][0].taskId)).not.toBeNull());
});

test('the list holds open tasks, but a look back has finished ones, and so has "All"', async () => {
  const memory = queueService(3, { 1: { dueAt: '2020-01-01T00:00:00Z' } });
  const { user } = await renderWorkspace({ service: memory, taskId: '1' });
  const lists = (...ids) =>
    waitFor(() =>
      expect(
        [...document.querySelectorAll('[data-task]')].map(({ dataset }) => dataset.task),
      ).toEqual(ids),
    );
  const choose = (label, option) =>
    user.selectOptions(screen.getByRole('combobox', { name: label }), option);
  await user.click(outcome('APPROVE'));
  await lists('2', '3');
  await choose('Show', 'Handled by me');
  await lists('1');
  await choose('Show', 'Mine');
  await lists('2', '3');
  await choose('State', 'All');
  await lists('1', '2', '3');
  await choose('Due', 'Overdue');
  await lists();
});
