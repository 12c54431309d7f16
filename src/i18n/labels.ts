import type { Annotations } from '../xsd/model.js';

const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;

// A table asks for the same few names in every row.
const readableNames = new Map<string, string>();
const MOST_REMEMBERED = 5000;

/** `unitPriceEUR` gives "Unit price EUR", and `POSTAL_CODE` gives "Postal code". `ddl` is dropped. */
export function readableName(name: string): string {
  if (readableNames.size > MOST_REMEMBERED) readableNames.clear();
  const readable = readableNames.get(name) ?? inWords(name);
  readableNames.set(name, readable);
  return readable;
}

function inWords(name: string): string {
  const words = name.replace(/^ddl(?=[\p{Lu}_-].)/u, '').match(WORD) ?? [name];
  const shouted = name === name.toUpperCase() && /[_-]/.test(name);
  return sentence(words.map((word) => (!shouted && isAcronym(word) ? word : word.toLowerCase())));
}

/** For outcomes and states, which engines write in capitals: `APPROVE` gives "Approve". */
export function readableToken(token: string): string {
  if (token !== token.toUpperCase()) return readableName(token);
  return token.length <= 2 ? token : sentence(token.toLowerCase().split(/[_\s]+/));
}

/** The text in the locale's language, else the one with no language, else English, else the first. */
export function annotated(
  annotations: Annotations,
  kind: Annotations[number]['kind'],
  locale = 'en',
): string | undefined {
  if (annotations.length === 0) return undefined;
  const documentation = annotations.filter((each) => each.kind === kind);
  const tag = locale.toLowerCase();
  const language = tag.split('-')[0];
  const find = (test: (candidate: string) => boolean): string | undefined =>
    documentation.find((each) => test(each.language.toLowerCase()))?.text;
  return (
    find((each) => each === tag) ??
    find((each) => each.split('-')[0] === language) ??
    find((each) => each === '') ??
    find((each) => each.startsWith('en')) ??
    documentation[0]?.text
  );
}

function isAcronym(word: string): boolean {
  return /^\p{Lu}(?:\p{Lu}|$)/u.test(word);
}

function sentence(words: string[]): string {
  return words.join(' ').replace(/^./u, (first) => first.toUpperCase());
}
