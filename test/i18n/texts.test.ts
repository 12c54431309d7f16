import fc from 'fast-check';
import { readProperties } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { readableName } from '../../src/i18n/labels.js';
import { translator } from '../../src/i18n/messages.js';
import { formatNumber, readNumber } from '../../src/i18n/number-text.js';

const read = (typed, locale, mayBe = () => true) => {
  const result = readNumber(typed, locale, mayBe);
  return result.text ?? result.kind;
};

test.each([
  ['de', '1.234,50', '1234.50'],
  ['de', ' 1 234,5 ', '1234.5'],
  ['de', '1.234.567', '1234567'],
  ['de', '1.234', 'ambiguous'],
  ['de', '1.5', 'misshapen'],
  ['de', '0.125', 'misshapen'],
  ['de', '1,234.50', 'misshapen'],
  ['de-CH', '1’234.50', '1234.50'],
  ['fr', '−1\u202F234,50', '-1234.50'],
  ['en', '1,234.50', '1234.50'],
  ['en', '1,5', 'misshapen'],
  ['en', '1.234,50', 'misshapen'],
  ['en', '1 2', 'misshapen'],
  ['en', '0006', '0006'],
  ['en', '1.5e-3', '1.5e-3'],
  ['en', 'INF', 'other'],
  ['en-IN', '12,34,567.5', '1234567.5'],
  ['ja', '１２，３４５．６０', '12345.60'],
  ['ar-EG', '١٬٢٣٤٫٥', '1234.5'],
])('in %s, %j reads as %s', (locale, typed, expected) => {
  expect(read(typed, locale)).toBe(expected);
});

test('1.234 is a thousand in German where three decimals are impossible', () => {
  expect(read('1.234', 'de', () => false)).toBe('1234');
});

test('what is shown reads back as the same text in every locale', () => {
  const number = fc.stringMatching(/^-?[1-9]\d{0,25}(\.\d{1,20})?$/);
  const locale = fc.constantFrom(
    'en',
    'de',
    'de-CH',
    'de-AT',
    'fr',
    'es',
    'pt-PT',
    'pt-BR',
    'hi',
    'ar',
    'fa',
    'sv',
    'ja',
  );
  fc.assert(
    fc.property(number, locale, fc.boolean(), (xml, tag, grouped) => {
      expect(read(formatNumber(xml, tag, grouped && xml.includes('.')), tag)).toBe(xml);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ['unitPriceEUR', 'Unit price EUR'],
  ['POSTAL_CODE', 'Postal code'],
  ['UBLVersionID', 'UBL version ID'],
  ['ddlHomeCountry', 'Home country'],
  ['größe2', 'Größe 2'],
  ['金額', '金額'],
])('%s reads as %j', (name, label) => {
  expect(readableName(name)).toBe(label);
});

test('a .properties file is read as Java reads it', () => {
  const text =
    '# note \\\n! note\r\na = one \\\n    two\nb:x=y\nc\\ d  \\u00e9\\n\ne\nf=C:\\\\\ng=é';
  const expected = { a: 'one two', b: 'x=y', 'c d': 'é\n', e: '', f: 'C:\\', g: 'é' };
  for (const content of [text, Buffer.from(`\uFEFF${text}`), Buffer.from(text, 'latin1')]) {
    expect(readProperties(content)).toEqual(expected);
  }
});

test('figures in a right-to-left message keep their order', () => {
  const t = translator({ patternExample: 'مثل {example}' }, 'ar');
  expect(t('patternExample', { example: '2030-01-15' })).toBe('مثل \u20682030-01-15\u2069');
  expect(translator()('patternExample', { example: '2030-01-15' })).toMatch(/ 2030-01-15$/);
});
