import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { button, control, renderForm } from '../support/render-form.js';
import { el, OPTIONAL, restriction } from '../support/schemas.js';

/** Safari sends the key after the composition has ended. */
const COMPOSING = [{ isComposing: true }, { keyCode: 229 }];
const numbered = Array.from({ length: 200 }, (_, index) => `n${index}`);

async function search(query) {
  const towns = restriction('xs:string', { enumeration: ['Łódź', 'Gießen', '東京', ...numbered] });
  const form = await renderForm(el('v', towns, OPTIONAL), '<r/>');
  await form.user.click(button('Search V'));
  await form.user.keyboard(query);
  return form;
}

test.each(COMPOSING)('Enter that confirms composed text (%j) picks no option', async (sign) => {
  const form = await search('東京');
  await screen.findByRole('button', { name: 'Select 東京' });
  await expect.poll(() => screen.queryByText('Page 1')).not.toBeNull();
  fireEvent.keyDown(document.activeElement, { key: 'Enter', ...sign });
  expect(control('v')).toHaveValue('');
  await form.user.keyboard('{Enter}');
  expect(control('v')).toHaveValue('東京');
});

test.each([
  ['lodz', 'Łódź'],
  ['giessen', 'Gießen'],
])('the option search for %s finds %s', async (query, town) => {
  const form = await search(query);
  await screen.findByText('Page 1');
  await form.user.keyboard('{Enter}');
  expect(control('v')).toHaveValue(town);
});

test.each(COMPOSING)('the keys of a composition (%j) do not steer "Add field"', async (sign) => {
  const form = await renderForm(
    numbered.map((name) => el(name, 'xs:string', OPTIONAL)).join(''),
    '<r><n0>a</n0></r>',
  );
  await form.user.click(button(/^Add field/));
  const box = screen.getByRole('searchbox', { name: /fields/ });
  await form.user.type(box, 'n39');
  for (const key of ['ArrowDown', 'Enter', 'Escape']) fireEvent.keyDown(box, { key, ...sign });
  expect(box).toHaveFocus();
});

test('a number is not rewritten while it is composed', async () => {
  const form = await renderForm(el('v', 'xs:decimal'));
  await form.user.type(control('v'), '１２．５');
  expect(control('v')).toHaveValue('１２．５');
  expect(await form.submit()).toBe('<r><v>12.5</v></r>');
});
