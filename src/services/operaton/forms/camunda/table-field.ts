import { stepOf, type Field, type ListField } from '../fields/field.js';
import { inferField } from '../fields/infer-field.js';
import { isList, memberOf, scalarText, type Json } from '../fields/json.js';
import { startsWith, valuesAt, type Keys } from './bindings.js';
import type { FieldTree } from './field-tree.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';
import { plainText } from './template.js';

/**
 * A table shows its variable where no other component does, and otherwise a copy of its rows at
 * `spare`. Undefined where its rows or columns cannot be worked out.
 */
export function tableField(
  component: Component,
  scope: Scope,
  tree: FieldTree,
  spare: Keys,
): { readonly keys: Keys; readonly field: ListField } | undefined {
  const source = syntaxOf(component.feel('dataSource') ?? component.text('dataSource'));
  const place = source && scope.keysOf(source);
  const keys = place && tree.isFree(place) && isUnbound(place, scope) ? place : undefined;
  const copy = keys ? undefined : scope.now(source);
  if (!keys && !copy) return undefined;
  if (copy?.inputs.length) scope.ignore(component, 'dataSource');
  const values = keys ? valuesAt(keys, scope.translation.holdings) : [copy?.value];
  const rows = values.filter(isList).flat();
  const fields = columnsOf(component, rows, scope);
  if (fields.length === 0) return undefined;
  const layout = fields.map(({ name }) => stepOf(name));
  const field: ListField = {
    kind: 'list',
    name: (keys ?? spare).at(-1) ?? '',
    label: plainText(component, 'label', scope) ?? (keys ? undefined : place?.at(-1)),
    row: { kind: 'group', name: '', fields, layout, required: true },
    initial: keys ? undefined : rows,
    readOnly: true,
    isKept: true,
  };
  return { keys: keys ?? spare, field };
}

function isUnbound(place: Keys, { rows, translation }: Scope): boolean {
  const row = rows.at(-1) ?? [];
  const overlaps = (keys: Keys): boolean =>
    keys.length > row.length && (startsWith(keys, place) || startsWith(place, keys));
  return startsWith(place, row) && !translation.bindings.some(({ keys }) => overlaps(keys));
}

function columnsOf(component: Component, rows: readonly Json[], scope: Scope): Field[] {
  const source = component.feel('columnsExpression');
  const given = scope.now(syntaxOf(source))?.value;
  const isAwaited = given === null && scope.translation.holdings.isPreview;
  if (source && !isList(given) && !isAwaited) scope.ignore(component, 'columnsExpression');
  const columns = [given, component.get('columns')].find(isList) ?? [];
  const labels = new Map(
    columns.map((each) => [scalarText(memberOf(each, 'key')), scalarText(memberOf(each, 'label'))]),
  );
  return [...labels].flatMap(([name, label]): Field[] => {
    if (!name) return [];
    const field = inferField(
      name,
      rows.map((row) => memberOf(row, name)),
    );
    return [{ kind: 'value', name, label, type: field?.kind === 'value' ? field.type : 'string' }];
  });
}
