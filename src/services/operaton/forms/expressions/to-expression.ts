import { compileExpression, evaluate } from '../../../../rules/expression/evaluate.js';
import type { Atom } from '../../../../rules/expression/atoms.js';
import { nodesOf } from '../../../../rules/expression/parse-expression.js';
import { decimalText, toDecimal } from '../../../../rules/expression/arithmetic.js';
import { isTruthy } from '../../../../rules/expression/atoms.js';
import { expressionOf, quoted } from '../fields/conditions.js';
import type { Condition } from '../fields/field.js';
import { isList, isObject, JsonNumber, type Json } from '../fields/json.js';
import { tokenOf } from '../fields/value-text.js';
import { isCalendar } from './calendar.js';
import { FUNCTIONS } from './functions.js';
import { Untranslatable, type Operator, type Syntax } from './syntax.js';

/** One of our own expressions, with what is known of its result. */
export interface Term {
  readonly text: string;
  readonly type?: 'text' | 'number' | 'boolean' | 'date' | 'choices' | 'list' | undefined;
  /** Its value, where that is a constant. */
  readonly json?: Json | undefined;
}

/** Gives the term for a variable, a member, a filter, a loop, or a function that we lack. */
export type Resolve = (node: Syntax) => Term;

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};

const LONGEST = 1_000_000;
const TESTS = ['not', 'list contains'];

export function isTranslated(name: string): boolean {
  return TESTS.includes(name) || FUNCTIONS.has(name);
}

export function toTerm(node: Syntax, resolve: Resolve): Term {
  const term = (each: Syntax): Term => toTerm(each, resolve);
  switch (node.kind) {
    case 'literal':
      return termOf(node.value);
    case 'list': {
      const entries = node.operands.map(term);
      const constants = entries.flatMap(({ json }) => (json === undefined ? [] : [json]));
      if (constants.length === entries.length) return termOf(constants);
      return { text: `(${entries.map(({ text }) => text).join(', ')})`, type: 'list' };
    }
    case 'if': {
      const [test, then, other] = node.operands;
      const [a, b] = [term(then), term(other)];
      const text = `(if (${is(true, test, resolve)}) then ${a.text} else ${b.text})`;
      return { text, type: a.type ?? b.type };
    }
    case 'operation': {
      if (!/^(?:[-+*]|div|mod)$/.test(node.name))
        return { text: is(true, node, resolve), type: 'boolean' };
      if (isCalendar(node)) return resolve(node);
      const [a, b] = [term(node.operands[0]), term(node.operands[1])];
      if ([a, b].some(({ type }) => type === 'list' || type === 'date')) throw new Untranslatable();
      if (a.type !== 'text' && b.type !== 'text')
        return { text: `(${a.text} ${node.name} ${b.text})`, type: 'number' };
      if (node.name !== '+') throw new Untranslatable();
      return { text: `concat(${a.text}, ${b.text})`, type: 'text' };
    }
    case 'call': {
      const { name, operands } = node;
      if (TESTS.includes(name)) return { text: is(true, node, resolve), type: 'boolean' };
      const translation = FUNCTIONS.get(name);
      if (!translation) return resolve(node);
      const result = translation(operands.map(term));
      // Some repeat an operand, so that a nest of them would grow without end.
      if (!result || result.text.length > LONGEST) throw new Untranslatable();
      return result;
    }
    default:
      return resolve(node);
  }
}

/** Whether an expression is true, worked out at once where no field has a say. */
export function toCondition(node: Syntax, resolve: Resolve): Condition {
  const text = is(true, node, resolve);
  const atoms = constantOf(text);
  return atoms ? isTruthy(atoms) : text;
}

/** The result of one of our expressions. Undefined where it reads a field or the clock. */
export function constantOf(text: string): readonly Atom[] | undefined {
  try {
    const expression = compileExpression(text);
    const isLive = nodesOf(expression).some(
      (node) => node.kind === 'path' || (node.kind === 'call' && node.text.startsWith('current-')),
    );
    const nothing = (): Atom[] => [];
    return isLive
      ? undefined
      : evaluate(expression, { path: nothing, variable: nothing, now: String });
  } catch (cause) {
    throw new Untranslatable('', { cause });
  }
}

export function termOf(json: Json): Term {
  if (json === null) return { text: '()', json };
  if (typeof json === 'boolean') return { text: expressionOf(json), type: 'boolean', json };
  if (typeof json === 'string') return { text: quoted(json), type: 'text', json };
  // As a group does, an object reads as true.
  if (isObject(json)) return { text: 'true()', json };
  if (isList(json))
    return { text: `(${json.map((each) => termOf(each).text).join(', ')})`, type: 'list', json };
  const number = toDecimal(json.text);
  return { text: number ? `(${decimalText(number)})` : '()', type: 'number', json };
}

export function jsonOfAtom(atom: Atom | undefined): Json {
  return typeof atom === 'object' ? new JsonNumber(decimalText(atom)) : (atom ?? null);
}

/** FEEL has a third answer, null, so that what is not true need not be false. */
function is(wanted: boolean, node: Syntax, resolve: Resolve): string {
  const term = (each: Syntax): Term => toTerm(each, resolve);
  const signed = (holds: boolean, text: string): string => (holds ? text : `not(${text})`);
  if (node.kind === 'call' && node.name === 'not') {
    if (!node.operands[0]) throw new Untranslatable();
    return is(!wanted, node.operands[0], resolve);
  }
  if (node.kind === 'call' && node.name === 'list contains') {
    const [list, entry] = node.operands.map(term);
    if (!list || !entry) throw new Untranslatable();
    return signed(wanted, `(${spelt(list, entry)} = ${spelt(entry, list)})`);
  }
  if (node.kind === 'operation') {
    const { name, operands } = node;
    if (name === 'and' || name === 'or') {
      const operator = (name === 'and') === wanted ? 'and' : 'or';
      return `(${operands.map((each) => is(wanted, each, resolve)).join(` ${operator} `)})`;
    }
    const [a, b] = [term(operands[0]), term(operands[1])];
    if (name === '=' || name === '!=') return signed((name === '=') === wanted, equal(a, b));
    const opposite = OPPOSITES[name];
    if (opposite) return `(${a.text} ${wanted ? name : opposite} ${b.text})`;
  }
  const { text, type } = term(node);
  return type === undefined || type === 'boolean' ? `(${text} = ${wanted}())` : 'false()';
}

/** A blank field is nothing to our expressions, so null, "" and [] are one. */
function equal(a: Term, b: Term): string {
  const isNothing = ({ json }: Term): boolean =>
    json === null || json === '' || (isList(json) && json.length === 0);
  if (isNothing(a) && isNothing(b)) return 'true()';
  if (isNothing(a) || isNothing(b)) return `empty(${(isNothing(a) ? b : a).text})`;
  if ([a, b].some(({ type }) => type === 'list' || type === 'choices')) throw new Untranslatable();
  const same = `${a.text} = ${b.text}`;
  const isOpen = a.json === undefined && b.json === undefined;
  return isOpen ? `(${same} or (empty(${a.text}) and empty(${b.text})))` : `(${same})`;
}

/** A constant as the choices that it is compared with would spell it. */
function spelt(term: Term, other: Term): string {
  if (other.type !== 'choices' || term.json === undefined) return term.text;
  const token = (json: Json): Json => (typeof json === 'string' ? tokenOf(json) : json);
  return termOf(isList(term.json) ? term.json.map(token) : token(term.json)).text;
}
