import { declaredIn } from '../payload/paths/naming.js';
import { ROOT_PATH } from '../payload/paths/path.js';
import { isOpen, withDerived } from '../rules/schema-paths.js';
import type { Declared, Type } from '../xsd/model.js';
import type { Components } from '../xsd/schema.js';

/** For each type, the steps out of it and the types that each may lead to. */
export type PathTable = Map<string, Map<string, string[]>>;

/** The same paths as `schemaHas` allows, in a size that follows the types and not the paths. */
export function pathTableOf(schema: Components, root: Type): PathTable {
  const table: PathTable = new Map([[ROOT_PATH, new Map<string, string[]>()]]);
  const names = new Map([[root, ROOT_PATH]]);
  const nameOf = ({ type, name: declaredName }: Declared): string => {
    const known = names.get(type);
    if (known) return known;
    const stem = (type.name ?? declaredName).local;
    let name = stem;
    for (let count = 2; table.has(name); count++) name = `${stem}~${count}`;
    names.set(type, name);
    table.set(name, new Map());
    return name;
  };
  // A Map's iterator goes on to the entries that are added meanwhile.
  for (const [type, name] of names) {
    const steps = new Map<string, string[]>();
    for (const [step, declared] of stepsOutOf(schema, type)) {
      const targets = declared.type.kind === 'simple' ? [] : [nameOf(declared)];
      steps.set(step, [...new Set([...(steps.get(step) ?? []), ...targets])]);
    }
    for (const wildcard of ['@*', '*']) if (isOpen(type, wildcard)) steps.set(wildcard, []);
    table.set(name, steps);
  }
  return table;
}

function stepsOutOf(schema: Components, type: Type): [step: string, declared: Declared][] {
  const own = declaredIn(type);
  const taken = new Set(own.map(([step]) => step));
  const derived = withDerived(schema, [type]).flatMap(declaredIn);
  return [...own, ...derived.filter(([step]) => !taken.has(step))];
}
