import { isGroup } from '../../xsd/content/particle.js';
import type { Particle } from '../../xsd/model.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';

/** A child in the order of writing. It takes the place of loaded child `slot`, or is new after it. */
export interface Arranged {
  readonly item: ElementItem;
  readonly slot: number;
  readonly isNew: boolean;
  /** Its position in the schema's order. */
  readonly rank: number;
}

/** The elements and attributes that stand directly in an element, whatever groups they are in. */
export function namedIn(item: Item): NamedItem[] {
  return item instanceof NamedItem ? [item] : item.parts.flatMap(namedIn);
}

export function attributesOf(element: ElementItem): AttributeItem[] {
  return element.parts
    .flatMap((part) => (part instanceof AttributeItem ? [part.sent] : []))
    .filter((part) => part instanceof AttributeItem);
}

/**
 * The children that are written. Loaded ones keep their order, right or wrong, unless the person
 * moved them; a new one follows the child that comes before it in the schema.
 */
export function arrangeChildren(element: ElementItem): Arranged[] {
  if (element.nil) return [];
  const items: ElementItem[] = [];
  const slots: (number | undefined)[] = [];
  const collect = ({ sent: item }: Item): void => {
    if (item instanceof ElementItem) {
      if (!item.written) return;
      items.push(item);
      slots.push(item.source && item.slot);
    } else if (
      !(item instanceof AttributeItem) &&
      !item.removed &&
      (item.mandatory || item.filled)
    ) {
      const from = items.length;
      item.parts.forEach(collect);
      if (item instanceof RepeatItem && item.reordered) sortSlots(slots, from, items.length);
    }
  };
  element.parts.forEach(collect);
  if (element.sorted || (element.binding.fits && !isUnordered(element.content.particle))) {
    const strays = items.findIndex((item) => item.standing === 'stray');
    sortSlots(slots, 0, strays < 0 ? items.length : strays);
  }

  let anchor = -1;
  return items
    .map((item, rank) => {
      anchor = slots[rank] ?? anchor;
      return { item, slot: anchor, isNew: slots[rank] === undefined, rank };
    })
    .sort((a, b) => a.slot - b.slot);
}

/** Whether it has just lost its content, so that the white space around that must go too. */
export function isEmptied(element: ElementItem): boolean {
  const { xsdType, initial, source } = element;
  if (xsdType !== initial.type) return true;
  return !!source?.children.length && arrangeChildren(element).length === 0;
}

export function isUnordered(particle: Particle | undefined): boolean {
  if (!particle || !isGroup(particle)) return false;
  return (
    particle.kind === 'all' || (particle.parts.length === 2 && particle.parts.some(isUnordered))
  );
}

/** Hands the loaded places in a range to the items of that range, in the items' order. */
function sortSlots(slots: (number | undefined)[], from: number, to: number): void {
  const sorted = slots
    .slice(from, to)
    .filter((slot) => slot !== undefined)
    .sort((a, b) => b - a);
  for (let index = from; index < to; index++) {
    if (slots[index] !== undefined) slots[index] = sorted.pop();
  }
}
