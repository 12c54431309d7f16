import { expect, test } from 'vitest';
import { xsdPatterns } from '../../../src/services/operaton/forms/expressions/script-pattern.js';
import { matchesPattern } from '../../../src/xsd/pattern/match-pattern.js';
import { parsePattern } from '../../../src/xsd/pattern/parse-pattern.js';
import { dice } from '../../support/generated.js';

const PIECES =
  String.raw`a b 1 - . ^ $ | * + ? {2} {1,2} +? ( ) (?: (?= \d \w \W \s \. \$ [ab] [^a] [\w-.] [a-c1] \x61 {`.split(
    ' ',
  );

test('a pattern takes the texts that JavaScript finds it in', () => {
  const { roll, pick } = dice(Number(process.env.SEED ?? 1));
  let compared = 0;
  for (let round = 0; round < 4000; round++) {
    const source = Array.from({ length: 1 + roll(6) }, () => pick(PIECES)).join('');
    const patterns = xsdPatterns(source)?.map(parsePattern);
    let native;
    try {
      native = new RegExp(source);
    } catch {
      continue;
    }
    for (let each = 0; patterns && each < 12; each++, compared++) {
      const text = Array.from({ length: roll(4) }, () => pick([...'aab1-. $é٣'])).join('');
      const matches = patterns.every((pattern) => matchesPattern(pattern, text));
      if (matches !== native.test(text)) expect.fail(`/${source}/ on "${text}"`);
    }
  }
  expect(compared).toBeGreaterThan(10_000);
});

test.each(['^(?=.*\\d)(?=.*[a-z]).{4,}$', '(^a$)|(^\\d+$)', '^(true|false)$'])(
  '%s is translated',
  (source) => {
    expect(xsdPatterns(source)).toBeDefined();
  },
);
