import type { Scalar } from '../fields/json.js';

export type Operator =
  'or' | 'and' | '=' | '!=' | '<' | '<=' | '>' | '>=' | '+' | '-' | '*' | 'div' | 'mod';

/** An expression of FEEL or of the engine's own language. */
export type Syntax =
  | { readonly kind: 'literal'; readonly value: Scalar }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'member'; readonly name: string; readonly operands: readonly [Syntax] }
  /** The second operand is an index, or a test of each entry. */
  | { readonly kind: 'filter'; readonly operands: readonly [Syntax, Syntax] }
  | {
      readonly kind: 'operation';
      readonly name: Operator;
      readonly operands: readonly [Syntax, Syntax];
    }
  | { readonly kind: 'if'; readonly operands: readonly [Syntax, Syntax, Syntax] }
  /** `name` stands for each entry of the first operand within the second. */
  | { readonly kind: 'for'; readonly name: string; readonly operands: readonly [Syntax, Syntax] }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Syntax[] }
  | { readonly kind: 'list'; readonly operands: readonly Syntax[] }
  | {
      readonly kind: 'context';
      readonly names: readonly string[];
      readonly operands: readonly Syntax[];
    };

/** An expression is malformed, or goes beyond what can be translated. */
export class Untranslatable extends Error {}

const MOST_TOKENS = 2000;
const DEEPEST = 100;

export const literal = (value: Scalar): Syntax => ({ kind: 'literal', value });
export const call = (name: string, ...operands: Syntax[]): Syntax => ({
  kind: 'call',
  name,
  operands,
});
export const operation = (name: Operator, left: Syntax, right: Syntax): Syntax => ({
  kind: 'operation',
  name,
  operands: [left, right],
});

/** Undefined where `work` meets something that cannot be translated. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

/** The names in `a.b.c`. Undefined for any other expression. */
export function stepsOf(node: Syntax): string[] | undefined {
  if (node.kind === 'name') return [node.name];
  const steps = node.kind === 'member' ? stepsOf(node.operands[0]) : undefined;
  return steps && node.kind === 'member' ? [...steps, node.name] : undefined;
}

export function operandsOf(node: Syntax): readonly Syntax[] {
  return 'operands' in node ? node.operands : [];
}

/** The longest paths in an expression, such as `a.b` and `c` in `a.b > c`. */
export function pathsIn(node: Syntax): string[][] {
  const steps = stepsOf(node);
  return steps ? [steps] : operandsOf(node).flatMap(pathsIn);
}

/** An expression with something else in the place of each name for which `replace` has it. */
export function withNames(node: Syntax, replace: (name: string) => Syntax | undefined): Syntax {
  if (node.kind === 'name') return replace(node.name) ?? node;
  if (node.kind === 'literal') return node;
  return { ...node, operands: node.operands.map((each) => withNames(each, replace)) } as Syntax;
}

/** The tokens of one expression, as a parser works through them. */
export class Tokens {
  readonly #tokens: string[] = [];
  #at = 0;
  #depth = 0;

  /** `token` is sticky, skips white space, and captures one token. */
  constructor(source: string, token: RegExp) {
    const text = source.trim();
    for (let at = 0; at < text.length; at = token.lastIndex) {
      token.lastIndex = at;
      const found = token.exec(text)?.[1];
      if (found === undefined || this.#tokens.push(found) > MOST_TOKENS) throw new Untranslatable();
    }
  }

  peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead] ?? '';
  }

  next(): string {
    const token = this.#tokens[this.#at++];
    if (token === undefined) throw new Untranslatable();
    return token;
  }

  take(...tokens: readonly string[]): string | undefined {
    return tokens.includes(this.peek()) ? this.next() : undefined;
  }

  expect(token: string): void {
    if (this.peek() !== token) throw new Untranslatable();
    this.#at++;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) throw new Untranslatable();
    const result = read();
    this.#depth--;
    return result;
  }

  /** What `read` gives between commas, up to `close`. */
  listUntil<T>(close: string, read: () => T): T[] {
    const entries: T[] = [];
    while (!this.take(close)) {
      if (entries.length > 0) this.expect(',');
      entries.push(read());
    }
    return entries;
  }

  /** Operands from `read`, joined from the left by any of the operators. */
  chain(operators: Readonly<Record<string, Operator>>, read: () => Syntax): Syntax {
    let left = read();
    for (let count = 0; Object.hasOwn(operators, this.peek()); count++) {
      const operator = operators[this.next()];
      if (!operator || count > DEEPEST) throw new Untranslatable();
      left = operation(operator, left, read());
    }
    return left;
  }
}
