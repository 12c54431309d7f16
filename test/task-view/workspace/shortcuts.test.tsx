import { fireEvent, screen, waitFor } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import {
  amount,
  button,
  opener,
  outcome,
  queueService,
  renderWorkspace,
  shows,
} from '../../support/render-workspace.js';

afterEach(() => localStorage.clear());

test('J and K go through the list across its pages, on a Cyrillic keyboard too', async () => {
  const { user } = await renderWorkspace({ service: queueService(3), taskId: '2', pageSize: 2 });
  outcome('APPROVE').focus();
  await user.keyboard('j');
  await shows(3);
  await waitFor(() => expect(opener(3)).toHaveAttribute('aria-current'));
  fireEvent.keyDown(document.activeElement, { key: 'л', code: 'KeyK' });
  await shows(2);
  await waitFor(() => expect(opener(2)).toHaveAttribute('aria-current'));
});

test('a digit goes to its outcome and decides nothing, and the other keys go where they say', async () => {
  const service = queueService(1);
  const { user } = await renderWorkspace({ service, taskId: '1' });
  const comment = await screen.findByLabelText('New comment');
  const places = {
    2: outcome('REJECT'),
    l: opener(1),
    c: comment,
    '/': screen.getByLabelText('Search tasks'),
  };
  for (const [key, place] of Object.entries(places)) {
    button('Save').focus();
    await user.keyboard(key);
    expect(place).toHaveFocus();
  }
  expect([comment.value, (await service.getTask('1')).state]).toEqual(['', 'ASSIGNED']);
});

test('no shortcut fires while typing, from outside, with a modifier or from a held key', async () => {
  const onTaskIdChange = vi.fn();
  const { user } = await renderWorkspace({ service: queueService(2), taskId: '1', onTaskIdChange });
  const isTaken = (target, more?) => !fireEvent.keyDown(target, { key: 'j', ...more });
  const typedIn = [
    amount(),
    screen.getByLabelText('Search tasks'),
    screen.getAllByRole('combobox')[0],
  ];
  for (const target of [...typedIn, await screen.findByLabelText('New comment'), document.body])
    expect(isTaken(target)).toBe(false);
  for (const more of [
    { ctrlKey: true },
    { metaKey: true },
    { altKey: true },
    { isComposing: true },
  ])
    expect(isTaken(button('Save'), more)).toBe(false);
  isTaken(button('Save'), { repeat: true });
  await user.click(button('Keyboard shortcuts'));
  expect(isTaken(button('Close'))).toBe(false);
  await user.click(button('Close'));
  expect(onTaskIdChange).not.toHaveBeenCalled();
  await user.keyboard('j');
  expect(onTaskIdChange.mock.calls).toEqual([['2']]);
});

test('the person can turn the shortcuts off, which is remembered, and on again', async () => {
  const props = { service: queueService(1), taskId: '1' };
  const { user, unmount } = await renderWorkspace(props);
  const toggle = async () => {
    await user.click(button('Keyboard shortcuts'));
    await user.click(screen.getByLabelText('Use keyboard shortcuts'));
    await user.click(button('Close'));
  };
  await toggle();
  unmount();
  await renderWorkspace(props);
  button('Save').focus();
  await user.keyboard('1?');
  expect(button('Save')).toHaveFocus();
  await toggle();
  await user.keyboard('1');
  expect(outcome('APPROVE')).toHaveFocus();
});

test('the host can leave them out', async () => {
  const { user } = await renderWorkspace({
    service: queueService(1),
    taskId: '1',
    shortcuts: false,
  });
  button('Save').focus();
  await user.keyboard('1?');
  expect(button('Save')).toHaveFocus();
  expect(screen.queryByText('Keyboard shortcuts')).toBeNull();
});

test('B goes to the bar of the ticked tasks, and so does a digit in the list', async () => {
  const { user } = await renderWorkspace({ service: queueService(3), taskId: '1' });
  const inBar = (name) => document.querySelector(`[data-region=bulk] [data-outcome=${name}]`);
  opener(2).focus();
  await user.keyboard('1');
  expect(outcome('APPROVE')).toHaveFocus();

  opener(2).focus();
  await user.keyboard('x');
  await waitFor(() => expect(inBar('REJECT')).not.toBeNull());
  await user.keyboard('2');
  expect(inBar('REJECT')).toHaveFocus();

  button('Save').focus();
  await user.keyboard('2');
  expect(outcome('REJECT')).toHaveFocus();
  await user.keyboard('b');
  expect(inBar('APPROVE')).toHaveFocus();
});
