import { errorAt, type Source } from './document-error.js';
import type { Entities } from './entities.js';
import { QNAME } from './names.js';

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s+${LITERAL})\\s+${LITERAL}`;
const HEAD = new RegExp(`<!DOCTYPE\\s+${QNAME}(?:\\s+${EXTERNAL_ID})?\\s*([[>])`, 'uy');
const ENTITY = new RegExp(
  `<!ENTITY\\s+(%\\s+)?(${QNAME})\\s+(?:(${LITERAL})|${EXTERNAL_ID}(?:\\s+NDATA\\s+${QNAME})?)\\s*>`,
  'uy',
);
const SKIPPED = new RegExp(
  `\\s+|%${QNAME};|<!--[^]*?-->|<\\?[^]*?\\?>|<!(?:ELEMENT|ATTLIST|NOTATION)\\s(?:[^"'<>]|${LITERAL})*>`,
  'uy',
);
const TAIL = /\]\s*>/y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the DOCTYPE at `start` for its general entities, and returns the offset just past it. */
export function readDoctype(source: Source, start: number, entities: Entities): number {
  const { text } = source;
  const head = matchAt(HEAD, text, start);
  if (!head) throw errorAt(source, start, 'The DOCTYPE is not well-formed.');
  let at = start + head[0].length;
  if (head[1] === '>') return at;

  for (;;) {
    const tail = matchAt(TAIL, text, at);
    if (tail) return at + tail[0].length;
    const entity = matchAt(ENTITY, text, at);
    if (entity?.[2] && !entity[1]) entities.declare(entity[2], entity[3]?.slice(1, -1), at);
    const read = entity ?? matchAt(SKIPPED, text, at);
    if (!read) throw errorAt(source, at, 'A declaration in the DOCTYPE is not well-formed.');
    at += read[0].length;
  }
}
