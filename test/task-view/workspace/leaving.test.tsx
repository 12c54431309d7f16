import { screen, waitFor } from '@testing-library/react';
import { TaskWorkspace } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import {
  amount,
  button,
  holdable,
  opener,
  outcome,
  queueService,
  renderWorkspace,
  report,
  shows,
} from '../../support/render-workspace.js';

function Routed(props) {
  const [taskId, setTaskId] = useState(props.taskId);
  return (
    <>
      <button onClick={() => setTaskId('3')}>{`At ${taskId}`}</button>
      <TaskWorkspace {...props} taskId={taskId} onTaskIdChange={setTaskId} />
    </>
  );
}

test('a host that controls the selection is only asked', async () => {
  const onTaskIdChange = vi.fn();
  const props = { service: queueService(2), taskId: undefined, onTaskIdChange };
  const { user, rerender } = await renderWorkspace(props);
  await user.click(opener(2));
  expect([onTaskIdChange.mock.calls, document.querySelector('.htf-task')]).toEqual([[['2']], null]);
  rerender(<TaskWorkspace {...props} taskId="2" />);
  await shows(2);
});

test("a router's move leaves the focus in the host's page, and a report outlasts the move that follows it", async () => {
  const { user } = await renderWorkspace({ service: queueService(4), taskId: '1' }, Routed);
  await user.click(button('At 1'));
  await shows(3);
  expect(button('At 3')).toHaveFocus();
  await user.click(outcome('APPROVE'));
  await shows(4);
  expect(report()).toHaveTextContent('Task 3');
  expect(button('At 4')).toBeVisible();
});

test.each([
  ['a row', (user) => user.click(opener(3)), '3'],
  ['a key', (user) => (outcome('APPROVE').focus(), user.keyboard('j')), '2'],
  ['the router', (user) => user.click(button('At 1')), '3'],
  ['the way back', (user) => user.click(screen.getByText('Back to the tasks')), undefined],
])('an edit is not dropped by %s without a question', async (_, leave, target) => {
  const service = queueService(3);
  const { user } = await renderWorkspace({ service, taskId: '1' }, Routed);
  await user.type(amount(), '7');
  await leave(user);
  expect(await screen.findByRole('dialog')).toHaveTextContent('changes to the form are not saved');
  await user.click(button('Stay'));
  expect([amount().value, button(/^At/).textContent]).toEqual(['1007', 'At 1']);

  await leave(user);
  await user.click(await screen.findByText('Discard and leave'));
  await (target ? shows(target) : waitFor(() => expect(amount()).toBeNull()));
  expect([screen.queryByRole('dialog'), button(/^At/).textContent]).toEqual([null, `At ${target}`]);
  expect((await service.getTask('1')).version).toBe(1);
});

test('"Save and leave" leaves only once the save has worked', async () => {
  const memory = queueService(2);
  const saveTask = vi.fn(memory.saveTask).mockRejectedValueOnce(new TaskError('network', 'down'));
  const { user } = await renderWorkspace({ service: { ...memory, saveTask }, taskId: '1' });
  await user.type(amount(), '7');
  await user.click(opener(2));
  await user.click(button('Save and leave'));
  await screen.findByText('The server could not be reached');
  expect([screen.queryByRole('dialog'), amount().value]).toEqual([null, '1007']);
  await user.click(opener(2));
  await user.click(button('Save and leave'));
  await shows(2);
  expect((await memory.getTask('1')).payload).toContain('1007');
});

test('a comment and an upload are named, and discarding ends the upload and the draft', async () => {
  const addAttachment = vi.fn(() => new Promise(() => undefined));
  const service = { ...queueService(2), addAttachment };
  const { user } = await renderWorkspace({ service, taskId: '1', drafts: sessionStorage });
  await user.type(await screen.findByLabelText('New comment'), 'Hm');
  await user.upload(document.querySelector('input[type=file]'), new File(['x'], 'a.txt'));
  await waitFor(() => expect(sessionStorage).toHaveLength(1));
  await user.click(opener(2));
  expect(screen.getByRole('dialog')).toHaveTextContent(/comment has not.*1 attachment has not/);
  expect(screen.queryByText('Save and leave')).toBeNull();
  await user.click(button('Discard and leave'));
  await shows(2);
  expect([addAttachment.mock.calls[0][2].signal.aborted, sessionStorage.length]).toEqual([true, 0]);
});

test("a move during a decision waits for it, and wins over the queue's", async () => {
  const [service, hold] = holdable(queueService(3), 'completeTask');
  const { user } = await renderWorkspace({ service, taskId: '1' }, Routed);
  const release = hold();
  await user.click(outcome('APPROVE'));
  await user.click(opener(3));
  await shows(1);
  release();
  await shows(3);
  expect(report()).toHaveTextContent('“Task 1” – Completed: Approve.');
});

test('a decision that fails while a move waits keeps the person on its task', async () => {
  const completeTask = () => Promise.reject(new TaskError('invalid', 'No budget.'));
  const [service, hold] = holdable({ ...queueService(3), completeTask }, 'completeTask');
  const { user } = await renderWorkspace({ service, taskId: '1' }, Routed);
  const release = hold();
  await user.click(outcome('APPROVE'));
  await user.click(button('At 1'));
  expect(await screen.findByRole('dialog', {}, { timeout: 10_000 })).toHaveTextContent(
    'still being sent',
  );
  release();
  await screen.findByText('The server refused the request');
  await shows(1);
  expect([screen.queryByRole('dialog'), button(/^At/).textContent]).toEqual([null, 'At 1']);
});
