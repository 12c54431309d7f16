import { latinDigits } from '../i18n/digits.js';

type Spellings = Readonly<Record<string, string>>;

/** Letters that Unicode does not take apart, and letters that writers use for one another. */
// prettier-ignore
const PLAIN: Spellings = {
  ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ŋ: 'n', ø: 'o', ŧ: 't',
  ə: 'e', ɛ: 'e', ɔ: 'o', ɓ: 'b', ɗ: 'd', ƙ: 'k', ς: 'σ', ґ: 'г',
  ٱ: 'ا', ى: 'ي', ی: 'ي', ک: 'ك', ة: 'ه', ך: 'כ', ם: 'מ', ן: 'נ', ף: 'פ', ץ: 'צ',
};

/** How German, the Nordic languages, Serbian and Azerbaijani write a letter that a keyboard lacks. */
// prettier-ignore
const SPELT_OUT: Spellings = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe', đ: 'dj', ð: 'dh', ə: 'a' };

/** Accents, and the optional vowels of Hebrew and Arabic. In Indic scripts a mark is a letter. */
const OPTIONAL_MARK = /(?=\p{M})[\u0300-\u036F\u0591-\u05C7\u0610-\u06ED]/gu;
/** What nobody types when searching: what is invisible, the Arabic tatweel, apostrophes and dots. */
const UNTYPED = /[\p{Default_Ignorable_Code_Point}\u0640'’‘`ʻʼ.·]/gu;
const KATAKANA_OFFSET = 0x60;

function respell(text: string, spellings: Spellings): string {
  return text.replace(/\P{ASCII}/gu, (letter) => spellings[letter] ?? letter);
}

/** Text without the differences that a search overlooks: case, accents, width and kind of kana. */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(OPTIONAL_MARK, '').replace(UNTYPED, '');
  return latinDigits(respell(bare, PLAIN))
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_OFFSET))
    .replace(/[\s\p{Pd}]+/gu, ' ')
    .trim();
}

function foldSpeltOut(text: string): string {
  return fold(respell(text.normalize('NFC').toLowerCase(), SPELT_OUT));
}

/** A text in each of the ways that a search reads it. Worth keeping for one that is searched often. */
export type Spelt = readonly string[];

export function spellingsOf(text: string): Spelt {
  return [fold(text), foldSpeltOut(text)];
}

export function wordsIn(query: string): Spelt[] {
  return query
    .split(/[\s\p{Pd}]+/u)
    .map(spellingsOf)
    .filter(([word]) => word !== '');
}

/** For each word of the query, a test of whether a text has it. */
export function searchFor(query: string): ((text: Spelt) => boolean)[] {
  return wordsIn(query).map(
    (word) => (text) => word.some((spelt, way) => text[way]?.includes(spelt)),
  );
}

/**
 * Whether every word of the query is in the text. `lodz` finds Łódź, and both `munchen` and
 * `muenchen` find München. It takes no locale, since a list holds names from many languages.
 */
export function matchesSearch(text: string, query: string): boolean {
  const spelt = spellingsOf(text);
  return searchFor(query).every((isIn) => isIn(spelt));
}
