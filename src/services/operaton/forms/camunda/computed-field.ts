import { attempt, pathsIn, type Syntax } from '../expressions/syntax.js';
import { workOut } from '../expressions/work-out.js';
import type { ValueField } from '../fields/field.js';
import { startsWith, type Keys } from './bindings.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';

/** An expression component, which stores a result and shows nothing. */
export function computedField(component: Component, keys: Keys, scope: Scope): ValueField {
  const field = { kind: 'value', name: keys.at(-1) ?? '', type: 'string', isHidden: true } as const;
  const { constants, computations, unknown } = scope.translation;
  const node = syntaxOf(component.feel('expression'));
  const term = scope.term(node);
  const fixed = constants.get(keys.join('.')) ?? term?.json;
  if (fixed !== undefined) return { ...field, fixed };
  const computed = term && computations.fieldFor(keys, term);
  if (computed) return { ...computed, blank: null };
  unknown.add(component);
  if (node && keys.length === 1 && !readsItself(node, keys) && scope.now(node))
    return { ...field, readOnly: true, derive: (valueOf) => attempt(() => workOut(node, valueOf)) };
  scope.ignore(component, 'expression');
  return { ...field, readOnly: true, isKept: true };
}

function readsItself(node: Syntax, keys: Keys): boolean {
  return pathsIn(node).some((path) => startsWith(path, keys));
}
