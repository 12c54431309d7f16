import { fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import axe from 'axe-core';
import { TaskInbox } from 'human-task-form';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { schemaWithMenus, xmlOf } from '../support/long-document.js';
import { orderService } from '../support/order-task.js';
import { at, button, control, renderForm } from '../support/render-form.js';
import { actionButton, region, renderTask } from '../support/render-task.js';
import { complex, el, MANY, restriction } from '../support/schemas.js';
import { sets } from './sets.js';

// Colours need a browser, and the landmarks are the host's to give.
const RULES = { 'color-contrast': { enabled: false }, region: { enabled: false } };
async function violations(within = document.body) {
  const found = await axe.run(within, { rules: RULES, resultTypes: ['violations'] });
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function choose(user, select, name) {
  if (select.localName === 'select') return user.selectOptions(select, name);
  select.focus();
  await user.keyboard('{Enter}');
  await user.click(await screen.findByRole('option', { name }));
}

let complaints;
beforeEach(() => {
  complaints = vi.spyOn(console, 'error');
  // Radix measures its parts.
  const idle = { observe() {}, unobserve() {}, disconnect() {} };
  vi.stubGlobal('ResizeObserver', function ResizeObserver() {
    return idle;
  });
  Element.prototype.scrollIntoView = () => {};
});
afterEach(() => expect.soft(complaints.mock.calls).toEqual([]));

describe.each(sets)('the $name components', ({ props }) => {
  test('tie a label, help and an error to a box, each shown once', async () => {
    const labels = { 'seats.help': 'With the chair' };
    const form = await renderForm(el('seats', 'xs:int'), '<r><seats>1</seats></r>', {
      ...props,
      labels,
    });
    const box = screen.getByRole('textbox', { name: 'Seats' });
    expect(box).toBeRequired();
    await form.retype('seats', 'x');
    expect(await form.submit()).toBeUndefined();

    expect(box).toBeInvalid();
    expect(box).toHaveAccessibleDescription(/^Enter a whole number.* With the chair$/);
    expect(at('seats').textContent.match(/Seats|Enter a whole|With the chair/g)).toHaveLength(3);
    expect(screen.getByRole('alert')).toHaveFocus();
    expect(screen.getByRole('alert')).toHaveAccessibleName('1 thing needs your attention');
    expect(await violations()).toEqual([]);
    await form.user.click(screen.getByRole('link', { name: /^Seats: / }));
    expect(box).toHaveFocus();
  });

  test('select, tick and switch', async () => {
    const form = await renderForm(
      el('size', restriction('xs:token', { enumeration: ['S', 'M'] })) +
        el('urgent', 'xs:boolean') +
        `<xs:choice>${el('post')}${el('pickup')}</xs:choice>`,
      '<r><size>S</size><urgent>false</urgent><post>a</post></r>',
      props,
    );
    await choose(form.user, screen.getByRole('combobox', { name: 'Size' }), 'M');
    await form.user.click(screen.getByText('Urgent'));
    expect(screen.getByRole('checkbox', { name: 'Urgent' })).toBeChecked();
    await form.user.click(screen.getByRole('radio', { name: 'Pickup' }));
    await form.user.type(screen.getByRole('textbox', { name: 'Pickup' }), 'b');
    expect(await violations()).toEqual([]);
    expect(await form.submit()).toBe(
      '<r><size>M</size><urgent>true</urgent><pickup>b</pickup></r>',
    );
  });

  test('make a table whose cells are named, and whose keys and buttons keep the focus', async () => {
    const row = (sku) => `<line><sku>${sku}</sku><qty>1</qty></line>`;
    const { user, submit } = await renderForm(
      el('line', complex(el('sku') + el('qty', 'xs:int')), MANY),
      `<r>${row('A')}${row('B')}</r>`,
      props,
    );
    const table = within(screen.getByRole('table', { name: 'Line' }));
    expect(table.getByRole('columnheader', { name: 'Qty' })).toBeVisible();
    await user.click(table.getAllByRole('textbox', { name: 'Qty' })[0]);
    await user.keyboard('{ArrowDown}');
    expect(control('line[2]/qty')).toHaveFocus();
    await user.click(button('Move Line 2 up'));
    expect(button('Move Line 1 up')).toHaveFocus();
    expect(button('Move Line 1 up')).toHaveAttribute('aria-disabled', 'true');
    expect(await violations()).toEqual([]);
    expect(await submit()).toBe(`<r>${row('B')}${row('A')}</r>`);
    await user.click(button('Add Line'));
    expect(control('line[3]/sku')).toHaveFocus();
  });

  test('make tabs for the arrow keys, and a section that folds', async () => {
    const tabs = ['a', 'b', 'c'].map((name) => ({ title: `Tab ${name}`, items: [name] }));
    const layout = { '.': [{ tabs }, { title: 'Rest', collapsed: true, items: ['d'] }] };
    const { user } = await renderForm(el('a') + el('b') + el('c') + el('d'), undefined, {
      ...props,
      rules: { rules: [], layout },
    });
    await user.click(screen.getByRole('tab', { name: /^Tab a/ }));
    await user.keyboard('{ArrowRight}');
    expect(screen.getByRole('tab', { name: /^Tab b/, selected: true })).toHaveFocus();
    expect(screen.getByRole('tabpanel', { name: /^Tab b/ })).toContainElement(control('b'));

    expect(control('d')).not.toBeVisible();
    await user.click(within(screen.getByRole('heading', { name: 'Rest' })).getByRole('button'));
    expect(screen.getByRole('button', { name: 'Rest', expanded: true })).toHaveFocus();
    expect(control('d')).toBeVisible();
    expect(await violations()).toEqual([]);
  });

  test('make the menus and the search of a long form', async () => {
    const { user } = await renderForm(schemaWithMenus, xmlOf(), props);
    const opener = screen.getByLabelText('Add field to R');
    await user.click(opener);
    const menu = document.querySelector('[role=dialog]');
    expect(within(menu).getByRole('searchbox')).toHaveFocus();
    await user.paste('extra 40');
    await user.keyboard('{ArrowDown}');
    expect(within(menu).getAllByRole('button')[0]).toHaveFocus();
    expect(await violations(menu)).toEqual([]);
    await user.keyboard('{Escape}');
    expect(menu).not.toBeInTheDocument();
    expect(opener).toHaveFocus();

    await user.click(screen.getByPlaceholderText('Find a field or a value'));
    await user.keyboard('Sklep{Enter}');
    expect(control('buyer/name')).toHaveFocus();
  });

  test('make a task page, with a menu and a dialog that give the focus back', async () => {
    const { user, service } = await renderTask(orderService(), props);
    expect(document.querySelector('[data-state=ASSIGNED]')).toHaveTextContent('Assigned');
    await user.click(within(region('history')).getByText('History'));
    await within(region('history')).findByRole('list');
    expect(await violations()).toEqual([]);

    const more = screen.getByText('More actions');
    await user.click(more);
    await user.keyboard('{ArrowDown}');
    expect(actionButton('reassign')).toHaveFocus();
    await user.keyboard('{Enter}');
    const dialog = await screen.findByRole('dialog', { name: 'Reassign' });
    expect(within(dialog).getByRole('textbox', { name: 'Search users and groups' })).toHaveFocus();
    await within(dialog).findByRole('checkbox', { name: /Bob/ });
    expect(await violations(dialog)).toEqual([]);
    await user.keyboard('{Escape}');
    expect(dialog).not.toBeInTheDocument();
    expect(more).toHaveFocus();

    await user.click(screen.getByText('Approve'));
    await waitFor(async () => expect((await service.getTask('1')).outcome).toBe('APPROVE'));
    await within(region('header')).findByText('Completed: Approve');
  });

  test('show an upload under way, and a failure with its retry', async () => {
    const service = {
      ...orderService(),
      addAttachment: () => new Promise(() => {}),
      saveTask: () => Promise.reject(new Error('Disk full')),
    };
    const { user } = await renderTask(service, props);
    await user.type(control('note'), 'n');
    await user.click(actionButton('save'));
    expect(await screen.findByRole('alert')).toHaveTextContent(/Disk full.*Try again/);
    fireEvent.change(screen.getByLabelText('Add files'), {
      target: { files: [new File(['a'], 'a.txt')] },
    });
    expect(await screen.findByRole('progressbar', { name: /a\.txt/ })).toBeVisible();
    expect(await violations()).toEqual([]);
  });

  test('make an inbox', async () => {
    const [user, onSelect] = [userEvent.setup(), vi.fn()];
    render(<TaskInbox {...props} service={orderService({ title: 'Pens' })} onSelect={onSelect} />);
    await user.click(await screen.findByRole('button', { name: 'Pens' }));
    expect(onSelect).toHaveBeenCalledWith(expect.objectContaining({ id: '1' }));
    expect(await violations()).toEqual([]);
    await choose(user, screen.getByRole('combobox', { name: 'State' }), 'Completed');
    await waitFor(() => expect(screen.queryByText('Pens')).toBeNull());
  });
});
