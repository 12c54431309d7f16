import { expanded, type Name } from '../../xml/names.js';
import { isGroup, leavesOf } from '../../xsd/content/particle.js';
import type { Content, Declared, Particle, Type } from '../../xsd/model.js';

interface Naming {
  /** The namespaces that share each local name, in the schema's order. Attributes start with `@`. */
  readonly namespaces: ReadonlyMap<string, readonly string[]>;
  /** How often each expanded name may occur. */
  readonly capacity: ReadonlyMap<string, number>;
  readonly isDistinct: boolean;
}

const namings = new WeakMap<Content, Naming>();

/**
 * What a path calls an element, or with the mark `@` an attribute: its local name, with `~2` for
 * the second namespace that has such a name. `met` keeps the namespaces that the schema lacks.
 */
export function stepName(
  content: Content,
  { namespace, local }: Name,
  mark = '',
  met?: Map<string, readonly string[]>,
): string {
  const key = mark + local;
  let known = met?.get(key) ?? namingOf(content).namespaces.get(key) ?? [];
  if (!known.includes(namespace)) {
    known = [...known, namespace];
    met?.set(key, known);
  }
  return known[0] === namespace ? key : `${key}~${known.indexOf(namespace) + 1}`;
}

/** The attributes and elements that a type declares, each with its step. */
export function declaredIn(type: Type): [step: string, declared: Declared][] {
  if (type.kind === 'simple') return [];
  const { content } = type;
  const leaves = content.particle ? leavesOf(content.particle) : [];
  const elements = leaves.flatMap((leaf) => (leaf.kind === 'element' ? [leaf.element] : []));
  return [...content.attributes, ...elements].map((each) => [
    stepName(content, each.name, 'required' in each ? '@' : ''),
    each,
  ]);
}

/** How often the content may hold an element of this name, or with `*` one through a wildcard. */
export function capacityFor(content: Content, name: Name | '*'): number {
  return namingOf(content).capacity.get(name === '*' ? name : expanded(name)) ?? 0;
}

/** Whether just one declaration in the content, and no wildcard, can give an element this name. */
export function isSoleName({ particle }: Content, local: string): boolean {
  const leaves = particle ? leavesOf(particle) : [];
  const rivals = leaves.filter((leaf) => leaf.kind === 'any' || leaf.element.name.local === local);
  return rivals.length === 1;
}

/** Whether each local name stands for one attribute or one element, which occurs at most once. */
export function hasDistinctNames(content: Content): boolean {
  return namingOf(content).isDistinct;
}

function namingOf(content: Content): Naming {
  const known = namings.get(content);
  if (known) return known;
  const namespaces = new Map<string, string[]>();
  const note = (key: string, namespace: string): void => {
    const known = namespaces.get(key) ?? [];
    if (!known.includes(namespace)) namespaces.set(key, [...known, namespace]);
  };
  for (const { name } of content.attributes) note(`@${name.local}`, name.namespace);
  for (const leaf of content.particle ? leavesOf(content.particle) : []) {
    if (leaf.kind === 'element') note(leaf.element.name.local, leaf.element.name.namespace);
  }
  const capacity = content.particle ? capacityOf(content.particle) : new Map<string, number>();
  const counts = [...capacity.values(), ...Array.from(namespaces.values(), ({ length }) => length)];
  const naming = { namespaces, capacity, isDistinct: counts.every((count) => count <= 1) };
  namings.set(content, naming);
  return naming;
}

function capacityOf(particle: Particle): Map<string, number> {
  if (!isGroup(particle)) {
    return new Map([
      [particle.kind === 'any' ? '*' : expanded(particle.element.name), particle.max],
    ]);
  }
  const total = new Map<string, number>();
  const add = (count: number, name: string): void => {
    const before = total.get(name) ?? 0;
    const own = count * particle.max;
    total.set(name, particle.kind === 'choice' ? Math.max(before, own) : before + own);
  };
  for (const part of particle.parts) {
    if (part.kind === 'element') add(part.max, expanded(part.element.name));
    else capacityOf(part).forEach(add);
  }
  return total;
}
