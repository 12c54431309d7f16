import { literal, pathsIn, withNames, type Syntax } from '../expressions/syntax.js';
import { memberOf } from '../fields/json.js';
import { startsWith, valuesAt, type Keys } from './bindings.js';
import type { Scope } from './scope.js';

/** An expression that gives one result for each row of a dynamic list. */
export interface RowLoop {
  readonly list: Keys;
  /** As it would be written inside the row. It is null for a row that is filtered out. */
  readonly body: Syntax;
}

const ROW: Syntax = { kind: 'name', name: '_this_' };
const member = (owner: Syntax, name: string): Syntax => ({
  kind: 'member',
  name,
  operands: [owner],
});

/** Undefined unless it is a `for` or a filter over a dynamic list that is in no other. */
export function rowLoopOf(node: Syntax, scope: Scope): RowLoop | undefined {
  if (pathsIn(node).some(([name = '']) => /^_?(?:this|parent)_?$/.test(name))) return undefined;
  if (node.kind === 'filter') return over(node, literal(true), scope);
  if (node.kind === 'member' && node.operands[0].kind === 'filter')
    return over(node.operands[0], member(ROW, node.name), scope);
  if (node.kind !== 'for') return undefined;
  const body = withNames(node.operands[1], (name) => (name === node.name ? ROW : undefined));
  return over(node.operands[0], body, scope);
}

function over(source: Syntax, body: Syntax, scope: Scope): RowLoop | undefined {
  const { bindings, holdings } = scope.translation;
  const [owner, test] = source.kind === 'filter' ? source.operands : [source];
  const list = scope.keysOf(owner) ?? [];
  const [outermost] = bindings.filter(({ keys }) => startsWith(list, keys));
  if (!outermost?.component.isList || outermost.keys.length < list.length) return undefined;
  if (!test) return { list, body };
  const isMember = (name: string): boolean =>
    bindings.some(({ keys }) => startsWith(keys, [...list, name])) ||
    valuesAt(list, holdings)
      .flat()
      .some((row) => memberOf(row, name) !== undefined);
  const own = withNames(test, (name) =>
    isMember(name) ? member(ROW, name) : name === 'item' ? ROW : undefined,
  );
  // A number is an index.
  const { type } = scope.inRow(list).term(own) ?? {};
  return type === 'boolean'
    ? { list, body: { kind: 'if', operands: [own, body, literal(null)] } }
    : undefined;
}
