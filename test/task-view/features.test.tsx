import { screen, waitFor, within } from '@testing-library/react';
import { TaskError } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { orderService, users } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { actionButton, region, renderTask } from '../support/render-task.js';

const dialog = () => within(screen.getByRole('dialog'));
async function pick(user, name) {
  await user.click(button('More actions'));
  await user.click(button(name));
  await screen.findByRole('dialog');
}
const losingFirstAnswer = (service, method) => {
  const send = vi.fn(service[method]).mockImplementationOnce(async (...request) => {
    await service[method](...request);
    throw new TaskError('network', 'No answer.');
  });
  return { ...service, [method]: send };
};

test('a task with no features offers none of them', async () => {
  const { user } = await renderTask(orderService());
  await user.click(button('More actions'));
  expect([actionButton('priority'), actionButton('route:APPROVE')]).toEqual([null, null]);
  expect([screen.queryByLabelText('Hide from later tasks'), region('chain')]).toEqual([null, null]);
});

describe('a task that needs a password', () => {
  const SECRET = 'tr0ub4dor &3';
  const guarded = () =>
    orderService({ needsPassword: true }, {}, { users: { ...users, ann: { password: SECRET } } });
  const field = () => dialog().getByLabelText('Your password');

  test('sends no outcome without it, asks again for a wrong one, and keeps the comment', async () => {
    const memory = guarded();
    const completeTask = vi.fn(memory.completeTask);
    const { user } = await renderTask({ ...memory, completeTask });
    await user.click(button('Approve'));
    await screen.findByRole('dialog');
    await user.click(dialog().getByRole('button', { name: 'Approve' }));
    expect(field()).toHaveAccessibleDescription('Enter your password to confirm');
    expect(completeTask).not.toHaveBeenCalled();

    await user.type(dialog().getByLabelText('Comment'), 'Fine');
    await user.type(field(), 'guess{Enter}');
    await screen.findByText('The password is not correct. Enter it again');
    expect(field()).toHaveValue('');
    expect(field()).toHaveFocus();
    expect((await memory.getTask('1')).state).toBe('ASSIGNED');

    await user.type(field(), `${SECRET}{Enter}`);
    await waitFor(async () => expect((await memory.getTask('1')).outcome).toBe('APPROVE'));
    expect(await memory.getComments('1')).toMatchObject([{ text: 'Fine' }]);
  });

  test('keeps it from drafts, callbacks and the page, and so asks again after a failure', async () => {
    const memory = guarded();
    const completeTask = vi.fn(memory.completeTask);
    completeTask.mockRejectedValueOnce(new TaskError('network', 'No answer.'));
    const drafts = { getItem: () => null, setItem: vi.fn(), removeItem: () => {} };
    const [beforeOutcome, onComplete] = [vi.fn(), vi.fn()];
    const { user } = await renderTask(
      { ...memory, completeTask },
      { drafts, beforeOutcome, onComplete },
    );
    await user.type(control('note'), 'x');
    await user.click(button('Approve'));
    await user.type(await screen.findByLabelText('Your password'), `${SECRET}{Enter}`);
    await user.click(await screen.findByRole('button', { name: 'Try again' }));
    expect(await screen.findByLabelText('Your password')).toHaveValue('');
    await waitFor(() => expect(drafts.setItem).toHaveBeenCalled());
    await user.type(field(), `${SECRET}{Enter}`);
    await waitFor(() => expect(onComplete).toHaveBeenCalled());
    const told = [drafts.setItem, beforeOutcome, onComplete].map(({ mock }) => mock.calls);
    expect(JSON.stringify(told) + document.body.innerHTML).not.toContain('tr0ub4dor');
  });

  test('saves without it', async () => {
    const { user, service } = await renderTask(guarded());
    await user.type(control('note'), 'x');
    await user.click(button('Save'));
    await waitFor(async () => expect((await service.getTask('1')).payload).toContain('<note>x<'));
  });
});

describe('an outcome with a route', () => {
  async function routeToBob(user) {
    await pick(user, 'Reject and route…');
    await user.click(await dialog().findByRole('checkbox', { name: /Bob/ }));
    await user.click(dialog().getByRole('button', { name: 'Reject and route' }));
  }

  test('is recorded, and the task goes to the people chosen', async () => {
    const { user, service } = await renderTask(orderService({ features: ['routeTo'] }));
    await user.type(control('note'), 'Too dear');
    await routeToBob(user);
    await waitFor(() => expect(region('status')).toHaveTextContent('This task is with Bob'));
    expect(await service.as('bob').getTask('1')).toMatchObject({
      state: 'ASSIGNED',
      payload: expect.stringContaining('Too dear'),
    });
    expect((await service.getHistory('1')).at(-1)).toMatchObject({ outcome: 'REJECT' });
  });

  test('is checked like any outcome', async () => {
    const payload = '<r><amount>1</amount><note/><line><sku>A</sku><qty>1</qty></line></r>';
    const { user } = await renderTask(orderService({ payload, features: ['routeTo'] }));
    await user.clear(control('line[1]/qty'));
    await user.click(button('More actions'));
    await user.click(button('Approve and route…'));
    await waitFor(() => expect(control('line[1]/qty')).toBeInvalid());
    expect(screen.queryByRole('dialog')).toBeNull();
  });

  test('is known to be done when only its answer was lost', async () => {
    const onComplete = vi.fn();
    const service = losingFirstAnswer(orderService({ features: ['routeTo'] }), 'completeTask');
    const { user } = await renderTask(service, { onComplete });
    await routeToBob(user);
    await user.click(await screen.findByRole('button', { name: 'Try again' }));
    await waitFor(() => expect(onComplete).toHaveBeenCalledOnce());
    expect((await service.getHistory('1')).filter(({ outcome }) => outcome)).toHaveLength(1);
  });
});

test('a new priority keeps the edits and the unsent comment, also when its answer is lost', async () => {
  const onAction = vi.fn();
  const service = losingFirstAnswer(
    orderService({ priority: 3, features: ['priority'] }),
    'setPriority',
  );
  const { user } = await renderTask(service, { onAction });
  await user.type(control('note'), 'Urgent');
  await user.type(screen.getByLabelText('New comment'), 'Not yet');
  await pick(user, 'Change priority…');
  expect(dialog().getByLabelText('Normal')).toBeChecked();
  await user.click(dialog().getByLabelText('Highest'));
  await user.click(dialog().getByRole('button', { name: 'Change priority' }));
  await user.click(await screen.findByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(region('status')).toHaveTextContent('Priority changed.'));
  expect(region('header')).toHaveTextContent('Highest');
  expect(control('note')).toHaveValue('Urgent');
  expect(screen.getByLabelText('New comment')).toHaveValue('Not yet');
  expect(onAction).not.toHaveBeenCalled();
});

describe('a comment that is kept from later tasks', () => {
  const scoped = () => orderService({ features: ['scope'] });
  const scopes = async (service) => (await service.getComments('1')).map(({ scope }) => scope);

  test('is marked, and is not the default', async () => {
    const { user, service } = await renderTask(scoped());
    const comments = within(region('comments'));
    await user.type(comments.getByLabelText('New comment'), 'For all');
    await user.click(button('Add comment'));
    await waitFor(() => expect(comments.getByLabelText('New comment')).toHaveValue(''));
    await user.click(comments.getByLabelText('Hide from later tasks'));
    await user.type(comments.getByLabelText('New comment'), 'For us');
    await user.click(button('Add comment'));
    expect((await comments.findByText('This task only')).closest('li')).toHaveTextContent('For us');
    expect(await scopes(service)).toEqual(['process', 'task']);
  });

  test('stays so through a reload, and when it goes with an outcome', async () => {
    const service = scoped();
    const first = await renderTask(service, { drafts: 'session' });
    await first.user.click(within(region('comments')).getByLabelText('Hide from later tasks'));
    await first.user.type(screen.getByLabelText('New comment'), 'For us');
    first.unmount();

    const { user } = await renderTask(service, { drafts: 'session' });
    await user.click(button('Approve'));
    await screen.findByRole('dialog');
    expect(dialog().getByLabelText('Hide from later tasks')).toBeChecked();
    await user.click(dialog().getByRole('button', { name: 'Approve' }));
    await waitFor(async () => expect(await scopes(service)).toEqual(['task']));
  });
});

describe('with a service that has more than the memory service', () => {
  const ROLE = { id: 'Buyers', kind: 'group', isRole: true };
  function richer() {
    const memory = orderService();
    return {
      ...memory,
      getTask: async (id) => ({ ...(await memory.getTask(id)), features: ['reapproval'] }),
      searchParties: async (id, query, { action }) =>
        action === 'requestInfo'
          ? [{ id: 'carol', kind: 'user' }]
          : [{ id: 'Buyers', kind: 'group' }, ROLE],
      act: vi.fn((id) => memory.getTask(id)),
    };
  }

  test('information is asked of those whom it lists, with reapproval', async () => {
    const { user, service } = await renderTask(richer());
    await pick(user, 'Request information…');
    await user.click(await dialog().findByRole('radio', { name: 'carol' }));
    await user.click(dialog().getByLabelText(/must approve again/));
    await user.click(dialog().getByRole('button', { name: 'Request information' }));
    await waitFor(() => expect(service.act).toHaveBeenCalled());
    expect(service.act.mock.calls[0][1]).toMatchObject({ to: [{ id: 'carol' }], reapproval: true });
  });

  test('a role is told from the group of the same name', async () => {
    const { user, service } = await renderTask(richer());
    await pick(user, 'Reassign…');
    await user.click(await dialog().findByRole('checkbox', { name: 'Buyers Role' }));
    expect(dialog().getByRole('checkbox', { name: 'Buyers Group' })).not.toBeChecked();
    await user.click(dialog().getByRole('button', { name: 'Reassign' }));
    await waitFor(() => expect(service.act).toHaveBeenCalled());
    expect(service.act.mock.calls[0][1].to).toEqual([ROLE]);
  });
});

test('the chain shows who decided what, how a vote stands, and who is to come', async () => {
  const party = (name) => ({ id: name.toLowerCase(), kind: 'user', name });
  const chain = [
    { state: 'past', participants: [{ party: party('Bob'), outcome: 'APPROVE' }] },
    {
      ...{ title: 'Board', state: 'current', kind: 'vote' },
      participants: [{ party: party('Ann') }, { party: party('Olga'), outcome: 'REJECT' }],
    },
    { state: 'future', kind: 'fyi', participants: [{ party: party('Carol') }] },
  ];
  await renderTask({ ...orderService({ features: ['chain'] }), getChain: async () => chain });
  const current = await screen.findByRole('listitem', { current: 'step' });
  const steps = [...current.parentElement.children];
  expect(steps.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim())).toEqual([
    'DoneBob Approve',
    'Board Now · 1 of 2 votedAnn Olga Reject',
    'To come · For informationCarol',
  ]);
});
