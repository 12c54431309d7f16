import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from 'xspattern';
import { matchesPattern } from '../../src/xsd/pattern/match-pattern.js';
import { parsePattern } from '../../src/xsd/pattern/parse-pattern.js';
import { el, open, restriction } from '../support/schemas.js';

const messageFor = async (type, text) =>
  (await open(el('v', type), `<r><v>${text}</v></r>`)).validate()[0]?.message;
const matches = (pattern, text) => matchesPattern(parsePattern(pattern), text);

test.each([
  [
    'long',
    ['9007199254740993', '-9223372036854775808', '+0'],
    ['9223372036854775808', '1.0', '1e3'],
  ],
  ['decimal', ['3.10', '.5', '5.', ' 1 '], ['1,5', '.', '1e3', '\u00A01']],
  ['double', ['1e3', '-INF', 'NaN'], ['+INF', 'inf', '1e']],
  ['boolean', ['1', 'false'], ['True', 'yes']],
  [
    'date',
    ['2024-02-29', '-0001-01-01', '12345-01-01+14:00'],
    ['2023-02-29', '1900-02-29', '0000-01-01', '2024-1-1', '2024-01-01+14:01'],
  ],
  ['time', ['24:00:00', '23:59:59.123456789Z'], ['24:00:01', '12:00', '12:60:00']],
  ['gMonthDay', ['--02-29'], ['--02-30']],
  ['duration', ['P1Y', '-PT0.5S'], ['P', 'PT', 'P1YT', 'P1S']],
  ['base64Binary', ['', 'QQ==', 'QU I='], ['QQ=', 'QR==', 'Q===', '====', 'QQ==QQ==']],
  ['hexBinary', ['0aF1'], ['0aF', 'xy']],
  ['anyURI', ['', 'a b', 'urn:x#y'], ['%zz', 'a#b#c', ':x']],
  ['QName', ['a', 'xml:lang'], ['p:a', '1a']],
  ['NMTOKENS', ['a 1'], ['', 'a,b']],
])('xs:%s takes %j and refuses %j', async (type, good, bad) => {
  for (const text of good) expect(await messageFor(`xs:${type}`, text), text).toBeUndefined();
  for (const text of bad) expect(await messageFor(`xs:${type}`, text), text).toBeDefined();
});

test.each([
  ['xs:int', { minInclusive: 1, maxInclusive: 99 }, '100', 'Enter a whole number from 1 to 99'],
  ['xs:int', { minInclusive: 1, maxInclusive: 99 }, 'x', 'Enter a whole number from 1 to 99'],
  ['xs:int', {}, 'x', 'Enter a whole number'],
  [
    'xs:long',
    {},
    '9223372036854775808',
    'Enter a whole number that is 9223372036854775807 or less',
  ],
  ['xs:decimal', { minExclusive: 0 }, '0.0', 'Enter a number that is more than 0'],
  ['xs:decimal', { fractionDigits: 2 }, '3.101', 'Use at most 2 decimal places'],
  ['xs:decimal', { fractionDigits: 2, totalDigits: 3 }, '03.1000', undefined],
  ['xs:decimal', { totalDigits: 2 }, '0.001', 'Use at most 2 digits'],
  ['xs:decimal', { enumeration: ['1.0'] }, '01', undefined],
  [
    'xs:date',
    { maxExclusive: '2030-01-01' },
    '2030-01-01',
    'Enter a valid date that is before Jan 1, 2030',
  ],
  ['xs:string', { maxLength: 1 }, '😀', undefined],
  ['xs:string', { maxLength: 1 }, '  a  ', 'Enter at most 1 character'],
  ['xs:token', { maxLength: 1 }, '  a  ', undefined],
  ['xs:string', { pattern: '[A-Z]{2}-\\d{4}' }, 'x', 'Enter this in the same format as AB-1234'],
])('%s with %j says of %j: %s', async (base, facets, text, message) => {
  expect(await messageFor(restriction(base, facets), text)).toBe(message);
});

test('a time with no zone is in range only if it is in every zone', async () => {
  const type = restriction('xs:dateTime', { maxInclusive: '2030-01-02T00:00:00Z' });
  expect(await messageFor(type, '2030-01-01T09:59:59')).toBeUndefined();
  expect(await messageFor(type, '2030-01-01T10:00:01')).toBeDefined();
});

describe('patterns', () => {
  test.each([
    ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
    ['^a$', '^a$', 'a'],
    ['\\i\\c*', 'a:b-1', '1a'],
    ['\\p{IsGreek}\\P{L}', 'α1', 'αb'],
    ['\\d\\w', '٣é', '3_'],
    ['a\\/b', 'a/b', 'a\\/b'],
    ['.', '😀', '\n'],
  ])('%s takes %j and refuses %j', (pattern, good, bad) => {
    expect([matches(pattern, good), matches(pattern, bad)]).toEqual([true, false]);
  });

  // A backtracking or unrolling matcher would not finish these at all.
  test('large counts and nested loops come to an answer', () => {
    expect(matches('\\p{L}{1,3000}', 'é'.repeat(3000))).toBe(true);
    expect(matches('\\p{L}{1,3000}', 'é'.repeat(3001))).toBe(false);
    for (const pattern of [
      '(\\w+ ?)+',
      '((a*)*)*b',
      '(a|a.*b)*',
      '(a{1,50}){1,2000}',
      '(a?){999999999}',
    ]) {
      expect(matches(pattern, `${'a'.repeat(50_000)}!`), pattern).toBe(false);
    }
  });

  test('generated patterns agree with xspattern', () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc
        .array(
          fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
          { minLength: 1, maxLength: 2 },
        )
        .map((branches) => branches.join('|')),
      piece: fc
        .tuple(
          fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom('a', 'b', '.', '[ab]', '[^a]'),
            tie('pattern').map((inner) => `(${inner})`),
          ),
          fc.constantFrom('', '', '?', '*', '+', '{2}', '{0,2}', '{2,3}', '{2,}'),
        )
        .map((parts) => parts.join('')),
    }));
    const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 7 }), {
      minLength: 20,
      maxLength: 20,
    });
    fc.assert(
      fc.property(pattern, texts, (source, samples) => {
        const oracle = compile(source);
        expect(samples.map((text) => matches(source, text))).toEqual(
          samples.map((text) => oracle(text)),
        );
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
