import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readEmail, readLink, readPhone } from '../../src/entry/read-contact.js';
import { readBoolean, readOption, readOptions } from '../../src/entry/read-option.js';
import { pastedText } from '../../src/entry/read-text.js';
import { matchesSearch } from '../../src/entry/search.js';
import { readAccount } from '../../src/widgets/business/account.js';
import { mutatedText, seeded } from '../support/mutations.js';
import { restriction } from '../support/schemas.js';
import { fieldOf } from './field.js';

const UNSEEN = [...'\u200B\u200E\u202D\u202C\u2066\uFEFF\xAD\0\uD800'];
const WHOLE_LINE = { isWhole: true, isOneLine: true };

describe('pasted text', () => {
  test.each([
    ['xs:string', 'one\r\ntwo', 'one\ntwo'],
    ['xs:string', 'one\vtwo', 'one\ntwo'],
    ['xs:string', 'a cell\r\n', 'a cell'],
    ['xs:string', '"say ""one""\ntwo"\r\n', 'say "one"\ntwo'],
    ['xs:string', ' AB-12\u200B ', 'AB-12'],
    ['xs:string', 'می\u200Cخواهم 👩\u200D💻', 'می\u200Cخواهم 👩\u200D💻'],
    ['xs:string', 'שלום \u200E+1', 'שלום \u200E+1'],
    ['xs:token', 'one\ntwo', 'one two'],
    ['xs:NMTOKENS', 'one\ttwo\n', 'one two'],
    [restriction('xs:string', { pattern: '\\d+-\\d+' }), '１２–３４', '12-34'],
  ])('for %s, %j becomes %j', async (type, text, value) => {
    expect(pastedText(text, await fieldOf(type), WHOLE_LINE)).toBe(value);
  });

  test('keeps its spaces when it joins other text', async () => {
    const place = { isWhole: false, isOneLine: true };
    expect(pastedText(' two ', await fieldOf('xs:string'), place)).toBe(' two ');
  });

  test('loses what is unseen, wherever that is put, and nothing else', async () => {
    const field = await fieldOf('xs:string');
    const check = (text) => {
      const seen = [...text].filter((character) => !UNSEEN.includes(character)).join('');
      expect(pastedText(text, field, { isWhole: false, isOneLine: false })).toBe(seen);
    };
    const damaged = mutatedText(['Größe:\n12 × 3', 'Страна "А"'], [...UNSEEN, ' ', '\t', 'é']);
    fc.assert(fc.property(damaged, check), seeded(1000));
  });
});

describe('a contact or an account', () => {
  test.each([
    ['ann@example.com ', readEmail, 'ann@example.com'],
    ['ann@example.com\u200B', readEmail, 'ann@example.com'],
    ['"Lee, Ann" <ann@example.com>;', readEmail, 'ann@example.com'],
    ['mailto:ann@example.com?subject=Hi', readEmail, 'ann@example.com'],
    ['ａｎｎ＠example.com', readEmail, 'ann@example.com'],
    ['\u202D+1\xA0555\u20110100\u202C', readPhone, '+1 555-0100'],
    ['tel:٠١٢٣', readPhone, '0123'],
    ['<https://example.com/a>\n', readLink, 'https://example.com/a'],
    ['IBAN: de89 3704 0044\n0532 0130 00', readAccount, 'DE89370400440532013000'],
  ])('%j is cleaned', (text, read, value) => expect(read(text)).toBe(value));

  test('reads the same with unseen characters anywhere in it', () => {
    const readers = fc.constantFrom(readEmail, readPhone, readLink, readAccount);
    const damaged = mutatedText(
      ['Ann <a@example.com>', 'tel:+1 555', 'DE89 3704 0044 0532 0130 00'],
      UNSEEN,
    );
    const check = (read, text) => void expect(read(text)).toBe(read(text.replace(/[^ -~]/g, '')));
    fc.assert(fc.property(readers, damaged, check), seeded(1000));
  });
});

describe('an option', () => {
  const options = Object.entries({
    PL: 'Łódź',
    a: 'Small',
    A: 'Large',
    15: '15 kg',
    1.5: '1.5 kg',
  }).map(([value, label]) => ({ value, label }));

  test.each([
    ['PL\r\n', 'PL'],
    ['lodz', 'PL'],
    ['A', 'A'],
    ['1.5 KG', '1.5'],
    ['1.5', '1.5'],
    ['Lar', undefined],
    ['PL\tA', undefined],
  ])('named by %j is %s', async (text, value) => {
    expect(readOption(text, await fieldOf('xs:string', { options })).value).toBe(value);
  });

  test('of a list may come with others', async () => {
    const field = await fieldOf('xs:string', { options });
    expect(readOptions('Small, 15 kg; PL', field).value).toBe('a 15 PL');
    expect(readOptions('Small, Huge', field).problem).toBe('This is not one of the options');
  });

  test('yes or no is read as spreadsheets write it, and stored as the field does', async () => {
    const field = await fieldOf('xs:boolean', { xml: '<v>0</v>' });
    const values = ['TRUE', 'Falsch', '✓', 'No', 'maybe'].map(
      (text) => readBoolean(text, field).value,
    );
    expect(values).toEqual(['1', '0', '1', '0', undefined]);
  });

  test('whose name is damaged is refused, or still has the figures that were pasted', async () => {
    const field = await fieldOf('xs:string', { options });
    const figures = (text) => text.match(/\d+/g)?.join();
    const check = (text) => {
      const { value } = readOption(text, field);
      if (value === undefined) return;
      expect(options.map((option) => option.value)).toContain(value);
      expect(figures(value)).toBe(figures(text));
    };
    const damaged = mutatedText(['15 kg', '1.5 kg', 'Łódź'], [...'15. -kK\t']);
    fc.assert(fc.property(damaged, check), seeded(1000));
  });
});

describe('a search', () => {
  test.each([
    ['lodz', 'Łódź'],
    ['giessen', 'Gießen'],
    ['GIEẞEN', 'Giessen'],
    ['muenchen', 'München'],
    ['munchen', 'München'],
    ['arhus aarhus', 'Århus'],
    ['tromso', 'Tromsø'],
    ['diyarbakir', 'Diyarbakır'],
    ['istanbul', 'İSTANBUL'],
    ['da nang', 'Đà Nẵng'],
    ["cote d'ivoire", 'Côte d’Ivoire'],
    ['saint denis', 'Saint-Denis'],
    ['ΟΔΟΣ', 'οδός'],
    ['орел', 'Орёл'],
    ['احمد', 'أَحْمَد'],
    ['とうきょう', 'ﾄｳｷｮｳ'],
    ['서우', '서울'],
  ])('for %s finds %s', (query, text) => expect(matchesSearch(text, query)).toBe(true));

  test.each([
    ['lodz x', 'Łódź'],
    ['किल', 'कुल'],
    ['がき', 'かき'],
  ])('for %s does not find %s', (query, text) => expect(matchesSearch(text, query)).toBe(false));

  test('finds any text by itself, and by a copy in capitals', () => {
    const damaged = mutatedText(['Łódź Gießen', 'Αθήνα', 'İzmir'], [...'ßøİıςё-. ’', ...UNSEEN]);
    const check = (text) => matchesSearch(text, text) && matchesSearch(text, text.toUpperCase());
    fc.assert(fc.property(damaged, check), seeded(1000));
  });
});
