import { declaredEncoding } from './decode.js';
import { FORBIDDEN_CHARACTER, isBlank, MARKUP, predefinedEntities } from './text.js';

/** The habits of a document, which new text follows. */
export interface Style {
  readonly newline: string;
  /** The declared encoding is not Unicode, so only a reference is sure to survive it. */
  readonly asciiOnly: boolean;
}

const forbidden = new RegExp(FORBIDDEN_CHARACTER, 'gu');
const entityNames = new Map([...predefinedEntities].map(([name, character]) => [character, name]));

export function styleOf(text: string): Style {
  return {
    newline: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    asciiOnly: !/^utf-?(8|16)/i.test(declaredEncoding(text) ?? 'utf-8'),
  };
}

function escapeText(value: string, style: Style): string {
  return escape(value, /[&<>\r]/g, style).replaceAll('\n', style.newline);
}

export function escapeAttribute(value: string, quote: string, style: Style): string {
  return escape(value, quote === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g, style);
}

/** Puts `value` in place of the character data in `gap`. Comments and PIs stay where they are. */
export function replaceText(gap: string, value: string, style: Style): string {
  const parts = gap.split(MARKUP);
  const isText = (part: string, index: number): boolean =>
    index % 2 === 0 || part.startsWith('<![');
  const found = parts.findIndex((part, index) => isText(part, index) && !isBlank(part));
  const target = found < 0 ? parts.length - 1 : found;
  return parts
    .map((part, index) => {
      if (index !== target) return isText(part, index) ? '' : part;
      return index % 2 === 1 && fitsCdata(value, style)
        ? `<![CDATA[${value.replaceAll('\n', style.newline)}]]>`
        : escapeText(value, style);
    })
    .join('');
}

function fitsCdata(value: string, style: Style): boolean {
  return !/\]\]>|\r/.test(value) && escape(value, /\r/g, style) === value;
}

function escape(value: string, special: RegExp, style: Style): string {
  const escaped = value.replace(forbidden, '\uFFFD').replace(special, reference);
  return style.asciiOnly ? escaped.replace(/[\u{80}-\u{10FFFF}]/gu, reference) : escaped;
}

function reference(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `&${entityNames.get(character) ?? `#x${code}`};`;
}
