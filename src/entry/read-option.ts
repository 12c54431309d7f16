import { cleanCode } from './clean.js';
import type { Field, LabelledOption, Reading } from './field.js';
import { fold } from './search.js';

/** TRUE and FALSE as spreadsheets translate them, and the marks that people make in a column. */
const YES = 'true 1 yes y x ✓ ✔ ☑ ☒ ✅ wahr vrai verdadero vero verdadeiro waar prawda sant истина';
const NO = 'false 0 no n ☐ falsch faux falso onwaar fałsz falskt usant ложь';

/** The one option that the text names: by its value or label, and only then by a looser spelling. */
export function optionNamed(text: string, options: readonly LabelledOption[]): string | undefined {
  const wanted = cleanCode(text);
  const folded = fold(wanted);
  const tests: ((option: LabelledOption) => boolean)[] = [
    ({ value }) => value === wanted,
    ({ label }) => cleanCode(label) === wanted,
    // A dot or a minus is part of a number, so "1.5" does not name "15".
    ({ value, label }) =>
      /\p{L}/u.test(wanted) &&
      [value, label, ...label.split(' – ')].some(
        (name) => fold(name) === folded && figuresOf(name) === figuresOf(wanted),
      ),
  ];
  const [only, ...others] = new Set(
    tests
      .map((test) => options.filter(test).map(({ value }) => value))
      .find((found) => found.length > 0),
  );
  return others.length === 0 ? only : undefined;
}

function figuresOf(text: string): string | undefined {
  return text
    .normalize('NFKC')
    .match(/\d+(?:\.\d+)?|-$/g)
    ?.join();
}

export function readOption(text: string, { options = [], t }: Field): Reading {
  const value = optionNamed(text, options);
  return value === undefined ? { problem: t('notAnOption') } : { value };
}

/** Several options, as a list type holds them. */
export function readOptions(text: string, { options = [], t }: Field): Reading {
  const values = cleanCode(text)
    .split(/[,;、\t\n]/)
    .filter((part) => part.trim())
    .flatMap(
      (part) =>
        optionNamed(part, options) ??
        part
          .trim()
          .split(/ +/)
          .map((word) => optionNamed(word, options)),
    );
  return values.includes(undefined) ? { problem: t('notAnOption') } : { value: values.join(' ') };
}

export function readBoolean(text: string, { t, accepts, value }: Field): Reading {
  const word = cleanCode(text).normalize('NFKC').toLowerCase();
  const isOneOf = (words: string, own: string): boolean =>
    words.split(' ').includes(word) || (word !== '' && fold(own) === fold(word));
  const isYes = isOneOf(YES, t('yes'));
  if (isYes === isOneOf(NO, t('no'))) return { problem: t('enter', { what: t('kindBoolean') }) };
  const [yes, no] = booleanTexts(value, accepts);
  return { value: isYes ? yes : no };
}

/** How a field writes yes and no: in digits if its value or its type's pattern does. */
export function booleanTexts(value: string, accepts: Field['accepts']): [string, string] {
  const inDigits = /^[01]$/.test(value.trim()) || !(accepts('true') || accepts('false'));
  return inDigits ? ['1', '0'] : ['true', 'false'];
}
