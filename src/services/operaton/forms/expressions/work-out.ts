import { isList, isObject, JsonNumber, memberOf, scalarText, type Json } from '../fields/json.js';
import { Untranslatable, type Syntax } from './syntax.js';
import {
  constantOf,
  isTranslated,
  jsonOfAtom,
  termOf,
  toCondition,
  toTerm,
} from './to-expression.js';

/** Gives what a name stands for. */
export type Lookup = (name: string) => Json;

const MOST_STEPS = 200_000;

/** The value of an expression over values that are known. Throws `Untranslatable`. */
export function workOut(node: Syntax, lookUp: Lookup, budget = { steps: MOST_STEPS }): Json {
  if (--budget.steps < 0) throw new Untranslatable();
  const value = (each: Syntax, within = lookUp): Json => workOut(each, within, budget);
  const holds = (test: Syntax, within: Lookup): boolean =>
    toCondition(test, (each) => termOf(value(each, within))) === true;
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'name':
      return lookUp(node.name);
    case 'member': {
      const owner = value(node.operands[0]);
      // A date is a text here, and has no year or month to give.
      if (typeof owner === 'string') throw new Untranslatable();
      const member = (each: Json): Json => memberOf(each, node.name) ?? null;
      return isList(owner) ? owner.map(member) : member(owner);
    }
    case 'list':
      return node.operands.map((each) => value(each));
    case 'context':
      return new Map(node.operands.map((each, at) => [node.names[at] ?? '', value(each)]));
    case 'if':
      return value(node.operands[holds(node.operands[0], lookUp) ? 1 : 2]);
    case 'for':
      return entriesOf(value(node.operands[0])).map((entry) =>
        value(node.operands[1], (name) => (name === node.name ? entry : lookUp(name))),
      );
    case 'filter': {
      const [entries, test] = [entriesOf(value(node.operands[0])), node.operands[1]];
      const index = indexIn(test);
      if (index !== undefined) return entries.at(index > 0 ? index - 1 : index || Infinity) ?? null;
      return entries.filter((entry) =>
        holds(test, (name) => {
          if (isObject(entry) && entry.has(name)) return entry.get(name) ?? null;
          return name === 'item' ? entry : lookUp(name);
        }),
      );
    }
    default: {
      const onData = node.kind === 'call' && ON_DATA.get(node.name);
      if (onData) return onData(...node.operands.map((each) => value(each)));
      if (node.kind === 'call' && !isTranslated(node.name)) throw new Untranslatable();
      const atoms = constantOf(toTerm(node, (each) => termOf(value(each))).text);
      if (!atoms) throw new Untranslatable();
      return jsonOfAtom(atoms[0]);
    }
  }
}

function indexIn(test: Syntax): number | undefined {
  return test.kind === 'literal' && test.value instanceof JsonNumber
    ? Number(test.value.text)
    : undefined;
}

function entriesOf(json: Json = null): readonly Json[] {
  return isList(json) ? json : json === null ? [] : [json];
}

/** Functions that our expressions lack, or in which they could not take a long list. */
const ON_DATA = new Map(
  Object.entries<(...operands: Json[]) => Json>({
    count: (list) => new JsonNumber(String(entriesOf(list).length)),
    'get value': (context, key) => memberOf(context, scalarText(key) ?? '') ?? null,
    'get or else': (value, other) => value ?? other ?? null,
    concatenate: (...lists) => lists.flatMap((each) => entriesOf(each)),
    append: (list, ...entries) => [...entriesOf(list), ...entries],
    'distinct values': (list) => [
      ...new Map(entriesOf(list).map((each) => [scalarText(each) ?? each, each])).values(),
    ],
    'string join': (list, separator) =>
      entriesOf(list)
        .flatMap((each) => scalarText(each) ?? [])
        .join(scalarText(separator) ?? ''),
  }),
);
