import type { Name } from '../../xml/names.js';
import type { GroupParticle, Particle } from '../model.js';
import { canHold, isGroup, type Occurrence } from './particle.js';

/** Each is tried only when those before it found no place. */
const ATTEMPTS = ['in order', 'out of order', 'past the maximum'] as const;

interface Placing {
  readonly name: Name;
  readonly child: number;
  readonly attempt: (typeof ATTEMPTS)[number];
  readonly counts: Map<Occurrence[], Map<Particle, Occurrence[]>>;
}

/**
 * The best reading of children that do not fit the content model, so that the form can show each
 * at its own field. A child for which there is no field is in none of the occurrences.
 */
export function placeContent(root: Particle, children: readonly Name[]): Occurrence[] {
  const top: Occurrence[] = [];
  const counts: Placing['counts'] = new Map();
  children.forEach((name, child) => {
    ATTEMPTS.some((attempt) => place(root, top, { name, child, attempt, counts }));
  });
  return top;
}

function place(particle: Particle, siblings: Occurrence[], placing: Placing): boolean {
  if (!canHold(particle, placing.name)) return false;
  const own = occurrencesOf(particle, siblings, placing);
  const last = own.at(-1);
  if (last && isGroup(particle) && placeInRound(particle, last.parts, placing)) return true;

  // Surplus rows stay rows, so that a person can choose which of them to remove.
  const stretches = placing.attempt === 'past the maximum' && particle.max > 1;
  if (own.length >= particle.max && !stretches) return false;
  const parts: Occurrence[] = [];
  if (isGroup(particle) && !placeInRound(particle, parts, placing)) return false;
  const occurrence = { particle, parts, ...(!isGroup(particle) && { child: placing.child }) };
  own.push(occurrence);
  siblings.push(occurrence);
  return true;
}

function placeInRound(group: GroupParticle, round: Occurrence[], placing: Placing): boolean {
  const current = round.at(-1)?.particle;
  if (group.kind === 'choice' && current) return place(current, round, placing);
  const ordered = group.kind === 'sequence' && placing.attempt === 'in order' && current;
  const open = ordered ? group.parts.slice(group.parts.indexOf(current)) : group.parts;
  return open.some((part) => place(part, round, placing));
}

function occurrencesOf(
  particle: Particle,
  siblings: Occurrence[],
  { counts }: Placing,
): Occurrence[] {
  const byParticle = counts.get(siblings) ?? new Map<Particle, Occurrence[]>();
  const own = byParticle.get(particle) ?? [];
  counts.set(siblings, byParticle.set(particle, own));
  return own;
}
