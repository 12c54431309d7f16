import { parseExpanded, XSD_NAMESPACE } from '../../xml/names.js';
import { enumerationOf, lineageOf, simpleContentOf } from '../../xsd/derivation.js';
import type { Annotations, Declared, SimpleType, Type } from '../../xsd/model.js';
import type { ItemFacets, ItemType } from '../payload-item.js';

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

const notes = new WeakMap<Declared, Annotations>();

/** A declaration's own notes, then those that its type passes on to every use of it. */
export function annotationsFor(declared: Declared): Annotations {
  const found =
    notes.get(declared) ??
    declared.annotations.concat(
      lineageOf(declared.type).flatMap(({ name, annotations }) =>
        annotations.filter(
          ({ kind }) => !name || kind === 'widget' || kind === 'width' || kind === 'hidden',
        ),
      ),
    );
  notes.set(declared, found);
  return found;
}

/**
 * How many base types up the named type is, or -1. `Address` matches in any letter case and any
 * namespace but that of XSD itself; `{namespace}Address` matches exactly.
 */
export function hasType(type: ItemType | undefined, wanted: string): number {
  const exact = wanted.startsWith('{') ? parseExpanded(wanted) : undefined;
  return stepsTo(type, ({ name, namespace }) =>
    exact
      ? name === exact.local && namespace === exact.namespace
      : namespace !== XSD_NAMESPACE && name?.toLowerCase() === wanted.toLowerCase(),
  );
}

export function stepsTo(type: ItemType | undefined, test: (type: ItemType) => boolean): number {
  let steps = 0;
  for (let each = type; each; each = each.base, steps++) if (test(each)) return steps;
  return -1;
}
