import { expanded, sameName } from '../../xml/names.js';
import type { XmlElement } from '../../xml/tree.js';
import { canHold, leavesOf } from '../../xsd/content/particle.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { ParticleItem } from '../items/particle-item.js';
import { elementsAt, type Question } from '../versions/census.js';
import { namePathOf } from '../versions/earlier-version.js';

/**
 * Whether the item's value did not come with the task, and this user's edits can have brought it
 * about. They can then undo that, and whatever has locked or hidden the item since.
 */
export function isOwnDoing(item: Item): boolean {
  if (!(item instanceof NamedItem)) return false;
  const { computed, followsInput } = item.ruling;
  if (computed === undefined) return item.edited || (!item.lockedForGood && item.changed);
  if (!followsInput) return false;
  return computed !== (item.loadedText ?? '') || item.state.arrival.differs(item);
}

/** Whether the item is missing from a row or group that was added, and that could be left out. */
export function isMissingFromAddition(item: Item): boolean {
  if (item.filled && item instanceof NamedItem) return false;
  const { arrival } = item.state;
  return item.ancestors.some((outer) => {
    if (!(outer instanceof ElementItem) || outer.lockedForGood || item.withheld) return false;
    const holders = [outer, ...outer.ancestors.filter((each) => each.owner === outer.owner)];
    const canStayOut =
      holders.some((each) => !each.mandatory) ||
      (holders.some((each) => each.kind === 'repeat') && arrival.had(outer));
    return canStayOut && (!outer.source || arrival.isNew(outer, amountOf(item, outer)));
  });
}

/** Asks of an element like `outer` how many it holds of what `item` stands for. */
function amountOf(item: Item, outer: ElementItem): Question {
  const way = item.owner ? namePathOf(item.owner).slice(namePathOf(outer).length) : [];
  const { particle } = item instanceof ParticleItem ? (item as ParticleItem) : {};
  const names = particle
    ? leavesOf(particle).flatMap((leaf) => (leaf.kind === 'any' ? [] : leaf.element.name))
    : [(item as NamedItem).xmlName];
  const heldBy = (element: XmlElement): unknown[] =>
    [...(item instanceof AttributeItem ? element.attributes : element.children)].filter((each) =>
      particle ? canHold(particle, each) : names.some((name) => sameName(name, each)),
    );
  return {
    id: `amount ${item instanceof AttributeItem} ${[...way, ...names].map(expanded).join()}`,
    answers: (element) => [String(elementsAt(element, way).flatMap(heldBy).length)],
  };
}
