import { isAbstract } from '../../xsd/derivation.js';
import { isUnordered, type Arranged } from '../write/arrange.js';
import type { Fault } from './fault.js';
import { ChoiceItem } from '../items/choice-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';

/** Says, at the items concerned, why an element's children do not fit its content model. */
export function explainContent(element: ElementItem, children: readonly Arranged[]): Fault[] {
  const faults = [
    ...element.parts.filter((part) => !('use' in part)).flatMap(shortfallsIn),
    ...(isUnordered(element.content.particle) ? [] : misplacedIn(children)),
  ];
  const explained = faults.length > 0 || children.some(({ item }) => item.standing === 'stray');
  return explained ? faults : [{ code: 'content', item: element }];
}

function shortfallsIn({ sent: item }: Item): Fault[] {
  if (item instanceof NamedItem) return item.mandatory && !item.written ? missing(item) : [];
  if (item.removed || !(item.mandatory || item.filled)) return [];
  return [...ownShortfall(item), ...item.parts.flatMap(shortfallsIn)];
}

export function ownShortfall(item: Item): Fault[] {
  if (item instanceof ChoiceItem) {
    if (item.chosen !== undefined || !item.mandatory) return [];
    return [{ code: item.particle.parts.length > 0 ? 'choice' : 'content', item }];
  }
  if (!(item instanceof RepeatItem)) return [];
  if (item.parts.length > item.max) return [{ code: 'maxOccurs', count: item.max, item }];
  return item.parts.length < item.min ? [{ code: 'minOccurs', count: item.min, item }] : [];
}

/** A missing group is reported at the fields that it needs, since those are what can be filled in. */
function missing(item: NamedItem): Fault[] {
  const own: Fault = { code: 'required', item };
  if (item.folded || item.locked) return [own];
  if (isAbstract(item.xsdType)) return [{ code: 'abstractType', item }];
  const inside = item.parts.flatMap(shortfallsIn);
  return item.kind === 'value' || inside.length === 0 ? [own, ...inside] : inside;
}

/** The fewest children whose moving would mend the order: those off a longest rising run. */
function misplacedIn(children: readonly Arranged[]): Fault[] {
  const known = children.filter(({ item }) => item.standing !== 'stray');
  const tails: Arranged[] = [];
  const before = new Map<Arranged, Arranged | undefined>();
  for (const child of known) {
    const at = tails.findLastIndex((tail) => tail.rank < child.rank) + 1;
    before.set(child, tails[at - 1]);
    tails[at] = child;
  }
  const inOrder = new Set<Arranged>();
  for (let child = tails.at(-1); child; child = before.get(child)) inOrder.add(child);
  return known
    .filter((child) => !inOrder.has(child))
    .map(({ item }) => ({ code: 'misplaced', item }));
}
