import { JsonNumber } from '../fields/json.js';
import { call, literal, operation, Tokens, Untranslatable } from './syntax.js';
import type { Operator, Syntax } from './syntax.js';

const WORD = '[\\p{L}_$][\\p{L}\\p{N}_$]*';
/** The functions whose names hold a keyword. Other names of several words end at their bracket. */
const LONG_NAMES = 'date and time|get or else';
const TOKEN = new RegExp(
  `(?:\\s|//.*|/\\*[^]*?\\*/)*("(?:[^"\\\\]|\\\\.)*"|\`[^\`]*\`|\\d+(?:\\.\\d+)?|\\.\\.|\\.\\d+|(?:${LONG_NAMES})(?=\\s*\\()|${WORD}|[!<>=]=|[-+*/=<>.,:()[\\]{}]|$)`,
  'uy',
);
const NAME = new RegExp(`^(?:${WORD}|\`.*\`|${LONG_NAMES})$`, 'u');
const KEYWORD = /^(?:and|or|in|between|if|then|else|for|return|some|every|satisfies|instance)$/;
const COMPARISONS: readonly Operator[] = ['=', '!=', '<', '<=', '>', '>='];
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** Parses FEEL, without its leading `=`. Throws `Untranslatable`. */
export function parseFeel(source: string): Syntax {
  const tokens = new Tokens(source, TOKEN);
  const node = readExpression(tokens);
  tokens.expect('');
  return node;
}

function readExpression(tokens: Tokens): Syntax {
  return tokens.nested(() =>
    tokens.chain({ or: 'or' }, () => tokens.chain({ and: 'and' }, () => readComparison(tokens))),
  );
}

function readComparison(tokens: Tokens): Syntax {
  const left = readSum(tokens);
  if (tokens.take('in')) return readTest(tokens, left);
  if (tokens.take('between')) {
    const low = operation('>=', left, readSum(tokens));
    tokens.expect('and');
    return operation('and', low, operation('<=', left, readSum(tokens)));
  }
  return readCompared(tokens, left) ?? left;
}

function readCompared(tokens: Tokens, left: Syntax): Syntax | undefined {
  // It is no FEEL, but Tasklist takes it.
  const operator = tokens.take('==') ? '=' : COMPARISONS.find((each) => tokens.take(each));
  return operator && operation(operator, left, readSum(tokens));
}

/** What follows `in`: a range, a list, or a comparison. */
function readTest(tokens: Tokens, value: Syntax): Syntax {
  const open = tokens.take('[', '(', ']');
  if (!open) return readCompared(tokens, value) ?? call('list contains', readSum(tokens), value);
  const first = readExpression(tokens);
  if (tokens.take('..')) {
    // A bracket that closes a range may face either way, so it cannot start a filter.
    const last = readOperand(tokens);
    const high = operation(tokens.next() === ']' ? '<=' : '<', value, last);
    return operation('and', operation(open === '[' ? '>=' : '>', value, first), high);
  }
  const close = open === '[' ? ']' : ')';
  tokens.take(',');
  const rest = tokens.listUntil(close, () => readExpression(tokens));
  return call('list contains', { kind: 'list', operands: [first, ...rest] }, value);
}

function readSum(tokens: Tokens): Syntax {
  return tokens.chain({ '+': '+', '-': '-' }, () =>
    tokens.chain({ '*': '*', '/': 'div' }, () => readSteps(tokens, readOperand(tokens))),
  );
}

function readSteps(tokens: Tokens, owner: Syntax): Syntax {
  const step = tokens.take('.', '[');
  if (!step) return owner;
  return tokens.nested(() => {
    if (step === '.')
      return readSteps(tokens, { kind: 'member', name: readName(tokens), operands: [owner] });
    const test = readExpression(tokens);
    tokens.expect(']');
    return readSteps(tokens, { kind: 'filter', operands: [owner, test] });
  });
}

function readOperand(tokens: Tokens): Syntax {
  const expression = (): Syntax => readExpression(tokens);
  const after = (word: string): Syntax => (tokens.expect(word), expression());
  const keyword = tokens.take('if', 'for', 'some', 'every', '(', '[', '{', '-');
  switch (keyword) {
    case undefined:
      return readAtom(tokens);
    case 'if':
      return { kind: 'if', operands: [expression(), after('then'), after('else')] };
    case '(': {
      const inner = expression();
      tokens.expect(')');
      return inner;
    }
    case '[':
      return { kind: 'list', operands: tokens.listUntil(']', expression) };
    case '{': {
      const entries = tokens.listUntil('}', () => {
        const key = tokens.peek().startsWith('"') ? unquoted(tokens.next()) : readName(tokens);
        return [key, after(':')] as const;
      });
      const [names, operands] = [entries.map(([name]) => name), entries.map(([, each]) => each)];
      return { kind: 'context', names, operands };
    }
    case '-': {
      if (/^\d/.test(tokens.peek())) return literal(new JsonNumber(`-${tokens.next()}`));
      const operand = tokens.nested(() => readSteps(tokens, readOperand(tokens)));
      return operation('-', literal(new JsonNumber('0')), operand);
    }
    default: {
      const name = readName(tokens);
      const operands = [after('in'), after(keyword === 'for' ? 'return' : 'satisfies')] as const;
      const loop: Syntax = { kind: 'for', name, operands };
      return keyword === 'for' ? loop : call(keyword === 'some' ? 'any' : 'all', loop);
    }
  }
}

function readAtom(tokens: Tokens): Syntax {
  const token = tokens.peek();
  if (token.startsWith('"')) return literal(unquoted(tokens.next()));
  if (/^\.?\d/.test(token))
    return literal(
      new JsonNumber(
        tokens.next().replace(/^\.|^0+(?=\d)/, (start) => (start === '.' ? '0.' : '')),
      ),
    );
  const word = WORDS.get(token);
  if (word !== undefined) return (tokens.next(), literal(word));
  let name = readName(tokens);
  while (NAME.test(tokens.peek()) && !KEYWORD.test(tokens.peek())) name += ` ${tokens.next()}`;
  if (!tokens.take('(')) return { kind: 'name', name };
  return call(name, ...tokens.listUntil(')', () => readExpression(tokens)));
}

function readName(tokens: Tokens): string {
  const token = tokens.next();
  if (!NAME.test(token)) throw new Untranslatable();
  return token.replace(/^`|`$/g, '');
}

function unquoted(token: string): string {
  const controls: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
  return token
    .slice(1, -1)
    .replace(/\\(u[\da-f]{4}|[nrt"'\\])/gi, (_, escape: string) =>
      escape.length > 1
        ? String.fromCharCode(parseInt(escape.slice(1), 16))
        : (controls[escape] ?? escape),
    );
}
