import { cleanCode, cleanProse, unwrapCell } from './clean.js';
import type { Field } from './field.js';
import { plainCode } from './read-contact.js';

/** Where pasted text goes: whether it is all that the box will hold, and what kind of box it is. */
interface Place {
  readonly isWhole: boolean;
  readonly isOneLine: boolean;
}

/** Pasted text as a text box should take it. Line breaks stay wherever the type can hold them. */
export function pastedText(
  given: string,
  { item, accepts }: Pick<Field, 'item' | 'accepts'>,
  { isWhole, isOneLine }: Place,
): string {
  const builtIn = item.type?.itemType ? 'list' : (item.type?.builtIn ?? 'string');
  const keepsLines = builtIn === 'string' || builtIn === 'anySimpleType';
  const isProse = keepsLines || builtIn === 'normalizedString' || builtIn === 'token';
  const clean = isProse ? unwrapCell(cleanProse(given)) : cleanCode(given);
  // A cell or a paragraph is copied with the tab or the line end that follows it.
  const text = isOneLine ? withoutOuter(clean, '\t\n') : clean;
  const oneLine = text.replace(/[\t\n]+/g, ' ');
  if (!isWhole) return keepsLines ? text : oneLine;

  // Space around a single word, such as a code, was caught by the selection and never meant.
  const word = text.trim();
  const meant = /\s/.test(word) || !word ? (keepsLines ? text : oneLine) : word;
  const plainer = [oneLine.trim(), cleanCode(oneLine), plainCode(oneLine)];
  return accepts(meant) ? meant : (plainer.find((each) => accepts(each)) ?? meant);
}

function withoutOuter(text: string, characters: string): string {
  let [start, end] = [0, text.length];
  while (start < end && characters.includes(text.charAt(start))) start++;
  while (end > start && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
