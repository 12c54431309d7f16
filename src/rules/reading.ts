import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { collapse, isBlank, tokensOf } from '../xml/text.js';
import { isTrue } from '../xsd/values/primitives.js';
import { toDecimal } from './expression/arithmetic.js';
import { atomText, type Atom } from './expression/atoms.js';
import { compileExpression, evaluate, type Environment } from './expression/evaluate.js';
import type { RuleContext, RuledTask, User } from './rule.js';
import { isNumeric } from '../xsd/derivation.js';

export interface Circumstances {
  readonly user?: User | undefined;
  readonly task?: RuledTask | undefined;
}

/** What one run of a rule can see. */
export interface Reading {
  readonly context: RuleContext;
  readonly atoms: (expression: string) => readonly Atom[];
  readonly items: (path: string) => readonly Item[];
}

/** An unticked box reads as false from the start, though it is written only at the end. */
export function textOf(item: Item): string | undefined {
  return item.value ?? (item instanceof NamedItem && item.active ? item.impliedText : undefined);
}

export function readingOf(
  item: Item,
  items: Reading['items'],
  { user, task }: Circumstances,
  extras: { readonly outcome?: string | undefined; readonly signal: () => AbortSignal },
): Reading {
  const { outcome } = extras;
  const environment: Environment = {
    path: (path) => items(path).flatMap(atomsOf),
    variable(name) {
      const { definition, state, assignee } = task ?? {};
      const variables = {
        user: user?.id,
        roles: user?.roles,
        process: definition?.process,
        task: definition?.name,
        state,
        assignee,
        outcome,
      };
      return [variables[name] ?? []].flat();
    },
  };
  const atoms = (source: string): readonly Atom[] =>
    evaluate(compileExpression(source), environment);
  const values = (path: string): string[] => items(path).flatMap((each) => textOf(each) ?? []);
  const context: RuleContext = {
    item,
    user,
    task,
    outcome,
    values,
    value: (path) => values(path)[0],
    evaluate: (source) => atoms(source).map(atomText)[0],
    get signal() {
      return extras.signal();
    },
  };
  return { context, atoms, items };
}

/** A group reads as true when it is there. Blank text, and a number that is none, read as nothing. */
function atomsOf(item: Item): Atom[] {
  const type = item instanceof NamedItem && item.kind === 'value' ? item.valueType : undefined;
  if (!type) return item.active && item.filled ? [true] : [];
  const text = textOf(item) ?? '';
  if (isBlank(text)) return [];
  if (type.variety === 'list') return tokensOf(text);
  if (type.variety === 'atomic' && type.primitive === 'boolean') return [isTrue(text)];
  if (!isNumeric(type)) return [type.facets.whiteSpace === 'collapse' ? collapse(text) : text];
  const number = toDecimal(text);
  return number ? [number] : [];
}
