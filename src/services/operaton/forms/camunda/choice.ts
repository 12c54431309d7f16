import { attempt, type Syntax } from '../expressions/syntax.js';
import { constantOf, termOf, type Term } from '../expressions/to-expression.js';
import { quoted } from '../fields/conditions.js';
import type { ValueField } from '../fields/field.js';
import { isList, isObject, type Json } from '../fields/json.js';
import { distinct, optionsIn } from '../fields/options.js';
import { tokenOf } from '../fields/value-text.js';
import { pathOf, type Binding } from './bindings.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';

type Choice = Pick<ValueField, 'options' | 'hasLooseOptions' | 'offered' | 'typedLike'>;

const MOST_LOOKED_UP = 100;

/** Without options that can be worked out, a field takes any text, and a notice says so. */
export function choiceOf(component: Component, scope: Scope): Choice {
  const key = component.text('valuesKey');
  if (key !== undefined) {
    const { holdings } = scope.translation;
    const json = holdings.get(key) ?? (holdings.isPreview ? [] : undefined);
    if (isList(json)) return { options: optionsIn(json), hasLooseOptions: true, typedLike: key };
    scope.ignore(component, 'valuesKey');
    return {};
  }
  const source = component.feel('valuesExpression');
  if (source === undefined) return { options: optionsIn(component.get('values')) };
  const node = syntaxOf(source);
  const choice = node && workedOut(node, component, scope);
  if (!choice) scope.ignore(component, 'valuesExpression');
  return choice ?? {};
}

function workedOut(node: Syntax, component: Component, scope: Scope): Choice | undefined {
  const { value, inputs = [] } = scope.now(node) ?? {};
  const [driver, second] = inputs;
  if (value === undefined || second) return undefined;
  const isGiven = isList(value) || scope.translation.holdings.isPreview;
  if (!driver) return isGiven ? { options: optionsIn(value), hasLooseOptions: true } : undefined;
  // Options that follow another field are worked out for each value that it can have.
  const results = driver.component === component ? undefined : casesOf(node, driver, scope);
  const cases = results?.map(({ test, result }) => ({ test, options: optionsIn(result) }));
  if (!cases) return undefined;
  const isMultiple = component.type === 'checklist' || component.type === 'taglist';
  const branches = cases.map(({ test, options }) => {
    const texts = options.map((each) => quoted(isMultiple ? tokenOf(each.value) : each.value));
    return `if (${test}) then (${texts.join(', ')}) else ()`;
  });
  const offered = `(${branches.join(', ')})`;
  const options = distinct(cases.flatMap((each) => each.options));
  if (attempt(() => constantOf(offered) ?? true)) return { options, offered };
  // They are too many for one expression, so all are offered.
  scope.ignore(component, 'valuesExpression');
  return { options };
}

/** A look-up in the variables by one field with few values, as a term with a branch for each. */
export function lookUpTerm(node: Syntax, scope: Scope): Term | undefined {
  const [driver, second] = scope.now(node)?.inputs ?? [];
  const cases = driver && !second ? casesOf(node, driver, scope, MOST_LOOKED_UP) : undefined;
  if (!cases || cases.some(({ result }) => [result].flat().some(isObject))) return undefined;
  const terms = cases.map(({ test, result }) => ({ test, ...termOf(result) }));
  const branches = terms.map(({ test, text }) => `if (${test}) then ${text} else ()`);
  const [type, other] = new Set(terms.flatMap((each) => each.type ?? []));
  return other ? undefined : { text: `(${branches.join(', ')})`, type };
}

/** The result for each value that a field can have, with the test for that value. */
function casesOf(
  node: Syntax,
  driver: Binding,
  scope: Scope,
  most = Infinity,
): { readonly test: string; readonly result: Json }[] | undefined {
  const [values, path] = [valuesOf(driver, scope), pathOf(driver.keys)];
  if (!values || values.length > most) return undefined;
  const cases = values.flatMap((json) => {
    const result = scope.with([[driver.keys.join(), json]]).constant(node);
    const test = json === null ? `empty(${path})` : `${path} = ${termOf(json).text}`;
    return result === undefined ? [] : { test, result };
  });
  return cases.length === values.length ? cases : undefined;
}

function valuesOf({ component, keys }: Binding, scope: Scope): Json[] | undefined {
  if (keys.length > 1) return undefined;
  if (component.type === 'checkbox') return [true, false];
  if (component.type !== 'select' && component.type !== 'radio') return undefined;
  // Its own options may follow a third field. Taking it as known ends a circle of them.
  const { options } = choiceOf(component, scope.with([[keys.join(), null]]));
  return options && [null, ...options.map(({ json, value }) => json ?? value)];
}
