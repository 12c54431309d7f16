import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  builtInComponents,
  HumanTaskForm,
  HumanTaskProvider,
  PayloadForm,
  TaskInbox,
  useHumanTask,
} from 'human-task-form';
import { describe, expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { button, control } from '../support/render-form.js';
import { renderTask } from '../support/render-task.js';
import { el, schemaOf } from '../support/schemas.js';

const buttonOf = (owner) =>
  function Button(props) {
    return <builtInComponents.Button {...props} data-owner={owner} />;
  };
const inputOf = (owner) =>
  function Input({ attributes, ...props }) {
    return (
      <builtInComponents.Input {...props} attributes={{ ...attributes, 'data-owner': owner }} />
    );
  };
const owners = (selector) => [
  ...new Set([...document.querySelectorAll(selector)].map((each) => each.dataset.owner)),
];

test('one component replaces every button of a task, and nothing else', async () => {
  const { user } = await renderTask(orderService(), { components: { Button: buttonOf('host') } });
  await user.click(button('More actions'));
  await user.click(button('Delegate…'));
  await screen.findByRole('dialog');
  expect(owners('button')).toEqual(['host']);
  expect(owners('input')).toEqual([undefined]);
});

test('the nearest provider or prop wins for each component', async () => {
  const [service, schema] = [orderService(), await schemaOf(el('a'))];
  render(
    <HumanTaskProvider components={{ Button: buttonOf('outer'), Input: inputOf('outer') }}>
      <HumanTaskProvider components={{ Button: buttonOf('inner'), Input: undefined }}>
        <aside>
          <TaskInbox service={service} />
        </aside>
        <PayloadForm
          {...{ schema, onSubmit: vi.fn() }}
          root={{ element: 'r' }}
          components={{ Input: inputOf('prop') }}
        />
      </HumanTaskProvider>
    </HumanTaskProvider>,
  );
  await screen.findByRole('listitem');
  expect(owners('button')).toEqual(['inner']);
  expect([owners('aside input'), owners('form input')]).toEqual([['outer'], ['prop']]);
});

test('an inline object redraws no field when the host does', async () => {
  const Field = vi.fn(builtInComponents.Field);
  const { rerender, page } = await renderTask(orderService(), { components: { Field } });
  const box = control('note');
  const fieldsDrawn = () => Field.mock.calls.filter(([{ attributes }]) => attributes['data-path']);
  expect(fieldsDrawn()).not.toEqual([]);
  Field.mockClear();
  rerender(page({ components: { Field } }));
  expect(fieldsDrawn()).toEqual([]);
  expect(control('note')).toBe(box);
});

test('a name that is no component is refused, with those that are', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<TaskInbox components={{ button: buttonOf('host') }} />)).toThrow(
    /"components" has no "button"\. It takes Theme, Button, /,
  );
});

describe("a host's own button", () => {
  const service = () => orderService({}, { commentRequired: ['REJECT'] });
  const press = (work) => (view) => <button onClick={() => work(view)}>Go</button>;
  const reject = press(({ complete }) => complete('REJECT'));
  const dialog = async () => within(await screen.findByRole('dialog'));

  function OwnPage({ region, ...options }) {
    const view = useHumanTask({ taskId: '1', ...options });
    return (
      <div {...view.rootProps}>
        {view.payload && reject(view)}
        {view.regions[region]}
      </div>
    );
  }

  test.each([
    [
      'in place of the actions',
      (props) => <HumanTaskForm {...props} regions={{ actions: reject }} />,
    ],
    ['with no region at all', (props) => <HumanTaskForm {...props}>{reject}</HumanTaskForm>],
    ['beside the status, from the hook', (props) => <OwnPage {...props} region="status" />],
    ['beside the fields, from the hook', (props) => <OwnPage {...props} region="payload" />],
  ])('%s is asked for the comment that its outcome needs', async (_, page) => {
    const [user, tasks] = [userEvent.setup(), service()];
    const getSchema = vi.spyOn(tasks, 'getSchema');
    render(page({ taskId: '1', service: tasks }));
    await waitFor(() => expect(getSchema).toHaveResolved());
    await user.click(await screen.findByText('Go'));
    await user.click((await dialog()).getByRole('button', { name: 'Reject' }));
    expect((await dialog()).getByRole('textbox', { name: 'Comment' })).toHaveFocus();
    await user.keyboard('Too dear');
    await user.click((await dialog()).getByRole('button', { name: 'Reject' }));
    await waitFor(async () => expect((await tasks.getTask('1')).outcome).toBe('REJECT'));
    expect(await tasks.getComments('1')).toMatchObject([{ text: 'Too dear' }]);
  });

  test('is asked nothing when it gives the comment', async () => {
    const actions = press(({ complete }) => complete('REJECT', { comment: 'No' }));
    const { user } = await renderTask(service(), { regions: { actions } });
    await user.click(button('Go'));
    expect(await screen.findByText('Completed: Reject')).toBeVisible();
  });

  test('is asked whom to reassign to, and is told when that is called off', async () => {
    let done;
    const actions = press(({ act }) => (done = act('reassign')));
    const { user, service: tasks } = await renderTask(service(), { regions: { actions } });
    await user.click(button('Go'));
    await user.click((await dialog()).getByRole('button', { name: 'Cancel' }));
    expect(await done).toBe(false);
    expect(button('Go')).toHaveFocus();

    await user.click(button('Go'));
    await user.click(await (await dialog()).findByRole('checkbox', { name: /Bob/ }));
    await user.click((await dialog()).getByRole('button', { name: 'Reassign' }));
    expect(await done).toBe(true);
    expect((await tasks.as('bob').getTask('1')).assignee).toBe('bob');
  });

  test('has a warning put to the person, with neither status nor fields in the page', async () => {
    const warning = { path: 'amount', check: 'false()', severity: 'warning', message: 'Sure?' };
    const actions = press(({ complete }) => complete('APPROVE'));
    const { user } = await renderTask(service(), {
      rules: { rules: [warning] },
      regions: { actions, status: false, payload: false },
    });
    await screen.findByText('Comments');
    await user.click(button('Go'));
    expect(await screen.findByRole('dialog')).toHaveTextContent('Sure?');
  });
});
