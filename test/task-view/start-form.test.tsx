import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StartForm } from 'human-task-form';
import { createHttpTaskService, TaskError } from 'human-task-form/core';
import { createTaskHandler } from 'human-task-form/server';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { FIELDS, leaveService } from '../support/leave-process.js';
import { button, control } from '../support/render-form.js';
import { region } from '../support/render-task.js';
import { el, OPTIONAL, rootXsd } from '../support/schemas.js';

const FILLED = '<r><reason>Rest</reason><days>3</days></r>';

beforeEach(() => localStorage.clear());

async function show(service, props = {}) {
  const [onStart, onDirtyChange] = [vi.fn(), vi.fn()];
  const view = render(
    <StrictMode>
      <StartForm process="leave" {...{ service, onStart, onDirtyChange }} {...props} />
    </StrictMode>,
  );
  await waitFor(() => expect(screen.queryByText('Loading…')).toBeNull());
  const user = userEvent.setup();
  const fill = async () => {
    await waitFor(() => expect(region('actions')).not.toBeNull());
    await user.type(control('reason'), 'Rest');
    await user.type(control('days'), '3');
  };
  return { ...view, user, fill, onStart, onDirtyChange, send: () => user.click(button('Submit')) };
}

const confirmation = () => screen.findByText('Your request was sent');

/** The first try fails on the network, after or before it has reached the service. */
function losing(service, doesArrive) {
  const startProcess = vi.fn(service.startProcess).mockImplementationOnce(async (...call) => {
    if (doesArrive) await service.startProcess(...call);
    throw new TaskError('network', 'No answer.');
  });
  return { ...service, startProcess };
}

describe('a request', () => {
  test('is checked, starts its process once, and is confirmed with what was sent', async () => {
    const { service, started } = leaveService();
    const onOpenTask = vi.fn();
    const { user, fill, send, onStart, onDirtyChange } = await show(service, { onOpenTask });
    expect(region('header')).toHaveTextContent(/^New requestLeaveAsk for days off\.$/);
    await send();
    expect(control('reason')).toBeInvalid();
    await fill();
    expect(onDirtyChange).toHaveBeenLastCalledWith(true);
    expect(document.body).not.toHaveTextContent(/task|assigned|history|save/i);
    await user.dblClick(button('Submit'));
    await confirmation();
    expect(await started()).toEqual([FILLED]);
    expect(onStart.mock.calls).toEqual([[{ id: 'leave-1', taskId: 'leave-1' }]]);
    expect(onDirtyChange).toHaveBeenLastCalledWith(false);
    expect(region('payload')).toHaveTextContent('Rest');
    expect([region('actions'), screen.queryByRole('textbox')]).toEqual([null, null]);
    await user.click(button('Open the task'));
    expect(onOpenTask).toHaveBeenCalledWith('leave-1');
  });

  test('can be followed by another, which starts empty and starts a second process', async () => {
    const { service, started } = leaveService();
    const { user, fill, send, onStart } = await show(service, { drafts: 'local' });
    for (const times of [1, 2]) {
      await fill();
      await send();
      await confirmation();
      expect(region('started')).toHaveFocus();
      expect(onStart).toHaveBeenCalledTimes(times);
      await user.click(button('Make another request'));
    }
    expect(await started()).toEqual([FILLED, FILLED]);
    expect(localStorage.length).toBe(0);
  });

  test('with no form is only its button', async () => {
    const { service, started } = leaveService({ form: undefined, payload: FILLED });
    const { send } = await show(service);
    expect(region('payload')).toBeNull();
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED]);
  });

  test("shows its form's help", async () => {
    const { service, deploy } = leaveService();
    const help = [{ title: 'Who decides' }];
    deploy({ form: { schema: 'leave.xsd', help } });
    const { user } = await show(service);
    await user.click(screen.getByText('Help'));
    expect(screen.getByText('Who decides')).toBeVisible();
  });

  test("follows its form's rules, and shows the service's objection at its field", async () => {
    const rules = { version: 1, rules: [{ path: 'note', required: true }] };
    const { service } = leaveService({ form: { schema: 'leave.xsd', rules } });
    const faults = [{ path: 'days', message: 'Only 2 are left' }];
    const startProcess = vi.fn().mockRejectedValue(new TaskError('invalid', 'No.', { faults }));
    const { user, fill, send } = await show({ ...service, startProcess }, { drafts: 'local' });
    await fill();
    await send();
    expect(startProcess).not.toHaveBeenCalled();
    await user.type(control('note'), 'x');
    await send();
    await waitFor(() => expect(control('days')).toHaveAccessibleDescription(/Only 2 are left/));
    expect(Object.keys(localStorage).filter((key) => key.includes(':request:'))).toEqual([]);
  });

  test("is never sent as someone else's who has signed in meanwhile", async () => {
    const { service, started } = leaveService();
    let login = 'ann';
    const handler = createTaskHandler({
      authenticate: () => ({ id: login }),
      service: ({ id }) => service.as(id),
    });
    const fetch = (url, init) =>
      handler(new Request(new URL(url, 'http://127.0.0.1'), { ...init, signal: null }));
    const { fill, send } = await show(createHttpTaskService({ fetch }));
    await fill();
    login = 'bob';
    await send();
    await screen.findByText('You are not signed in');
    expect(await started()).toEqual([]);
    login = 'ann';
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED]);
  });

  test('that is not theirs to make says so', async () => {
    await show(leaveService().service.as('eve'));
    expect(screen.getByRole('alert')).toHaveTextContent('This request is not available to you');
  });

  test("whose form cannot be used says why in the user's words, and has no button", async () => {
    const { service } = leaveService({ form: undefined });
    const notices = [{ code: 'formScripted', parameters: { form: 'a.html' }, text: '' }];
    const getStartForm = async (id) => ({
      ...(await service.getStartForm(id)),
      ...{ notices, actions: [] },
    });
    await show({ ...service, getStartForm });
    expect(region('status')).toHaveTextContent(/^The form “a.html” runs a script, so this request/);
    expect(region('actions')).toBeNull();
  });
});

describe('the list of processes', () => {
  const other = (title) => ({ id: title, title, startableBy: 'everyone', task: {} });

  test('leads to a form, and asks before the way back drops input', async () => {
    const { service } = leaveService({}, [other('Travel'), { ...other('Pay'), startableBy: {} }]);
    const { user, fill, onDirtyChange } = await show(service, { process: undefined });
    expect(screen.getAllByRole('button').map((each) => each.textContent)).toEqual([
      'Leave',
      'Travel',
    ]);
    expect(screen.queryByRole('textbox')).toBeNull();
    await user.click(button('Leave'));
    await fill();
    await user.click(button('Choose another request'));
    await user.click(button('Cancel'));
    expect(control('reason')).toHaveValue('Rest');
    await user.click(button('Choose another request'));
    await user.click(button('Discard my changes'));
    expect(screen.getByRole('heading', { name: 'New request' })).toHaveFocus();
    expect(onDirtyChange).toHaveBeenLastCalledWith(false);
  });

  test('lets no double click send what it has opened, or dismiss the confirmation', async () => {
    const { service, started } = leaveService({ form: undefined, payload: FILLED });
    await show(service, { process: undefined });
    const click = async (name, detail) =>
      fireEvent.click(await screen.findByRole('button', { name }), { detail });
    await click('Leave', 1);
    expect(await click('Submit', 2)).toBe(false);
    await click('Submit', 1);
    await click('Make another request', 2);
    expect(region('started')).not.toBeNull();
    expect(await started()).toEqual([FILLED]);
  });

  test('can be searched when it is long, and Enter opens the only match', async () => {
    const { service } = leaveService({}, [...'ABCDEFG'].map(other));
    const { user } = await show(service, { process: undefined });
    await user.type(screen.getByLabelText('Search requests'), 'offx');
    expect(screen.getByRole('status')).toHaveTextContent('Nothing matches');
    await user.keyboard('{Backspace}{Enter}');
    expect(await screen.findByRole('heading', { name: 'Leave' })).toHaveFocus();
  });

  test.each([
    ['the user may start none', (service) => service.as('eve')],
    ['the service cannot start any', ({ getTask }) => ({ getTask })],
  ])('says so when %s', async (_, serviceOf) => {
    await show(serviceOf(leaveService().service), { process: undefined });
    expect(screen.getByRole('status')).toHaveTextContent('There are no requests that you can make');
  });
});

describe.each([
  ['arrived', true],
  ['did not arrive', false],
])('after a try that %s and got no answer', (_, doesArrive) => {
  async function failOnce(props?) {
    const leave = leaveService();
    const service = losing(leave.service, doesArrive);
    const view = await show(service, props);
    await view.fill();
    await view.send();
    await screen.findByText('The server could not be reached');
    return { ...leave, ...view, service };
  }

  test('a retry has the same id, and one process is started', async () => {
    const { user, service, started, onStart } = await failOnce();
    await user.click(button('Try again'));
    await confirmation();
    const [first, second] = service.startProcess.mock.calls.map(([, each]) => each.requestId);
    expect(second).toBe(first);
    expect(await started()).toEqual([FILLED]);
    expect(onStart).toHaveBeenCalledOnce();
  });

  test('a later change is sent, or is said not to have been', async () => {
    const { user, send, started, onStart } = await failOnce();
    await user.type(control('reason'), '!');
    await send();
    await confirmation();
    expect(await started()).toEqual([doesArrive ? FILLED : FILLED.replace('Rest', 'Rest!')]);
    expect(/since that try were not sent/.test(region('started').textContent)).toBe(doesArrive);
    expect(region('payload')).toHaveTextContent('Rest!');
    expect(onStart).toHaveBeenCalledOnce();
  });

  test('a reload confirms it, or brings it back under its id', async () => {
    const { unmount, service, started } = await failOnce({ drafts: 'local' });
    unmount();
    const bob = await show(service.as('bob'), { drafts: 'local' });
    expect(control('reason')).toHaveValue('');
    bob.unmount();
    const { send, onStart } = await show(service, { drafts: 'local' });
    if (!doesArrive) await send();
    await confirmation();
    expect(/had arrived after all/.test(region('started').textContent)).toBe(doesArrive);
    expect(new Set(service.startProcess.mock.calls.map(([, each]) => each.requestId)).size).toBe(1);
    expect(await started()).toEqual([FILLED]);
    expect([onStart.mock.calls.length, localStorage.length]).toEqual([1, 0]);
    expect(region('payload')).toHaveTextContent('Rest');
  });

  test('it is not made twice by coming back to the form, though no drafts are kept', async () => {
    const { unmount, service, started } = await failOnce();
    unmount();
    const { fill, send } = await show(service);
    if (!doesArrive) await fill().then(send);
    await confirmation();
    expect(await started()).toEqual([FILLED]);
  });

  test('a new deployment does not make it two', async () => {
    const { user, send, deploy, started } = await failOnce();
    deploy({});
    await user.click(button('Try again'));
    if (!doesArrive) await screen.findByText(/the form has changed/).then(send);
    await confirmation();
    expect(await started()).toEqual([FILLED]);
  });
});

describe('a form that is deployed anew while it is filled in', () => {
  async function sendAfter(changes) {
    const leave = leaveService();
    const view = await show(leave.service);
    await view.fill();
    leave.deploy(changes);
    await view.send();
    await waitFor(() => expect(region('status')).toHaveTextContent(/form has changed/));
    expect(await leave.started()).toEqual([]);
    expect(document.body).not.toHaveTextContent(/task|someone/i);
    return { ...leave, ...view };
  }

  test('keeps the input, and asks for a new field', async () => {
    const { user, send, started } = await sendAfter({ fields: el('deputy') + FIELDS });
    await user.type(control('deputy'), 'Bob');
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED.replace('<r>', '<r><deputy>Bob</deputy>')]);
  });

  test('lets the user choose where a default has changed under their value', async () => {
    const { user, send, started } = await sendAfter({
      payload: '<r><days>5</days><note>n</note></r>',
    });
    await user.click(screen.getByRole('radio', { name: 'Yours 3' }));
    await user.click(button('Keep the chosen values'));
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED.replace('</r>', '<note>n</note></r>')]);
  });

  test('shows what was typed in a field that has gone, and can still be sent', async () => {
    const { user, send, started } = await sendAfter({ fields: el('days', 'xs:int') });
    expect(screen.getByRole('alert')).toHaveTextContent(/Reason.*Yours Rest/);
    await user.click(button('Keep the chosen values'));
    await send();
    await confirmation();
    expect(await started()).toEqual(['<r><days>3</days></r>']);
  });

  test('keeps a value that no longer fits, for the user to mend', async () => {
    const { send, started } = await sendAfter({ fields: el('reason', 'xs:int') + el('days') });
    await send();
    expect(control('reason')).toHaveValue('Rest');
    expect(control('reason')).toBeInvalid();
    expect(await started()).toEqual([]);
  });

  test('keeps the input under another root element', async () => {
    const schema = rootXsd(FIELDS).replace('name="r"', 'name="leave"');
    const { send, started } = await sendAfter({ schema });
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED.replaceAll('r>', 'leave>')]);
  });

  test('takes in a draft of the old one', async () => {
    const { service, deploy, started } = leaveService();
    const before = await show(service, { drafts: 'local' });
    await before.fill();
    before.unmount();
    deploy({ fields: el('days', 'xs:int') });
    const { user, send } = await show(service, { drafts: 'local' });
    expect(screen.getByRole('alert')).toHaveTextContent(/Reason.*Yours Rest/);
    await user.click(button('Keep the chosen values'));
    await send();
    await confirmation();
    expect(await started()).toEqual(['<r><days>3</days></r>']);
  });
});

describe('a file', () => {
  function withFile() {
    const leave = leaveService();
    const rules = { version: 1, rules: [{ path: 'proof', widget: 'stored file' }] };
    leave.deploy({
      fields: FIELDS + el('proof', 'xs:string', OPTIONAL),
      form: { schema: 'leave.xsd', rules },
    });
    return leave;
  }
  const pick = (user, text) => user.upload(control('proof'), new File([text], `${text}.txt`));

  test('goes with the request, and only the one that was picked last', async () => {
    const { service, started } = withFile();
    const { user, fill, send } = await show(service);
    await fill();
    await pick(user, 'first');
    await pick(user, 'second');
    await send();
    await confirmation();
    expect(await started()).toEqual([FILLED.replace('</r>', '<proof>second.txt</proof></r>')]);
    expect(await service.getAttachments('leave-1')).toMatchObject([
      { name: 'second.txt', size: 6 },
    ]);
  });

  test('that a reload has lost is asked for again', async () => {
    const { service, started } = withFile();
    const before = await show(service, { drafts: 'local' });
    await before.fill();
    await pick(before.user, 'first');
    before.unmount();
    const { user, send } = await show(service, { drafts: 'local' });
    await send();
    await waitFor(() => expect(control('proof')).toHaveAccessibleDescription(/this file again/));
    await pick(user, 'again');
    await send();
    await confirmation();
    expect(await started()).toEqual([expect.stringContaining('again.txt')]);
  });
});
