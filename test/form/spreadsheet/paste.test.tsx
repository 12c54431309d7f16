import { fireEvent, screen } from '@testing-library/react';
import { defineRules } from 'human-task-form';
import { describe, expect, test } from 'vitest';
import { at, button, control, renderForm } from '../../support/render-form.js';
import { attr, complex, el, MANY, OPTIONAL, restriction } from '../../support/schemas.js';

const parts = el('name') + el('count', 'xs:int') + el('price', 'xs:decimal', OPTIONAL);
const lines = (occurs = MANY) => el('line', complex(parts), occurs);
const line = (name, count, price?) =>
  `<line><name>${name}</name><count>${count}</count>${price ? `<price>${price}</price>` : ''}</line>`;
const doc = (...rows) => `<r>${rows.join('')}</r>`;
const xml = doc(line('A', '01', '1.50'), line('B', 2, '2.50'));
const news = () => document.querySelector('.htf-history-news');

async function paste(form, path, text) {
  await form.user.click(control(path));
  await form.user.paste(text);
}

test('cells fill rows from the focus on, and add those that are missing', async () => {
  const form = await renderForm(lines(), xml);
  await paste(form, 'line[2]/name', 'C\t3\t3.25\r\nD\t4\t\r\n\r\nE\t5\t1,200.00\r\n');
  expect(news()).toHaveTextContent(/^3 rows were pasted.$/);
  expect(control('line[2]/name')).toHaveFocus();
  expect(await form.submit()).toBe(
    doc(line('A', '01', '1.50'), line('C', 3, '3.25'), line('D', 4), line('E', 5, '1200.00')),
  );
});

test('one column goes down from a later cell, and leaves the others alone', async () => {
  const form = await renderForm(lines(), xml);
  await paste(form, 'line[1]/count', '7\n8\n');
  expect(await form.submit()).toBe(doc(line('A', 7, '1.50'), line('B', 8, '2.50')));
});

test('cells are read in the locale, and reach nested values', async () => {
  const size = restriction('xs:token', { enumeration: ['S', 'L'] });
  const row =
    el('name') +
    el('terms', complex(el('price', 'xs:decimal') + el('due', 'xs:date'))) +
    el('paid', 'xs:boolean') +
    el('size', size);
  const stored = (name, price, due, paid, size) =>
    `<line><name>${name}</name><terms><price>${price}</price><due>${due}</due></terms><paid>${paid}</paid><size>${size}</size></line>`;
  const form = await renderForm(
    el('line', complex(row), MANY),
    doc(stored('A', 1, '2030-01-01', true, 'S'), stored('B', 2, '2030-01-02', true, 'S')),
    { locale: 'de-DE', labels: { de: { 'size.L': 'Groß', 'size.S': 'Klein' } } },
  );
  await paste(
    form,
    'line[2]/name',
    'C\t1.234,50\t03.04.2030\tFALSCH\tGroß\nD\t-2\t1.2.2031\tWAHR\tklein',
  );
  expect(await form.submit()).toBe(
    doc(
      stored('A', 1, '2030-01-01', true, 'S'),
      stored('C', '1234.50', '2030-04-03', false, 'L'),
      stored('D', -2, '2031-02-01', true, 'S'),
    ),
  );
});

test('a row of column names says where the cells go', async () => {
  const form = await renderForm(lines(), xml);
  await paste(form, 'line[2]/price', 'COUNT\tColour\tName\n9\tred\tZ');
  expect(news()).toHaveTextContent('1 row was pasted. 1 cell did not fit in the table’s columns.');
  expect(await form.submit()).toBe(doc(line('A', '01', '1.50'), line('Z', 9, '2.50')));
});

describe('a number with a unit', () => {
  const measured = (name, use) =>
    el(
      name,
      `<xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">${attr('unit', 'xs:token', `use="${use}"`)}</xs:extension></xs:simpleContent></xs:complexType>`,
    );
  const schema = el(
    'line',
    complex(el('item', complex(el('name') + el('code'))) + measured('price', 'required')),
    MANY,
  );
  const row = (name, price, unit) =>
    `<line><item><name>${name}</name><code>c</code></item><price unit="${unit}">${price}</price></line>`;

  test('takes the unit that is pasted with it, or else the one that its column has', async () => {
    const before = doc(row('A', 1, 'EUR'), row('B', 2, 'EUR'));
    const form = await renderForm(schema, before);
    await paste(form, 'line[2]/item/name', 'Price\tCode\tName\n3 EUR\tc\tC\n4\tc\tD\n5 USD\tc\tE');
    expect(await form.submit()).toBe(
      doc(row('A', 1, 'EUR'), row('C', 3, 'EUR'), row('D', 4, 'EUR'), row('E', 5, 'USD')),
    );
    await form.user.click(button('Undo'));
    expect(await form.submit()).toBe(before);
  });

  test('gets none from a column that has several, and never changes one that is there', async () => {
    const form = await renderForm(schema, doc(row('A', 1, 'EUR'), row('B', 2, 'CHF')));
    await paste(form, 'line[2]/price', '3 USD\n4');
    expect(control('line[2]/price/@unit')).toHaveValue('CHF');
    expect(at('line[2]/price')).toHaveAttribute('data-invalid');
    expect(control('line[3]/price/@unit')).toHaveValue('');
  });
});

describe('what does not fit', () => {
  test('rows past maxOccurs and cells past the last column are told', async () => {
    const form = await renderForm(lines('maxOccurs="3"'), xml);
    await paste(form, 'line[2]/name', 'C\t3\t3\tmore\nD\t4\nE\t5\nF\t6');
    expect(news()).toHaveTextContent(
      '2 rows were pasted. 2 rows did not fit: the table takes no more than 3. 1 cell did not fit',
    );
    expect(await form.submit()).toBe(doc(line('A', '01', '1.50'), line('C', 3, 3), line('D', 4)));
  });

  test('a read-only cell is skipped, and the next cell keeps its column', async () => {
    const form = await renderForm(lines(), xml, { readOnly: ['line/count'] });
    await paste(form, 'line[1]/name', 'X\t9\t9.99');
    expect(news()).toHaveTextContent('1 read-only cell was skipped.');
    expect(await form.submit()).toBe(doc(line('X', '01', '9.99'), line('B', 2, '2.50')));
  });

  test('a computed cell is skipped in a new row too, and the host hears of its value', async () => {
    const rules = defineRules({ rules: [{ path: 'line[*]/price', compute: '../count * 2' }] });
    let heard;
    const onChange = (payload) => (heard = payload.getValue('line[3]/price'));
    const form = await renderForm(lines(), doc(line('A', 1, 2), line('B', 2, 4)), {
      rules,
      onChange,
    });
    await paste(form, 'line[2]/name', 'C\t3\t99\nD\t4\t99');
    expect(heard).toBe('8');
    expect(await form.submit()).toBe(doc(line('A', 1, 2), line('C', 3, 6), line('D', 4, 8)));
  });

  test('a bad value stays in its cell as an error', async () => {
    const form = await renderForm(lines(), xml);
    await paste(form, 'line[2]/name', 'C\t3\nD\tmany');
    expect(control('line[3]/count')).toHaveValue('many');
    expect(at('line[3]/count')).toHaveAttribute('data-invalid');
    expect(news()).toHaveTextContent('1 cell needs your attention.');
    expect(await form.submit()).toBeUndefined();
  });

  test('a number that the locale cannot read is an error, through undo and redo', async () => {
    const form = await renderForm(lines(), xml, { locale: 'de-DE' });
    await paste(form, 'line[1]/count', '1\t1.234');
    for (const turns of [[], ['Undo', 'Redo']]) {
      for (const name of turns) await form.user.click(button(name));
      expect(control('line[1]/price')).toHaveValue('1.234');
      expect(at('line[1]/price')).toHaveAttribute('data-invalid');
    }
    expect(await form.submit()).toBeUndefined();
    await form.user.click(button('Undo'));
    expect(control('line[1]/price')).toHaveValue('1,50');
    expect(await form.submit()).toBe(xml);
  });
});

test('a paste is one step to undo, errors and all', async () => {
  const form = await renderForm(lines(), xml);
  await paste(form, 'line[1]/name', 'X\tbad\t\nY\t8\t8\nZ\t9\t9');
  await form.user.click(button('Undo'));
  expect(document.querySelector('[data-invalid]')).toBeNull();
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
  expect(await form.submit()).toBe(xml);
});

describe('text that is not cells', () => {
  test('one value goes in at the caret', async () => {
    const form = await renderForm(lines(), xml);
    await paste(form, 'line[1]/name', 'bc');
    expect(control('line[1]/name')).toHaveValue('Abc');
    expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
  });

  test('lines in a text area are paragraphs, unless they come from a spreadsheet', async () => {
    const rules = defineRules({ rules: [{ path: 'line[*]/name', widget: 'text' }] });
    const form = await renderForm(lines(), xml, { rules });
    await paste(form, 'line[1]/name', 'b\nc');
    expect(control('line[1]/name')).toHaveValue('Ab\nc');

    const data = { 'text/plain': '"x\ny"\nz\n', 'text/html': '<table><tr><td>' };
    fireEvent.paste(control('line[1]/name'), { clipboardData: { getData: (type) => data[type] } });
    expect(await form.submit()).toBe(doc(line('x\ny', '01', '1.50'), line('z', 2, '2.50')));
  });
});
