import fc from 'fast-check';
import { defineRules, DocumentError, readProperties } from 'human-task-form/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readDefinitionFile } from '../../src/services/operaton/definition-file.js';
import { readJsonFile } from '../../src/services/shared/json-file.js';
import { mutatedBytes, seeded } from '../support/mutations.js';
import { el, open } from '../support/schemas.js';

const CODE_PAGES = [
  ['windows-1251', 'Страна получателя', 'd1f2f0e0ede020efeeebf3f7e0f2e5ebff'],
  ['windows-1251', 'Москва', 'cceef1eae2e0'],
  ['windows-1250', 'Ilość, żądana płatność', '496c6f9ce62c20bfb964616e612070b361746e6f9ce6'],
  ['windows-1250', 'Příjmení, částka', '50f8ed6a6d656eed2c20e8e173746b61'],
  ['windows-1254', 'Açıklama, ağırlık', '41e7fd6b6c616d612c2061f0fd726cfd6b'],
  ['windows-1253', 'Χώρα παραλήπτη', 'd7fef1e120f0e1f1e1ebdef0f4e7'],
  ['windows-1255', 'שם הלקוח', 'f9ed20e4ecf7e5e7'],
  ['windows-1256', 'اسم العميل', 'c7d3e320c7e1dae3ede1'],
  ['shift_jis', 'お届け先の住所', '82a893cd82af90e682cc8f5a8f8a'],
  ['gbk', '收货地址和电话号码', 'cad5bbf5b5d8d6b7bacdb5e7bbb0bac5c2eb'],
  ['euc-kr', '배송 주소', 'b9e8bcdb20c1d6bcd2'],
];

const bytesOf = (...parts) =>
  Buffer.concat(parts.map((part) => Buffer.from(typeof part === 'number' ? [part] : part)));
const hex = (digits) => Buffer.from(digits, 'hex');

afterEach(() => vi.restoreAllMocks());

describe('a .properties file', () => {
  function read(content, options?) {
    const warnings = [];
    vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
    return { texts: readProperties(content, options), warning: warnings.join() };
  }

  test('in UTF-8 with a stray byte keeps its texts, and a warning names the line', () => {
    expect(read(bytesOf('a=Größe\nb=Stra', 0xdf, 'e\nc=Länge'))).toEqual({
      texts: { a: 'Größe', b: 'Straße', c: 'Länge' },
      warning: expect.stringMatching(/line 2: It is UTF-8, but has stray bytes.*windows-1252/),
    });
  });

  test.each(CODE_PAGES)('in %s gets a warning that names it: %s', (encoding, text, digits) => {
    const file = bytesOf('# Labels\na=', hex(digits));
    expect(read(file).warning).toMatch(
      new RegExp(`line 2: .*ISO-8859-1.*seems to be [^:]*${encoding}`),
    );
    expect(read(file, { encoding })).toEqual({ texts: { a: text }, warning: '' });
  });

  test.each(['Größe in m²', 'Numéro de pièce à côté', '¿Dirección del envío?', 'Informações'])(
    'in ISO-8859-1, which the format prescribes, needs no warning: %s',
    (text) =>
      expect(read(Buffer.from(`a=${text}`, 'latin1'))).toEqual({ texts: { a: text }, warning: '' }),
  );

  test('may have no-break spaces around its equals sign', () => {
    expect(read('a\xA0=\xA0b').texts).toEqual({ a: 'b' });
  });

  test('in UTF-16 is read', () => {
    const file = Buffer.from('\uFEFFa=Страна', 'utf16le');
    expect(read(file)).toEqual({ texts: { a: 'Страна' }, warning: '' });
  });

  test('that the host has already misread gets a warning too', () => {
    expect(read(String(Buffer.from('\na=Größe', 'latin1'))).warning).toMatch(/line 2: .*UTF-8/);
  });

  test('with damaged bytes never throws, and keeps a line that the damage did not reach', () => {
    const damaged = mutatedBytes([bytesOf('a = Größe\\\n  und\\u00e9\n# c\nb:Länge')]);
    const check = (bytes) => {
      fc.pre(!bytes.includes(0));
      const file = bytesOf('first=Übergrößenänderung für Möbelstücke\n', bytes);
      const { texts, warning } = read(file);
      expect(texts.first).toBe('Übergrößenänderung für Möbelstücke');
      expect(warning !== '').toBe(String(file).includes('\uFFFD'));
    };
    fc.assert(fc.property(damaged, check), seeded(500));
  });
});

describe('a JSON file', () => {
  const read = (...parts) => readJsonFile(bytesOf(...parts), 'a.json', (data) => data);

  test('in windows-1252 is told so, and not to add an XML declaration', () => {
    expect(() => read('{\n"name": "Pr', 0xfc, 'fen"}')).toThrow(
      /^a.json, line 2: The file is not valid UTF-8. It seems to be windows-1252. Save it as UTF-8.$/,
    );
  });

  test('is read with a byte-order mark, and in UTF-16', () => {
    expect(read('\uFEFF["é"]')).toEqual(['é']);
    expect(read(Buffer.from('\uFEFF["é"]', 'utf16le'))).toEqual(['é']);
  });

  test.each([
    ['', 'a.json: The file is not JSON: it is empty'],
    ['```json\n{}\n```', 'inside a Markdown code block'],
    ['<!doctype html>', 'seems to be XML or HTML'],
    ['{\n"a": "http://b",\n// why\n"c": 1}', 'line 3: The file is not JSON: it has a comment'],
    ['{\n"a": [1,\n]}', 'line 2: The file is not JSON: it has a comma after the last entry'],
    ['{\n"a": “b”}', 'line 2: The file is not JSON: it needs straight double quotes'],
    ['{\n\xA0"a": 1}', 'line 2: The file is not JSON: it has a no-break space'],
    ['{"a": "it’s"\n"b": 1}', 'line 2: The file is not JSON: Expected'],
  ])('%j is refused with its cause', (text, message) => expect(() => read(text)).toThrow(message));

  test('whose version is in quotes is told to drop them', () => {
    const message = '"version" must be the number 1, without quotes, and is the text "1".';
    expect(() => defineRules({ version: '1' })).toThrow(message);
    expect(() => readDefinitionFile(bytesOf('{"version": "1"}'), 'a.json')).toThrow(message);
    expect(() => defineRules({ version: 2 })).toThrow('The rules are of version 2');
  });

  test('with damaged bytes is read as JSON.parse reads it, or refused by name', () => {
    const sample = bytesOf('{"name": "Prüfen", "outcomes": ["A", "B"],\n"version": 1}');
    const check = (bytes) => {
      let data;
      try {
        data = read(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(DocumentError);
        expect(error.message).toMatch(/^a\.json(, line \d+)?: The file is /);
        return;
      }
      expect(data).toEqual(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
    };
    fc.assert(fc.property(mutatedBytes([sample]), check), seeded(1000));
  });
});

test('an XML file is told to declare the encoding that it seems to have', async () => {
  const file = bytesOf('<r><a>', hex(CODE_PAGES[0][2]), '</a></r>');
  await expect(open(el('a'), file)).rejects.toThrow('encoding="windows-1251"');
  await expect(open(el('a'), bytesOf('<r><a>Größe', 0xe9, '</a></r>'))).rejects.toThrow('retype');
});
