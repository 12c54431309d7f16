import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { bigSchema, eur, xmlOf } from '../support/big-schema.js';
import { at, button, control, renderForm } from '../support/render-form.js';
import { restriction } from '../support/schemas.js';

const show = ({ particles, globals }, content, props = {}) =>
  renderForm(particles, xmlOf({ r: content }), { globals, ...props });
const schema = bigSchema('row+:Row total:Sum', { Row: 'id:Typed price:Sum net?:Sum' });
const row = ['0.1', '0.2', '1000'].map((net, n) => ({
  id: `R${n}`,
  price: eur(n + 1),
  net: eur(net),
}));
const content = { row, total: eur('1000.30') };
const foot = () =>
  [...document.querySelectorAll('tfoot tr > *')].map((cell) => cell.textContent).filter(Boolean);

describe('a sum', () => {
  test('stands under the column whose total the document states, and follows an edit exactly', async () => {
    const form = await show(schema, content);
    expect(foot()).toEqual(['Calculated sum', '1,000.30 EUR']);
    await form.retype('row[3]/net', '9007199254740993');
    expect(foot()[1]).toBe('9,007,199,254,740,993.30 EUR');
    await form.retype('row[1]/net/@ccy', 'USD');
    expect(foot()).toEqual(['Calculated sum']);
  });

  test.each([
    ['no total agrees', { row, total: eur(5) }, {}],
    ['it would give a hidden figure away', content, { hidden: ['row[2]/net'] }],
  ])('is left out where %s', async (_, given, props) => {
    await show(schema, given, props);
    expect(foot()).toEqual([]);
  });
});

test('a new row’s amount brings the column’s currency, and takes it away again', async () => {
  const form = await show(schema, content);
  await form.user.click(button('Add Row'));
  await form.retype('row[4]/id', 'N');
  await form.retype('row[4]/price', '4');
  await form.retype('row[4]/net', '5');
  expect(control('row[4]/net/@ccy')).toHaveValue('EUR');
  await form.retype('row[4]/net', '');
  expect(await form.submit()).toContain('<row><id>N</id><price ccy="EUR">4</price></row>');
});

test('rows with nothing more than attributes share one button', async () => {
  const typed = row.map((each) => ({ ...each, id: { '@type': 'own', text: each.id } }));
  const form = await show(schema, { ...content, row: typed });
  expect([at('row[2]/id/@type'), screen.queryByRole('button', { name: /more in Row/ })]).toEqual([
    null,
    null,
  ]);
  await form.user.click(button('3 more: Type'));
  expect(control('row[2]/id/@type')).toHaveValue('own');
});

test('a rate is also read as a percentage only if its type ends at 1', async () => {
  const share = restriction('xs:decimal', { maxInclusive: 1 }, 'Share');
  const rates = bigSchema('vatRate:Share exchangeRate:xs:decimal weight:Share', {}, share);
  await show(rates, { vatRate: 0.055, exchangeRate: 0.5, weight: 0.5 }, { readOnly: true });
  expect(screen.getAllByText(/%/).map((each) => each.textContent)).toEqual(['(5.5%)']);
  expect(at('vatRate')).toHaveTextContent('0.055(5.5%)');
});
