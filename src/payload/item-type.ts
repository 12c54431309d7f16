import { enumerationOf, simpleContentOf } from '../xsd/derivation.js';
import type { SimpleType, Type } from '../xsd/model.js';
import type { ItemFacets, ItemType } from './payload-item.js';

const COUNTS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;
const views = new WeakMap<Type, ItemType>();

/** What hosts see of a type. The compiled model stays free to change. */
export function itemTypeOf(type: Type): ItemType {
  const known = views.get(type);
  if (known) return known;
  const simple = simpleContentOf(type);
  const view: ItemType = {
    name: type.name?.local,
    namespace: type.name?.namespace,
    builtIn: simple?.builtIn,
    base: type.base && itemTypeOf(type.base),
    facets: simple ? facetsOf(simple) : {},
    itemType: simple?.variety === 'list' ? itemTypeOf(simple.itemType) : undefined,
  };
  views.set(type, view);
  return view;
}

function facetsOf(type: SimpleType): ItemFacets {
  const { facets } = type;
  const { lower, upper } = facets;
  const enumeration = enumerationOf(type);
  return {
    ...Object.fromEntries(
      COUNTS.filter((name) => name in facets).map((name) => [name, facets[name]]),
    ),
    ...(enumeration && { enumeration: enumeration.map(({ text }) => text) }),
    ...(lower && { [lower.inclusive ? 'minInclusive' : 'minExclusive']: lower.text }),
    ...(upper && { [upper.inclusive ? 'maxInclusive' : 'maxExclusive']: upper.text }),
  };
}
