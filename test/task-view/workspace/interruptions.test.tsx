import { screen, waitFor } from '@testing-library/react';
import { TaskWorkspace } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { expect, test, vi } from 'vitest';
import {
  amount,
  button,
  definition,
  opener,
  outcome,
  queueService,
  renderWorkspace,
  shows,
} from '../../support/render-workspace.js';

const form = { schema: definition.schema };
const processes = [
  { id: 'claim', title: 'A claim', startableBy: 'everyone', form, task: { definition } },
];
const named = (name) => screen.findByRole('button', { name });

test('"New request" begins another after a confirmation, and asks first over a filled form', async () => {
  const onStart = vi.fn();
  const { user } = await renderWorkspace({ service: queueService(1, {}, { processes }), onStart });
  await user.click(await named('New request'));
  await user.click(await named('A claim'));
  await user.type(await screen.findByLabelText(/Amount/), '4');
  await user.click(button('New request'));
  await user.click(button('Stay'));
  expect(amount()).toHaveValue('4');

  await user.click(button('Submit'));
  await screen.findByText('Your request was sent');
  await user.click(button('New request'));
  await user.click(await named('A claim'));
  await user.type(await screen.findByLabelText(/Amount/), '5');
  await user.click(button('Submit'));
  await waitFor(() => expect(onStart).toHaveBeenCalledTimes(2));
  expect(onStart.mock.calls[0][0].id).not.toBe(onStart.mock.calls[1][0].id);
});

test('the facts and "New request" come back after an outage', async () => {
  const memory = queueService(2, {}, { processes });
  let isDown = true;
  const failing =
    (method) =>
    (...args) =>
      isDown ? Promise.reject(new TaskError('network', 'Down')) : memory[method](...args);
  const service = {
    ...memory,
    getTask: failing('getTask'),
    listProcesses: failing('listProcesses'),
  };
  const { user } = await renderWorkspace({ service });
  const row = document.querySelector('[data-task="2"]');
  await waitFor(() => expect(row).toHaveTextContent('could not be loaded'));
  isDown = false;
  await user.click(opener(1));
  await waitFor(() => expect(row).toHaveTextContent('Amount200'));
  await named('New request');
});

test.each([
  ['', null],
  ['Too much', 'Your comment has not been sent.'],
])('Back from an open question with the comment "%s" tells of no write', async (typed, loss) => {
  const tasks = { 2: { definition: { ...definition, commentRequired: ['REJECT'] } } };
  const service = queueService(2, tasks);
  const props = { service, onTaskIdChange: vi.fn() };
  const { user, rerender } = await renderWorkspace({ ...props, taskId: '2' });
  await user.click(outcome('REJECT'));
  const box = await screen.findByLabelText(/^Comment\b/, { selector: 'dialog textarea' });
  if (typed) await user.type(box, typed);
  rerender(<TaskWorkspace {...props} taskId="1" />);
  if (loss) {
    const dialog = await screen.findByRole('dialog', { name: 'Leave without saving?' });
    expect([...dialog.querySelectorAll('p')].map((line) => line.textContent)).toEqual([loss]);
    await user.click(button('Discard and leave'));
  }
  await shows(1);
  expect((await service.getTask('2')).state).toBe('ASSIGNED');
});
