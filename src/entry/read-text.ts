import type { PayloadItem } from '../payload/payload-item.js';
import { cleanCode, cleanProse, unwrapCell } from './clean.js';
import type { Field } from './field.js';
import { plainCode } from './read-contact.js';

/** Whether its type is for any words at all, and not for a name, a link, a year or the like. */
export function isProse({ type }: PayloadItem): boolean {
  return (
    /^(?:string|normalizedString|token|anySimpleType|)$/.test(type?.builtIn ?? '') &&
    !type?.itemType
  );
}

/** Pasted text as a text box should take it. Line breaks stay where the type can hold them. */
export function pastedText(text: string, { item, accepts }: Field): string {
  if (!isProse(item)) return cleanCode(text).replace(/\s*[\t\n]\s*/g, ' ');
  // A cell or a paragraph is copied with the tab or the line end that follows it.
  const prose = withoutOuter(unwrapCell(cleanProse(text)), '\t\n');
  const oneLine = prose.split(/[\t\n]+/).join(' ');
  const collapses = /^(?:normalizedString|token)$/.test(item.type?.builtIn ?? '');
  return collapses || (!accepts(prose) && accepts(oneLine)) ? oneLine : prose;
}

/** A whole value of text. Where only a plainer spelling fits the type, as with a code, it is that. */
export function readText(text: string, field: Field): string {
  const pasted = pastedText(text, field);
  const spellings = [pasted.trim(), cleanCode(pasted), plainCode(pasted)];
  return spellings.find((each) => field.accepts(each)) ?? pasted.trim();
}

function withoutOuter(text: string, characters: string): string {
  let [start, end] = [0, text.length];
  while (start < end && characters.includes(text.charAt(start))) start++;
  while (end > start && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}
