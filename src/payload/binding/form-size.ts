import { isEmptiable, isGroup } from '../../xsd/content/particle.js';
import type { GroupParticle, Particle, Type } from '../../xsd/model.js';

const SMALL_FORM = 150;
const SMALL_GROUP = 12;
const OPTIONAL_FOR_EACH_REQUIRED = 3;

const smallGroups = new WeakMap<Type, boolean>();

/** Whether every field of the type, optional or not, can be shown at once. */
export function isSmallForm(type: Type): boolean {
  return hasAtMost(type, SMALL_FORM, true);
}

/** Whether a group that is added to a big form can show all its fields. */
export function isSmallGroup(type: Type): boolean {
  const small =
    smallGroups.get(type) ?? (hasAtMost(type, SMALL_GROUP, false) && !isMostlyOptional(type));
  smallGroups.set(type, small);
  return small;
}

/** One required total must not be lost among eight optional ones. */
function isMostlyOptional(type: Type): boolean {
  const particle = type.kind === 'complex' ? type.content.particle : undefined;
  if (!particle) return false;
  const required = requiredIn(particle);
  return required > 0 && placesIn(particle) - required > required * OPTIONAL_FOR_EACH_REQUIRED;
}

function requiredIn(particle: Particle): number {
  if (isEmptiable(particle)) return 0;
  return isRun(particle) ? particle.parts.reduce((sum, part) => sum + requiredIn(part), 0) : 1;
}

function placesIn(particle: Particle): number {
  return isRun(particle) ? particle.parts.reduce((sum, part) => sum + placesIn(part), 0) : 1;
}

function isRun(particle: Particle): particle is GroupParticle {
  return isGroup(particle) && particle.kind !== 'choice';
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
