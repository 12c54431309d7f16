import { JsonNumber } from '../fields/json.js';
import { call, literal, operation, Tokens, Untranslatable } from './syntax.js';
import type { Operator, Syntax } from './syntax.js';

const TOKEN =
  /\s*('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\d+(?:\.\d+)?|[\p{L}_$][\p{L}\p{N}_$]*|&&|\|\||[=!<>]=|[-+*/%!<>?:.,()[\]])/uy;
const EMBEDDED = /[$#]\{((?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^'"{}])*)\}/;
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { '||': 'or', or: 'or' },
  { '&&': 'and', and: 'and' },
  { '==': '=', eq: '=', '!=': '!=', ne: '!=' },
  { '<': '<', lt: '<', '<=': '<=', le: '<=', '>': '>', gt: '>', '>=': '>=', ge: '>=' },
  { '+': '+', '-': '-' },
  { '*': '*', '/': 'div', div: 'div', '%': 'mod', mod: 'mod' },
];
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
/** Methods that give what they are called on, as far as a form is concerned. */
const PLAIN_READS = /^(?:value|(?:string|number|bool|boolean|int|long|double)Value|toString)$/;
const TEXT_METHODS = new Map([
  ['toLowerCase', 'lower case'],
  ['toUpperCase', 'upper case'],
  ['trim', 'trim'],
]);
const SEARCHES = new Map([
  ['contains', 'contains'],
  ['startsWith', 'starts with'],
  ['endsWith', 'ends with'],
]);

export function hasExpression(text: string): boolean {
  return /[$#]\{/.test(text);
}

/** Parses a text with `${…}` in it, as conditions, labels and defaults are. */
export function parseJuel(text: string): Syntax {
  const parts = text.split(EMBEDDED).flatMap((part, at) => {
    if (at % 2 === 0 && hasExpression(part)) throw new Untranslatable();
    if (at % 2 === 0) return part === '' ? [] : literal(part);
    const tokens = new Tokens(part, TOKEN);
    const node = readExpression(tokens);
    tokens.expect('');
    return node;
  });
  const [only = literal(''), second] = parts;
  return second ? call('concat', ...parts) : only;
}

function readExpression(tokens: Tokens): Syntax {
  return tokens.nested(() => {
    const test = readLevel(tokens, 0);
    if (!tokens.take('?')) return test;
    const then = readExpression(tokens);
    tokens.expect(':');
    return { kind: 'if', operands: [test, then, readExpression(tokens)] };
  });
}

function readLevel(tokens: Tokens, level: number): Syntax {
  const operators = LEVELS[level];
  return operators
    ? tokens.chain(operators, () => readLevel(tokens, level + 1))
    : readUnary(tokens);
}

function readUnary(tokens: Tokens): Syntax {
  const operator = tokens.take('!', 'not', 'empty', '-');
  if (!operator) return readSteps(tokens, readOperand(tokens));
  const operand = tokens.nested(() => readUnary(tokens));
  if (operator === '-') return operation('-', literal(new JsonNumber('0')), operand);
  return operator === 'empty' ? operation('=', operand, literal('')) : call('not', operand);
}

function readOperand(tokens: Tokens): Syntax {
  const token = tokens.next();
  if (token === '(') {
    const inner = readExpression(tokens);
    tokens.expect(')');
    return inner;
  }
  if (/^['"]/.test(token)) return literal(token.slice(1, -1).replace(/\\(.)/g, '$1'));
  if (/^\d/.test(token)) return literal(new JsonNumber(token));
  const word = WORDS.get(token);
  if (word !== undefined) return literal(word);
  if (!/^[\p{L}_$]/u.test(token)) throw new Untranslatable();
  return tokens.take('(')
    ? call(`${token}()`, ...readArguments(tokens))
    : { kind: 'name', name: token };
}

function readSteps(tokens: Tokens, owner: Syntax): Syntax {
  const step = tokens.take('.', '[');
  if (!step) return owner;
  return tokens.nested(() => {
    if (step === '[') {
      const key = readExpression(tokens);
      tokens.expect(']');
      return readSteps(tokens, methodOf(owner, 'get', [key]));
    }
    const name = tokens.next();
    const member: Syntax = { kind: 'member', name, operands: [owner] };
    return readSteps(
      tokens,
      tokens.take('(') ? methodOf(owner, name, readArguments(tokens)) : member,
    );
  });
}

function readArguments(tokens: Tokens): Syntax[] {
  return tokens.listUntil(')', () => readExpression(tokens));
}

/** A method that has no meaning here keeps its brackets, so that it is taken for no function. */
function methodOf(owner: Syntax, method: string, operands: readonly Syntax[]): Syntax {
  const [first] = operands;
  const name =
    first?.kind === 'literal' && typeof first.value === 'string' ? first.value : undefined;
  if (name !== undefined && owner.kind === 'name' && /^getVariable(?:Local)?$/.test(method))
    return { kind: 'name', name };
  if (name !== undefined && (method === 'prop' || method === 'get'))
    return { kind: 'member', name, operands: [owner] };
  if (first && /^equals(?:IgnoreCase)?$/.test(method)) return operation('=', owner, first);
  const known = first ? name !== undefined && SEARCHES.get(method) : TEXT_METHODS.get(method);
  if (known) return call(known, owner, ...operands);
  if (!first && method === 'isEmpty') return operation('=', owner, literal(''));
  if (!first && method === 'size') return call('count', owner);
  return !first && PLAIN_READS.test(method) ? owner : call(`${method}()`, owner, ...operands);
}
