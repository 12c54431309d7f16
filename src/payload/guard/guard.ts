import type { Work } from '../../xml/slices.js';
import { sourceTextOf } from '../../xml/tree.js';
import { isStray } from '../binding/carry-over.js';
import { AttributeItem } from '../items/attribute-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import type { NamedItem } from '../items/named-item.js';
import { RepeatItem } from '../items/repeat-item.js';
import { attributeText, holdsNamesake, WHOLE_TEXT } from '../versions/earlier-version.js';
import { holdsOthersWork } from '../versions/others-work.js';
import { compareRows } from './compare-rows.js';
import { isPasted, mayBecome, maySetAttribute, type Grounds } from './own-change.js';
import { hasArrived, Permissions, textOf, type Pairs, type RuleLocks } from './permissions.js';
import { blankLike, filledUnitsIn, Movables, seatsFor } from './seats.js';
import { Stock } from './stock.js';

/**
 * Compares a stored document with one that was sent, and finds the differences that the user cannot
 * have brought about through the form. Neither is changed, and what is the same text is not read.
 */
export class Guard implements Grounds {
  readonly permissions: Permissions;
  readonly stock: Stock;

  constructor(
    private readonly stored: ElementItem,
    private readonly sent: ElementItem,
    locks: RuleLocks,
    private readonly pairs: Pairs,
  ) {
    this.permissions = new Permissions(locks);
    this.stock = new Stock(sent.source, stored);
  }

  barred(): Work<Item[]> {
    return this.#inPlace(this.stored, this.sent);
  }

  /** What is barred if the stored item, which may be blank, was edited into the sent one. */
  *#inPlace(stored: Item, sent: Item): Work<Item[]> {
    if (stored instanceof AttributeItem && sent instanceof AttributeItem)
      return maySetAttribute(stored, sent, this) ? [] : [sent];
    if (stored instanceof RepeatItem && sent instanceof RepeatItem)
      return yield* compareRows(stored, sent, this.permissions, (a, b) => this.#inPlace(a, b));
    if (!(stored instanceof ElementItem && sent instanceof ElementItem))
      return yield* this.#inParts(stored, sent);

    if (stored.source && sent.source && sourceTextOf(stored.source) === sourceTextOf(sent.source))
      return [];
    this.pairs.set(stored, sent);
    if (stored.xsdType !== sent.xsdType) {
      const isFree = isPasted(stored) || this.#mayReplace(stored);
      return isFree ? yield* this.#inPlace(blankLike(stored, sent.xsdType), sent) : [sent];
    }
    const own = mayBecome(stored, sent, this) ? [] : [sent];
    const hasParts = stored.parts.length + sent.parts.length > 0;
    return hasParts ? [...own, ...(yield* this.#inParts(stored, sent))] : own;
  }

  #mayReplace(stored: Item): boolean {
    const { permissions } = this;
    return permissions.mayReshape(stored) && permissions.protectedIn(stored).length === 0;
  }

  *#inParts(stored: Item, sent: Item): Work<Item[]> {
    const seats = seatsFor(sent, stored);
    const left = new Set(filledUnitsIn(stored));
    for (const seat of seats.values()) left.delete(seat);
    const movables = new Movables(left);

    const barred: Item[] = [];
    for (const unit of filledUnitsIn(sent)) {
      const seat = seats.get(unit);
      const old = seat?.filled ? undefined : movables.takeFor(unit);
      if (old && (yield* this.#inPlace(old, unit)).length === 0) left.delete(old);
      else if (seat) barred.push(...(yield* this.#atSeat(seat, unit)));
      else if (!this.#mayGain(stored, unit)) barred.push(unit);
    }
    for (const old of left) {
      const kept = this.#protectedIn(old);
      const seat = kept.length > 0 && seatsFor(stored, sent).get(old);
      if (!seat || !this.#isTakenBack(old, seat)) barred.push(...kept);
    }
    return barred;
  }

  *#atSeat(seat: Item, sent: Item): Work<Item[]> {
    if (isInClosedBranch(seat) && !hasArrived(sent)) return [sent];
    const barred = yield* this.#inPlace(seat, sent);
    if (barred.length === 0 || this.#isTakenBack(seat, sent)) return [];
    // What can be removed and added again has lost its comments and the like.
    const mayGo = !seat.mandatory || seat.parent !== seat.owner;
    if (!(seat instanceof ElementItem && seat.source && mayGo && this.#mayReplace(seat)))
      return barred;
    return (yield* this.#inPlace(blankLike(seat), sent)).length === 0 ? [] : barred;
  }

  #protectedIn(old: Item): Item[] {
    if (!isStray(old)) return this.permissions.protectedIn(old);
    const isSurplus = old instanceof ElementItem && old.isSurplus;
    return isSurplus && old.owner && this.permissions.mayChange(old.owner) ? [] : [old];
  }

  /** For a part that the schema has no seat for. */
  #mayGain(holder: Item, extra: Item): boolean {
    if (extra.withheld) return false;
    if (holder instanceof ElementItem && isPasted(holder)) return true;
    if (holder instanceof ElementItem && isOfAnotherRow(holder, extra as NamedItem)) return false;
    if (extra instanceof ElementItem) return this.stock.covers(extra, WHOLE_TEXT);
    const { owner, xmlName } = extra as AttributeItem;
    return !!owner && this.stock.covers(owner, attributeText(xmlName));
  }

  /** An item that an edit has hidden goes back to what it arrived as, whatever has locked it since. */
  #isTakenBack(stored: Item, sent: Item): boolean {
    const { locks } = this.permissions;
    const arrived = stored.owner?.source && locks.isInvisible(sent) && stored.asArrived();
    if (!arrived || arrived.filled !== sent.filled || textOf(arrived) !== textOf(sent))
      return false;
    return !holdsOthersWork(stored, (item) => locks.isFirm(item) && !locks.isComputed(item));
  }
}

/** Whether taking the seat would switch a choice that an access rule pins. */
function isInClosedBranch(seat: Item): boolean {
  const { parent } = seat;
  if (!parent || parent === seat.owner) return false;
  const isClosed = parent.kind === 'choice' && parent.pinned && !parent.holds(seat);
  return isClosed || isInClosedBranch(parent);
}

/** A stored row gets back only what it has lost itself, never what a removed one held. */
function isOfAnotherRow(holder: ElementItem, extra: NamedItem): boolean {
  if (!holder.source || !holder.ancestors.some(({ kind }) => kind === 'repeat')) return false;
  return !holdsNamesake(holder.source, extra) && !holder.state.arrival.held(holder, extra);
}
