import { fireEvent, screen, waitFor } from '@testing-library/react';
import { createRegistry, dropDowns } from 'human-task-form';
import { expect, test } from 'vitest';
import { at, control, renderForm } from '../support/render-form.js';
import { attr, el, OPTIONAL, restriction } from '../support/schemas.js';

const globals =
  ['Email', 'Phone'].map((name) => restriction('xs:string', {}, name)).join('') +
  `<xs:complexType name="Sum"><xs:simpleContent><xs:extension base="xs:decimal">${attr('currencyID')}</xs:extension></xs:simpleContent></xs:complexType>`;

async function pasted(type, text, { xml = '<v/>', ...props } = {}) {
  const form = await renderForm(el('v', type, OPTIONAL), `<r>${xml}</r>`, { globals, ...props });
  await form.user.tripleClick(control('v'));
  await form.user.paste(text);
  return form;
}

test.each([
  ['xs:decimal', 'en-US', '$1,234.50', '1234.50'],
  ['xs:decimal', 'de-DE', '1.234,50 €', '1234.50'],
  ['xs:decimal', 'de-DE', '1.234 €', '1234'],
  ['xs:decimal', 'en-US', '(1,234.50)', '-1234.50'],
  ['Email', 'en-US', 'ann@example.com ', 'ann@example.com'],
  ['Email', 'en-US', 'ann@example.com\u200B', 'ann@example.com'],
  ['Phone', 'en-US', '\u202D+1 555 0100\u202C', '+1 555 0100'],
  ['xs:string', 'en-US', 'one\r\ntwo', 'one\ntwo'],
  ['xs:date', 'de-DE', '2030-07-24', '2030-07-24'],
  ['xs:date', 'de-DE', '4.7.2030', '2030-07-04'],
])('an %s in %s takes the paste %j', async (type, locale, text, sent) => {
  const form = await pasted(type, text, { locale });
  expect(await form.submit()).toBe(`<r><v>${sent}</v></r>`);
});

test.each([
  ['xs:decimal', '12\t345'],
  ['xs:int', '12\n345'],
  ['Phone', '555 0100\n555 0101'],
  ['Email', 'ann@example.com\tbob@example.com'],
])('an %s does not make one value of the cells %j', async (type, text) => {
  const form = await pasted(type, text, { locale: 'fr-FR' });
  expect(await form.submit()).toBeUndefined();
  expect(control('v')).toHaveAccessibleDescription(/more than one value/);
});

test('two cells that are dropped on a number are not one number either', async () => {
  const form = await renderForm(el('v', 'xs:decimal', OPTIONAL), '<r/>');
  fireEvent.drop(control('v'), {
    dataTransfer: { types: ['text/plain'], getData: () => '12\n345' },
  });
  expect(await form.submit()).toBeUndefined();
  expect(control('v')).toHaveAccessibleDescription(/more than one value/);
});

test('an amount in euros refuses dollars', async () => {
  const form = await pasted('Sum', '$1,234.50', { xml: '<v currencyID="EUR">1</v>' });
  expect(await form.submit()).toBeUndefined();
  expect(control('v')).toHaveAccessibleDescription(/This amount is in EUR, not in \$/);
});

test('a date says why it did not take a paste, and keeps its value', async () => {
  const form = await pasted('xs:date', 'next week', { xml: '<v>2030-01-15</v>' });
  expect(screen.getByRole('alert')).toHaveTextContent('"next week" was not taken');
  expect(await form.submit()).toBe('<r><v>2030-01-15</v></r>');
});

test('a paste into the middle of a text keeps what is around it', async () => {
  const form = await renderForm(el('v'), '<r><v>ad</v></r>');
  await form.user.click(control('v'));
  control('v').setSelectionRange(1, 1);
  await form.user.paste('b\u200B\nc');
  expect(control('v')).toHaveFocus();
  expect(await form.submit()).toBe('<r><v>ab\ncd</v></r>');
});

test('what came with the payload is not cleaned by a visit', async () => {
  const xml = '<r><v> ann@example.com\u200B</v></r>';
  const form = await renderForm(el('v', 'Email'), xml, { globals });
  await form.user.click(control('v'));
  expect(await form.submit()).toBe(xml);
});

test("a number drawn by a host's text box reads a paste too", async () => {
  const Box = ({ inputProps, value, onChange }) => (
    <input {...inputProps} value={value} onChange={(event) => onChange(event.target.value)} />
  );
  const registry = createRegistry([{ name: 'string', widget: Box }]);
  const form = await pasted('xs:decimal', '12\n345', { registry });
  expect(await form.submit()).toBeUndefined();
  await form.user.clear(control('v'));
  await form.user.paste('$1,234.50');
  expect(await form.submit()).toBe('<r><v>1234.50</v></r>');
});

test('a drop-down with a source takes a pasted label', async () => {
  const registry = createRegistry([dropDowns({ '*': () => [{ value: 'TX', label: 'Texas' }] })]);
  const form = await renderForm(el('ddlState'), '<r><ddlState/></r>', { registry });
  await waitFor(() => expect(at('ddlState')).toHaveTextContent('Texas'));
  control('ddlState').focus();
  await form.user.paste('texas\r\n');
  expect(await form.submit()).toBe('<r><ddlState>TX</ddlState></r>');
});
