import type { Blocked, Facets, SimpleType, Type } from './model.js';

/** The type and its bases, nearest first. */
export function lineageOf(type: Type): Type[] {
  const lineage: Type[] = [];
  for (let each: Type | undefined = type; each; each = each.base) lineage.push(each);
  return lineage;
}

/** XSD 1.0 part 1, 3.4.6 and 3.14.6: whether `type` may stand where `base` is declared. */
export function derivesFrom(type: Type, base: Type, blocked: Blocked): boolean {
  if (type === base) return true;
  if (blocked.has(type.kind === 'complex' ? type.derivation : 'restriction')) return false;
  if (type.base && derivesFrom(type.base, base, blocked)) return true;
  const members = base.kind === 'simple' && base.variety === 'union' ? base.members : [];
  return members.some((member) => derivesFrom(type, member, blocked));
}

export function blockedBy(declared: Blocked, ...types: Type[]): Blocked {
  const own = types.flatMap((type) => (type.kind === 'complex' ? [...type.blocked] : []));
  return new Set([...declared, ...own]);
}

/** The type of the element's text, when it has simple content. */
export function simpleContentOf(type: Type): SimpleType | undefined {
  return type.kind === 'simple' ? type : type.content.simple;
}

export function isAbstract(type: Type): boolean {
  return type.kind === 'complex' && type.abstract;
}

/** All the values of the type, when it has a list of them: its own, or one in each member. */
export function enumerationOf(type: SimpleType): Facets['enumeration'] {
  if (type.facets.enumeration || type.variety !== 'union') return type.facets.enumeration;
  const lists = type.members.map(enumerationOf);
  return lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []);
}

export function isNumeric(type: SimpleType): boolean {
  return type.variety === 'atomic' && /^(?:decimal|float|double)$/.test(type.primitive);
}

/** Whether the meaning of a value can depend on prefixes. */
export function holdsQNames(type: SimpleType): boolean {
  if (type.variety === 'list') return holdsQNames(type.itemType);
  if (type.variety === 'union') return type.members.some(holdsQNames);
  return type.primitive === 'QName' || type.primitive === 'NOTATION';
}
