import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { HumanTaskForm } from 'human-task-form';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { order, orderService } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { renderTask } from '../support/render-task.js';
import { deferred, httpService, loseRequest, ownService } from '../support/sign-in.js';

/** With no assignee, the task is as much Bob's as Ann's, so the engine would take a write of either. */
const sharedTask = () => orderService({ assignee: undefined });
const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 50)));
const dropFile = () =>
  fireEvent.drop(document.querySelector('.htf-drop'), {
    dataTransfer: { files: [new File(['x'], 'a.txt')] },
  });

async function expectUntouched(engine) {
  await settle();
  expect((await engine.getHistory('1')).map(({ action }) => action)).toEqual(['create']);
  expect((await engine.getTask('1')).payload).toBe(order);
}

async function approveUpToLastStep(user, lastStep) {
  await user.type(control('note'), 'by Ann');
  await user.click(button('Approve'));
  await waitFor(() => expect(lastStep.beforeOutcome).toHaveBeenCalled());
}

function pendingStep() {
  const { promise, resolve } = deferred();
  return { beforeOutcome: vi.fn(() => promise), onComplete: vi.fn(), pass: () => resolve(true) };
}

beforeEach(() => localStorage.clear());

describe.each([
  ["a host's own service", ownService],
  ['the HTTP service', httpService],
])('when the cookie becomes Bob’s under %s', (_, connect) => {
  async function open(props?) {
    const [engine, cookie] = [sharedTask(), { user: 'ann' }];
    return { engine, cookie, ...(await renderTask(connect(engine, cookie), props)) };
  }

  test('an outcome that waits for beforeOutcome is not sent after a refetch, and Ann’s draft stays hers', async () => {
    const step = pendingStep();
    const { engine, cookie, user, refetch } = await open({ ...step, drafts: 'local' });
    await approveUpToLastStep(user, step);
    cookie.user = 'bob';
    await refetch();
    await waitFor(() => expect(control('note')).toHaveValue(''));
    step.pass();
    await expectUntouched(engine);
    expect(step.onComplete).not.toHaveBeenCalled();
    expect(Object.keys(localStorage)).toEqual(['human-task-form:draft:["ann","Order","1"]']);

    cookie.user = 'ann';
    await refetch();
    await waitFor(() => expect(control('note')).toHaveValue('by Ann'));
  });

  test('nor is it sent with no refetch, as when that step is where he signs in', async () => {
    const step = pendingStep();
    const { engine, cookie, user } = await open(step);
    await approveUpToLastStep(user, step);
    cookie.user = 'bob';
    step.pass();
    await expectUntouched(engine);
  });

  test('nor is it sent once its form has left the page', async () => {
    const step = pendingStep();
    const { engine, cookie, user, unmount } = await open(step);
    await approveUpToLastStep(user, step);
    unmount();
    cookie.user = 'bob';
    step.pass();
    await expectUntouched(engine);
  });

  test('a form that has not refetched saves nothing once another form has seen Bob', async () => {
    const { engine, cookie, user, service } = await open();
    await user.type(control('note'), 'by Ann');
    const save = button('Save');
    cookie.user = 'bob';
    render(<HumanTaskForm taskId="1" service={service} />);
    await waitFor(() => expect(screen.getAllByRole('button', { name: 'Save' })).toHaveLength(2));
    await user.click(save);
    await expectUntouched(engine);
  });
});

test.each([
  ['a save', (user) => user.click(button('Save'))],
  ['an outcome', (user) => user.click(button('Approve'))],
  ['a file', dropFile],
  [
    'a comment',
    async (user) => {
      await user.type(screen.getByLabelText('New comment'), 'by Ann');
      await user.click(button('Add comment'));
    },
  ],
])(
  'with no refetch at all, the handler refuses %s of Ann’s under Bob’s cookie',
  async (_, send) => {
    const [engine, cookie] = [sharedTask(), { user: 'ann' }];
    const { user, service } = await renderTask(httpService(engine, cookie));
    await screen.findByLabelText('New comment');
    await user.type(control('note'), 'by Ann');
    cookie.user = 'bob';
    // The host's own read of the task must not make Bob its writer.
    await service.getTask('1');
    await send(user);
    expect(await screen.findByRole('alert')).toHaveTextContent('Someone else has signed in');
    expect(control('note')).toHaveValue('by Ann');
    await expectUntouched(engine);
  },
);

test('a file that failed for Ann is not offered to Bob, and goes out as hers when she is back', async () => {
  const [engine, cookie] = [sharedTask(), { user: 'ann' }];
  const { user, service, refetch } = await renderTask(httpService(engine, cookie));
  await screen.findByLabelText('New comment');
  loseRequest(service, 'addAttachment');
  dropFile();
  await screen.findByText(/Down\./);
  cookie.user = 'bob';
  await refetch();
  await screen.findByLabelText('New comment');
  expect(screen.queryByText('a.txt')).toBeNull();

  cookie.user = 'ann';
  await refetch();
  await user.click(await screen.findByRole('button', { name: 'Try again' }));
  await waitFor(async () =>
    expect(await engine.getAttachments('1')).toMatchObject([{ author: { id: 'ann' } }]),
  );
});

describe('with a service that does not name its user', () => {
  function anonymous(engine, cookie) {
    const service = ownService(engine, cookie);
    const getTask = async (id) => ({ ...(await service.getTask(id)), user: undefined });
    return new Proxy({}, { get: (_, name) => (name === 'getTask' ? getTask : service[name]) });
  }

  test.each([
    ['a new user prop', () => ({ user: { id: 'bob' } })],
    ['a new form with a new user prop', () => ({ key: 'bob', user: { id: 'bob' } })],
    ['a new service', (service) => ({ service })],
  ])('%s calls off an outcome that is still waiting', async (_, change) => {
    const [engine, cookie, step] = [sharedTask(), { user: 'ann' }, pendingStep()];
    const service = anonymous(engine, cookie);
    const page = ({ key, ...more } = {}) => (
      <HumanTaskForm
        key={key}
        taskId="1"
        {...{ service, ...step }}
        user={{ id: 'ann' }}
        {...more}
      />
    );
    const { rerender } = render(page());
    await screen.findByRole('button', { name: 'Approve' });
    await approveUpToLastStep(userEvent.setup(), step);
    cookie.user = 'bob';
    rerender(page(change(anonymous(engine, cookie))));
    step.pass();
    await expectUntouched(engine);
  });
});

test('an outcome whose form has left the page still goes out while Ann is signed in', async () => {
  const [engine, step] = [sharedTask(), pendingStep()];
  const { user, unmount } = await renderTask(engine, step);
  await approveUpToLastStep(user, step);
  unmount();
  step.pass();
  await settle();
  expect((await engine.getHistory('1')).at(-1)).toMatchObject({
    action: 'complete',
    by: { id: 'ann' },
  });
});
