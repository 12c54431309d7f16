import { screen, waitFor } from '@testing-library/react';
import { createRegistry, dropDowns } from 'human-task-form';
import { expect, test, vi } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { el, OPTIONAL, restriction } from '../support/schemas.js';
import { translatePage } from '../support/translate-page.js';
import { globals, widgetCases } from './cases.js';

test.each(widgetCases)('a computed $type shows its new value', async ({ type, loaded, sent }) => {
  const errors = vi.spyOn(console, 'error');
  const props = { globals, rules: { rules: [{ path: 'v', compute: '../source' }] } };
  const show = (value) =>
    renderForm(
      el('source') + el('v', type),
      `<r><source>${value}</source><v>${value}</v></r>`,
      props,
    );
  const untranslated = await show(sent.replace('\n', ' '));
  const expected = at('v').textContent;
  untranslated.unmount();

  const form = await show(loaded);
  expect(at('v').textContent).not.toBe(expected);
  translatePage();
  await form.user.tripleClick(control('source'));
  await form.user.paste(sent.replace('\n', ' '));
  expect(at('v').textContent).toBe(expected);
  expect(errors).not.toHaveBeenCalled();
});

test('the word beside a tick box follows it', async () => {
  const form = await renderForm(el('v', 'xs:boolean', OPTIONAL), '<r><v>true</v></r>');
  translatePage();
  await form.user.click(control('v'));
  expect(at('v').textContent).toBe('VNoClear');
  translatePage();
  await form.user.click(button('Clear'));
  expect(at('v').textContent).toBe('VNot given');
});

test('a drop-down goes from loading through a failure to its options', async () => {
  let fail;
  const source = vi.fn(() => new Promise((_, reject) => (fail = reject)));
  const registry = createRegistry([dropDowns({ '*': source })]);
  const form = await renderForm(el('ddlState'), '<r/>', { registry });
  translatePage();
  fail(new Error('down'));
  source.mockResolvedValue(['TX']);
  await screen.findByRole('button', { name: 'Try again' });
  expect(at('ddlState')).not.toHaveTextContent('Loading');
  translatePage();
  await form.user.click(button('Try again'));
  await waitFor(() => expect(screen.getByRole('option', { name: 'TX' })).toBeVisible());
  expect(at('ddlState').querySelector('[role=status]').textContent).toBe('');
});

test('a search shows the rows that it would pick', async () => {
  const enumeration = Array.from({ length: 30 }, (_, index) => `n${index}`);
  const form = await renderForm(el('v', restriction('xs:string', { enumeration })));
  await form.user.click(button('Search V'));
  await screen.findByText('Page 1');
  translatePage();
  await form.user.click(button('Next'));
  await screen.findByText('Page 2');
  expect(
    screen.getByRole('button', { name: 'Select n10' }).closest('tr').cells[0].textContent,
  ).toBe('n10');
});

test('an option that shows its own value is not for translation', async () => {
  await renderForm(el('v', restriction('xs:string', { enumeration: ['OPEN'] }), OPTIONAL));
  expect(screen.getByRole('option', { name: 'OPEN' })).toHaveAttribute('translate', 'no');
});
