import { screen, waitFor } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { line, order, orderService, saveAs } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';
import sample from './draft-version-1.json';

const KEY = 'human-task-form:draft:["ann","Order","1"]';
const withNote = (xml, text) => xml.replace('<note/>', `<note>${text}</note>`);

beforeEach(() => localStorage.clear());

describe('drafts', () => {
  async function typeAndLeave(props) {
    const { user, service, unmount } = await renderTask(orderService(), props);
    await user.type(control('note'), 'mine');
    await user.type(await screen.findByLabelText('New comment'), 'half');
    unmount();
    return service;
  }

  test('are off by default', async () => {
    await typeAndLeave({});
    expect([localStorage.length, sessionStorage.length]).toEqual([0, 0]);
  });

  test('come back to their own user only, merge with a newer payload, and go on completion', async () => {
    const service = await typeAndLeave({ drafts: 'local' });
    await saveAs(service, 'olga', (xml) => xml.replace('>2<', '>7<'));
    const other = await renderTask(service.as('olga'), { drafts: 'local' });
    expect(control('note')).toHaveValue('');
    other.unmount();

    const { user } = await renderTask(service, { drafts: 'local' });
    expect(region('status')).toHaveTextContent('were restored');
    expect([control('note').value, control('line[2]/qty').value]).toEqual(['mine', '7']);
    await user.clear(await screen.findByDisplayValue('half'));
    await user.click(button('Approve'));
    await screen.findByText('Completed: Approve');
    expect(localStorage.length).toBe(0);
  });

  test('of format version 1 open, and can be discarded', async () => {
    localStorage.setItem(
      KEY,
      JSON.stringify({ version: 1, base: order, payload: withNote(order, 'old'), comment: '' }),
    );
    const { user } = await renderTask(orderService(), { drafts: 'local' });
    expect(control('note')).toHaveValue('old');
    await user.click(button('Discard my changes'));
    expect([control('note').value, localStorage.length]).toEqual(['', 0]);
  });

  test('of a later format are left alone', async () => {
    localStorage.setItem(KEY, '{"version":2}');
    await typeAndLeave({ drafts: 'local' });
    expect(localStorage.getItem(KEY)).toBe('{"version":2}');
  });

  test('that are damaged or cannot be written do not stop the form', async () => {
    const setItem = vi.fn(() => {
      throw new Error('full');
    });
    await typeAndLeave({ drafts: { getItem: () => '{"version":1,', setItem, removeItem() {} } });
    expect(setItem).toHaveBeenCalled();
  });

  test('that an earlier release stored open whole, with a save and a comment in doubt', async () => {
    localStorage.setItem(KEY, JSON.stringify(sample));
    const service = orderService();
    await saveAs(service, 'ann', (xml) => xml.replace('</r>', `${line('C', 3)}</r>`));
    await service.addComment('1', { text: 'Grüße', requestId: sample.commentRequestId });
    const { user } = await renderTask(service, { drafts: 'local' });
    expect(await screen.findByLabelText('New comment')).toHaveValue('Grüße');
    await user.click(button('Approve'));
    await screen.findByText('Completed: Approve');
    expect((await service.getTask('1')).payload).toBe(
      order.replace('</r>', `${line('C', 30)}</r>`),
    );
    expect(await service.getComments('1')).toHaveLength(1);
  });
});

describe('with two tabs on one task', () => {
  const draft = () => localStorage.getItem(KEY);
  const noteIn = ({ container }) =>
    container.querySelector('[data-path="note"] :is(input, textarea)');
  const openTab = (service) => renderTask(service, { drafts: 'local' });
  async function typeIn(tab, text) {
    await tab.user.type(noteIn(tab), text);
    await waitFor(() => expect(draft()).toContain(`${text}</note>`));
  }

  test.each([
    ['closing', (tab) => tab.unmount()],
    ['refetching', (tab) => tab.refetch()],
    ['saving', (tab) => tab.user.click(tab.container.querySelector('[data-action="save"]'))],
  ])("%s an untouched one leaves the other's draft", async (_, use) => {
    const first = await openTab(orderService());
    const second = await openTab(first.service);
    await typeIn(first, 'mine');
    await use(second);
    expect(draft()).toContain('<note>mine</note>');
  });

  test('one that has only restored the draft does not put it back over a newer one', async () => {
    const first = await openTab(orderService());
    await typeIn(first, 'old');
    const second = await openTab(first.service);
    expect(noteIn(second)).toHaveValue('old');
    await typeIn(first, 'er');
    second.unmount();
    expect(draft()).toContain('<note>older</note>');
  });

  test('one that has only restored the draft does not bring it back once it is saved', async () => {
    const first = await openTab(orderService());
    await typeIn(first, 'mine');
    const second = await openTab(first.service);
    await first.user.click(first.container.querySelector('[data-action="save"]'));
    await screen.findByText('Saved');
    second.unmount();
    expect(draft()).toBeNull();
  });

  test('one with input of its own keeps that when it closes', async () => {
    const first = await openTab(orderService());
    const second = await openTab(first.service);
    await typeIn(first, 'first');
    await typeIn(second, 'second');
    first.unmount();
    expect(draft()).toContain('<note>first</note>');
  });
});
