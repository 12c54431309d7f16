import { screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { orderService } from '../support/order-task.js';
import { at, control, renderForm } from '../support/render-form.js';
import { renderTask } from '../support/render-task.js';
import { attr, complex, el, MANY, OPTIONAL } from '../support/schemas.js';

const optional = (...names) => names.map((name) => el(name, 'xs:string', OPTIONAL)).join('');
const spare = (count) => optional(...Array.from({ length: count }, (_, n) => `spare${n}`));
/** Makes a schema too big to be shown whole. */
const ballast = el('ballast', complex(spare(160)), OPTIONAL);
const inputs = () =>
  [...document.querySelectorAll('[data-path] input[type=text]')].map(
    (input) => input.closest('[data-path]').dataset.path,
  );

describe('in a big form, a required group that requires nothing', () => {
  const flag = el('urgent', 'xs:boolean', OPTIONAL);
  test.each([
    ['its name', el('item', complex(spare(14) + optional('itemName'))), ['item/itemName']],
    [
      'the group that it is named after',
      el(
        'buyerParty',
        complex(spare(14) + el('party', complex(spare(14) + optional('name')), OPTIONAL)),
      ),
      ['buyerParty/party/name'],
    ],
    [
      'the usual lines of an address',
      el('site', complex(spare(14) + optional('blockName', 'streetName', 'city'))),
      ['site/streetName', 'site/city'],
    ],
    ['its first values', el('x', complex(flag + spare(14))), ['x/spare0', 'x/spare1', 'x/spare2']],
    [
      'its first group',
      el('x', complex(el('y', complex(el('z') + spare(14)), OPTIONAL))),
      ['x/y/z'],
    ],
  ])('starts with %s', async (_, group, expected) => {
    await renderForm(group + ballast);
    expect(inputs()).toEqual(expected);
  });

  test('writes only what is typed', async () => {
    const form = await renderForm(el('x', complex(spare(14))) + ballast);
    await form.retype('x/spare1', 'a');
    expect(await form.submit()).toBe('<r><x><spare1>a</spare1></x></r>');
  });

  test('offers no more once it was loaded with something', async () => {
    await renderForm(el('x', complex(spare(14))) + ballast, '<r><x><spare9>a</spare9></x></r>');
    expect(inputs()).toEqual(['x/spare9']);
  });
});

test('in a big form, one required value is not lost among many optional ones', async () => {
  const totals = el('totals', complex(spare(8) + el('due')));
  await renderForm(totals + el('period', complex(el('from') + optional('to'))) + ballast);
  expect(inputs()).toEqual(['totals/due', 'period/from', 'period/to']);
});

test('in a big form, a new line offers its quantity, and a required choice its first branch', async () => {
  const line = el('line', complex(el('id') + spare(14) + optional('quantity')), 'maxOccurs="9"');
  const kinds = `<xs:choice>${el('order', complex(line))}${el('refund')}</xs:choice>`;
  await renderForm(kinds + ballast);
  expect(inputs()).toEqual(['order/line[1]/id', 'order/line[1]/quantity']);
});

describe('an example', () => {
  const party = complex(optional('name', 'phone', 'fax'), attr('code') + attr('scheme'));
  const pay = `<xs:choice>${el('cash', 'xs:boolean')}${el('card')}${el('bank', complex(el('iban')))}</xs:choice>`;
  const schema = el('id') + optional('note', 'memo') + el('party', party, OPTIONAL) + pay;
  const example =
    '<r><id>1</id><memo>m</memo><party code="c"><phone>p</phone></party><bank><iban>i</iban></bank></r>';

  test('says which optional fields and which branch to offer', async () => {
    await renderForm(schema, undefined, { example });
    expect(inputs()).toEqual(['id', 'memo', 'party/@code', 'party/phone', 'bank/iban']);
  });

  test('lends none of its values', async () => {
    const form = await renderForm(schema, undefined, { example });
    expect(inputs().map((path) => control(path).value)).toEqual(['', '', '', '', '']);
    await form.retype('id', '7');
    await form.retype('bank/iban', 'X');
    expect(await form.submit()).toBe('<r><id>7</id><bank><iban>X</iban></bank></r>');
  });

  test('does not pick a branch that would be a value by itself', async () => {
    const form = await renderForm(schema, undefined, { example: '<r><cash>true</cash></r>' });
    await form.retype('id', '7');
    expect(await form.submit()).toBeUndefined();
  });

  test('hides nothing of a loaded payload, and leaves it as it is', async () => {
    const xml = '<r><id>1</id><note>n</note><card>4</card></r>';
    const form = await renderForm(schema, xml, { example });
    expect(inputs()).toEqual(['id', 'note', 'memo', 'party/@code', 'party/phone', 'card']);
    expect(await form.submit()).toBe(xml);
  });

  test('gives a row what any of its rows has', async () => {
    const lines = el('line', complex(optional('a', 'b', 'c') + ballast), MANY);
    const rows = '<r><line><a/></line><line><c/></line></r>';
    await renderForm(lines, '<r><line><a>1</a></line></r>', { example: rows });
    expect(inputs()).toEqual(['line[1]/a', 'line[1]/c']);
  });

  test.each([
    ['<r><id></r>', /example, line 1: /],
    ['<order/>', /example: Its root element is <order>, but the form is for <r>/],
  ])('such as %s is refused with a reason', async (bad, reason) => {
    await renderForm(schema, undefined, { example: bad });
    expect(screen.getByRole('alert')).toHaveTextContent(reason);
  });

  test('comes from a task’s definition, unless the page gives its own', async () => {
    const service = orderService({}, { example: '<r><reason/></r>' });
    const view = await renderTask(service);
    expect([at('reason'), at('margin')].map(Boolean)).toEqual([true, false]);
    view.unmount();
    await renderTask(service, { example: '<r><margin/></r>' });
    expect([at('reason'), at('margin')].map(Boolean)).toEqual([false, true]);
  });
});
