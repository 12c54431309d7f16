import { calculate, toDecimal } from './arithmetic.js';
import { atomNumber, compareAtoms, isTruthy, type Atom } from './atoms.js';
import { FUNCTIONS } from './functions.js';
import { nodesOf, parseExpression, type Expression, type Operator } from './parse-expression.js';

const VARIABLES = ['user', 'roles', 'process', 'task', 'state', 'assignee', 'outcome'] as const;

export interface Environment {
  readonly path: (path: string) => readonly Atom[];
  readonly variable: (name: (typeof VARIABLES)[number]) => readonly Atom[];
  /** An `xs:dateTime` with its offset. */
  readonly now: () => string;
}

const COMPARISONS = {
  '=': (order: number) => order === 0,
  '!=': (order: number) => order !== 0,
  '<': (order: number) => order < 0,
  '<=': (order: number) => order <= 0,
  '>': (order: number) => order > 0,
  '>=': (order: number) => order >= 0,
};

const MOST_CACHED = 2000;
const compiled = new Map<string, Expression>();

/** Parses, and checks the names of functions and variables. Throws a `SyntaxError`. */
export function compileExpression(source: string): Expression {
  const known = compiled.get(source);
  if (known) return known;
  const expression = parseExpression(source);
  for (const node of nodesOf(expression)) {
    if (node.kind === 'variable' && !VARIABLES.some((name) => name === node.text)) {
      throw new SyntaxError(`there is no $${node.text}, only $${VARIABLES.join(', $')}`);
    }
    if (node.kind !== 'call') continue;
    const definition = FUNCTIONS.get(node.text);
    if (!definition) throw new SyntaxError(`there is no function ${node.text}()`);
    const { length } = node.operands;
    if (length < definition.least || length > definition.most) {
      throw new SyntaxError(`${node.text}() cannot take ${length} arguments`);
    }
  }
  if (compiled.size > MOST_CACHED) compiled.clear();
  compiled.set(source, expression);
  return expression;
}

export function evaluate(node: Expression | undefined, environment: Environment): readonly Atom[] {
  const operand = (each: Expression | undefined): readonly Atom[] => evaluate(each, environment);
  switch (node?.kind) {
    case undefined:
      return [];
    case 'string':
      return [node.text];
    case 'number':
      return listOf(toDecimal(node.text));
    case 'path':
      return environment.path(node.text);
    case 'variable':
      return VARIABLES.flatMap((name) => (name === node.text ? environment.variable(name) : []));
    case 'sequence':
      return node.operands.flatMap(operand);
    case 'if':
      return operand(node.operands[isTruthy(operand(node.operands[0])) ? 1 : 2]);
    case 'call':
      return listOf(
        FUNCTIONS.get(node.text)?.apply(node.operands.map(operand), () => environment.now()),
      );
    case 'operation':
      return listOf(operate(node.text, operand(node.operands[0]), () => operand(node.operands[1])));
  }
}

function operate(
  operator: Operator,
  left: readonly Atom[],
  right: () => readonly Atom[],
): Atom | undefined {
  switch (operator) {
    case 'or':
      return isTruthy(left) || isTruthy(right());
    case 'and':
      return isTruthy(left) && isTruthy(right());
    case '+':
    case '-':
    case '*':
    case 'div':
    case 'mod': {
      const others = right();
      if (left.length > 1 || others.length > 1) {
        throw new RangeError(
          `"${operator}" got the values of several rows. Write ../name for the rule's own row, or use sum()`,
        );
      }
      const [a, b] = [atomNumber(left[0]), atomNumber(others[0])];
      return a && b && calculate(operator, a, b);
    }
    default: {
      const others = right();
      return left.some((a) => others.some((b) => COMPARISONS[operator](compareAtoms(a, b))));
    }
  }
}

function listOf(atom: Atom | undefined): Atom[] {
  return atom === undefined ? [] : [atom];
}
