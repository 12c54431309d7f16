import { fireEvent, screen, waitFor, within } from '@testing-library/react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { filesService } from '../../support/files-task.js';
import { orderService } from '../../support/order-task.js';
import { at, button } from '../../support/render-form.js';
import { region, renderTask } from '../../support/render-task.js';
import { pdfOf, pngOf } from '../../support/sample-files.js';

const pane = () => document.querySelector('[data-preview]');
let urls, downloads;

beforeEach(() => {
  [urls, downloads] = [new Map(), []];
  let count = 0;
  URL.createObjectURL = ({ type }) => (urls.set(`blob:${++count}`, type), `blob:${count}`);
  URL.revokeObjectURL = (url) => urls.delete(url);
  vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
    downloads.push(this.download);
  });
});

async function previewOf(name, bytes, type = '') {
  const service = orderService();
  await service.addAttachment('1', {
    name,
    content: new Blob([Uint8Array.from(Buffer.from(bytes))], { type }),
  });
  const view = await renderTask(service);
  await view.user.click(await screen.findByRole('button', { name: `Preview of ${name}` }));
  return view;
}

describe('a preview', () => {
  test('goes by the bytes, gives its URL a type of ours, and revokes that when it closes', async () => {
    const { user } = await previewOf('page.html', pngOf(2), 'text/html');
    fireEvent.load(await screen.findByAltText('Preview of page.html'));
    expect([...urls.values()]).toEqual(['image/png']);
    expect(pane()).toHaveFocus();
    await user.keyboard('{Escape}');
    expect([pane(), urls.size, downloads]).toEqual([null, 0, []]);
    expect(button('Preview of page.html')).toHaveFocus();
  });

  test('is a download for a page that claims to be a picture', async () => {
    await previewOf('scan.png', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/png');
    await screen.findByText('scan.png cannot be shown here, so it was downloaded.');
    expect([pane(), downloads]).toEqual([null, ['scan.png']]);
  });

  test('is a download for a picture that the browser cannot draw', async () => {
    await previewOf('scan.png', pngOf(2).subarray(0, 12));
    fireEvent.error(await screen.findByAltText('Preview of scan.png'));
    expect([pane(), downloads]).toEqual([null, ['scan.png']]);
  });

  test('is a download for a PDF where the browser has no viewer', async () => {
    Object.assign(navigator, { pdfViewerEnabled: false });
    onTestFinished(() => void delete navigator.pdfViewerEnabled);
    await previewOf('scan.pdf', pdfOf('Invoice'));
    await waitFor(() => expect(downloads).toEqual(['scan.pdf']));
    expect(pane()).toBeNull();
  });

  test('of a huge text shows its start, and says so', async () => {
    await previewOf('log.txt', 'A line\n'.repeat(100_000));
    await screen.findByText('This is the first 100 kB. Download the file for the rest.');
    expect(pane().querySelector('pre').textContent).toHaveLength(100_000);
  });

  test('closes when its file is removed', async () => {
    const { user } = await previewOf('a.txt', 'Hello');
    await screen.findByText('Hello');
    await user.click(button('Remove a.txt'));
    await user.click(button('Remove'));
    expect(pane()).toBeNull();
  });

  test('of a field’s file unfolds the attachments, and is not offered without them', async () => {
    const service = { ...filesService(), downloadFile: async () => new Blob(['Taxi, 12 EUR']) };
    const { user, page, rerender } = await renderTask(service);
    await user.click(screen.getByText('Attachments'));
    await waitFor(() => expect(region('attachments')).toHaveAttribute('data-shut'));
    await user.click(within(at('receipt')).getByText('Preview'));
    await within(region('attachments')).findByText('Taxi, 12 EUR');
    rerender(page({ regions: { attachments: false } }));
    expect(within(at('receipt')).queryByText('Preview')).toBeNull();
  });
});

describe('a task with scopes', () => {
  const drop = (name) =>
    fireEvent.drop(screen.getByText('Attachments'), {
      dataTransfer: { files: [new File(['x'], name)] },
    });

  test('passes files on to later tasks, unless the person keeps them to this one', async () => {
    const { service, user } = await renderTask(orderService({ features: ['scope'] }));
    const attachments = within(region('attachments'));
    drop('all.txt');
    await user.click(attachments.getByRole('checkbox'));
    drop('ours.txt');
    await user.click(button('Add link'));
    await user.type(
      screen.getByRole('dialog').querySelector('input'),
      'https://example.com/a{Enter}',
    );
    await waitFor(() =>
      expect(region('attachments').querySelectorAll('[data-scope]')).toHaveLength(2),
    );
    const scopes = (await service.getAttachments('1')).map(({ scope }) => scope);
    expect(scopes).toEqual(['process', 'task', 'task']);
  });
});

test('the chain is a region only of a task that has one, and a host can hide it', async () => {
  const plain = await renderTask(orderService());
  expect(region('chain')).toBeNull();
  expect(within(region('attachments')).queryByRole('checkbox')).toBeNull();
  plain.unmount();
  const { page, rerender } = await renderTask(orderService({ features: ['chain'] }));
  await within(region('chain')).findByText('Ann');
  rerender(page({ regions: { chain: false } }));
  expect(region('chain')).toBeNull();
});
