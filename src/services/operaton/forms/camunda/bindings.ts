import { stepOf } from '../fields/field.js';
import { isList, memberOf, type Json } from '../fields/json.js';
import type { Holdings } from '../holdings.js';
import type { Component } from './read-camunda-form.js';

/** The names from a variable down to a value. */
export type Keys = readonly string[];

/** An input or a dynamic list, with the place of its value. */
export interface Binding {
  readonly component: Component;
  readonly keys: Keys;
}

export function startsWith(keys: Keys, start: Keys): boolean {
  return start.length <= keys.length && start.every((key, at) => key === keys[at]);
}

export function bindingsOf(components: readonly Component[], outer: Keys = []): Binding[] {
  return components.flatMap((component) => {
    const keys = [...outer, ...component.keys];
    const own = component.isInput || component.isList ? [{ component, keys }] : [];
    return component.isContainer ? [...own, ...bindingsOf(component.components, keys)] : own;
  });
}

/** `rows` are the lists whose own row is meant, rather than all their rows. */
export function pathOf(keys: Keys, rows: readonly Keys[] = []): string {
  const isOwnRow = (length: number): boolean =>
    rows.some((row) => row.length === length && startsWith(keys, row));
  return keys.map((key, at) => stepOf(key) + (isOwnRow(at + 1) ? '[*]' : '')).join('/');
}

/** What the variables hold at a place, in all the rows on the way there. */
export function valuesAt([name = '', ...members]: Keys, holdings: Holdings): (Json | undefined)[] {
  const spread = (json: Json | undefined): readonly (Json | undefined)[] =>
    isList(json) ? json : [json];
  return members.reduce(
    (values, member) => values.flatMap(spread).map((each) => memberOf(each, member)),
    [holdings.get(name)],
  );
}
