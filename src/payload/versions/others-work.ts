import type { Item } from '../items/item.js';
import type { NamedItem } from '../items/named-item.js';

/** Whether the item holds a change since the task arrived that this user cannot have made. */
export function holdsOthersWork(
  item: Item,
  isShut: (item: Item) => boolean = isNotTheirs,
): boolean {
  if (item.withheld) return false;
  const isNamed = item.kind === 'value' || item.kind === 'group';
  if (isNamed && isShut(item) && item.state.arrival.differs(item as NamedItem)) return true;
  return item.filled && item.parts.some((part) => holdsOthersWork(part, isShut));
}

function isNotTheirs({ lockedForGood, access, ruling }: Item): boolean {
  return ruling.computed === undefined && (lockedForGood || (access?.own ?? 'write') !== 'write');
}
