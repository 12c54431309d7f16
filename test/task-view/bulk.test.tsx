import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { HumanTaskForm, TaskInbox } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { orderOf, orderQueue } from '../support/order-queue.js';

const one = (selector) => document.querySelector(selector);
const find = (selector) =>
  waitFor(() => expect(one(selector)).not.toBeNull(), { timeout: 20_000 }).then(() =>
    one(selector),
  );
const tick = (id) => one(`[data-task="${id}"] input`);
const ticked = () =>
  [...document.querySelectorAll('[data-task]:has(:checked)')].map((row) => row.dataset.task).join();
const entry = (id) => one(`[data-bulk-task="${id}"]`);
const results = () =>
  Object.fromEntries(
    [...document.querySelectorAll('[data-bulk-task]')].map(({ dataset }) => [
      dataset.bulkTask,
      dataset.result,
    ]),
  );
const APPROVE = '[data-outcome="APPROVE"]';
const completed = async (service) =>
  (await service.listTasks({ state: 'COMPLETED', limit: 100 })).tasks.map(({ id }) => id);

function pending() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

async function tickAll(service, props = {}, beside = null) {
  const view = render(
    <StrictMode>
      <TaskInbox service={service} facts bulk {...props} />
      {beside}
    </StrictMode>,
  );
  await userEvent.click(await find('.htf-tick-all input'));
  return view;
}
async function ask(button = APPROVE) {
  await userEvent.click(await find(`[data-region="bulk"] ${button}`));
  return find(`dialog ${button}:enabled`);
}
async function confirm(button = APPROVE) {
  await userEvent.click(one(`dialog ${button}`));
  await find('[data-phase="ended"]');
}
async function change(service, id) {
  const { version } = await service.as('olga').getTask(id);
  await service.as('olga').saveTask(id, { payload: orderOf(id, '999999.00'), version });
}

test('of fifty tasks, one invalid and one changed meanwhile, exactly 48 complete', async () => {
  const service = orderQueue(50, (number) => number === 7 && { payload: orderOf(7, 'much') });
  const onSelect = vi.fn();
  const onComplete = vi.fn();
  await tickAll(service, { onSelect, onComplete });
  await userEvent.click(screen.getByText('Select all pages'));
  await screen.findByText('All pages are selected');
  await ask();
  await waitFor(() => expect(entry(33)).toHaveTextContent(/Supplier 33.*PO-33.*3,300.50/));
  await change(service, '33');
  await userEvent.type(screen.getByLabelText('Comment'), 'Fine');
  await confirm();

  const done = await completed(service);
  expect(done).toHaveLength(48);
  expect(done.filter((id) => id === '7' || id === '33')).toEqual([]);
  expect(onComplete).toHaveBeenCalledTimes(48);
  expect(await service.getTask('50')).toMatchObject({ outcome: 'APPROVE', payload: orderOf(50) });
  expect(await service.getComments('50')).toMatchObject([{ text: 'Fine' }]);
  expect(one('dialog [role=status]')).toHaveTextContent('48 of 50 done. 2 need your attention.');
  expect(entry(7)).toHaveTextContent('Amount: Enter a number');
  expect(entry(33)).toHaveTextContent('the task has changed meanwhile');
  expect(entry(33)).toHaveTextContent('3,300.50');

  await userEvent.click(within(entry(33)).getByText('Open the task'));
  expect(onSelect.mock.calls[0][0].id).toBe('33');
  expect(one('dialog')).toBeNull();
  expect(one('[data-region="bulk"]')).toHaveTextContent('2 selected');
  await userEvent.click(screen.getByText('Last results'));
  expect(entry(7)).toHaveTextContent('Amount: Enter a number');
}, 60_000);

test('a task that changes after it was ticked is left, and a second try shows it as it is', async () => {
  const service = orderQueue(2);
  await tickAll(service);
  await waitFor(() => expect(one('[data-task="2"]')).toHaveTextContent('200.50'));
  await change(service, '2');
  await ask();
  await confirm();
  expect(results()).toEqual({ 1: 'done', 2: 'changed' });

  await userEvent.click(screen.getByText('Close'));
  await ask();
  await waitFor(() => expect(entry(2)).toHaveTextContent('999,999.00'));
  await confirm();
  expect(await completed(service)).toEqual(['1', '2']);
});

test('ranges are ticked with Shift, by pointer and by keyboard, and stay through paging', async () => {
  const user = userEvent.setup();
  render(
    <TaskInbox service={orderQueue(8, (n) => n === 3 && { state: 'EXPIRED' })} bulk pageSize={6} />,
  );
  await user.click(await find('[data-task="1"] input'));
  await user.keyboard('{Shift>}');
  await user.click(tick(4));
  await user.keyboard('{/Shift}');
  expect(ticked()).toBe('1,2,4');
  await user.keyboard('{ArrowUp} {ArrowDown}{Shift>}{ArrowDown}{ArrowDown}{/Shift}');
  expect(ticked()).toBe('1,4,5,6');
  await user.click(screen.getByText('Next'));
  await user.click(await find('[data-task="8"] input'));
  expect(one('[data-region="bulk"]')).toHaveTextContent('5 selected');
  await user.click(screen.getByText('Clear selection'));
  expect(one('[data-region="bulk"]')).toBeNull();
  await waitFor(() => expect(one('.htf-inbox')).toHaveFocus());
});

test("only shared outcomes are offered, and a task that is not the user's is left out", async () => {
  const service = orderQueue(3, (number) => {
    if (number === 2) return { definition: { outcomes: ['HOLD', 'APPROVE'] } };
    return number === 3 && { assignee: undefined, groups: ['clerks'] };
  });
  await tickAll(service);
  await find('[data-region="bulk"] [data-action="claim"]');
  expect([...document.querySelectorAll('[data-outcome]')].map((each) => each.textContent)).toEqual([
    'Approve',
  ]);
  await ask();
  expect(entry(3)).toHaveTextContent('Claim it to work on it');
  await confirm();
  expect(await completed(service)).toEqual(['1', '2']);

  await userEvent.click(screen.getByText('Close'));
  await ask('[data-action="claim"]');
  await confirm('[data-action="claim"]');
  expect((await service.getTask('3')).assignee).toBe('ann');
});

test('reassigns to one choice of people', async () => {
  const service = orderQueue(2);
  const onAction = vi.fn();
  await tickAll(service, { onAction });
  await userEvent.click(await ask('[data-action="reassign"]'));
  await screen.findByText('Choose who gets the task');
  await userEvent.click(await screen.findByLabelText(/^Bob/));
  await confirm('[data-action="reassign"]');
  expect((await service.as('bob').listTasks({ assignment: 'mine' })).tasks).toHaveLength(2);
  expect(onAction.mock.calls.map(([action]) => action)).toEqual(['reassign', 'reassign']);
});

test("the host's rules, checks, warnings and last step apply to each task", async () => {
  const service = orderQueue(
    5,
    (n) =>
      n === 1 && {
        definition: {
          rules: { version: 1, rules: [{ path: 'reason', outcome: 'APPROVE', required: true }] },
        },
      },
  );
  const rules = {
    rules: [
      {
        path: 'amount',
        check: async ({ value }) => (value('.') === '200.50' ? 'Over budget' : undefined),
      },
      {
        path: 'orderNumber',
        check: ({ value }) =>
          value('.') === 'PO-3' ? { message: 'Seen before', severity: 'warning' } : undefined,
      },
    ],
  };
  const dialogs = [];
  const beforeOutcome = ({ task }) => (dialogs.push(one('dialog')), task.id !== '4');
  await tickAll(service, { rules, beforeOutcome });
  await ask();
  await confirm();
  expect(results()).toEqual({ 1: 'invalid', 2: 'invalid', 3: 'warned', 4: 'calledOff', 5: 'done' });
  expect(entry(2)).toHaveTextContent('Over budget');
  expect(entry(3)).toHaveTextContent('Seen before');
  expect(dialogs).toEqual([null, null]);
  expect(await completed(service)).toEqual(['5']);
});

test('one task that needs a comment or a password has it asked for, and a wrong one is tried once', async () => {
  const service = orderQueue(3, (number) => ({
    needsPassword: number > 1,
    definition: { commentRequired: number === 3 ? ['APPROVE'] : [] },
  }));
  const complete = vi.spyOn(service, 'completeTask');
  await tickAll(service);
  await userEvent.click(await ask());
  expect(screen.getByLabelText(/^Comment/)).toHaveFocus();
  await userEvent.keyboard('Checked');
  await userEvent.type(screen.getByLabelText(/^Your password/), 'wrong{Enter}');
  await screen.findByText(/The password is not correct/);
  expect(complete.mock.calls.map(([, { password }]) => password)).toEqual([undefined, 'wrong']);
  expect(screen.getByLabelText(/^Your password/)).toHaveValue('');
  await userEvent.keyboard('right{Enter}');
  await find('[data-phase="ended"]');
  expect(await completed(service)).toEqual(['1', '2', '3']);
  expect(await service.getComments('3')).toMatchObject([{ text: 'Checked' }]);
});

test('a cancel waits for the write that is under way, and sends no other', async () => {
  const service = orderQueue(4);
  const { completeTask } = service;
  const held = pending();
  const complete = vi.spyOn(service, 'completeTask').mockImplementation(async (id, ...rest) => {
    if (id === '2') await held.promise;
    return completeTask(id, ...rest);
  });
  await tickAll(service);
  await userEvent.dblClick(await ask());
  await waitFor(() => expect(complete).toHaveBeenCalledTimes(2));
  expect(screen.getByRole('progressbar')).toHaveAccessibleName('Processed 1 of 4…');
  await userEvent.click(screen.getByText('Cancel'));
  held.resolve();
  await find('[data-phase="ended"]');
  expect(results()).toEqual({ 1: 'done', 2: 'done', 3: 'cancelled', 4: 'cancelled' });
  expect(await completed(service)).toEqual(['1', '2']);
});

test('a lost answer is a failure only if the write is seen not to have landed', async () => {
  const service = orderQueue(4);
  const { completeTask, getTask } = service;
  const lost = new TaskError('network', 'No answer');
  await tickAll(service);
  await ask();
  vi.spyOn(service, 'getTask').mockImplementation((id) =>
    id === '4' ? Promise.reject(lost) : getTask(id),
  );
  const complete = vi.spyOn(service, 'completeTask').mockImplementation(async (id, ...rest) => {
    if (id === '1') await completeTask(id, ...rest);
    if (id === '2') setTimeout(() => completeTask(id, ...rest), 300);
    throw lost;
  });
  await confirm();
  expect(results()).toEqual({ 1: 'done', 2: 'done', 3: 'failed', 4: 'unknown' });
  expect(complete).toHaveBeenCalledTimes(4);
});

test('an open form is decided only if it has no unsaved edits, and then shows that', async () => {
  const service = orderQueue(2);
  const forms = ['1', '2'].map((id) => <HumanTaskForm key={id} service={service} taskId={id} />);
  await tickAll(service, {}, forms);
  await userEvent.type(await find('[data-path="reason"] input'), 'Wait');
  await ask();
  expect(entry(1)).toHaveTextContent('unsaved input');
  await confirm();
  expect(await completed(service)).toEqual(['2']);
  expect(one('[data-path="reason"] input')).toHaveValue('Wait');
  await find('.htf-header [data-state="COMPLETED"]');
});

test('a task with a draft is left alone', async () => {
  const service = orderQueue(2);
  const form = render(<HumanTaskForm service={service} taskId="1" drafts="session" />);
  await userEvent.type(await find('[data-path="reason"] input'), 'Wait');
  form.unmount();
  await tickAll(service, { drafts: 'session' });
  await ask();
  await confirm();
  sessionStorage.clear();
  expect(results()).toEqual({ 1: 'unsaved', 2: 'done' });
});

test('a run ends when another user signs in', async () => {
  const service = orderQueue(3);
  const held = pending();
  const beforeOutcome = vi.fn(() => held.promise);
  const view = await tickAll(service, { beforeOutcome });
  await userEvent.click(await ask());
  await waitFor(() => expect(beforeOutcome).toHaveBeenCalled());
  const ended = vi.spyOn(service, 'completeTask');
  view.rerender(<TaskInbox service={service.as('bob')} bulk />);
  held.resolve(true);
  await new Promise((resolve) => setTimeout(resolve, 100));
  expect(ended).not.toHaveBeenCalled();
  expect(beforeOutcome).toHaveBeenCalledTimes(1);
});

test('a comment outlives a dialog that is closed, and a write that hangs lets the person out', async () => {
  const service = orderQueue(2);
  const { completeTask } = service;
  const held = pending();
  const complete = vi
    .spyOn(service, 'completeTask')
    .mockImplementation((...call) => held.promise.then(() => completeTask(...call)));
  await tickAll(service);
  await ask();
  await userEvent.type(screen.getByLabelText('Comment'), 'Fine');
  await userEvent.click(screen.getByText('Cancel'));
  await userEvent.click(await ask());
  await waitFor(() => expect(complete).toHaveBeenCalled());
  await userEvent.click(screen.getByText('Cancel'));
  await userEvent.click(screen.getByText('Close'));
  expect(one('dialog')).toBeNull();
  held.resolve();
  await waitFor(() => expect(ticked()).toBe('2'));
  await userEvent.click(screen.getByText('Last results'));
  expect(results()).toEqual({ 1: 'done', 2: 'cancelled' });
  expect(await service.getComments('1')).toMatchObject([{ text: 'Fine' }]);
});

test('the dialog puts first what was changed since it arrived, less what is withheld', async () => {
  const access = { items: { margin: { owner: 'write' } } };
  const memory = orderQueue(4, () => ({ definition: { access } }));
  const olga = memory.as('olga');
  const saved = { 2: orderOf(2), 3: orderOf(3, '999999.00') };
  for (const [id, payload] of Object.entries(saved)) {
    const { version } = await olga.getTask(id);
    await olga.saveTask(id, { version, payload: payload.replace('77', '55') });
  }
  const getInitialPayload = (task) =>
    task.id === '4'
      ? Promise.reject(new TaskError('network', 'Down'))
      : memory.getInitialPayload(task);
  await tickAll({ ...memory, getInitialPayload });
  await ask();
  await waitFor(() => expect(entry(4)).toHaveTextContent('What changed here could not be loaded'));

  expect(one('[data-bulk-task]')).toBe(entry(3));
  expect(entry(3)).toHaveTextContent(/1 change since.*Amount Was: 300.50 Now: 999,999.00/);
  expect(document.querySelectorAll('dialog [data-changes]')).toHaveLength(1);
  expect(one('dialog')).not.toHaveTextContent(/Margin|55|77/);
  expect(one('dialog [role=status]')).toHaveTextContent('1 has been changed since it arrived.');
});

test('a task that could not be read earlier is not left out once it can be', async () => {
  const memory = orderQueue(2);
  let isDown = true;
  const getTask = (id) =>
    isDown && id === '2' ? Promise.reject(new TaskError('network', 'Down')) : memory.getTask(id);
  await tickAll({ ...memory, getTask });
  await screen.findByText(/Not all of them could be loaded/);
  isDown = false;
  await ask();
  await confirm();
  expect(results()).toEqual({ 1: 'done', 2: 'done' });
});

test('Enter on a tick box goes to the bar', async () => {
  await tickAll(orderQueue(3));
  const approve = await find(`[data-region="bulk"] ${APPROVE}`);
  for (const box of [one('.htf-tick-all input'), tick(1)]) {
    box.focus();
    await userEvent.keyboard('{Enter}');
    expect([document.activeElement, one('dialog')]).toEqual([approve, null]);
  }
});
