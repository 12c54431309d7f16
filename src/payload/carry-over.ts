import { sameName } from '../xml/names.js';
import type { Item } from './items/item.js';
import type { NamedItem } from './items/named-item.js';
import type { ParticleItem } from './items/particle-item.js';

interface Seat {
  readonly item: Item;
  readonly row: Item[];
  readonly index: number;
}

/**
 * Moves what two branches or two types have in common from one to the other, by letting each
 * filled item trade places with its twin. What the schema does not know moves too.
 */
export function carryOver(from: Item[], to: Item[]): void {
  const free = seatsIn(to);
  for (const seat of seatsIn(from)) {
    const { item } = seat;
    if (!item.filled) continue;
    const twin = free.find((each) => areTwins(item, each.item));
    if (twin) {
      free.splice(free.indexOf(twin), 1);
      seat.row[seat.index] = twin.item;
      twin.row[twin.index] = item;
      [item.place, twin.item.place] = [twin.item.place, item.place];
    } else if (isNamed(item) && item.standing === 'stray') {
      if (!to.some((each) => holdsSource(each, item))) to.push(item);
    } else if (isNamed(item) && item.valueType) {
      const namesake = free
        .map((each) => each.item)
        .filter(isNamed)
        .find((each) => areNamesakes(item, each));
      if (namesake?.valueType && !namesake.filled) namesake.copyText(item);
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

function areTwins(a: Item, b: Item): boolean {
  if (isNamed(a) && isNamed(b)) {
    return (
      areNamesakes(a, b) && a.declaredType === b.declaredType && a.preset?.text === b.preset?.text
    );
  }
  if (isNamed(a) || a.kind !== b.kind) return false;
  const [x, y] = [(a as ParticleItem).particle, (b as ParticleItem).particle];
  if (x.kind !== 'element' || y.kind !== 'element') return x === y;
  return (
    sameName(x.element.name, y.element.name) && x.element.type === y.element.type && x.max === y.max
  );
}

function areNamesakes(a: NamedItem, b: NamedItem): boolean {
  return a.constructor === b.constructor && sameName(a.xmlName, b.xmlName);
}

function isNamed(item: Item): item is NamedItem {
  return item.kind === 'value' || item.kind === 'group';
}

function holdsSource(item: Item, stray: NamedItem): boolean {
  return isNamed(item)
    ? item.source === stray.source
    : item.parts.some((part) => holdsSource(part, stray));
}
