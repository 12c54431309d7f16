import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { HumanTaskForm } from 'human-task-form';
import { createHttpTaskService } from 'human-task-form/core';
import { createTaskHandler, preloadTask } from 'human-task-form/server';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { order, orderService, saveAs } from '../support/order-task.js';
import { control } from '../support/render-form.js';
import { region, renderTask } from '../support/render-task.js';

function site(definition = {}) {
  const engine = orderService({ dueAt: '2020-01-01T03:00:00Z' }, definition);
  const handler = createTaskHandler({
    authenticate: ({ headers }) => headers.get('user') && { id: headers.get('user') },
    service: ({ id }) => engine.as(id),
  });
  const preload = (user, id = '1') =>
    preloadTask(handler, new Request('http://localhost/tasks/1', { headers: { user } }), id);
  return { engine, handler, preload };
}

/** Draws the page as a server does, and takes it over in a browser whose first read is held back. */
async function hydrate(engine, props) {
  const untouched = { getTask: vi.fn(), getSchema: vi.fn(), getInitialPayload: vi.fn() };
  const page = (service) => (
    <StrictMode>
      <HumanTaskForm taskId="1" service={service} {...props} />
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  container.innerHTML = renderToString(page({ ...engine, ...untouched }));
  for (const call of Object.values(untouched)) expect(call).not.toHaveBeenCalled();
  const fromServer = control('line[1]/sku');
  expect(fromServer).toHaveValue('A');
  const header = region('header').textContent;

  let release;
  const held = new Promise((resolve) => (release = resolve));
  const getSchema = vi.fn(engine.getSchema);
  const getTask = (...call) => held.then(() => engine.getTask(...call));
  const [onRecoverableError, complaints] = [vi.fn(), vi.spyOn(console, 'error')];
  const service = { ...engine, getTask, getSchema };
  const root = await act(async () => hydrateRoot(container, page(service), { onRecoverableError }));
  onTestFinished(() => act(() => root.unmount()));
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(complaints).not.toHaveBeenCalled();
  return { header, fromServer, getSchema, reread: () => act(async () => release()) };
}

test('the fields are in the markup of the server, stay in place, and can be sent', async () => {
  const { engine, preload } = site();
  const preloaded = await preload('ann');
  expect(JSON.parse(JSON.stringify(preloaded))).toStrictEqual(preloaded);
  const { fromServer, getSchema, reread } = await hydrate(engine, { preloaded });
  fireEvent.change(fromServer, { target: { value: 'Z' } });
  await reread();
  expect(control('line[1]/sku')).toBe(fromServer);
  expect(getSchema).not.toHaveBeenCalled();
  fireEvent.click(screen.getByRole('button', { name: 'Approve' }));
  await waitFor(async () => expect((await engine.getTask('1')).outcome).toBe('APPROVE'));
  expect((await engine.getTask('1')).payload).toBe(order.replace('>A<', '>Z<'));
});

test('a server names the zone of its times, and the browser then shows its own', async () => {
  const { engine, preload } = site();
  const { header } = await hydrate(engine, { preloaded: await preload('ann') });
  expect(header).toMatch(/Jan 1, 2020, 3:00\sAM UTC/);
  expect(header).not.toContain('Overdue');
  expect(region('header')).toHaveTextContent(/Dec 31, 2019, 9:00\sPM Overdue/);
});

test('a page that has gone stale catches up, and keeps what was typed', async () => {
  const { engine, preload } = site();
  const { fromServer, reread } = await hydrate(engine, { preloaded: await preload('ann') });
  await saveAs(engine, 'olga', (xml) => xml.replace('>B<', '>C<'));
  fireEvent.change(fromServer, { target: { value: 'Z' } });
  await reread();
  await waitFor(() => expect(control('line[2]/sku')).toHaveValue('C'));
  expect(control('line[1]/sku')).toHaveValue('Z');
});

test('a draft comes back once the page is taken over', async () => {
  const { engine, preload } = site();
  onTestFinished(() => sessionStorage.clear());
  const earlier = await renderTask(engine, { drafts: sessionStorage });
  fireEvent.change(control('line[1]/sku'), { target: { value: 'Draft' } });
  earlier.unmount();
  await hydrate(engine, { preloaded: await preload('ann'), drafts: sessionStorage });
  expect(control('line[1]/sku')).toHaveValue('Draft');
});

test('it holds what the route would give that user, and nothing for anyone else', async () => {
  const { handler, preload } = site({ access: { items: { amount: { owner: 'read' } } } });
  const overHttp = createHttpTaskService({
    baseUrl: 'http://localhost/api/human-tasks',
    fetch: (url) => handler(new Request(url, { headers: { user: 'ann' } })),
  });
  const { task } = await preload('ann');
  expect(task.payload).not.toContain('100.00');
  expect(task).toEqual(await overHttp.getTask('1'));
  for (const refused of [preload(''), preload('eve'), preload('ann', '2')])
    expect(await refused).toBeUndefined();
});

test.each([
  ['another task', (given) => ({ ...given, task: { ...given.task, id: '2' } })],
  ['another format', (given) => ({ ...given, schema: { version: 0 } })],
])('what was preloaded for %s is passed over', async (_, change) => {
  const { engine, preload } = site();
  const preloaded = change(await preload('ann'));
  const props = { taskId: '1', service: engine, preloaded };
  expect(renderToString(<HumanTaskForm {...props} />)).toContain('Loading the task');
  await renderTask(engine, props);
  expect(control('line[1]/sku')).toHaveValue('A');
});

test('what was preloaded for one user is not shown to the next', async () => {
  const { engine, preload } = site();
  const { rerender, page } = await renderTask(engine, { preloaded: await preload('ann') });
  rerender(page({ service: engine.as('eve') }));
  expect(screen.queryByDisplayValue('A')).toBeNull();
  expect(await screen.findByText(/not permitted/)).toBeVisible();
});
