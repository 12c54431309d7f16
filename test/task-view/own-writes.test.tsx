import { screen, waitFor } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { orderService, saveAs } from '../support/order-task.js';
import { at, button, control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';
import { el, reader, rootXsd } from '../support/schemas.js';
import { deferred, loseAnswer, loseRequest } from '../support/sign-in.js';

const xsd = rootXsd(['qty', 'total', 'stamp', 'mode', 'why'].map((name) => el(name)).join(''));
const payloadOf = ({ qty = '1', total = '7', stamp = '0', mode = 'a', why = 'first' } = {}) =>
  `<r><qty>${qty}</qty><total>${total}</total><stamp>${stamp}</stamp><mode>${mode}</mode><why>${why}</why></r>`;
const rules = {
  rules: [
    { path: 'stamp', compute: () => 'page' },
    { path: 'why', visible: "not(../mode = 'ahide')", readOnly: "../mode = 'alock'" },
  ],
};

/** It has its own clock, prices a piece at 7, and puts a hidden `why` back as it arrived. */
function computingServer(payload = payloadOf()) {
  const options = { read: reader({ 'order.xsd': xsd }) };
  const engine = orderService({ payload }, { readOnly: ['total'] }, options);
  let time = 0;
  const rewrite = (request) => {
    const textOf = (name) => new RegExp(`<${name}>([^<]*)`).exec(request.payload)[1];
    const [qty, mode] = [textOf('qty'), textOf('mode')];
    const why = mode === 'ahide' ? 'first' : textOf('why');
    return { ...request, payload: payloadOf({ qty, mode, why, total: qty * 7, stamp: ++time }) };
  };
  const service = {
    ...engine,
    saveTask: (id, request) => engine.saveTask(id, rewrite(request)),
    completeTask: (id, request) => engine.completeTask(id, rewrite(request)),
  };
  return { engine, service };
}

async function open(payload?, props?) {
  const { engine, service } = computingServer(payload);
  const stored = async () => (await engine.getTask('1')).payload;
  return { engine, stored, ...(await renderTask(service, { rules, ...props })) };
}

describe.each([
  ['answered', (user) => user.click(button('Save'))],
  [
    'stored with its answer lost',
    async (user, service) => {
      loseAnswer(service, 'saveTask');
      await user.click(button('Save'));
      await user.click(await screen.findByRole('button', { name: 'Try again' }));
    },
  ],
])('a save that is %s', (_, save) => {
  test('shows what the server computed, in the same form and as nobody else’s change', async () => {
    const { user, service, stored } = await open();
    const qty = control('qty');
    await user.type(qty, '0');
    await save(user, service);
    await screen.findByText('Saved');
    expect(at('total')).toHaveTextContent('70');
    expect(control('qty')).toBe(qty);
    expect(region('status')).toHaveTextContent(/^$/);
    expect(await stored()).toBe(payloadOf({ qty: '10', total: '70', stamp: '1' }));
  });

  test('keeps for its return the text of a hidden field that the server has put back', async () => {
    const { user, service, stored } = await open(payloadOf({ why: 'saved earlier' }));
    await user.type(control('mode'), 'hide');
    await save(user, service);
    await screen.findByText('Saved');
    expect(region('status')).toHaveTextContent(/^$/);
    expect(await stored()).toBe(payloadOf({ mode: 'ahide', stamp: '1' }));
    await user.type(control('mode'), '{Backspace}');
    expect(control('why')).toHaveValue('saved earlier');
    await user.click(button('Save'));
    await waitFor(async () => expect(await stored()).toContain('saved earlier'));
  });
});

test('what is typed while the save is under way stays, and is still unsaved', async () => {
  const { user, service, stored } = await open();
  const [{ promise, resolve }, save] = [deferred(), service.saveTask];
  vi.spyOn(service, 'saveTask').mockImplementationOnce((...call) =>
    promise.then(() => save(...call)),
  );
  await user.type(control('qty'), '0');
  await user.click(button('Save'));
  await user.type(control('qty'), '0');
  resolve();
  await screen.findByText('Unsaved changes');
  expect([control('qty').value, region('status').textContent]).toEqual(['100', '']);
  await user.click(button('Save'));
  await screen.findByText('Saved');
  expect(await stored()).toBe(payloadOf({ qty: '100', total: '700', stamp: '2' }));
});

test('a reload after a lost answer finds nothing to restore and nobody else’s change', async () => {
  const first = await open(undefined, { drafts: 'session' });
  await first.user.type(control('qty'), '0');
  loseAnswer(first.service, 'saveTask');
  await first.user.click(button('Save'));
  await screen.findByText('Down.');
  first.unmount();
  await renderTask(first.service, { rules, drafts: 'session' });
  expect([control('qty').value, region('status').textContent]).toEqual(['10', '']);
  expect(sessionStorage).toHaveLength(0);
});

test('an outcome whose answer was lost is known by what the person entered', async () => {
  const onComplete = vi.fn();
  const { user, service } = await open(payloadOf({ why: 'saved earlier' }), { onComplete });
  await user.type(control('qty'), '0');
  await user.type(control('mode'), 'hide');
  loseAnswer(service, 'completeTask');
  await user.click(button('Approve'));
  await user.click(await screen.findByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(onComplete).toHaveBeenCalledOnce());
});

test('nobody approves a total that came with a lost answer before they have seen it', async () => {
  const { user, service, engine } = await open();
  await user.type(control('qty'), '0');
  loseAnswer(service, 'saveTask');
  await user.click(button('Save'));
  await screen.findByText('Down.');
  await user.click(button('Approve'));
  await waitFor(() => expect(at('total')).toHaveTextContent('70'));
  expect((await engine.getTask('1')).state).toBe('ASSIGNED');
});

test('text in a field that was then locked is not thought saved because Olga locked it too', async () => {
  const { user, service, engine, refetch } = await open();
  await user.type(control('why'), ' and last');
  await user.type(control('mode'), 'lock');
  loseRequest(service, 'saveTask');
  await user.click(button('Save'));
  await screen.findByText('Down.');
  await saveAs(engine, 'olga', (xml) => xml.replace('>a<', '>alock<'));
  await refetch();
  expect(screen.queryByText('Saved')).toBeNull();
  expect(document.body).toHaveTextContent('first and last');
});
