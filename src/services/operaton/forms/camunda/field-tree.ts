import { allOf, anyOf, not } from '../fields/conditions.js';
import type { Condition, Field, ValueField } from '../fields/field.js';
import { distinct } from '../fields/options.js';
import type { Keys } from './bindings.js';

interface Branch {
  /** Undefined for a group that is only a step of other keys. */
  field: Field | undefined;
  readonly branches: Map<string, Branch>;
}

/** The fields of a form in the shape of its data, which need not be that of its groups on the page. */
export class FieldTree {
  readonly #root: Branch = { field: undefined, branches: new Map() };

  get fields(): Field[] {
    return fieldsOf(this.#root);
  }

  at(keys: Keys): Field | undefined {
    return this.#way(keys)[keys.length - 1]?.field;
  }

  /** Whether nothing is at this place or below it, and only groups and lists are on the way. */
  isFree(keys: Keys): boolean {
    const way = this.#way(keys);
    return way.length < keys.length && way.every(({ field }) => !field || field.kind === 'list');
  }

  put(keys: Keys, field: Field): void {
    const end = keys.reduce((branch, key) => {
      const next = branch.branches.get(key) ?? { field: undefined, branches: new Map() };
      branch.branches.set(key, next);
      return next;
    }, this.#root);
    end.field = field;
  }

  #way(keys: Keys): Branch[] {
    const way: Branch[] = [];
    for (const key of keys) {
      const next = (way.at(-1) ?? this.#root).branches.get(key);
      if (!next) break;
      way.push(next);
    }
    return way;
  }
}

/** Two components with one key are one field, which can be edited whenever either could be. */
export function joined(first: ValueField, second: ValueField): ValueField {
  const both = [first, second];
  const whileShown = (test: (field: ValueField) => Condition): Condition =>
    anyOf(...both.map((each) => allOf(each.visible ?? true, test(each))));
  const [main, other] = first.readOnly === true ? [second, first] : [first, second];
  const visible = whileShown(() => true);
  const isOpen = whileShown(({ readOnly = false }) => not(readOnly));
  return {
    ...main,
    visible: visible === true ? undefined : visible,
    readOnly: both.some(({ readOnly }) => readOnly) && not(isOpen),
    required: whileShown(({ required = false }) => required),
    isKept: first.isKept && second.isKept,
    options: main.options && distinct([...main.options, ...(other.options ?? [])]),
  };
}

function fieldsOf({ branches }: Branch): Field[] {
  return [...branches].map(([name, branch]): Field => {
    const { field } = branch;
    if (!field) return { kind: 'group', name, fields: fieldsOf(branch), required: true };
    if (field.kind !== 'list' || field.row.kind !== 'group') return field;
    return { ...field, row: { ...field.row, fields: [...field.row.fields, ...fieldsOf(branch)] } };
  });
}
