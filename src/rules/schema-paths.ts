import { hasType, itemTypeOf } from '../payload/items/item-type.js';
import { declaredIn } from '../payload/paths/naming.js';
import { parsePath } from '../payload/paths/path.js';
import { parseExpanded } from '../xml/names.js';
import { builtInTypes } from '../xsd/built-ins.js';
import { derivesFrom } from '../xsd/derivation.js';
import type { Type } from '../xsd/model.js';
import type { Components } from '../xsd/schema.js';

/**
 * Whether the schema has a path at all, present or not, under any type that `xsi:type` may choose.
 * A wildcard may hold anything, so past one every path is taken on trust.
 */
export function schemaHas(schema: Components, start: readonly Type[], path: string): boolean {
  const trail = [start];
  for (const { name } of parsePath(path) ?? [{ name: '' }]) {
    if (name === '..') trail.pop();
    if (name === '.' || name === '..') continue;
    const outer = trail.at(-1);
    // A rule about a type has climbed out of it, to whatever holds it.
    if (!outer) return true;
    const found = childTypes(outer, name);
    const types = found.length > 0 ? found : childTypes(withDerived(schema, outer), name);
    if (types.length === 0) return outer.some((type) => isOpen(type, name));
    trail.push(types);
  }
  return true;
}

export function typesNamed(schema: Components, name: string): Type[] {
  return [...schema.types.values(), ...builtInTypes.values()].filter(
    (type) => hasType(itemTypeOf(type), name) === 0,
  );
}

/** Whether a server has left out a type of this name. A rule about it applies to nothing. */
export function isLeftOut({ typesLeftOut = [] }: Components, name: string): boolean {
  return typesLeftOut.some(
    (key) => key === name || parseExpanded(key).local.toLowerCase() === name.toLowerCase(),
  );
}

function childTypes(types: readonly Type[], step: string): Type[] {
  return types.flatMap((type) =>
    declaredIn(type).flatMap(([name, { type }]) => (name === step ? [type] : [])),
  );
}

export function withDerived(schema: Components, bases: readonly Type[]): Type[] {
  const named = bases.filter((base) => base.kind === 'complex' && base.name && base.base);
  return [...schema.types.values()].filter((type) =>
    named.some((base) => derivesFrom(type, base, new Set())),
  );
}

export function isOpen(type: Type, step: string): boolean {
  if (type.kind === 'simple') return false;
  const { particle, anyAttribute } = type.content;
  return step.startsWith('@') ? anyAttribute !== undefined : particle?.kind === 'any';
}
