import { fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { el, restriction } from '../support/schemas.js';

const globals =
  restriction('xs:string', { enumeration: 'unknown' }, 'Word') +
  '<xs:simpleType name="When"><xs:union memberTypes="xs:date xs:dateTime Word"/></xs:simpleType>';
const show = (value, props = {}) =>
  renderForm(el('a', 'When'), `<r><a>${value}</a></r>`, { globals, ...props });

test.each([
  ['2030-01-15', 'date', '2030-02-01', '2030-02-01'],
  ['2030-01-15T08:00:00Z', 'datetime-local', '2030-02-01T09:30', '2030-02-01T09:30:00Z'],
  ['unknown', 'text', '2030-02-01', '2030-02-01'],
])('%s in a union is edited in a %s control', async (loaded, type, value, sent) => {
  const form = await show(loaded);
  expect(control('a')).toHaveAttribute('type', type);
  fireEvent.change(control('a'), { target: { value } });
  expect(await form.submit()).toBe(`<r><a>${sent}</a></r>`);
});

test('the union’s other values can still be typed', async () => {
  const form = await show('2030-01-15');
  await form.user.click(button('Type as text'));
  expect(control('a')).toHaveFocus();
  await form.retype('a', 'unknown');
  expect(await form.submit()).toBe('<r><a>unknown</a></r>');
});

test('it is read in words', async () => {
  await show('2030-01-15', { readOnly: true });
  expect(at('a')).toHaveTextContent('Jan 15, 2030');
});
