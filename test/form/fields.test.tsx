import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { attr, complex, el, OPTIONAL, restriction, XSI } from '../support/schemas.js';

const globals = restriction('xs:token', { enumeration: ['a', 'b'] }, 'Options');
const change = (value) => () => fireEvent.change(control('v'), { target: { value } });

test('a decimal is kept as typed, and too many places is an error, not a rounding', async () => {
  const form = await renderForm(el('v', restriction('xs:decimal', { fractionDigits: 2 })));
  await form.retype('v', '3.10');
  expect(control('v')).toHaveValue('3.10');
  expect(await form.submit()).toBe('<r><v>3.10</v></r>');
  await form.user.type(control('v'), '1');
  expect(control('v')).toHaveAccessibleDescription('Use at most 2 decimal places');
  expect(await form.submit()).toBeUndefined();
});

test('a half-typed value is not called wrong until the person leaves it', async () => {
  const form = await renderForm(el('v', restriction('xs:string', { pattern: '\\d{3}' })));
  await form.user.type(control('v'), '12');
  expect(at('v')).not.toHaveAttribute('data-invalid');
  await form.user.tab();
  expect(at('v')).toHaveAttribute('data-invalid');
  await form.user.type(control('v'), '3');
  expect(at('v')).not.toHaveAttribute('data-invalid');
});

test('an unticked required box is false, and an optional one can be cleared again', async () => {
  const form = await renderForm(
    el('ok', 'xs:boolean') + el('maybe', 'xs:boolean', OPTIONAL),
    '<r></r>',
  );
  await form.user.click(control('maybe'));
  await form.user.click(button('Clear'));
  expect(await form.submit()).toBe('<r><ok>false</ok></r>');
});

test('a value that its control cannot hold is shown as it is, with its fault', async () => {
  const form = await renderForm(
    el('d', 'xs:date') + el('o', 'Options') + el('s'),
    '<r><d>24.07.2024</d><o>z</o><s>a\nb</s></r>',
    { globals },
  );
  expect(['d', 'o', 's'].map((path) => control(path).value)).toEqual(['24.07.2024', 'z', 'a\nb']);
  expect(control('d')).toHaveAccessibleDescription('Enter a valid date');
  await form.retype('d', '2024-07-24');
  await form.user.selectOptions(control('o'), 'a');
  expect(await form.submit()).toBe('<r><d>2024-07-24</d><o>a</o><s>a\nb</s></r>');
});

test('a date whose pattern demands a zone gets one', async () => {
  const form = await renderForm(el('v', restriction('xs:dateTime', { pattern: '.+\\.\\d{3}Z' })));
  change('2024-07-24T10:00')();
  expect(await form.submit()).toBe('<r><v>2024-07-24T10:00:00.000Z</v></r>');
});

test('nil is a tick box, and typing ends it', async () => {
  const form = await renderForm(el('v', 'xs:int', 'nillable="true"'), '<r><v>1</v></r>');
  await form.user.click(screen.getByLabelText('No value'));
  expect(await form.submit()).toBe(`<r><v xsi:nil="true" ${XSI}/></r>`);
  await form.user.type(control('v'), '2');
  expect(await form.submit()).toBe('<r><v>2</v></r>');
});

test('a default is a hint, a fixed value is read-only, and a wrong fixed value can be mended', async () => {
  const attributes =
    attr('unit', 'xs:string', 'default="kg"') + attr('v', 'xs:int', 'use="required" fixed="2"');
  const form = await renderForm(el('f', 'xs:int', 'fixed="1"'), '<r><f>5</f></r>', { attributes });
  expect(control('@unit')).toHaveAttribute('placeholder', 'kg');
  expect(control('@v')).toBeNull();
  expect(control('f')).toHaveAccessibleDescription('This must be 1');
  await form.retype('f', '1');
  expect(await form.submit()).toBe('<r v="2"><f>1</f></r>');
});

test('names that are special to JavaScript or to react-hook-form are ordinary fields', async () => {
  const names = ['root', 'constructor', '__proto__', '_f', 'unit.price', 'unit'];
  const form = await renderForm(names.map((name) => el(name, 'xs:int')).join(''));
  for (const name of names) await form.retype(name, 'x');
  expect(await form.submit()).toBeUndefined();
  expect(document.querySelectorAll('[data-invalid]')).toHaveLength(names.length);
  for (const [index, name] of names.entries()) await form.retype(name, String(index));
  expect(await form.submit()).toBe(
    `<r>${names.map((name, index) => `<${name}>${index}</${name}>`).join('')}</r>`,
  );
});

test('text from a schema or a payload stays text', async () => {
  const markup = '&lt;img src=x onerror=alert(1)&gt;';
  const documented = `<xs:annotation><xs:documentation>${markup}<b>bold</b></xs:documentation></xs:annotation>${complex(el('v'))}`;
  const { container } = await renderForm(
    el('g', documented),
    `<r><g><v>${markup}</v><script>x</script></g></r>`,
    { readOnly: true },
  );
  expect(container.querySelector('img, b, script')).toBeNull();
  expect(screen.getAllByText(/<img src=x/)).toHaveLength(2);
});
