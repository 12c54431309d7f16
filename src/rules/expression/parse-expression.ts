import { NCNAME } from '../../xml/names.js';

export type Operator =
  'or' | 'and' | '=' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | 'div' | 'mod';

export type Expression =
  | { readonly kind: 'string' | 'number' | 'path' | 'variable'; readonly text: string }
  | { readonly kind: 'call'; readonly text: string; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'operation';
      readonly text: Operator;
      readonly operands: readonly Expression[];
    }
  | { readonly kind: 'if' | 'sequence'; readonly operands: readonly Expression[] };

const STEP = `(?:\\.\\.?|@?${NCNAME}(?:~\\d+)?(?:\\[(?:\\d+|\\*)\\])?)`;
const TOKEN = new RegExp(
  `\\s*('(?:[^']|'')*'|"(?:[^"]|"")*"|\\d+(?:\\.\\d*)?|\\.\\d+|\\$${NCNAME}|${STEP}(?:/${STEP})*|[!<>]=|[-=<>+*(),])`,
  'uy',
);
const LEVELS: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['=', '!=', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', 'div', 'mod'],
];
const MOST_TOKENS = 500;
const MISTAKES: Readonly<Record<string, string>> = {
  '/': 'div',
  '&': 'and',
  '|': 'or',
  '!': 'not()',
  '%': 'mod',
};

/** Parses the part of XPath 2.0 that docs/rules.md lists. Throws a `SyntaxError`. */
export function parseExpression(source: string): Expression {
  const tokens = tokenise(source);
  const expression = readExpression(tokens);
  if (tokens.length > 0) throw new SyntaxError(`"${tokens[0]}" is not expected`);
  return expression;
}

export function nodesOf(expression: Expression): Expression[] {
  return [expression, ...('operands' in expression ? expression.operands.flatMap(nodesOf) : [])];
}

function tokenise(source: string): string[] {
  const tokens: string[] = [];
  const text = source.trimEnd();
  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined) {
      const character = text.slice(at).trimStart().charAt(0);
      const hint = MISTAKES[character] ? `; write ${MISTAKES[character]}` : '';
      throw new SyntaxError(`"${character}" is not expected${hint}`);
    }
    if (tokens.push(token) > MOST_TOKENS) throw new SyntaxError(`it has over ${MOST_TOKENS} parts`);
  }
  return tokens;
}

function readExpression(tokens: string[]): Expression {
  if (tokens[0] !== 'if' || tokens[1] !== '(') return readLevel(tokens, 0);
  const operands = ['if', 'then', 'else'].map((word) => {
    expect(tokens, word);
    return word === 'if' ? readOperand(tokens) : readExpression(tokens);
  });
  return { kind: 'if', operands };
}

function readLevel(tokens: string[], level: number): Expression {
  const operators = LEVELS[level];
  if (!operators) return readOperand(tokens);
  let left = readLevel(tokens, level + 1);
  for (let text; (text = operators.find((each) => each === tokens[0]));) {
    tokens.shift();
    left = { kind: 'operation', text, operands: [left, readLevel(tokens, level + 1)] };
  }
  return left;
}

function readOperand(tokens: string[]): Expression {
  if (tokens[0] === '(') return { kind: 'sequence', operands: readList(tokens) };
  const text = tokens.shift();
  if (text === undefined) throw new SyntaxError('it ends too soon');
  if (text === '-') {
    return {
      kind: 'operation',
      text,
      operands: [{ kind: 'number', text: '0' }, readOperand(tokens)],
    };
  }
  const first = text.charAt(0);
  if (first === '"' || first === "'")
    return { kind: 'string', text: text.slice(1, -1).replaceAll(first + first, first) };
  if (/^\.?\d/.test(text)) return { kind: 'number', text };
  if (first === '$') return { kind: 'variable', text: text.slice(1) };
  if (/^[!=<>+*),]/.test(text)) throw new SyntaxError(`"${text}" is not expected`);
  return tokens[0] === '('
    ? { kind: 'call', text, operands: readList(tokens) }
    : { kind: 'path', text };
}

function readList(tokens: string[]): Expression[] {
  const operands: Expression[] = [];
  expect(tokens, '(');
  while (tokens[0] !== ')') {
    if (operands.length > 0) expect(tokens, ',', ')');
    operands.push(readExpression(tokens));
  }
  tokens.shift();
  return operands;
}

function expect(tokens: string[], token: string, called = token): void {
  if (tokens.shift() !== token) throw new SyntaxError(`a "${called}" is missing`);
}
