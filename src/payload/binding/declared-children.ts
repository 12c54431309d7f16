import { mentions } from '../../i18n/vocabulary.js';
import { leavesOf } from '../../xsd/content/particle.js';
import { simpleContentOf } from '../../xsd/derivation.js';
import type { Particle, Type } from '../../xsd/model.js';

/** An element that a type declares, with how often it may occur. */
export type Child = Extract<Particle, { kind: 'element' }>;

/** Those that something could be entered in. */
export function childrenOfType(type: Type): Child[] {
  const particle = type.kind === 'complex' ? type.content.particle : undefined;
  return (particle ? leavesOf(particle) : []).flatMap((leaf) =>
    leaf.kind === 'element' && leaf.max > 0 && !leaf.element.preset?.fixed ? leaf : [],
  );
}

export function nameOf({ element }: Child): string {
  return element.name.local;
}

export function isGroupChild({ element }: Child): boolean {
  return !simpleContentOf(element.type);
}

/** Not a version, a signature, or a place for any XML. */
export function isForPeople(child: Child): boolean {
  const isOpen = isGroupChild(child) && childrenOfType(child.element.type).length === 0;
  return !isOpen && !mentions(nameOf(child), 'technical');
}
