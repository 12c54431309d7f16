import { decodeAs } from './code-pages.js';

/**
 * What a language adds to ASCII, by the code page that older Windows programs save it in. Where the
 * same bytes fit several, the likelier comes first.
 */
// prettier-ignore
const ALPHABETS: readonly (readonly [encoding: string, ...letters: string[]])[] = [
  ['windows-1252', 'äöüßéèëï', 'àâæçéèêëîïôœùûüÿ', 'áéíóúüñçàèïòªº', 'áâãàçéêíóôõúªº', 'àèéìòù', 'åäæöøéü', 'áæðéíóöúýþ'],
  ['windows-1254', 'âçğıİîöşûü'],
  ['windows-1250', 'ąćęłńóśźż', 'áäčďéěíĺľňóôŕřšťúůýž', 'áéíóöőúüű', 'ćđčšž', 'ăâîşţ'],
  ['windows-1255', 'א-ת'],
  ['windows-1251', 'а-яёєіїґўђјљњћџ'],
  ['windows-1253', 'Ά-ώ'],
  ['windows-1256', 'ء-ْ،؟'],
  ['euc-kr', '가-힣'],
  ['shift_jis', 'ぁ-ヿ一-龠、。'],
  ['gbk', '一-龠、。，：（）'],
];
const SIGNS = String.raw`\0-\x7F\xA0€£§°«»„“”‘’–—…•©®™№²³µ×·`;
/** Enough to tell a language by. */
const SAMPLE = 65_536;

/** The code pages in which bytes that are not UTF-8 read as the words of one language. */
export function guessEncodings(bytes: Uint8Array): string[] {
  const fitting = ALPHABETS.filter(([encoding, ...alphabets]) => {
    try {
      const text = decodeAs(encoding, bytes).slice(0, SAMPLE);
      return alphabets.some((letters) => isWrittenIn(letters, text));
    } catch {
      return false;
    }
  }).map(([encoding]) => encoding);
  // Western text fits its neighbours' code pages too, where it reads the same.
  return fitting[0] === 'windows-1252' ? fitting.slice(0, 1) : fitting;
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
