import { decodeAs } from './code-pages.js';

/**
 * What a language adds to ASCII, by the code page that older Windows programs save it in. Where the
 * same bytes fit several, the narrower comes first.
 */
// prettier-ignore
const ALPHABETS: readonly (readonly [encoding: string, ...letters: string[]])[] = [
  ['windows-1252', 'äöüßéèëï', 'àâæçéèêëîïôœùûüÿ', 'áéíóúüñçàèïòªº', 'áâãàçéêíóôõúªº', 'àèéìòù', 'åäæöøéü', 'áæðéíóöúýþ'],
  ['windows-1254', 'âçğıİîöşûü'],
  ['windows-1250', 'ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'ćđčšž', 'ăâîşţ'],
  ['windows-1255', 'א-ת'],
  ['euc-kr', '가-힣'],
  ['shift_jis', 'ぁ-ヿ一-龠、。'],
  ['gbk', '一-龠、。，：（）'],
  ['windows-1253', 'Ά-ώ'],
  ['windows-1251', 'а-яёєіїґўђјљњћџ'],
  ['windows-1256', 'ء-ْ،؟'],
];
const SIGNS = String.raw`\0-\x7F\xA0€£§°«»„“”‘’–—…•©®™№²³µ×·`;
/** Enough to tell a language by. */
const SAMPLE = 65_536;

/** The code page in which bytes that are not UTF-8 read as the words of one language, if any. */
export function guessEncoding(bytes: Uint8Array): string | undefined {
  return ALPHABETS.find(([encoding, ...alphabets]) => {
    try {
      const text = decodeAs(encoding, bytes).slice(0, SAMPLE);
      return alphabets.some((letters) => isWrittenIn(letters, text));
    } catch {
      return false;
    }
  })?.[0];
}

function isWrittenIn(letters: string, text: string): boolean {
  // Spanish opens a sentence with these, where Polish in its own code page has letters.
  const words = text.replace(/(?<!\p{L})[¿¡]/gu, '');
  const isLatin = /\p{sc=Latn}/u.test(letters);
  const unlikely = isLatin
    ? /(?:(?![a-z])\p{L}){4}|\p{L}³\p{L}/iu
    : /[a-z](?=\p{L})\P{ASCII}[a-z]|\p{Ll}(?![A-Z])\p{Lu}/u;
  return !new RegExp(`[^${SIGNS}${letters}]`, 'iu').test(words) && !unlikely.test(words);
}
