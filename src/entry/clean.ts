import { hasRightToLeft } from '../i18n/direction.js';
import { FORBIDDEN_CHARACTER } from '../xml/text.js';

/** Word writes a line break as U+000B, and some editors as U+2028. */
const LINE_END = /\r\n|[\r\v\f\x85\u2028\u2029]/g;
const CONTROL = new RegExp(`${FORBIDDEN_CHARACTER.source}|[\\x7F-\\x9F]`, 'gu');
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|[\uFFF9-\uFFFC]/gu;
/** Joiners and variation selectors are not among these: Persian, Indic scripts and emoji need them. */
const LAYOUT_HINT = /[\xAD\u2060-\u2064\uFEFF\uFFF9-\uFFFC]/g;
const DIRECTION_MARK = /\p{Bidi_Control}/gu;
/** In these scripts a zero-width space is what stands between words. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Khmr}\p{sc=Laoo}\p{sc=Mymr}]/u;

/** Latin, Greek and Cyrillic letters, and punctuation. No invisible character shapes these. */
const UNSHAPED = /^[\t-\u052F\u1E00-\u20CF]*$/;

function withoutControls(text: string): string {
  return text.replace(LINE_END, '\n').replace(CONTROL, '');
}

/** Text for people to read, without the characters that nobody sees and its script has no use for. */
export function cleanProse(text: string): string {
  const shown = withoutControls(text).replace(LAYOUT_HINT, '');
  const bare = shown.replace(INVISIBLE, '');
  if (UNSHAPED.test(bare)) return bare;
  const spaced = UNSPACED.test(shown) ? shown : shown.replaceAll('\u200B', '');
  return hasRightToLeft(spaced) ? spaced : spaced.replace(DIRECTION_MARK, '');
}

/** Text for a program to read: nothing invisible, plain spaces and hyphens, and no space around it. */
export function cleanCode(text: string): string {
  return withoutControls(text)
    .replace(INVISIBLE, '')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u2010\u2011]/g, '-')
    .trim();
}

/** Full-width letters, digits and signs, which an East Asian keyboard gives, as the plain ones. */
export function halfWidth(text: string): string {
  return text.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC'));
}

/** Whether it is several cells of a spreadsheet, or several lines. */
export function isSeveral(text: string): boolean {
  return /[\t\n]/.test(cleanCode(text));
}

/** One cell as a spreadsheet copies it: a line end follows it, and quotes guard a break within it. */
export function unwrapCell(text: string): string {
  const quoted = /^"((?:[^"]|"")*)"\n$/.exec(text)?.[1];
  return quoted?.includes('\n') ? quoted.replaceAll('""', '"') : text;
}
