import fc from 'fast-check';
import { defineRules, openPayload, toStandardSchema } from 'human-task-form/core';
import { de } from 'human-task-form/locales/de';
import { expect, test } from 'vitest';
import { mutatedText, seeded } from '../support/mutations.js';
import { attr, compact, complex, el, MANY, OPTIONAL, schemaOf } from '../support/schemas.js';

const PRICE = `<xs:complexType><xs:simpleContent><xs:extension base="xs:decimal">${attr('currency')}</xs:extension></xs:simpleContent></xs:complexType>`;
const schema = await schemaOf(
  el('id') +
    el('line', complex(el('quantity', 'xs:int') + el('price', PRICE, OPTIONAL)), MANY) +
    `<xs:choice ${OPTIONAL}>${el('card')}${el('cash', 'xs:boolean')}</xs:choice>` +
    el('total', 'xs:int', OPTIONAL),
);
const XML = '<r><!-- kept --><id>007</id><line><quantity>2</quantity></line></r>';

const validate = (input, options?) =>
  toStandardSchema(schema, options)['~standard'].validate(input);
const pathsOf = ({ issues }) => issues.map(({ path }) => path);

test('valid XML comes back as it is, at once, from text or bytes', () => {
  expect(toStandardSchema(schema)['~standard']).toMatchObject({ version: 1 });
  expect(validate(XML)).toEqual({ value: XML });
  expect(validate(new TextEncoder().encode(XML))).toEqual({ value: XML });
});

test('a fault has its message in the language asked for, and a path that counts rows from 0', () => {
  const bad = XML.replace('>2<', '>two<');
  expect(validate(bad).issues).toEqual([
    { message: expect.stringMatching(/whole number/), path: ['line', 0, 'quantity'] },
  ]);
  expect(validate(bad, { messages: de }).issues[0].message).toMatch(/ganze Zahl/);
});

test('an object of values, nested or by path, becomes XML in schema order', () => {
  const xml =
    '<r><id>007</id><line><quantity>2</quantity><price currency="EUR">3.10</price></line><cash>true</cash></r>';
  const line = [{ price: { '#text': '3.10', '@currency': 'EUR' }, quantity: 2 }];
  expect(compact(validate({ cash: true, total: '', card: null, line, id: '007' }).value)).toBe(xml);
  expect(compact(validate(openPayload(schema, xml).getValues()).value)).toBe(xml);
});

test("an issue's path leads to its value in the object", () => {
  const line = [{ quantity: 1 }, { quantity: 'x', price: { '#text': 'y' } }];
  expect(pathsOf(validate({ line }))).toEqual([
    ['id'],
    ['line', 1, 'quantity'],
    ['line', 1, 'price', '#text'],
  ]);
  expect(pathsOf(validate({ id: '1', 'line[1]/quantity': 'x' }))).toEqual([['line[1]/quantity']]);
});

test('a value that cannot go in is an issue, and is never dropped', () => {
  const endless = { id: '1' };
  endless.line = endless;
  expect(pathsOf(validate({ id: '1', nmae: 'x' }))).toEqual([['nmae']]);
  expect(pathsOf(validate({ id: '1', card: '4111', cash: true }))).toEqual([['card']]);
  expect(pathsOf(validate({ id: new Date(0) }))).toEqual([['id']]);
  expect(pathsOf(validate({ id: ['1', '2'] }))).toEqual([['id', 1]]);
  expect(validate(endless).issues.length).toBeGreaterThan(0);
});

test('rules compute, and check for the outcome', async () => {
  const rules = defineRules({
    rules: [
      { path: 'total', compute: 'sum(line[*]/quantity)' },
      { path: 'line[*]/price', outcome: 'PAY', required: true },
    ],
  });
  expect((await validate(XML, { rules })).value).toContain('<total>2</total>');
  expect((await validate(XML, { rules, outcome: 'PAY' })).issues).toContainEqual({
    message: 'Enter a value',
    path: ['line', 0, 'price'],
  });
});

test('a rule that cannot run lets nothing pass, and a wrong root throws', async () => {
  const rules = defineRules({ rules: [{ path: 'totl', required: true }] });
  expect((await validate(XML, { rules })).issues[0].message).toMatch(/no "totl"/);
  expect(() => validate(XML, { root: { element: 'x' } })).toThrow(/no global element/);
});

test('any input gives issues, or XML that is valid', () => {
  const keys = fc.constantFrom(
    'id',
    'line',
    'quantity',
    'price',
    '#text',
    '@currency',
    'cash',
    '.',
    '..',
    '',
    '__proto__',
    'line[2]',
    'line[999999999]/quantity',
  );
  const inputs = fc.oneof(
    mutatedText([XML], ['<', '>', '&', '</r>', '<line>', '\0', 'x']),
    fc.anything({ key: keys, maxDepth: 3, withDate: true, withBigInt: true, withMap: true }),
  );
  fc.assert(
    fc.property(inputs, (input) => {
      const { issues, value } = validate(input);
      if (issues) expect(issues[0].message).toMatch(/\w/);
      else expect(openPayload(schema, value).validate()).toEqual([]);
    }),
    seeded(600),
  );
});
