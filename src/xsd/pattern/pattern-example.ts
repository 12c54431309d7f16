import type { CharClass } from './char-class.js';
import type { PatternNode } from './parse-pattern.js';

const MAX_LENGTH = 200;
const ALPHABETS = ['ABCDEFGHJKLMNPQRSTUVWXYZ', '1234567890', 'abcdefghijkmnopqrstuvwxyz'];
const LAST_RESORT = '-._ /@+*#%$€éЖαあ中';

/**
 * A short text that matches, to show a person in place of the pattern. Loops go round up to
 * `extra` more times than they must.
 */
export function patternExample(node: PatternNode, extra = 0): string | undefined {
  return write(node, extra, { count: 0 });
}

function write(node: PatternNode, extra: number, written: { count: number }): string | undefined {
  if (++written.count > MAX_LENGTH * 10) return undefined;
  switch (node.kind) {
    case 'char':
      return pick(node.test, node.seen, 0);
    case 'sequence':
      return join(node.parts.map((part) => write(part, extra, written)));
    case 'choice': {
      const examples = node.parts.map((part) => write(part, extra, written));
      return examples.find(Boolean) ?? examples.find((each) => each === '');
    }
    case 'repeat': {
      const { part, min, max } = node;
      const length = Math.min(max, min + extra);
      if (length > MAX_LENGTH) return undefined;
      return join(
        Array.from({ length }, (_, index) =>
          part.kind === 'char' ? pick(part.test, part.seen, index) : write(part, extra, written),
        ),
      );
    }
  }
}

function pick(test: CharClass, seen: number | undefined, index: number): string | undefined {
  const allowed = (alphabet: string): string[] =>
    Array.from(alphabet).filter((character) => test(character.codePointAt(0) ?? 0));
  const fitting = ALPHABETS.map(allowed).find((each) => each.length > 0);
  if (fitting) return fitting[index % fitting.length];
  return allowed((seen === undefined ? '' : String.fromCodePoint(seen)) + LAST_RESORT)[0];
}

function join(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join('');
}
