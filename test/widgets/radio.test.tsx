import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderForm } from '../support/render-form.js';
import { el, OPTIONAL } from '../support/schemas.js';
import { globals } from './cases.js';

const rules = { rules: [{ path: 'v', widget: 'radio' }] };
const radio = (name) => screen.getByRole('radio', { name });

test('an optional value can be picked, pasted and taken back', async () => {
  const form = await renderForm(el('v', 'Options', OPTIONAL), '<r/>', { globals, rules });
  expect(screen.getByRole('radiogroup', { name: 'V' })).toContainElement(radio('Not given'));
  await form.user.click(radio('a'));
  await form.user.paste('B');
  expect(await form.submit()).toBe('<r><v>b</v></r>');
  await form.user.click(radio('Not given'));
  expect(await form.submit()).toBe('<r/>');
});

test('a value that is no option shows, and blocks until another is picked', async () => {
  const form = await renderForm(el('v', 'Options'), '<r><v>c</v></r>', { globals, rules });
  expect(radio('c')).toBeChecked();
  expect(await form.submit()).toBeUndefined();
  await form.user.click(radio('a'));
  expect(screen.getAllByRole('radio')).toHaveLength(2);
  expect(await form.submit()).toBe('<r><v>a</v></r>');
});
