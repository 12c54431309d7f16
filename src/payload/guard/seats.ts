import { expanded } from '../../xml/names.js';
import type { Type } from '../../xsd/model.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ChoiceItem } from '../items/choice-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { textOf } from './permissions.js';

/** An element, an attribute or a list: what is left of a group without its choices and sequences. */
function isUnit(item: Item): boolean {
  return item instanceof NamedItem || item.kind === 'repeat';
}

export function filledUnitsIn({ parts }: Item): Item[] {
  return parts.flatMap((part) => (!part.filled ? [] : isUnit(part) ? part : filledUnitsIn(part)));
}

/** Strays, and attributes that a wildcard let in: the parts that have no seat in the type. */
export function isExtra(part: Item): part is NamedItem {
  if (part instanceof ElementItem) return part.standing === 'stray';
  return part instanceof AttributeItem && !part.owner?.content.attributes.includes(part.use);
}

/** For each filled unit of `group`, the item in its place in `other`, which is of the same type. */
export function seatsFor(group: Item, other: Item, seats = new Map<Item, Item>()): Map<Item, Item> {
  const theirs =
    group instanceof ChoiceItem && other instanceof ChoiceItem
      ? [other.branch(group.chosen ?? -1)]
      : other.parts.filter((part) => !isExtra(part));
  let at = 0;
  for (const part of group.parts) {
    const seat = isExtra(part) ? undefined : theirs[at++];
    if (!seat || !part.filled) continue;
    if (isUnit(part)) seats.set(part, seat);
    else seatsFor(part, seat, seats);
  }
  return seats;
}

/**
 * The stored units that nothing was sent in place of. An unfinished or faulty document can be read
 * with an element at another place of its type, or at none, so one of these may have only moved.
 */
export class Movables {
  readonly #byKey = new Map<unknown, Item[]>();
  readonly #taken = new Set<Item>();

  constructor(units: Iterable<Item>) {
    for (const unit of [...units].reverse()) {
      for (const key of keysOf(unit)) {
        const namesakes = this.#byKey.get(key) ?? [];
        this.#byKey.set(key, namesakes);
        namesakes.push(unit);
      }
    }
  }

  takeFor(sent: Item): Item | undefined {
    for (const key of this.#byKey.size > 0 ? keysOf(sent) : []) {
      const namesakes = this.#byKey.get(key) ?? [];
      for (let unit; (unit = namesakes.pop());) {
        if (this.#taken.has(unit)) continue;
        this.#taken.add(unit);
        return unit;
      }
    }
    return undefined;
  }
}

function keysOf(unit: Item): unknown[] {
  if (unit instanceof AttributeItem) return [`@${expanded(unit.xmlName)}`];
  if (unit instanceof ElementItem)
    return [textOf(unit), ...(unit.standing === 'stray' ? [] : [expanded(unit.xmlName)])];
  const particle = unit instanceof RepeatItem ? unit.particle : undefined;
  return particle?.kind === 'element' ? [`${expanded(particle.element.name)}*`] : [];
}

/** The element as the form would offer it if it were not there, perhaps with another type. */
export function blankLike(
  { state, place, declaration, standing }: ElementItem,
  type?: Type,
): ElementItem {
  const blank = new ElementItem(state, place, { declaration, standing });
  if (type) blank.xsdType = type;
  return blank;
}
