import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import { createHttpTaskService, TaskError } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { button } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';

const down = new TaskError('network', 'Down.');
const names = async (service) => (await service.getAttachments('1')).map(({ name }) => name);

/** Each upload waits until the test lets it be stored, or fails it. A cancel does not stop it. */
async function renderSlow(props?) {
  const memory = orderService();
  memory.addTask({ ...(await memory.getTask('1')), id: '2', title: 'Other', creator: 'carol' });
  const held = [];
  const addAttachment = (id, request, { signal, onProgress }) =>
    new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      held.push({
        store: () => act(() => memory.addAttachment(id, request).then(resolve)),
        sendAll: () => act(() => onProgress(1)),
        fail: () => act(async () => reject(down)),
      });
    });
  const view = await renderTask({ ...memory, addAttachment }, props);
  await within(region('attachments')).findByText('None');
  return { ...view, held };
}

const drop = (...files) =>
  fireEvent.drop(screen.getByText('Attachments'), { dataTransfer: { files } });

test('the limit is stated first, and a file over it is not sent while the others are', async () => {
  const { service, user } = await renderTask(orderService({}, {}, { maxAttachmentSize: 2000 }));
  await screen.findByText(/Each can be up to 2 kB/);
  drop(new File(['x'.repeat(2001)], 'big.bin'), new File(['hi'], 'تقرير 報告.txt'));
  await screen.findByRole('button', { name: 'تقرير 報告.txt' });
  expect(screen.getByRole('alert')).toHaveTextContent('big.bin: This file is too large');
  await user.click(button('Remove تقرير 報告.txt'));
  await user.click(button('Remove'));
  await waitFor(async () => expect(await service.getAttachments('1')).toEqual([]));
});

test('an upload shows its progress and can be cancelled', async () => {
  const service = orderService();
  let signal;
  vi.spyOn(service, 'addAttachment').mockImplementation((id, request, options) => {
    signal = options.signal;
    options.onProgress(0.4);
    return new Promise((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason)),
    );
  });
  const { user } = await renderTask(service);
  await screen.findByText('Add files');
  drop(new File(['x'], 'a.txt'));
  expect(await screen.findByRole('progressbar', { name: 'Uploading a.txt' })).toHaveAttribute(
    'value',
    '0.4',
  );
  await user.click(button('Cancel a.txt'));
  expect([signal.aborted, screen.queryByRole('progressbar'), screen.queryByRole('alert')]).toEqual([
    true,
    null,
    null,
  ]);
});

test('a failed upload holds up an outcome until it is sent', async () => {
  const { user, service } = await renderTask(orderService());
  vi.spyOn(service, 'addAttachment').mockRejectedValueOnce(down);
  await screen.findByText('Add files');
  drop(new File(['x'], 'a.txt'));
  await user.click(button('Approve'));
  expect(region('status')).toHaveTextContent('has not been sent');
  await user.click(button('Try again'));
  await user.click(button('Approve'));
  await screen.findByText('Completed: Approve');
  expect(await service.getAttachments('1')).toMatchObject([{ name: 'a.txt' }]);
});

test('a link must be a web address', async () => {
  const { user } = await renderTask(orderService());
  await user.click(await screen.findByText('Add link'));
  const dialog = within(screen.getByRole('dialog'));
  await user.type(dialog.getByLabelText('Web address'), 'javascript:alert(1)');
  await user.click(dialog.getByRole('button', { name: 'Add link' }));
  expect(dialog.getByRole('alert')).toHaveTextContent('https://');
  await user.keyboard('{Control>}a{/Control}https://example.com/offer');
  await user.type(dialog.getByLabelText('Name'), 'Offer');
  await user.click(dialog.getByRole('button', { name: 'Add link' }));
  expect(await screen.findByRole('link', { name: 'Offer' })).toHaveAttribute(
    'href',
    'https://example.com/offer',
  );
});

test('a link may hold spaces, and Enter adds it', async () => {
  const { user } = await renderTask(orderService());
  await user.click(await screen.findByText('Add link'));
  await user.type(
    screen.getByLabelText('Web address'),
    'https://example.com/Our Files/a b.pdf{Enter}',
  );
  expect((await screen.findByRole('link')).href).toBe('https://example.com/Our%20Files/a%20b.pdf');
});

test.each([
  ['is too large', { files: [new File(['x'.repeat(2001)], 'a')] }],
  [
    'folder cannot',
    {
      files: [new File([], 'a')],
      items: [{ webkitGetAsEntry: () => ({ name: 'a', isDirectory: true }) }],
    },
  ],
])('"%s" stays, and holds up an outcome until it is cancelled', async (text, dataTransfer) => {
  const { user, service } = await renderTask(orderService({}, {}, { maxAttachmentSize: 2000 }));
  fireEvent.drop(await screen.findByText('Add files'), { dataTransfer });
  drop(new File(['x'], 'b'));
  await user.click(button('Approve'));
  await screen.findByText(/has not been sent/);
  expect(screen.getByRole('alert')).toHaveTextContent(text);
  await user.click(button('Cancel a'));
  expect(region('status')).toBeEmptyDOMElement();
  await user.click(button('Approve'));
  await screen.findByText('Completed: Approve');
  expect(await names(service)).toEqual(['b']);
});

test('an outcome waits for a file that is added while it waits, and says for what', async () => {
  const { user, service, held } = await renderSlow();
  drop(new File(['x'], 'a'));
  await user.click(button('Approve'));
  expect(region('actions')).toHaveTextContent('Uploading a');
  drop(new File(['x'], 'b'));
  await held[0].store();
  await held[1].store();
  await screen.findByText('Completed: Approve');
  expect(await names(service)).toEqual(['a', 'b']);
});

test('a retry is not taken for done because another file has the same name and size', async () => {
  const { user, service, held } = await renderSlow();
  drop(new File(['JAN'], 'a.csv'), new File(['FEB'], 'a.csv'));
  await held[0].fail();
  await held[1].store();
  await user.click(button('Try again'));
  await waitFor(() => expect(held).toHaveLength(3));
  await held[2].store();
  expect(await names(service)).toEqual(['a.csv', 'a.csv']);
});

describe('a file that is stored although it was cancelled', () => {
  test('is taken back before an outcome', async () => {
    const { user, service, held } = await renderSlow();
    drop(new File(['x'], 'wrong'));
    await user.click(button('Cancel wrong'));
    await held[0].store();
    await user.click(button('Approve'));
    await screen.findByText('Completed: Approve');
    expect(await names(service)).toEqual([]);
  });

  test('holds up an outcome once all its bytes were sent, until it can be taken back', async () => {
    const { user, service, held } = await renderSlow();
    drop(new File(['x'], 'wrong'));
    await held[0].sendAll();
    await user.click(button('Cancel wrong'));
    await user.click(button('Approve'));
    await held[0].store();
    await screen.findByText('Completed: Approve');
    expect(await names(service)).toEqual([]);
  });

  test('is not mistaken for the same file added again', async () => {
    const { user, service, held } = await renderSlow();
    drop(new File(['x'], 'a'));
    await user.click(button('Cancel a'));
    drop(new File(['x'], 'a'));
    await held[1].store();
    await user.click(button('Approve'));
    await screen.findByText('Completed: Approve');
    expect(await names(service)).toEqual(['a']);
  });
});

describe('an upload whose task leaves the page', () => {
  async function leave() {
    const onDirtyChange = vi.fn();
    const view = await renderSlow({ onDirtyChange });
    drop(new File(['x'], 'a'));
    view.rerender(view.page({ taskId: '2' }));
    await screen.findByText('Other');
    return { ...view, onDirtyChange };
  }

  test('shows its failure when the task comes back', async () => {
    const { held, rerender, page } = await leave();
    await held[0].fail();
    expect(screen.queryByRole('alert')).toBeNull();
    rerender(page());
    expect(await screen.findByRole('alert')).toHaveTextContent(/^a: .*Down/);
  });

  test('joins the list when it ends', async () => {
    const { held, rerender, page, onDirtyChange } = await leave();
    rerender(page());
    await screen.findByRole('progressbar');
    await held[0].store();
    await screen.findByRole('button', { name: 'a' });
    expect(onDirtyChange.mock.calls.flat()).toEqual([true, false, true, false]);
  });
});

test('a name cannot disguise its extension, and a file that is gone says so', async () => {
  const service = orderService();
  await service.addAttachment('1', { name: 'a\u202Etxt.exe', content: new Blob(['x']) });
  const { user } = await renderTask(service);
  const file = await screen.findByRole('button', { name: 'atxt.exe' });
  await service.removeAttachment('1', (await service.getAttachments('1'))[0].id);
  await user.click(file);
  expect(await screen.findByRole('alert')).toHaveTextContent('This attachment has been removed');
  await waitFor(() => expect(file).not.toBeInTheDocument());
});

test("a proxy's page with the status 413 says that the file is too large, with no retry", async () => {
  const engine = orderService();
  const proxy = createHttpTaskService({
    fetch: async () => new Response('<html><h1>413 Request Entity Too Large</h1>', { status: 413 }),
  });
  await renderTask({ ...engine, addAttachment: proxy.addAttachment });
  await screen.findByLabelText('New comment');
  fireEvent.drop(document.querySelector('.htf-drop'), {
    dataTransfer: { files: [new File(['x'], 'a.txt')] },
  });
  expect(await screen.findByRole('alert')).toHaveTextContent(/^a.txt: This file is too large/);
  expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
});
