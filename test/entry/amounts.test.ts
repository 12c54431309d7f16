import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount } from '../../src/entry/read-amount.js';
import { mutatedText, seeded } from '../support/mutations.js';
import { el, restriction } from '../support/schemas.js';
import { fieldOf } from './field.js';

const read = async (text, locale, type = 'xs:decimal') =>
  readAmount(text, await fieldOf(type, { locale }));
const inCurrency = (code, locale = 'en-US') =>
  fieldOf('xs:decimal', {
    locale,
    siblings: el('currency'),
    xml: `<v/><currency>${code}</currency>`,
  });

test.each([
  ['en-US', '$1,234.50', '1234.50'],
  ['en-US', '(1,234.50)', '-1234.50'],
  ['en-US', ' $ (1,234.50)\r\n', '-1234.50'],
  ['en-US', '-$1,234.50', '-1234.50'],
  ['en-US', '$−0.5', '-0.5'],
  ['en-US', '1,234.50-', '-1234.50'],
  ['en-US', '1,234 USD', '1234'],
  ['en-US', 'USD 1,234', '1234'],
  ['en-US', '1.234,50 €', '1234.50'],
  ['en-US', '\u202D12\u200B34\u202C\t', '1234'],
  ['en-US', '9007199254740993.10', '9007199254740993.10'],
  ['en-IN', '₹12,34,567.00', '1234567.00'],
  ['de-DE', '1.234,50\xA0€', '1234.50'],
  ['de-DE', '1.234 €', '1234'],
  ['de-DE', '12,- €', '12'],
  ['de-CH', 'Fr. 1’234.50', '1234.50'],
  ['fr-FR', '1\u202F234,50 €', '1234.50'],
  ['pt-BR', 'R$ 1.234,50', '1234.50'],
  ['sv-SE', '1 234,50 kr', '1234.50'],
  ['ja-JP', '▲１，２３４円', '-1234'],
  ['ar-EG', '١٬٢٣٤٫٥٠', '1234.50'],
  ['he-IL', '\u200F\u200E-1,234.50\xA0\u200F₪', '-1234.50'],
])('in %s, %j is %s', async (locale, text, value) => {
  expect(await read(text, locale)).toEqual({ value });
});

test.each(['12\t345', '12\n345', '12\r\n345\r\n', '12\u2028345', '$12\t$345'])(
  'the cells %j are never one number',
  async (text) => {
    for (const locale of ['en-US', 'fr-FR'])
      expect((await read(text, locale)).problem).toMatch(/more than one value/);
  },
);

test.each(['12 K', '$1.2M', '5 kg', '10²', '50¢', '(-5)', '12 34', '1-2', '3/4', '$12 $345'])(
  '%j is not taken for a number that it does not say',
  async (text) => {
    const field = await fieldOf('xs:decimal');
    const { value } = readAmount(text, field);
    expect(value !== undefined && field.accepts(value)).toBe(false);
  },
);

test('a sign that contradicts the currency of the amount is refused', async () => {
  const euros = await inCurrency('EUR');
  expect(readAmount('$5.00', euros).problem).toBe('This amount is in EUR, not in $');
  expect(readAmount('5.00 GBP', euros).problem).toBe('This amount is in EUR, not in GBP');
  expect(readAmount('€5.00', euros)).toEqual({ value: '5.00' });
  const canadian = await inCurrency('CAD');
  expect(readAmount('$5.00', canadian)).toEqual({ value: '5.00' });
  expect(readAmount('US$5.00', canadian).problem).toMatch(/in CAD, not in US\$/);
});

test('what has two readings is asked about, unless the type takes only one', async () => {
  expect((await read('$1,234', 'de-DE')).problem).toMatch(/1234.*1,234/);
  expect(await read('$1,234', 'de-DE', 'xs:int')).toEqual({ value: '1234' });
  expect((await read('15%', 'en-US')).problem).toMatch(/15.*0\.15/);
  expect(await read('15%', 'en-US', 'xs:int')).toEqual({ value: '15' });
  const share = restriction('xs:decimal', { maxInclusive: 1 });
  expect(await read('15%', 'en-US', share)).toEqual({ value: '0.15' });
});

test('any amount that Intl writes is read back', async () => {
  const fields = await Promise.all(
    Object.entries({
      'en-US': 'USD',
      'de-DE': 'EUR',
      'de-CH': 'CHF',
      'fr-CA': 'CAD',
      'nl-NL': 'EUR',
      'pl-PL': 'PLN',
      'hi-IN': 'INR',
      'ar-EG': 'EGP',
      'he-IL': 'ILS',
      'da-DK': 'DKK',
      'ru-RU': 'RUB',
      'es-PE': 'PEN',
    }).map(async ([locale, currency]) => [await inCurrency(currency, locale), currency]),
  );
  const check = ([field, currency], cents, currencySign) => {
    const value = (cents / 100).toFixed(2);
    const format = new Intl.NumberFormat(field.t.locale, {
      style: 'currency',
      currency,
      currencySign,
    });
    expect(readAmount(format.format(value), field)).toEqual({ value });
  };
  const signs = fc.constantFrom('standard', 'accounting');
  fc.assert(fc.property(fc.constantFrom(...fields), fc.integer(), signs, check), seeded(600));
});

test('a damaged amount that is still taken has every digit that was pasted, from one cell', async () => {
  const fields = await Promise.all(
    ['en-US', 'de-DE', 'fr-FR'].map((locale) => fieldOf('xs:decimal', { locale })),
  );
  const damaged = mutatedText(
    ['$1,234.50', '1.234,50 €', '(1 234 567,5)', '-0.05'],
    [..."0159.,' -+()$€kM\t\n\u200B\xA0\uD800"],
  );
  const check = (field, text) => {
    const { value, problem } = readAmount(text, field);
    if (value === undefined) expect(problem).toMatch(/\w/);
    else if (field.accepts(value)) {
      expect(value.replace(/\D/g, '')).toBe(text.replace(/\D/g, ''));
      expect(text).not.toMatch(/\d.*[\t\n].*\d/s);
      if (value.startsWith('-')) expect(text).toMatch(/[-(]/);
    }
  };
  fc.assert(fc.property(fc.constantFrom(...fields), damaged, check), seeded(3000));
});
