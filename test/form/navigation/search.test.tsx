import { screen, within } from '@testing-library/react';
import { defineRules } from 'human-task-form';
import { expect, test, vi } from 'vitest';
import { schema, xmlOf } from '../../support/long-document.js';
import { at, control, renderForm } from '../../support/render-form.js';
import { complex, el } from '../../support/schemas.js';
import { renderLongForm } from './long-form.js';

const box = () => screen.getByLabelText('Find a field or a value', { selector: 'input' });
const found = () =>
  within(document.querySelector('.htf-found'))
    .queryAllByRole('option')
    .map((option) => option.textContent.replace(/\s+/g, ' ').trim());

async function search({ user }, query) {
  await user.clear(box());
  await user.paste(query);
  return found();
}

test('a short form has no search', async () => {
  await renderForm(el('name'), '<r><name>a</name></r>');
  expect(screen.queryByRole('combobox')).toBeNull();
});

test('a field is found by its label, by its value, and by the titles around it', async () => {
  const form = await renderLongForm();
  const [seller, buyer] = ['City München Seller', 'City Łódź Buyer'];
  expect(await search(form, 'city')).toEqual([seller, buyer]);
  expect(await search(form, 'lodz ')).toEqual([buyer]);
  expect(await search(form, 'muenchen')).toEqual([seller]);
  expect(await search(form, 'buyer city')).toEqual([buyer]);
  expect(await search(form, 'buyer')).toEqual(['Buyer']);
  expect(await search(form, 'nowhere')).toEqual([]);
  expect(screen.getByText('Nothing matches')).toBeVisible();
});

test('a value is found as it is shown, and as it is stored', async () => {
  const globals = complex(el('city') + el('country'), '', 'Address');
  const xml = xmlOf().replace('</r>', '<site><city>Graz</city><country>AT</country></site></r>');
  const form = await renderForm(schema + el('site', 'Address'), xml, { globals });
  expect(await search(form, 'austria')).toEqual(['Country Austria Site']);
  for (const query of ['14,234.5', '14234.5'])
    expect(await search(form, query)).toEqual(['Price 14,234.5 Line 14']);
});

test('what was just typed is found', async () => {
  const form = await renderLongForm();
  expect(await search(form, 'kraków')).toEqual([]);
  await form.retype('buyer/city', 'Kraków');
  await form.user.click(box());
  expect(found()).toEqual(['City Kraków Buyer']);
});

test('the arrows and Enter go to a match, and do not submit the form', async () => {
  const onSubmit = vi.fn();
  const form = await renderLongForm({ onSubmit });
  await search(form, 'nowhere');
  await form.user.keyboard('{Enter}');
  await search(form, 'city');
  await form.user.keyboard('{ArrowDown}{Enter}');
  expect(control('buyer/city')).toHaveFocus();
  expect(found()).toEqual([]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test.each([{}, { readOnly: true }])('a match in a closed row opens it, with %o', async (props) => {
  const form = await renderLongForm(props);
  const path = 'line[9]/detail[2]/colour';
  expect(at(path)).toBeNull();
  await search(form, 'mauve');
  await form.user.keyboard('{Enter}');
  expect(at(path)).toContainElement(document.activeElement);
});

test('a match on another tab turns to it', async () => {
  const tabs = [
    { title: 'Parties', items: ['seller', 'buyer'] },
    { title: 'Goods', items: ['line'] },
  ];
  const form = await renderLongForm({ rules: defineRules({ layout: { '.': [{ tabs }] } }) });
  await search(form, 'A-12');
  await form.user.keyboard('{Enter}');
  expect(control('line[12]/article')).toHaveFocus();
  expect(control('line[12]/article')).toBeVisible();
});

test('what a rule hides is not found', async () => {
  const rules = defineRules({ rules: [{ path: 'buyer', hidden: true }] });
  const form = await renderLongForm({ rules });
  expect(await search(form, 'city')).toEqual(['City München Seller']);
});
