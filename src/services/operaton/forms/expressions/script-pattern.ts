import { parsePattern } from '../../../../xsd/pattern/parse-pattern.js';
import { FORBIDDEN_CHARACTER } from '../../../../xml/text.js';
import { attempt, Untranslatable } from './syntax.js';

const ESCAPE = String.raw`\\(?:u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|[^])`;
const TOKEN = new RegExp(
  String.raw`${ESCAPE}|\[(?:\\[^]|[^\]\\])*\]|\((?:\?(?:<?[=!]|:|<\w+>))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|[^]`,
  'gu',
);
const MEMBER = new RegExp(`${ESCAPE}|[^]`, 'gu');
const ANYTHING = String.raw`[\s\S]*`;
/** As members of a class. JavaScript's are ASCII, and XSD's take in all of Unicode. */
const CLASSES: Readonly<Record<string, string>> = {
  d: '0-9',
  w: 'A-Za-z0-9_',
  s: '\\s',
  S: '\\S',
  D: '\\D',
};
const LONGEST = 2000;

/**
 * The XSD patterns that all match a text in which a JavaScript pattern is found. Unlike that, they
 * take no more than linear time on a server. Undefined where XSD has no way to say it.
 */
export function xsdPatterns(source: string): string[] | undefined {
  return attempt(() => {
    if (source.length > LONGEST) return undefined;
    const tokens: string[] = source.match(TOKEN) ?? [];
    const patterns: string[] = [];
    // Each look-ahead at the start is one more pattern for the whole text.
    while (tokens[0] === '^' && tokens[1] === '(?=' && alternatives(tokens).length === 1) {
      const ahead = tokens.splice(1, closeOf(tokens, 1)).slice(1, -1);
      patterns.push(
        alternatives(ahead)
          .map((each) => anywhere(['^', ...each]))
          .join('|'),
      );
    }
    patterns.push(anywhere(tokens));
    try {
      patterns.forEach(parsePattern);
    } catch {
      return undefined;
    }
    return patterns.some((each) => FORBIDDEN_CHARACTER.test(each)) ? undefined : patterns;
  });
}

/** XSD's patterns are anchored at both ends, so an end that is not takes any text. */
function anywhere(tokens: readonly string[], atStart = false, atEnd = false): string {
  const write = (alternative: readonly string[]): string => {
    const body = [...alternative];
    const starts = (body[0] === '^' && !!body.shift()) || atStart;
    const ends = (body.at(-1) === '$' && !!body.pop()) || atEnd;
    const isGroup = /^\((?:\?:)?$/.test(body[0] ?? '') && closeOf(body, 0) === body.length - 1;
    if (isGroup) return anywhere(body.slice(1, -1), starts, ends);
    return (starts ? '' : ANYTHING) + body.map(converted).join('') + (ends ? '' : ANYTHING);
  };
  return alternatives(tokens).map(write).join('|');
}

function alternatives(tokens: readonly string[]): string[][] {
  const all: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthOf(token);
    if (token === '|' && depth === 0) all.push([]);
    else all.at(-1)?.push(token);
  }
  return all;
}

function closeOf(tokens: readonly string[], open: number): number {
  let depth = 0;
  const close = tokens.findIndex((token, at) => at >= open && (depth += depthOf(token)) === 0);
  if (close < 0) throw new Untranslatable();
  return close;
}

function depthOf(token: string): number {
  return token.startsWith('(') ? 1 : token === ')' ? -1 : 0;
}

function converted(token: string): string {
  if (/^(?:[$^]|\(\?<?[=!])$/.test(token)) throw new Untranslatable();
  if (token.startsWith('(')) return '(';
  if (/^(?:[*+?]|\{\d.*\})\??$/.test(token)) return token.replace(/(?<=.)\?$/, '');
  if (token === '\\W') return `[^${CLASSES.w}]`;
  if (token.startsWith('\\')) return `[${member(token)}]`;
  if (!token.startsWith('[')) return /[{}\]]/.test(token) ? `\\${token}` : token;
  const negation = token.startsWith('[^') ? '^' : '';
  const members = token.slice(1 + negation.length, -1).match(MEMBER) ?? [];
  const isEnd = (each: string | undefined): boolean => !!each && !/^\\[dws]$/i.test(each);
  const written = members.map((each, at) =>
    each === '-' && isEnd(members[at - 1]) && isEnd(members[at + 1]) ? each : member(each),
  );
  return `[${negation}${written.join('')}]`;
}

function member(token: string): string {
  const escaped = token.startsWith('\\') ? token.slice(1) : undefined;
  if (escaped === undefined || /^[^a-z\d]/i.test(escaped)) return literalOf(escaped ?? token);
  if (escaped.length > 1) return literalOf(String.fromCharCode(parseInt(escaped.slice(1), 16)));
  const known = /[nrt]/.test(escaped) ? token : CLASSES[escaped];
  if (known === undefined) throw new Untranslatable();
  return known;
}

function literalOf(character: string): string {
  return /[-\\^[\]]/.test(character) ? `\\${character}` : character;
}
