import { NAME_PART, NAME_START } from '../../xml/names.js';
import { blockRanges } from './blocks.js';

export type CharClass = (code: number) => boolean;

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfons]?)$/;

// XSD 1.0 part 2, F.1.1. The capital of each letter is its complement.
const MULTI_CHARACTER: Readonly<Record<string, string>> = {
  s: ' \\t\\n\\r',
  i: `:${NAME_START}`,
  c: `:${NAME_PART}`,
  d: '\\p{Nd}',
  w: '^\\p{P}\\p{Z}\\p{C}',
};

export const anyButLineEnd: CharClass = (code) => code !== 0x0a && code !== 0x0d;

export function complement(test: CharClass): CharClass {
  return (code) => !test(code);
}

export function multiCharacterClass(letter: string): CharClass | undefined {
  const inside = MULTI_CHARACTER[letter.toLowerCase()];
  if (!inside) return undefined;
  return letter in MULTI_CHARACTER ? nativeClass(inside) : complement(nativeClass(inside));
}

/** The class of `\p{name}`. */
export function propertyClass(name: string): CharClass | undefined {
  if (CATEGORY.test(name)) return nativeClass(`\\p{${name}}`);
  const ranges = name.startsWith('Is') ? blockRanges(name.slice(2)) : undefined;
  return ranges ? nativeClass(ranges) : undefined;
}

// Compiled on first use: a big schema has many patterns that no payload reaches.
function nativeClass(inside: string): CharClass {
  let pattern: RegExp | undefined;
  return (code) => (pattern ??= new RegExp(`[${inside}]`, 'u')).test(String.fromCodePoint(code));
}
