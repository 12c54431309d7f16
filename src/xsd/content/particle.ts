import { expanded, sameName, type Name } from '../../xml/names.js';
import type { GroupParticle, LeafParticle, Particle, Wildcard } from '../model.js';
import { allowsNamespace } from '../wildcard.js';

/** One time that a particle occurs: a child element, by its index, or a round of a group. */
export interface Occurrence {
  readonly particle: Particle;
  readonly child?: number | undefined;
  readonly parts: Occurrence[];
}

interface Vocabulary {
  /** How many element particles have each expanded name. */
  readonly names: ReadonlyMap<string, number>;
  readonly wildcards: readonly Wildcard[];
}

const vocabularies = new WeakMap<readonly Particle[], Vocabulary>();
const emptyRounds = new WeakMap<readonly Particle[], boolean>();

export function isGroup(particle: Particle): particle is GroupParticle {
  return particle.kind !== 'element' && particle.kind !== 'any';
}

export function leavesOf(particle: Particle): LeafParticle[] {
  return isGroup(particle) ? particle.parts.flatMap(leavesOf) : [particle];
}

/** Whether the particle is satisfied by no elements at all. */
export function isEmptiable(particle: Particle): boolean {
  if (particle.min === 0) return true;
  if (!isGroup(particle)) return false;
  const { kind, parts } = particle;
  const emptiable =
    emptyRounds.get(parts) ??
    (kind === 'choice' ? parts.some(isEmptiable) : parts.every(isEmptiable));
  emptyRounds.set(parts, emptiable);
  return emptiable;
}

/** A sequence that occurs once, of elements that all have different names. */
export function isPlainSequence(particle: Particle): particle is GroupParticle {
  if (particle.kind !== 'sequence' || particle.min > 1 || particle.max !== 1) return false;
  const { parts } = particle;
  return (
    vocabularyOf(particle).names.size === parts.length &&
    parts.every(({ kind }) => kind === 'element')
  );
}

/** Whether an element of this name has a place somewhere in the particle. */
export function canHold(particle: Particle, name: Name): boolean {
  if (particle.kind === 'element') return sameName(particle.element.name, name);
  if (particle.kind === 'any') return allowsNamespace(particle.wildcard, name.namespace);
  return placesFor(particle, name) > 0;
}

/** How many of the group's elements and wildcards take this name. */
export function placesFor(group: GroupParticle, name: Name): number {
  const { names, wildcards } = vocabularyOf(group);
  const open = wildcards.filter((wildcard) => allowsNamespace(wildcard, name.namespace));
  return (names.get(expanded(name)) ?? 0) + open.length;
}

function vocabularyOf(group: GroupParticle): Vocabulary {
  const known = vocabularies.get(group.parts);
  if (known) return known;
  const names = new Map<string, number>();
  const wildcards: Wildcard[] = [];
  for (const leaf of leavesOf(group)) {
    if (leaf.kind === 'any') wildcards.push(leaf.wildcard);
    else names.set(expanded(leaf.element.name), (names.get(expanded(leaf.element.name)) ?? 0) + 1);
  }
  vocabularies.set(group.parts, { names, wildcards });
  return { names, wildcards };
}

/** The element or wildcard particle that took the child with this index. */
export function particleOf(
  occurrences: readonly Occurrence[],
  child: number,
): Particle | undefined {
  for (const each of occurrences) {
    const found = each.child === child ? each.particle : particleOf(each.parts, child);
    if (found) return found;
  }
  return undefined;
}
