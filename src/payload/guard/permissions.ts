import { sourceTextOf, type XmlElement } from '../../xml/tree.js';
import { isStray } from '../binding/carry-over.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { NamedItem } from '../items/named-item.js';
import { findItem } from '../paths/locate.js';
import { namedIn } from '../write/arrange.js';

/** What the rules say of an item, which is asked only where something has changed. */
export interface RuleLocks {
  /** Whether the user can change a stored item, at once or after other changes that they may make. */
  allows(item: Item): boolean;
  /** Whether a stored item is shut for a reason that is none of the user's doing. */
  isFirm(item: Item): boolean;
  isComputed(item: Item): boolean;
  isInvisible(item: Item): boolean;
}

export const NO_LOCKS: RuleLocks = {
  allows: () => true,
  isFirm: () => false,
  isComputed: () => false,
  isInvisible: () => false,
};

/** The stored elements that are being compared, each with the sent one. */
export class Pairs extends WeakMap<Item, ElementItem> {
  /** The item that stands in the sent document where this one does in the stored. */
  sentFor(item: Item): Item | undefined {
    const { owner } = item;
    const outer = this.has(item) || !owner ? undefined : this.sentFor(owner);
    if (!owner || !(outer instanceof ElementItem)) return this.get(item);
    const step = owner.steps.of(item);
    return item.kind === 'repeat' ? outer.steps.repeat(step) : findItem(outer, step);
  }
}

/** What a user may do to the items of the stored document. */
export class Permissions {
  constructor(readonly locks: RuleLocks) {}

  mayChange(item: Item): boolean {
    return !item.locked && this.locks.allows(item);
  }

  /** Whether its own text is theirs to set. */
  mayEnter(item: NamedItem): boolean {
    if (item.readOnly || (item.access?.own ?? 'write') !== 'write') return false;
    return this.locks.allows(item) && !this.locks.isComputed(item);
  }

  mayReshape(item: Item): boolean {
    return !item.pinned && this.mayChange(item);
  }

  /** Whether they can bring a blank item about. A required one comes along with what holds it. */
  mayBring(item: Item): boolean {
    const { parent } = item;
    if (!parent || !item.mandatory || (parent instanceof ElementItem && parent.source))
      return this.mayChange(item);
    if (item.withheld) return false;
    if (parent.kind === 'repeat') return this.mayChange(parent);
    const isFixed = item instanceof NamedItem && item.preset?.fixed === true;
    if (!isFixed && (item.locked || this.locks.isFirm(item))) return false;
    return parent.kind === 'choice' ? this.mayChange(parent) : this.mayBring(parent);
  }

  /** What keeps the item from being taken out. A row goes with all its cells, locked or not. */
  protectedIn(item: Item): Item[] {
    if (!item.filled || isStray(item)) return [];
    if (item.kind === 'repeat' && this.mayReshape(item))
      return item.parts.filter((row) => row.filled && !this.mayChange(row));
    const inside = item.parts.flatMap((part) => this.protectedIn(part));
    return item instanceof NamedItem && !this.#mayDrop(item) ? [item, ...inside] : inside;
  }

  #mayDrop(item: NamedItem): boolean {
    if (this.locks.isComputed(item)) return true;
    const wasEntered = item.kind === 'value' && item.loadedText !== item.impliedText;
    if (!hasArrived(item)) return !wasEntered || !item.loadedText || this.mayEnter(item);
    const isPinned =
      item.pinned && !(item instanceof ElementItem && item.state.arrival.hadFewer(item));
    return !isPinned && (item.kind === 'value' ? this.mayEnter(item) : this.mayChange(item));
  }
}

/** Whether the task arrived with an element at this place, rather than got it in a save. */
export function hasArrived(item: Item): boolean {
  const element = namedIn(item).find(({ filled }) => filled);
  const asked = element instanceof ElementItem ? element : element?.owner;
  return asked !== undefined && item.state.arrival.had(asked);
}

/** The loaded elements that stand for an item, a list or a row. */
export function sourcesOf(item: Item): XmlElement[] {
  return namedIn(item).flatMap((each) => (each instanceof ElementItem && each.source) || []);
}

/** How an item, a list or a row was written when it was loaded. */
export function textOf(item: Item): string {
  if (item instanceof ElementItem) return item.source ? sourceTextOf(item.source) : '';
  return item instanceof NamedItem ? (item.loadedText ?? '') : item.parts.map(textOf).join('');
}
