import { rootScope, type Scope } from '../xml/names.js';
import { leavesOf } from '../xsd/content/particle.js';
import type { ElementItem } from './items/element-item.js';

/** The scope around a new element, with the default namespace that the element itself needs. */
export function scopeOfNewElement(element: ElementItem): Scope {
  const outer = element.owner?.scope ?? rootScope;
  const wanted = defaultNamespace(element) ?? outer.get('') ?? '';
  return wanted === (outer.get('') ?? '') ? outer : new Map([...outer, ['', wanted]]);
}

function defaultNamespace(element: ElementItem): string | undefined {
  const { xmlName, xsdType, declaration, content } = element;
  // A name in no namespace, of the element or in its xsi:type, cannot be written with a prefix.
  if (xmlName.namespace === '') return '';
  if (xsdType !== declaration.type && xsdType.name?.namespace === '') return '';
  if (element.owner) return undefined;
  const leaves = content.particle ? leavesOf(content.particle) : [];
  const hasUnqualified = leaves.some(
    (each) => each.kind === 'element' && !each.element.name.namespace,
  );
  return hasUnqualified ? undefined : xmlName.namespace;
}
