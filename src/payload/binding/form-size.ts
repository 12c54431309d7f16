import { isGroup } from '../../xsd/content/particle.js';
import type { Particle, Type } from '../../xsd/model.js';

const SMALL_FORM = 150;
const SMALL_GROUP = 12;

const smallGroups = new WeakMap<Type, boolean>();

/** Whether every field of the type, optional or not, can be shown at once. */
export function isSmallForm(type: Type): boolean {
  return hasAtMost(type, SMALL_FORM, true);
}

/** Whether a group that is added to a big form can show all its fields. */
export function isSmallGroup(type: Type): boolean {
  const small = smallGroups.get(type) ?? hasAtMost(type, SMALL_GROUP, false);
  smallGroups.set(type, small);
  return small;
}

function hasAtMost(root: Type, limit: number, countAttributes: boolean): boolean {
  const open = new Set<Type>();
  let count = 0;
  const fitsType = (type: Type): boolean => {
    if (type.kind === 'simple' || open.has(type)) return true;
    const { attributes, particle } = type.content;
    count += countAttributes ? attributes.length : 0;
    open.add(type);
    const fits = count <= limit && (!particle || fitsParticle(particle));
    open.delete(type);
    return fits;
  };
  const fitsParticle = (particle: Particle): boolean => {
    if (isGroup(particle)) return particle.parts.every(fitsParticle);
    return ++count <= limit && (particle.kind === 'any' || fitsType(particle.element.type));
  };
  return fitsType(root);
}
