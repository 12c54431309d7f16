import { sameName, type Name } from '../../xml/names.js';
import { matchContent } from '../../xsd/content/match-content.js';
import { canHold } from '../../xsd/content/particle.js';
import { bindOccurrence } from '../binding/bind.js';
import { ChoiceItem } from '../items/choice-item.js';
import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import { ParticleItem } from '../items/particle-item.js';
import { RepeatItem } from '../items/repeat-item.js';

/** Where a search may find places. Each level takes in those before it. */
const COUNTED = 0;
const BLANK = 1;
/** New rows and blank branches, after what is filled. */
const APPEND = 2;
const INSERT = 3;
/** In place of a branch that is filled. */
const SWITCH = 4;

/**
 * Items that were made on trial and are not in the payload. A new row maps to its list. Any other
 * stands in for the outcome of a change, and maps to that.
 */
export type Drafts = Map<Item, RepeatItem | (() => void)>;

interface Search {
  readonly drafts: Drafts;
  readonly name: Name;
  /** The last namesake that is present, and the items around it. */
  readonly line: readonly Item[];
}

/**
 * The next `count` places for an element of this name after `last`, in document order, or undefined
 * when there are not so many. The payload stays as it is.
 */
export function findPlaces(
  owner: ElementItem,
  name: Name,
  last: Item | undefined,
  count: number,
  drafts: Drafts,
): ElementItem[] | undefined {
  const search = { drafts, name, line: last ? [last, ...last.ancestors] : [] };
  for (let level = APPEND; level <= SWITCH; level++) {
    const places = placesAmong(owner, count, level, search);
    if (places.length === count) return places;
  }
  return undefined;
}

function placesIn(item: Item, count: number, level: number, search: Search): ElementItem[] {
  if (level === COUNTED && !item.mandatory && !item.filled) return [];
  if (item instanceof ElementItem) {
    const isFree = item !== search.line[0] && item.standing !== 'stray';
    return isFree && sameName(item.xmlName, search.name) ? [item] : [];
  }
  if (!(item instanceof ParticleItem)) return [];
  const { parent, particle } = item as ParticleItem;
  if (!parent || !canHold(particle, search.name)) return [];
  if (item.removed) {
    const blank = bindOccurrence(parent, particle, true);
    search.drafts.set(blank, () => item.open());
    return placesIn(blank, count, level, search);
  }
  if (item instanceof ChoiceItem) return placesInChoice(item, count, level, search);
  if (item instanceof RepeatItem) return placesInList(item, count, level, search);
  return placesAmong(item, count, level, search);
}

function placesAmong(group: Item, count: number, level: number, search: Search): ElementItem[] {
  const { parts } = group;
  const isList = group instanceof RepeatItem;
  const from = parts.findLastIndex((part) => search.line.includes(part));
  const open = isList || level <= APPEND ? parts.findLastIndex((part) => part.filled) : 0;
  // A row is one record: its branch stays, and its blank fields may be set in any order.
  const isRow = group.kind === 'sequence' && group.parent instanceof RepeatItem;
  const late = isList ? Math.min(level, INSERT) : level;
  const early = (part: Item): number =>
    isRow && !part.filled ? level : Math.min(level, isList || isRow ? BLANK : COUNTED);
  const places: ElementItem[] = [];
  for (let at = Math.max(from, 0), part; places.length < count && (part = parts[at]); at++) {
    const found = placesIn(part, count - places.length, at < open ? early(part) : late, search);
    for (const place of found) places.push(place);
  }
  return places;
}

function placesInList(
  list: RepeatItem,
  count: number,
  level: number,
  search: Search,
): ElementItem[] {
  const places = placesAmong(list, count, level, search);
  if (level < APPEND || list.particle.kind === 'any') return places;
  const most = Math.min(list.max, list.state.settings.limits.maxOccurrences);
  for (let rows = list.parts.length; rows < most && places.length < count; rows++) {
    const row = bindOccurrence(list, list.particle, false);
    const found = placesIn(row, count - places.length, INSERT, search);
    if (found.length === 0) break;
    search.drafts.set(row, list);
    for (const place of found) places.push(place);
  }
  return places;
}

function placesInChoice(
  choice: ChoiceItem,
  count: number,
  level: number,
  search: Search,
): ElementItem[] {
  const { name } = search;
  const [current] = choice.parts;
  let best = placesAmong(choice, count, level, search);
  const mayLeave = current?.filled
    ? level === SWITCH && best.length === 0 && !search.line.includes(choice)
    : level >= APPEND || choice.mandatory;
  if (!mayLeave) return best;
  // A branch that is whole with this element alone comes before one that needs others too.
  for (const alone of [true, false]) {
    choice.particle.parts.forEach((part, index) => {
      const fits = canHold(part, name) && (!alone || matchContent(part, [name]));
      const branch = best.length < count && fits && choice.branch(index);
      const places = branch ? placesIn(branch, count, level, search) : [];
      if (places.length > best.length) best = places;
    });
  }
  return best;
}
