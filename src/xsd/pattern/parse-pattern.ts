import {
  anyButLineEnd,
  complement,
  multiCharacterClass,
  propertyClass,
  type CharClass,
} from './char-class.js';

export type PatternNode =
  /** `seen` is a code point that the pattern spells out, from which an example can start. */
  | { readonly kind: 'char'; readonly test: CharClass; readonly seen?: number | undefined }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly PatternNode[] }
  | RepeatNode;

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly part: PatternNode;
  readonly min: number;
  readonly max: number;
}

type CharNode = Extract<PatternNode, { kind: 'char' }>;

interface Cursor {
  readonly characters: readonly string[];
  at: number;
  depth: number;
}

const MAX_NESTING = 200;
const CONTROL: Readonly<Record<string, number>> = { n: 0x0a, r: 0x0d, t: 0x09 };

/** Parses the regular expressions of XSD 1.0 part 2, appendix F. Throws a `SyntaxError`. */
export function parsePattern(source: string): PatternNode {
  const cursor: Cursor = { characters: Array.from(source), at: 0, depth: 0 };
  const node = readChoice(cursor);
  if (peek(cursor) !== undefined) throw new SyntaxError('a ")" closes no group');
  return node;
}

function readChoice(cursor: Cursor): PatternNode {
  const parts = [readSequence(cursor)];
  while (take(cursor, '|')) parts.push(readSequence(cursor));
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'choice', parts };
}

function readSequence(cursor: Cursor): PatternNode {
  const parts: PatternNode[] = [];
  while (!['|', ')', undefined].includes(peek(cursor))) {
    parts.push(readQuantifier(cursor, readAtom(cursor)));
  }
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sequence', parts };
}

function readQuantifier(cursor: Cursor, part: PatternNode): PatternNode {
  if (take(cursor, '?')) return repeat(part, 0, 1);
  if (take(cursor, '*')) return repeat(part, 0, Infinity);
  if (take(cursor, '+')) return repeat(part, 1, Infinity);
  if (!take(cursor, '{')) return part;
  const text = readUntilBrace(cursor);
  const [, min, comma, max] = /^(\d+)(,)?(\d*)$/.exec(text) ?? [];
  const upper = comma ? Number(max || Infinity) : Number(min);
  if (min === undefined || Number(min) > upper) throw new SyntaxError(`{${text}} is not a count`);
  return repeat(part, Number(min), upper);
}

function repeat(part: PatternNode, min: number, max: number): RepeatNode {
  return { kind: 'repeat', part, min: matchesEmpty(part) ? 0 : min, max };
}

function matchesEmpty(node: PatternNode): boolean {
  switch (node.kind) {
    case 'char':
      return false;
    case 'repeat':
      return node.min === 0;
    case 'sequence':
      return node.parts.every(matchesEmpty);
    case 'choice':
      return node.parts.some(matchesEmpty);
  }
}

function readAtom(cursor: Cursor): PatternNode {
  if (take(cursor, '.')) return { kind: 'char', test: anyButLineEnd };
  if (take(cursor, '[')) return nested(cursor, readClass);
  if (take(cursor, '(')) {
    const group = nested(cursor, readChoice);
    if (!take(cursor, ')')) throw new SyntaxError('a "(" is never closed');
    return group;
  }
  const next = peek(cursor) ?? '';
  if ('?*+'.includes(next)) throw new SyntaxError(`a "${next}" follows nothing that can repeat`);
  return readCharacter(cursor);
}

function readClass(cursor: Cursor): CharNode {
  const negated = take(cursor, '^');
  const members: CharNode[] = [];
  let subtracted: CharNode | undefined;
  while (!take(cursor, ']')) {
    if (subtracted) throw new SyntaxError('a subtraction must end its character class');
    if (peek(cursor) === '-' && peek(cursor, 1) === '[') {
      cursor.at += 2;
      subtracted = nested(cursor, readClass);
    } else members.push(readRange(cursor));
  }
  if (members.length === 0) throw new SyntaxError('a character class is empty');
  const test: CharClass = (code) =>
    members.some((member) => member.test(code)) !== negated && !subtracted?.test(code);
  return { kind: 'char', test, seen: members[0]?.seen };
}

function readRange(cursor: Cursor): CharNode {
  const first = readCharacter(cursor);
  const from = first.seen;
  const isRange = peek(cursor) === '-' && !['[', ']'].includes(peek(cursor, 1) ?? ']');
  if (from === undefined || !isRange || peek(cursor, 1) + (peek(cursor, 2) ?? '') === '-[') {
    return first;
  }
  cursor.at++;
  const to = readCharacter(cursor).seen;
  if (to === undefined || to < from) throw new SyntaxError('a character range is out of order');
  return { kind: 'char', test: (code) => code >= from && code <= to, seen: from };
}

function readCharacter(cursor: Cursor): CharNode {
  const escaped = take(cursor, '\\');
  const character = cursor.characters[cursor.at++];
  if (character === undefined) throw new SyntaxError('it ends inside an escape or a "["');
  // XSD allows only a few escapes of punctuation, but "\/" and the like are common and unambiguous.
  if (!escaped || !/[a-z0-9]/i.test(character)) return literal(character.codePointAt(0) ?? 0);
  const control = CONTROL[character];
  if (control) return literal(control);

  const property = /p/i.test(character) && take(cursor, '{') ? readUntilBrace(cursor) : undefined;
  const test = property === undefined ? multiCharacterClass(character) : propertyClass(property);
  if (!test) throw new SyntaxError(`XSD has no "\\${character}${property ? `{${property}}` : ''}"`);
  return { kind: 'char', test: character === 'P' ? complement(test) : test };
}

function literal(seen: number): CharNode {
  return { kind: 'char', test: (code) => code === seen, seen };
}

function readUntilBrace(cursor: Cursor): string {
  const close = cursor.characters.indexOf('}', cursor.at);
  if (close < 0) throw new SyntaxError('a "{" is never closed');
  const text = cursor.characters.slice(cursor.at, close).join('');
  cursor.at = close + 1;
  return text;
}

function nested<T>(cursor: Cursor, read: (cursor: Cursor) => T): T {
  if (++cursor.depth > MAX_NESTING) throw new SyntaxError(`it nests over ${MAX_NESTING} deep`);
  const node = read(cursor);
  cursor.depth--;
  return node;
}

function peek(cursor: Cursor, ahead = 0): string | undefined {
  return cursor.characters[cursor.at + ahead];
}

function take(cursor: Cursor, character: string): boolean {
  if (peek(cursor) !== character) return false;
  cursor.at++;
  return true;
}
