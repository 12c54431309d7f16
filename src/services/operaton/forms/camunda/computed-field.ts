import { compileExpression } from '../../../../rules/expression/evaluate.js';
import { nodesOf } from '../../../../rules/expression/parse-expression.js';
import type { ValueField } from '../fields/field.js';
import { pathOf, type Keys } from './bindings.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';

/** An expression component, which stores a result and shows nothing. */
export function computedField(component: Component, keys: Keys, scope: Scope): ValueField {
  const field = { kind: 'value', name: keys.at(-1) ?? '', type: 'string', isHidden: true } as const;
  const term = scope.term(syntaxOf(component.feel('expression')));
  const fixed = scope.translation.constants.get(keys.join('.')) ?? term?.json;
  if (fixed !== undefined) return { ...field, fixed };
  const { text = '', type } = term ?? {};
  if (!term || type === 'list' || type === 'choices' || looksAhead(text, component, scope)) {
    scope.ignore(component, 'expression');
    return { ...field, readOnly: true, isKept: true };
  }
  const own = type === 'number' ? 'decimal' : type === 'boolean' ? type : 'string';
  return { ...field, type: own, compute: text, blank: null };
}

/** Results that read only those before them cannot go round in a circle. */
function looksAhead(expression: string, component: Component, { translation }: Scope): boolean {
  const computed = translation.bindings.filter((each) => each.component.type === 'expression');
  const later = computed.slice(computed.findIndex((each) => each.component === component));
  const paths = later.map(({ keys }) => pathOf(keys));
  return nodesOf(compileExpression(expression)).some(
    (node) => node.kind === 'path' && paths.includes(node.text.replaceAll('[*]', '')),
  );
}
