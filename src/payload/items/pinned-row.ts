import type { Particle } from '../../xsd/model.js';
import type { Item } from './item.js';
import type { ParticleItem } from './particle-item.js';

/**
 * A row of a repeating choice or sequence has no element of its own. Unless the user sees a required
 * one in it, it is there only while its parts are, and in a pinned list those must therefore stay.
 */
export function holdsUpPinnedRow(item: Item): boolean {
  const { parent, owner } = item;
  if (!parent || parent === owner) return false;
  const isRow = parent.kind !== 'repeat' && parent.parent?.kind === 'repeat';
  if (!isRow || !parent.parent?.pinned) return holdsUpPinnedRow(parent);
  if (parent.kind === 'choice') return !(item.mandatory && 'declaration' in item);
  const isAnchor = (part: Particle): boolean =>
    part.kind === 'element' &&
    part.min === 1 &&
    part.max === 1 &&
    owner?.access?.at(part.element.name.local).most !== 'none';
  const { particle } = parent as ParticleItem;
  return !('parts' in particle && particle.parts.some(isAnchor));
}
