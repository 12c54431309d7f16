import { rootScope, type Scope } from '../../xml/names.js';
import { leavesOf } from '../../xsd/content/particle.js';
import type { Type } from '../../xsd/model.js';
import type { ElementItem } from '../items/element-item.js';

const unqualified = new WeakMap<Type, boolean>();

/** The scope around a new element, with the default namespace that the element itself needs. */
export function scopeOfNewElement(element: ElementItem): Scope {
  const outer = element.owner?.scope ?? rootScope;
  const wanted = defaultNamespace(element) ?? outer.get('') ?? '';
  return wanted === (outer.get('') ?? '') ? outer : new Map([...outer, ['', wanted]]);
}

function defaultNamespace(element: ElementItem): string | undefined {
  const { xmlName, xsdType, declaration } = element;
  // A name in no namespace, of the element or in its xsi:type, cannot be written with a prefix.
  if (xmlName.namespace === '') return '';
  if (xsdType !== declaration.type && xsdType.name?.namespace === '') return '';
  if (element.owner) return undefined;
  return hasUnqualified(xsdType) ? undefined : xmlName.namespace;
}

// Under a default namespace, each such element would need an xmlns="" of its own.
function hasUnqualified(root: Type): boolean {
  const known = unqualified.get(root);
  if (known !== undefined) return known;
  const types = new Set([root]);
  let found = false;
  for (const type of types) {
    const particle = type.kind === 'complex' ? type.content.particle : undefined;
    for (const leaf of particle ? leavesOf(particle) : []) {
      if (leaf.kind !== 'element') continue;
      found ||= leaf.element.name.namespace === '';
      types.add(leaf.element.type);
    }
  }
  unqualified.set(root, found);
  return found;
}
