import { act, render, screen, waitFor } from '@testing-library/react';
import { useHumanTask } from 'human-task-form';
import { TaskError } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { actionButton, region, renderTask } from '../support/render-task.js';
import { el, OPTIONAL, reader, rootXsd } from '../support/schemas.js';
import { httpService, loseAnswer, loseRequest } from '../support/sign-in.js';
import { setUp } from '../services/oracle/setup.js';

const sharedTask = (definition?) => orderService({ assignee: undefined }, definition);
const NO_HISTORY = { access: { history: { owner: 'read' } } };

async function decideAs(engine, name, { id = '1', ...more } = {}) {
  const { payload, version } = await engine.as(name).getTask(id);
  await engine.as(name).completeTask(id, { payload, version, outcome: 'APPROVE', ...more });
}

async function actAs(engine, name, action, { id = '1', ...more } = {}) {
  const { version } = await engine.as(name).getTask(id);
  await engine.as(name).act(id, { action, version, ...more });
}

async function approveWith(user, comment) {
  await user.type(await screen.findByLabelText('New comment'), comment);
  await user.click(button('Approve'));
  await user.click(document.querySelector('dialog .htf-primary'));
}

const expectStatus = (text) => waitFor(() => expect(region('status')).toHaveTextContent(text));

describe('when Bob has approved, and Ann approves on her stale page', () => {
  test.each([
    ['the memory service', (engine) => engine],
    ['the HTTP service', (engine) => httpService(engine, { user: 'ann' })],
  ])('she is told that he decided, and keeps her comment, with %s', async (_, connect) => {
    const [engine, onComplete] = [sharedTask(), vi.fn()];
    const { user } = await renderTask(connect(engine), { onComplete });
    await decideAs(engine, 'bob');
    await approveWith(user, 'Mind the limit');
    await expectStatus(/Nothing was done.*Bob has already decided this task: Approve.*not sent/);
    expect(screen.getByLabelText('New comment')).toHaveValue('Mind the limit');
    expect(onComplete).not.toHaveBeenCalled();
  });

  test('she is told so with no comment too, and when his comment is the same as hers', async () => {
    for (const comment of [undefined, 'OK']) {
      const [engine, onComplete] = [sharedTask(), vi.fn()];
      const { user, unmount } = await renderTask(engine, { onComplete });
      await decideAs(engine, 'bob', { comment });
      await (comment ? approveWith(user, comment) : user.click(button('Approve')));
      await expectStatus('Bob has already decided');
      expect(onComplete).not.toHaveBeenCalled();
      unmount();
    }
  });

  test('with no history to read, the holder is named', async () => {
    const engine = orderService({}, NO_HISTORY);
    const { user } = await renderTask(engine);
    await actAs(engine, 'olga', 'reassign', { to: [{ id: 'bob', kind: 'user' }] });
    await decideAs(engine, 'bob');
    vi.spyOn(engine, 'completeTask').mockRejectedValue(new TaskError('conflict', 'Stale.'));
    const seen = { ...(await engine.as('bob').getTask('1')), user: { id: 'ann' } };
    vi.spyOn(engine, 'getTask').mockResolvedValue(seen);
    await user.click(button('Approve'));
    await expectStatus('Bob has already decided');
  });

  test('she is told so by Oracle, where he took the task over', async () => {
    const [{ oracle, ann, id }, onComplete] = [await setUp(), vi.fn()];
    const { user } = await renderTask(ann, { taskId: id, onComplete });
    await actAs(oracle, 'ann', 'delegate', { id, to: [{ id: 'bob', kind: 'user' }] });
    await decideAs(oracle, 'bob', { id });
    await approveWith(user, 'Mind the limit');
    await expectStatus(/bob has already decided/i);
    expect(screen.getByLabelText('New comment')).toHaveValue('Mind the limit');
    expect(onComplete).not.toHaveBeenCalled();
  });
});

test('her own approval in another tab does not pass for one with a comment', async () => {
  const [engine, onComplete] = [orderService(), vi.fn()];
  const { user } = await renderTask(engine, { onComplete });
  await decideAs(engine, 'ann');
  await approveWith(user, 'Mind the limit');
  await expectStatus('Nothing was done');
  expect(screen.getByLabelText('New comment')).toHaveValue('Mind the limit');
  expect(onComplete).not.toHaveBeenCalled();
});

describe('after an outcome that got no answer', () => {
  async function approveInVain(engine, lose) {
    const onComplete = vi.fn();
    const view = await renderTask(engine, { onComplete });
    lose(engine, 'completeTask');
    await view.user.click(button('Approve'));
    await screen.findByText('Down.');
    return { ...view, onComplete };
  }

  test('the same outcome of Bob’s is his, and "Try again" goes', async () => {
    const { service, refetch, onComplete } = await approveInVain(sharedTask(), loseRequest);
    await decideAs(service, 'bob');
    await refetch();
    await expectStatus('Bob has already decided');
    expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
    expect(onComplete).not.toHaveBeenCalled();
  });

  test.each([
    ['the history', sharedTask],
    ['her holding the task', () => orderService({}, NO_HISTORY)],
  ])('%s shows that it was hers', async (_, create) => {
    const { user, onComplete } = await approveInVain(create(), loseAnswer);
    await user.click(button('Try again'));
    await waitFor(() => expect(onComplete).toHaveBeenCalledOnce());
  });

  test('where nothing shows who decided, she is told that', async () => {
    const { user, onComplete } = await approveInVain(sharedTask(NO_HISTORY), loseAnswer);
    await user.click(button('Try again'));
    await expectStatus('someone else may have done that');
    expect(onComplete).not.toHaveBeenCalled();
  });
});

describe('an action that someone else has taken first', () => {
  async function suspend(user) {
    await user.click(button('More actions'));
    await user.click(actionButton('suspend'));
    await user.type(screen.getByLabelText('Comment'), 'Until Monday');
    await user.click(document.querySelector('dialog .htf-primary'));
  }

  test('is not reported as hers', async () => {
    const onAction = vi.fn();
    const { user, service } = await renderTask(orderService(), { onAction });
    await actAs(service, 'olga', 'suspend');
    await suspend(user);
    await expectStatus(/Nothing was done.*Olga has acted on this task/);
    expect(screen.getByLabelText('New comment')).toHaveValue('Until Monday');
    expect(onAction).not.toHaveBeenCalled();
  });

  test('holds hers up though it is the save before it that finds out', async () => {
    const task = { assignee: 'bob', owners: ['ann', 'olga'] };
    const { user, service } = await renderTask(orderService(task));
    await user.type(control('note'), 'mine');
    await actAs(service, 'olga', 'reassign', { to: [{ id: 'carol', kind: 'user' }] });
    await suspend(user);
    await expectStatus('Nothing was done');
    expect((await service.getTask('1')).state).toBe('ASSIGNED');
  });
});

test('fifty people who save different fields at once are all saved', async () => {
  const names = Array.from({ length: 50 }, (_, index) => `u${index}`);
  const xsd = rootXsd(names.map((name) => el(name, 'xs:string', OPTIONAL)).join(''));
  const options = { read: reader({ 'order.xsd': xsd }), users: undefined };
  const engine = orderService({ payload: '<r/>', owners: names }, { readOnly: [] }, options);
  const forms = new Map();
  function Form({ name }) {
    forms.set(name, useHumanTask({ taskId: '1', service: engine.as(name) }));
    return null;
  }
  render(names.map((name) => <Form key={name} name={name} />));
  await waitFor(() => expect([...forms.values()].every(({ payload }) => payload)).toBe(true), {
    timeout: 20_000,
  });
  const saved = await act(() =>
    Promise.all(
      names.map((name) => {
        forms.get(name).payload.setValue(name, 'here');
        return forms.get(name).save();
      }),
    ),
  );
  expect(saved).toEqual(names.map(() => true));
  const all = names.map((name) => `<${name}>here</${name}>`).join('');
  expect((await engine.getTask('1')).payload.replace(/\s/g, '')).toBe(`<r>${all}</r>`);
});

test('a service that refuses the same version again and again is given up on', async () => {
  const { user, service } = await renderTask(orderService());
  const save = vi.spyOn(service, 'saveTask').mockRejectedValue(new TaskError('conflict', 'No.'));
  await user.type(control('note'), 'mine');
  await user.click(button('Save'));
  await screen.findByText('No.');
  expect([save.mock.calls.length, control('note').value]).toEqual([8, 'mine']);
});
