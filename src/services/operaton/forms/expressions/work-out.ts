import { isList, isObject, JsonNumber, memberOf, type Json } from '../fields/json.js';
import { calendarPart, calendarResult, isCalendar } from './calendar.js';
import { entriesOf, ON_DATA } from './data-functions.js';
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
      if (typeof owner === 'string') return calendarPart(owner, node.name);
      const member = (each: Json): Json => memberOf(each, node.name) ?? null;
      return isList(owner) ? owner.map(member) : member(owner);
    }
    case 'list':
      return node.operands.map((each) => value(each));
    case 'context': {
      const context = new Map<string, Json>();
      const within: Lookup = (name) =>
        context.has(name) ? (context.get(name) ?? null) : lookUp(name);
      node.operands.forEach((each, at) => context.set(node.names[at] ?? '', value(each, within)));
      return context;
    }
    case 'if':
      return value(node.operands[holds(node.operands[0], lookUp) ? 1 : 2]);
    case 'for':
      return entriesOf(value(node.operands[0])).map((entry) =>
        value(node.operands[1], (name) => (name === node.name ? entry : lookUp(name))),
      );
    case 'filter': {
      const [entries, test] = [entriesOf(value(node.operands[0])), node.operands[1]];
      const at =
        (entry: Json): Lookup =>
        (name) => {
          if (isObject(entry) && entry.has(name)) return entry.get(name) ?? null;
          return name === 'item' ? entry : lookUp(name);
        };
      const isTest = test.kind === 'operation' && /^(?:or|and|[!<>=]+)$/.test(test.name);
      const first = isTest || value(test, at(entries[0] ?? null));
      if (!(first instanceof JsonNumber)) return entries.filter((each) => holds(test, at(each)));
      const index = Number(first.text);
      return entries.at(index > 0 ? index - 1 : index || Infinity) ?? null;
    }
    default: {
      if (node.kind === 'operation' && isCalendar(node))
        return calendarResult(node.name, value(node.operands[0]), value(node.operands[1]));
      const onData = node.kind === 'call' && ON_DATA.get(node.name);
      if (onData) return onData(...node.operands.map((each) => value(each)));
      if (node.kind === 'call' && !isTranslated(node.name)) throw new Untranslatable();
      const atoms = constantOf(toTerm(node, (each) => termOf(value(each))).text);
      if (!atoms) throw new Untranslatable();
      return jsonOfAtom(atoms[0]);
    }
  }
}
