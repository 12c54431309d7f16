import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { isAbstract } from '../xsd/derivation.js';
import { hasOtherTypes } from './element-kinds.js';
import { isNote } from './notes/fill-note.js';
import type { Survey } from './survey.js';

/** The parts that have a place on the page. Concealed ones keep theirs, since a rule may show them. */
export function placedParts(parent: Item, survey: Survey): readonly Item[] {
  if (parent instanceof RepeatItem) return rowsOf(parent, survey);
  return parent.parts.filter((part) => {
    if (!parent.holds(part)) return false;
    if (isNote(part)) return true;
    if (survey.isReading && survey.isDense && isHollow(part, survey)) return false;
    const isIdle = (survey.isReading || part.locked) && !part.filled && !part.ruling.computed;
    if (!isIdle) return parent.kind === 'choice' || !isOffered(part);
    // What can only be read, and is not there, is worth a line only in a form that shows everything.
    return !part.folded && (part.required || (part.kind === 'value' && !survey.isDense));
  });
}

/** It came with no text anywhere in it, as `<Note/>` does, and so has nothing to read. */
function isHollow(item: Item, survey: Survey): boolean {
  if (!item.filled || item.ruling.computed || item.parent?.kind === 'choice') return false;
  if (item instanceof NamedItem) {
    if (item.text?.trim() || item.preset || item.standing !== 'declared' || survey.isHosts(item))
      return false;
    if (item instanceof ElementItem && (item.nil || item.xsdType !== item.declaredType))
      return false;
    // An element that can hold nothing says something by being there.
    const canHold =
      item.kind === 'value'
        ? item.accepts('')
        : item instanceof ElementItem && item.content.particle;
    if (!canHold) return false;
  }
  return item.parts.every((part) => (part.filled ? isHollow(part, survey) : !part.ruling.computed));
}

export function shownParts(parent: Item, survey: Survey): Item[] {
  return placedParts(parent, survey).filter((part) => !part.concealed);
}

/** Whether an item is left out of its group, and listed in a menu instead. */
export function isOffered(item: Item): boolean {
  return item.state.settings.sparse && item.folded && !item.required && !item.removed;
}

/** A big form shows a list only when it is wanted, so an empty one has a blank row ready. */
function rowsOf(list: RepeatItem, survey: Survey): readonly Item[] {
  const past = survey.settle('rows', list, () => ({ hadAny: false }));
  // After the last row is removed, a blank one would look as if it had only been emptied.
  const waits = !(past.hadAny ||= list.parts.length > 0) && list.particle.kind !== 'any';
  const isOpen = list.state.settings.sparse && !survey.isReading && !list.locked && !list.pinned;
  return waits && isOpen && !survey.isTree && list.max > 0 ? [list.spare] : list.parts;
}

/** Whether a group has more to it than its parts: text of its own, a type to pick, or a nil. */
export function hasControls(item: Item, survey: Survey): boolean {
  if (!(item instanceof ElementItem)) return false;
  const hasText =
    item.content.mixed === true && (item.valueType !== undefined || !!item.text?.trim());
  return hasText || item.declaration.nillable || picksType(item, survey);
}

/** In a big form, a group that is of its usual type leaves the others to the menu. */
export function picksType(item: Item, survey: Survey): boolean {
  if (!(item instanceof ElementItem) || survey.isReading) return false;
  if (item.initial.fault) return true;
  const isUsual = (): boolean => item.xsdType === item.declaredType && !isAbstract(item.xsdType);
  return (
    (hasOtherTypes(item) || isAbstract(item.xsdType)) &&
    !(survey.isDense && survey.settle('usual type', item, isUsual))
  );
}

/** Whether taking the item away would take data that the person may not change. */
export function holdsProtected(item: Item): boolean {
  if (item.pinned) return true;
  const named = item instanceof NamedItem ? item : undefined;
  if (!item.filled || named?.standing === 'stray') return false;
  const isOwnProtected =
    named && !named.source ? item.locked && !!named.ownText : item.locked || item.concealed;
  return isOwnProtected || item.parts.some(holdsProtected);
}
