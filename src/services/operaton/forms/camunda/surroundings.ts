import { notice } from '../../../shared/notice.js';
import { allOf, anyOf, not } from '../fields/conditions.js';
import type { Condition, Field } from '../fields/field.js';
import type { Keys } from './bindings.js';
import type { Component } from './read-camunda-form.js';
import { syntaxOf, type Scope } from './scope.js';

/** What a component and the groups around it say of its place, and of who sees and edits it. */
export interface Surroundings {
  readonly scope: Scope;
  readonly keys: Keys;
  readonly visible: Condition;
  readonly readOnly: Condition;
  readonly isKept: boolean;
}

export const OPEN = { visible: true, readOnly: false, isKept: false };

/** A condition that cannot be translated leaves a field in sight, and a lock leaves it shut. */
export function within(component: Component, around: Surroundings): Surroundings {
  const { scope } = around;
  const hide = component.feel('conditional.hide');
  const hidden = hide ? scope.condition(syntaxOf(hide)) : false;
  if (hidden === undefined) scope.ignore(component, 'conditional.hide');
  const locks = ['readonly', 'disabled'].map((setting) => {
    const source = component.feel(setting);
    if (source === undefined) return component.get(setting) === true;
    const lock = scope.condition(syntaxOf(source));
    if (lock === undefined)
      scope.translation.notices.push(notice('fieldLocked', { name: component.title, source }));
    return lock ?? true;
  });
  return {
    scope,
    keys: [...around.keys, ...component.keys],
    visible: allOf(around.visible, not(hidden ?? false)),
    readOnly: anyOf(around.readOnly, ...locks),
    // Tasklist does not send a field that is disabled.
    isKept: around.isKept || locks[1] === true,
  };
}

export function surrounded(field: Field, { visible, readOnly, isKept }: Surroundings): Field {
  return {
    ...field,
    visible: visible === true ? undefined : visible,
    readOnly: field.readOnly ?? (!field.isHidden && readOnly),
    isKept: field.isKept ?? isKept,
  };
}
