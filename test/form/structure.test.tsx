import { screen, within } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { at, button, control, renderForm } from '../support/render-form.js';
import { attr, complex, el, extension, MANY, OPTIONAL, XSI } from '../support/schemas.js';

const radio = (name) => screen.getByRole('radio', { name });

describe('an optional group', () => {
  const addr = el('addr', complex(el('street') + el('city') + el('main', 'xs:boolean')), OPTIONAL);

  test('needs its parts only while something is typed in it', async () => {
    const form = await renderForm(addr, '<r/>');
    await form.retype('addr/street', 'High St');
    expect(await form.submit()).toBeUndefined();
    expect(at('addr/city')).toHaveAttribute('data-invalid');
    await form.retype('addr/street', '');
    expect(document.querySelector('[data-invalid]')).toBeNull();
    expect(await form.submit()).toBe('<r/>');
  });

  test('can be removed, and the removal undone', async () => {
    const xml = '<r><addr><street>a</street><city>b</city><main>1</main></addr></r>';
    const form = await renderForm(addr, xml);
    await form.user.click(button('Remove Addr'));
    expect(await form.submit()).toBe('<r></r>');
    await form.user.click(button('Undo'));
    expect(control('addr/street')).toHaveFocus();
    expect(await form.submit()).toBe(xml);
  });

  test('cannot be removed while it holds hidden data', async () => {
    const xml = '<r><addr><street>a</street><city>b</city><main>1</main></addr></r>';
    const form = await renderForm(addr, xml, { hidden: ['addr/city'] });
    expect([at('addr/city'), screen.queryByRole('button', { name: /Remove/ })]).toEqual([
      null,
      null,
    ]);
    expect(await form.submit()).toBe(xml);
  });

  test('with nothing in it is a tick box', async () => {
    const form = await renderForm(el('urgent', '<xs:complexType/>', OPTIONAL), '<r/>');
    await form.user.click(screen.getByLabelText('Urgent'));
    expect(await form.submit()).toBe('<r><urgent/></r>');
    await form.user.click(screen.getByLabelText('Urgent'));
    expect(await form.submit()).toBe('<r/>');
  });
});

describe('a choice', () => {
  const pay = `<xs:choice>${el('iban') + el('card') + el('cash', complex(el('note', 'xs:string', OPTIONAL)))}</xs:choice>`;

  test('sends only the chosen branch, and keeps what was typed in the others', async () => {
    const form = await renderForm(pay);
    await form.retype('iban', 'DE89');
    await form.user.click(radio('Card'));
    await form.retype('card', '4111');
    expect(await form.submit()).toBe('<r><card>4111</card></r>');
    await form.user.click(radio('Iban'));
    expect(control('iban')).toHaveValue('DE89');
  });

  test('stays on a branch that is emptied', async () => {
    const form = await renderForm(pay);
    await form.user.click(radio('Cash'));
    await form.retype('cash/note', 'x');
    await form.retype('cash/note', '');
    expect(radio('Cash')).toBeChecked();
    expect(await form.submit()).toBe('<r><cash/></r>');
  });

  test('drops the errors of a branch that is left', async () => {
    const form = await renderForm(pay);
    expect(await form.submit()).toBeUndefined();
    await form.user.click(radio('Cash'));
    expect(screen.queryByRole('alert')).toBeNull();
  });

  test('that repeats keeps the order of its entries', async () => {
    const form = await renderForm(
      `<xs:choice ${MANY}>${el('a') + el('b')}</xs:choice>`,
      '<r><b>1</b></r>',
    );
    await form.user.click(button('Add Entry'));
    await form.retype('a[1]', '2');
    await form.user.click(button('Move Entry 2 up'));
    expect(await form.submit()).toBe('<r><a>2</a><b>1</b></r>');
  });
});

describe('a repeat', () => {
  const line = (occurs) => el('line', complex(el('name') + el('qty', 'xs:int')), occurs);
  const row = (name, qty = '1', extra = '') =>
    `<line${extra}><name>${name}</name><qty>${qty}</qty></line>`;

  test('keeps each row with its own error and unknown attributes', async () => {
    const form = await renderForm(
      line(MANY),
      `<r>${row('A') + row('B') + row('C', 'x', ' u="?"')}</r>`,
    );
    await form.user.click(button('Remove Line 2'));
    await form.user.click(button('Add Line'));
    expect([1, 2, 3].map((index) => control(`line[${index}]/name`).value)).toEqual(['A', 'C', '']);
    expect(control('line[3]/name')).toHaveFocus();
    expect([...document.querySelectorAll('[data-invalid]')]).toEqual([at('line[2]/qty')]);
    await form.retype('line[2]/qty', '3');
    await form.user.click(button('Remove Line 3'));
    expect(await form.submit()).toBe(`<r>${row('A') + row('C', '3', ' u="?"')}</r>`);
  });

  test('of flat rows is a table, which stays within minOccurs and maxOccurs', async () => {
    const form = await renderForm(line('minOccurs="2" maxOccurs="3"'));
    expect(within(screen.getByRole('table', { name: 'Line' })).getAllByRole('row')).toHaveLength(3);
    expect(screen.queryByRole('button', { name: /Remove/ })).toBeNull();
    await form.user.click(button('Add Line'));
    expect(screen.queryByRole('button', { name: /Add/ })).toBeNull();
    expect(screen.getAllByRole('button', { name: /Remove/ })).toHaveLength(3);
  });

  test('moves a row and keeps the focus on the button', async () => {
    const form = await renderForm(line(MANY), `<r>${row('A') + row('B') + row('C')}</r>`);
    await form.user.click(button('Move Line 1 down'));
    await form.user.keyboard('{Enter}');
    expect(await form.submit()).toBe(`<r>${row('B') + row('C') + row('A')}</r>`);
  });

  test('has no buttons when it is read-only', async () => {
    await renderForm(line(MANY), `<r>${row('A') + row('B')}</r>`, { readOnly: ['line'] });
    expect(at('line').querySelector('button, input')).toBeNull();
    expect(at('line[2]/name')).toHaveTextContent('B');
  });

  test('does not send a row that was added and left blank', async () => {
    const form = await renderForm(el('tag', 'xs:string', MANY), '<r/>');
    await form.user.click(button('Add Tag'));
    expect(await form.submit()).toBeUndefined();
    expect(control('tag[1]')).toHaveAccessibleDescription('Enter a value, or remove this row');
  });

  test('that is long is paged, and the summary reaches a row on another page', async () => {
    const form = await renderForm(
      el('n', 'xs:int', MANY),
      `<r>${'<n>1</n>'.repeat(259)}<n>x</n></r>`,
    );
    expect(at('n[260]')).toBeNull();
    await form.submit();
    await form.user.click(screen.getByText(/N 260: Enter a whole number/));
    expect(control('n[260]')).toHaveFocus();
  });
});

test('an abstract type has a picker', async () => {
  const globals =
    complex(el('name'), '', 'Party').replace('"Party"', '"Party" abstract="true"') +
    extension('Person', 'Party', el('age')) +
    extension('Firm', 'Party', el('vat'));
  const form = await renderForm(el('p', 'Party'), undefined, { globals });
  await form.retype('p/name', 'A');
  expect(await form.submit()).toBeUndefined();
  await form.user.selectOptions(screen.getByLabelText('Type'), 'Firm');
  await form.retype('p/vat', '1');
  expect(await form.submit()).toBe(
    `<r ${XSI}><p xsi:type="Firm"><name>A</name><vat>1</vat></p></r>`,
  );
});

test('a recursive type unfolds on demand', async () => {
  const form = await renderForm(el('part', 'Part'), undefined, {
    globals: complex(el('id') + el('part', 'Part', OPTIONAL), '', 'Part'),
  });
  await form.retype('part/id', '1');
  expect(at('part/part/id')).toBeNull();
  await form.user.click(button('Add Part'));
  await form.user.keyboard('2');
  expect(await form.submit()).toBe('<r><part><id>1</id><part><id>2</id></part></part></r>');
});

test('wildcard content is shown, edited as text and added as XML', async () => {
  const form = await renderForm(
    `<xs:any ${MANY} namespace="urn:x" processContents="lax"/>`,
    '<r><x:a xmlns:x="urn:x" k="1">old</x:a></r>',
  );
  await form.retype('a[1]', 'new');
  for (const [xml, error] of [
    ['<b>', /never closed/],
    ['<b/>', /namespace/],
    ['<b xmlns="urn:x"><c>2</c></b>'],
  ]) {
    await form.user.clear(screen.getByLabelText('XML to add'));
    await form.user.type(screen.getByLabelText('XML to add'), xml);
    await form.user.click(button('Add XML'));
    if (error) expect(screen.getByRole('alert')).toHaveTextContent(error);
  }
  expect(await form.submit()).toBe(
    '<r><x:a xmlns:x="urn:x" k="1">new</x:a><b xmlns="urn:x"><c>2</c></b></r>',
  );
});

test('mixed content reads as prose, and its text stays where it is', async () => {
  const mixed = complex(el('b', 'xs:string', MANY)).replace(
    '<xs:complexType',
    '<xs:complexType mixed="true"',
  );
  const form = await renderForm(
    el('p', mixed) + el('q', mixed),
    '<r><p>Dear <b>Ann</b>, hello</p><q>plain</q></r>',
  );
  expect(screen.getByText('Dear Ann, hello')).toBeVisible();
  await form.retype('p/b[1]', 'Bob');
  await form.user.type(screen.getByLabelText('Text'), '!');
  expect(await form.submit()).toBe('<r><p>Dear <b>Bob</b>, hello</p><q>plain!</q></r>');
});

test('a big schema shows what is there or required, and offers the rest by search', async () => {
  const optional = Array.from({ length: 200 }, (_, index) =>
    el(`field${index}`, 'xs:string', OPTIONAL),
  ).join('');
  const amount = el(
    'amount',
    `<xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">${attr('currency')}</xs:extension></xs:simpleContent></xs:complexType>`,
  );
  const form = await renderForm(
    optional + el('payee', complex(el('name', 'xs:string', OPTIONAL)), OPTIONAL) + amount,
    '<r><field7>a</field7><amount>1</amount></r>',
  );
  expect(screen.getAllByRole('textbox')).toHaveLength(2);
  for (const [search, text] of [
    ['payee', 'Ann'],
    ['field 150', 'b'],
    ['amount curr', 'EUR'],
  ]) {
    await form.user.click(button('Add field to R'));
    await form.user.keyboard(`${search}{Enter}${text}`);
  }
  expect(await form.submit()).toBe(
    '<r><field7>a</field7><field150>b</field150><payee><name>Ann</name></payee><amount currency="EUR">1</amount></r>',
  );
});
