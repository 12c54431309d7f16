import { expanded } from '../../xml/names.js';
import type { Item } from '../items/item.js';
import type { NamedItem } from '../items/named-item.js';
import type { ParticleItem } from '../items/particle-item.js';
import type { RepeatItem } from '../items/repeat-item.js';

interface Seat {
  readonly item: Item;
  readonly row: Item[];
  readonly index: number;
}

/**
 * Moves what two branches or two types have in common from one to the other. An item trades places
 * with its twin, and so keeps its loaded text; a namesake of another type gets a copy of its
 * values. What the schema does not know moves too.
 */
export function carryOver(from: Item[], to: Item[]): void {
  const free = seatsIn(to).filter(({ item }) => !isStray(item));
  for (const seat of seatsIn(from).filter(({ item }) => item.filled)) {
    const { item } = seat;
    item.state.switchedAt = item.state.layout + 1;
    if (isStray(item)) {
      if (!to.some((each) => holdsSource(each, item))) to.push(item);
      continue;
    }
    const match = free.find((each) => keyOf(each.item) === keyOf(item));
    if (!match) continue;
    free.splice(free.indexOf(match), 1);
    const other = match.item;
    if (!areTwins(item, other)) copy(item, other);
    else if (isRepeat(item) && isRepeat(other)) item.tradeRows(other);
    else {
      seat.row[seat.index] = other;
      match.row[match.index] = item;
      [item.place, other.place] = [other.place, item.place];
    }
  }
}

function seatsIn(row: Item[]): Seat[] {
  return row.flatMap((item, index) =>
    item.kind === 'sequence' && !item.removed
      ? seatsIn(item.parts as Item[])
      : [{ item, row, index }],
  );
}

/** Equal for an element and a list of elements of its name, and for groups with the same parts. */
function keyOf(item: Item): unknown {
  if (isNamed(item)) return ('use' in item ? '@' : '') + expanded(item.xmlName);
  const { particle } = item as ParticleItem;
  if (particle.kind === 'element') return expanded(particle.element.name);
  return particle.kind === 'any' ? particle.kind : particle.parts;
}

function areTwins(a: Item, b: Item): boolean {
  if (isNamed(a) && isNamed(b))
    return a.declaredType === b.declaredType && a.preset?.text === b.preset?.text;
  return a.kind === b.kind && a.type === b.type;
}

function copy(from: Item, to: Item): void {
  const sources = (isRepeat(from) ? from.parts : [from]).filter((each) => each.filled);
  const targets = isRepeat(to) ? to.resize(sources.length) : [to];
  targets.forEach((target, index) => {
    const source = sources[index];
    if (!source || !isNamed(source) || !isNamed(target)) return;
    if (source.valueType && target.valueType) target.copyText(source);
    const inside = seatsIn([...target.parts]);
    for (const { item } of seatsIn([...source.parts])) {
      const namesake = inside.find((each) => keyOf(each.item) === keyOf(item));
      if (namesake && item.filled) copy(item, namesake.item);
    }
  });
}

function holdsSource(item: Item, stray: NamedItem): boolean {
  return isNamed(item)
    ? item.source === stray.source
    : item.parts.some((part) => holdsSource(part, stray));
}

// The classes import this file, so they are told apart by kind rather than by instanceof.
function isNamed(item: Item): item is NamedItem {
  return item.kind === 'value' || item.kind === 'group';
}

function isRepeat(item: Item): item is RepeatItem {
  return item.kind === 'repeat';
}

export function isStray(item: Item): item is NamedItem & { standing: 'stray' } {
  return isNamed(item) && item.standing === 'stray';
}
