import { screen, waitFor, within } from '@testing-library/react';
import { TaskError } from 'human-task-form/core';
import { de } from 'human-task-form/locales/de';
import { describe, expect, test, vi } from 'vitest';
import { filesService } from '../support/files-task.js';
import { orderService } from '../support/order-task.js';
import { actionButton, region, renderTask } from '../support/render-task.js';

const withMore = (service, more) => ({
  ...service,
  getTask: async (id) => ({ ...(await service.getTask(id)), ...more }),
});

test("a task's description is text, and its notices are in the user's language where known", async () => {
  const notices = [
    { code: 'formMissing', parameters: { form: 'a.html' }, text: 'Not found' },
    { code: 'ofALaterRelease', text: 'Mind <i>this</i>' },
  ];
  const more = { description: 'Check <b>all</b>', notices };
  await renderTask(withMore(orderService(), more), { locale: 'de', messages: de });
  expect(await screen.findByRole('note')).toHaveTextContent(
    /„a\.html“, wurde nicht gefunden.*Mind <i>this<\/i>/,
  );
  expect(region('header')).toHaveTextContent('Check <b>all</b>');
});

test("a task without its form is not said to be somebody else's", async () => {
  const service = orderService();
  const definition = { ...(await service.getTask('1')).definition, outcomes: [] };
  const notices = [{ code: 'x', text: 'No form' }];
  await renderTask(withMore(service, { definition, notices, actions: ['comment'] }));
  expect(region('status')).toHaveTextContent(/^No form$/);
});

describe('a stored file', () => {
  const field = () => document.querySelector('[data-path="receipt"]');
  const pick = (user, text = 'abc') =>
    user.upload(field().querySelector('input'), new File([text], 'r.txt'));

  test('holds up a save until it has arrived, and is then saved by its mark', async () => {
    const service = filesService();
    let arrive;
    service.uploadFile = () => new Promise((resolve) => (arrive = resolve));
    const { user } = await renderTask(service);
    await pick(user);
    await user.click(actionButton('save'));
    expect((await service.getTask('1')).version).toBe(1);
    arrive('upload:0123456789abcdef/r.txt');
    await within(field()).findByText('r.txt');
    await user.click(actionButton('save'));
    await waitFor(async () =>
      expect((await service.getTask('1')).payload).toContain('>upload:0123456789abcdef/r.txt<'),
    );
  });

  test('stays as it was when the new one is too large or does not arrive', async () => {
    const service = filesService();
    service.uploadFile = vi.fn().mockRejectedValue(new TaskError('network', 'Down'));
    const { user } = await renderTask(service);
    await pick(user, 'x'.repeat(11));
    expect(within(field()).getByRole('alert')).toHaveTextContent('10');
    await pick(user);
    await within(field()).findByText(/could not be uploaded/);
    expect(field()).toHaveTextContent('old.txt');
    expect(service.uploadFile).toHaveBeenCalledOnce();
  });

  test('says so when it cannot be downloaded', async () => {
    const downloadFile = () => Promise.reject(new TaskError('network', 'Down'));
    const { user } = await renderTask({ ...filesService(), downloadFile });
    await user.click(within(field()).getByRole('button', { name: 'Download' }));
    await within(field()).findByText(/could not be downloaded/);
  });

  test('is only a name with a service that has no files', async () => {
    await renderTask({ ...filesService(), uploadFile: undefined });
    expect(field()).toHaveTextContent('old.txt');
    expect(field().querySelector('input, button')).toBeNull();
  });
});
