import { screen, waitFor } from '@testing-library/react';
import { TaskError } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { line, order, orderService, saveAs } from '../support/order-task.js';
import { at, button, control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';
import { el, reader, rootXsd } from '../support/schemas.js';

const stored = async (service) => (await service.as('olga').getTask('1')).payload;
const withNote = (xml, text) => xml.replace('<note/>', `<note>${text}</note>`);

describe("someone else's save", () => {
  test('of other items and rows is merged by the save itself, and named', async () => {
    const { user, service } = await renderTask(orderService());
    await user.type(control('line[2]/qty'), '5');
    await saveAs(service, 'olga', (xml) =>
      withNote(xml, 'hers').replace(line('A', 1), '<!-- gone -->'),
    );
    await user.click(button('Save'));
    await screen.findByText('Saved');
    expect(await stored(service)).toBe(
      `<r><amount>100.00</amount><note>hers</note><!-- gone -->${line('B', 25)}</r>`,
    );
    expect(region('status')).toHaveTextContent(/combined with yours:Note: hersLine 1: Removed/);
  });

  test('leaves the caret where it was, though its row has moved', async () => {
    const { user, service, refetch } = await renderTask(orderService());
    await user.type(control('line[2]/sku'), '13{ArrowLeft}');
    await saveAs(service, 'olga', (xml) => xml.replace('<line>', `${line('N', 9)}<line>`));
    await refetch();
    await user.keyboard('2');
    expect([control('line[1]/sku').value, control('line[3]/sku').value]).toEqual(['N', 'B123']);
  });

  test('of the same items shows both values, and each can go either way', async () => {
    const { user, service } = await renderTask(orderService());
    await user.type(control('note'), 'mine');
    await user.type(control('line[1]/qty'), '0');
    await user.type(control('reason'), 'only mine');
    await saveAs(service, 'olga', (xml) => withNote(xml, 'hers').replace(line('A', 1), ''));
    await user.click(button('Approve'));
    expect(await screen.findByRole('button', { name: 'Keep the chosen values' })).toBeDisabled();
    await user.click(screen.getByRole('radio', { name: 'Theirs hers' }));
    expect(screen.getByRole('radio', { name: 'Theirs Removed' })).not.toBeChecked();
    await user.click(screen.getByRole('radio', { name: 'Yours Sku: A · Qty: 10' }));
    await user.click(button('Keep the chosen values'));
    await user.click(button('Approve'));
    await screen.findByText('Completed: Approve');
    expect(await stored(service)).toBe(
      order
        .replace('<note/>', '<note>hers</note><reason>only mine</reason>')
        .replace('>1<', '>10<'),
    );
  });

  test.each([{ readOnly: "../reason = 'final'" }, { visible: "not(../reason = 'final')" }])(
    'that shuts an edited item by %j shows what was typed there',
    async (effect) => {
      const rules = { rules: [{ path: 'note', ...effect }] };
      const { user, service, refetch } = await renderTask(orderService(), { rules });
      await user.type(control('note'), 'mine');
      await saveAs(service, 'olga', (xml) => xml.replace('<line>', '<reason>final</reason><line>'));
      await refetch();
      expect(screen.getByRole('radio', { name: 'Yours mine' })).toBeDisabled();
      await user.click(button('Keep the chosen values'));
      expect(at('reason').querySelector('input, textarea')).toHaveValue('final');
    },
  );

  test('keeps what is typed in a hidden field and in a branch that is not chosen', async () => {
    const xsd = rootXsd(
      `${el('a') + el('why') + el('b')}<xs:choice>${el('iban') + el('card')}</xs:choice>`,
    );
    const task = { payload: '<r><a/><why/><b/><iban/></r>' };
    const service = orderService(task, { readOnly: [] }, { read: reader({ 'order.xsd': xsd }) });
    const { user, refetch } = await renderTask(service, {
      rules: { rules: [{ path: 'why', visible: "not(../a = 'x')" }] },
    });
    await user.type(control('why'), 'because');
    await user.type(control('a'), 'x');
    await user.type(control('iban'), 'DE1');
    await user.click(screen.getByRole('radio', { name: 'Card' }));
    await user.type(control('card'), '4111');
    await saveAs(service, 'olga', (xml) => xml.replace('<b/>', '<b>hers</b>'));
    await refetch();
    expect([control('b').value, control('card').value]).toEqual(['hers', '4111']);
    await user.clear(control('a'));
    await user.click(screen.getByRole('radio', { name: /iban/i }));
    expect([control('why').value, control('iban').value]).toEqual(['because', 'DE1']);
  });
});

test('a row that was saved with its answer lost, and edited since, is not added twice', async () => {
  const { user, service } = await renderTask(orderService());
  const save = service.saveTask;
  vi.spyOn(service, 'saveTask').mockImplementationOnce((...call) =>
    save(...call).then(() => Promise.reject(new TaskError('network', 'Down.'))),
  );
  await user.click(button('Add Line'));
  await user.type(control('line[3]/sku'), 'C');
  await user.click(button('Save'));
  await user.type(control('line[3]/qty'), '3');
  await saveAs(service, 'olga', (xml) => withNote(xml, 'hers'));
  await user.click(button('Try again'));
  await screen.findByText('Saved');
  expect(await stored(service)).toBe(
    withNote(order, 'hers').replace('</r>', `${line('C', 3)}</r>`),
  );
});

describe('after a save whose answer was lost', () => {
  async function loseSave(edit, props?) {
    const view = await renderTask(orderService(), props);
    const save = view.service.saveTask;
    vi.spyOn(view.service, 'saveTask').mockImplementationOnce((...call) =>
      save(...call).then(() => Promise.reject(new TaskError('network', 'Down.'))),
    );
    await edit(view.user);
    await view.user.click(button('Save'));
    await screen.findByText('Down.');
    return view;
  }
  const addRow = async (user) => {
    await user.click(button('Add Line'));
    await user.type(control('line[3]/sku'), 'C');
    await user.type(control('line[3]/qty'), '3');
  };
  async function expectSaved(user, service, payload) {
    await user.click(button('Save'));
    await screen.findByText('Saved');
    expect(await stored(service)).toBe(payload);
  }

  test('taking the edit back is saved too', async () => {
    const { user, service } = await loseSave((user) => user.type(control('line[1]/qty'), '0'));
    await user.type(control('line[1]/qty'), '{Backspace}');
    await expectSaved(user, service, order);
  });

  test('a new row that someone else has edited since stays one row', async () => {
    const { user, service } = await loseSave(addRow);
    await saveAs(service, 'olga', (xml) => xml.replace('>3<', '>4<'));
    await expectSaved(user, service, order.replace('</r>', `${line('C', 4)}</r>`));
  });

  test('and a reload, a new row that was typed on in stays one row', async () => {
    const first = await loseSave(addRow, { drafts: 'session' });
    await first.user.type(control('line[3]/qty'), '0');
    first.unmount();
    const { user, service } = await renderTask(first.service, { drafts: 'session' });
    await expectSaved(user, service, order.replace('</r>', `${line('C', 30)}</r>`));
  });
});

test('an edit follows its row when someone with more access removes the one above', async () => {
  const access = { items: { 'line/qty': { owner: 'write' } } };
  const { user, service } = await renderTask(orderService({}, { access }));
  await user.type(control('line[2]/sku'), 'x');
  await saveAs(service, 'olga', (xml) => xml.replace(line('A', 1), ''));
  await user.click(button('Save'));
  await screen.findByText('Saved');
  expect(await stored(service)).toContain(`<note/>${line('Bx', 2)}</r>`);
});

test('a saved removal of a row with a read-only cell cannot be undone', async () => {
  const { user } = await renderTask(orderService({}, { readOnly: ['line/sku'] }));
  await user.click(button('Remove Line 1'));
  expect(button(/Undo/)).toBeVisible();
  await user.click(button('Save'));
  await screen.findByText('Saved');
  expect(screen.queryByRole('button', { name: /Undo/ })).toBeNull();
});

test('a failed outcome is not offered again once the data has changed', async () => {
  const { user, service, refetch } = await renderTask(orderService());
  vi.spyOn(service, 'completeTask').mockRejectedValueOnce(new TaskError('network', 'Down.'));
  await user.click(button('Approve'));
  await screen.findByText('Down.');
  await saveAs(service, 'olga', (xml) => xml.replace('>2<', '>999<'));
  await refetch();
  expect(region('status')).toHaveTextContent(/^Nothing was done[^]*meanwhile\.$/);
});

test.each([
  ['', false],
  ['typed', true],
])(
  'a task that may no longer be read stays in the page only for unsaved input ("%s")',
  async (text, stays) => {
    const { user, service, refetch } = await renderTask(orderService());
    if (text) await user.type(control('note'), text);
    vi.spyOn(service, 'getTask').mockRejectedValue(new TaskError('forbidden', 'No.'));
    await refetch();
    expect([at('amount') !== null, screen.queryByText('No.') === null]).toEqual([stays, stays]);
  },
);

test('edits outlast a suspension and an expired login', async () => {
  const { user, service, refetch } = await renderTask(orderService());
  await user.type(control('note'), 'mine');
  await service.as('olga').act('1', { action: 'suspend', version: 1 });
  await refetch();
  expect(region('status')).toHaveTextContent('cannot be saved at present');
  expect(at('note')).toHaveTextContent('mine');
  await user.click(button('Resume'));
  vi.spyOn(service, 'saveTask').mockRejectedValueOnce(new TaskError('unauthenticated', 'Expired.'));
  await user.click(await screen.findByRole('button', { name: 'Save' }));
  expect(await screen.findByRole('alert')).toHaveTextContent(/not signed in.*still here/);
  await user.click(button('Try again'));
  await screen.findByText('Saved');
  expect(await stored(service)).toBe(withNote(order, 'mine'));
});

test('the router and the tab are told of unsaved input, and all is clean before onComplete', async () => {
  const calls = [];
  const props = {
    onDirtyChange: (isDirty) => calls.push(isDirty),
    onComplete: () => calls.push('complete'),
  };
  const { user } = await renderTask(orderService(), props);
  const asks = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect(asks()).toBe(false);
  await user.type(await screen.findByLabelText('New comment'), 'x');
  expect(asks()).toBe(true);
  await user.keyboard('{Backspace}');
  await user.type(control('note'), 'abc');
  await user.click(button('Approve'));
  await screen.findByText('Completed: Approve');
  expect([calls, asks()]).toEqual([[true, false, true, false, 'complete'], false]);
});

test("when the same service turns out to act for someone else, the last user's input and data go", async () => {
  const memory = orderService(
    { comments: [{ author: 'ann', text: 'private' }] },
    { access: { comments: { assignee: 'write' } } },
  );
  let cookie = 'ann';
  const service = new Proxy({}, { get: (_, name) => memory.as(cookie)[name] });
  const { user, refetch, container } = await renderTask(service);
  await screen.findByText('private');
  await user.type(control('note'), 'typed by ann');
  cookie = 'olga';
  await refetch();
  await waitFor(() => expect(control('note')).toHaveValue(''));
  expect(container).not.toHaveTextContent('private');
});
