import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { EarlierVersion } from '../../payload/versions/earlier-version.js';
import type { Judge } from '../../rules/judge.js';
import { cannotChange } from '../../task-payload/stored-payload.js';
import type { Work } from '../../xml/slices.js';
import { isBlank } from '../../xml/text.js';

/**
 * Whether a computed value has to be written anew, because the page could not know it. Throws for
 * one that the page knew, and that does not add up.
 */
export function* isRecomputed(judge: Judge, lastSave: EarlierVersion): Work<boolean> {
  const forged: Item[] = [];
  let isMended = false;
  for (const item of judge.engine.governed) {
    yield;
    if (!(item instanceof NamedItem) || !isSent(item)) continue;
    const { computed, isStale, isUnforeseen } = item.ruling;
    const text = item.loadedText ?? '';
    if (computed === undefined) {
      if (isStale && lastSave.differs(item)) forged.push(item);
    } else if (computed === text) isMended ||= item.written !== (item.source !== undefined);
    else {
      const wasLeft = (): boolean => !lastSave.differs(item) || !item.state.arrival.differs(item);
      const isExcused = isUnforeseen
        ? isBlank(text) || item.accepts(text) || wasLeft()
        : // A page of an earlier release does not compute what is invisible.
          item.invisible && wasLeft();
      if (isExcused) isMended = true;
      else forged.push(item);
    }
  }
  if (forged.length > 0) throw cannotChange(forged.slice(0, 100).map(({ path }) => path));
  return isMended;
}

/** False for an invisible item, whose stand-in is sent, and inside a group that is not there. */
function isSent(item: Item): boolean {
  for (let each: Item | undefined = item; each; each = each.parent)
    if (each.ruling.invisible) return false;
  return item.owner?.source !== undefined && item.active;
}
