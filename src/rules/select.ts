import { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NamedItem } from '../payload/items/named-item.js';
import { sentNamesakes } from '../payload/paths/locate.js';
import { isRelative, parsePath, type Step } from '../payload/paths/path.js';
import { hasType } from '../payload/items/item-type.js';
import type { Rule } from './rule.js';

/** The steps of a path, and the item that they start from. */
function route(from: Item, path: string): [Item, Step[]] {
  const steps = parsePath(path);
  if (!steps) throw new RangeError(`"${path}" is not a path`);
  return [
    isRelative(path) ? from : (from.ancestors.at(-1) ?? from),
    steps.filter(({ name }) => name !== '.'),
  ];
}

function picked(items: readonly Item[], { index }: Step): readonly Item[] {
  return typeof index === 'number' ? items.slice(index - 1, index) : items;
}

/** The items at a path as the form has them. A name that repeats, with no index, is its list. */
export function itemsAt(from: Item, path: string): readonly Item[] {
  const [start, steps] = route(from, path);
  return steps.reduce<readonly Item[]>(
    (items, step, at) =>
      items.flatMap((item) => {
        if (step.name === '..') return item.owner ?? [];
        if (!(item instanceof ElementItem)) return [];
        const list =
          at === steps.length - 1 && step.index === undefined && item.steps.repeat(step.name);
        return list || picked(item.steps.named(step.name), step);
      }),
    [start],
  );
}

/**
 * The items at a path as they would be sent. `meet` hears of each item on the way before it is
 * looked at, so that the rules about it can run first.
 */
export function sentAt(from: Item, path: string, meet: (item: Item) => void): readonly Item[] {
  const [start, steps] = route(from, path);
  const climbs = steps[0]?.name === '..';
  if (!climbs) meet(start);
  const first = climbs ? [start] : start.kind === 'repeat' ? start.sent.parts : [start.sent];
  return steps.reduce<readonly Item[]>(
    (items, step) =>
      items.flatMap((item) => {
        if (step.name === '..') return item.owner ?? [];
        if (!(item instanceof ElementItem)) return [];
        const list = item.steps.repeat(step.name);
        if (list) meet(list);
        picked(item.steps.named(step.name), step).forEach(meet);
        return picked(sentNamesakes(item, step.name), step);
      }),
    first,
  );
}

/** A rule has met an item that the user may not read, so it cannot be decided for them. */
export class Withheld extends Error {}

/** As `sentAt`, but throws `Withheld` rather than take what was left out to be absent. */
export function readableAt(from: Item, path: string, meet: (item: Item) => void): readonly Item[] {
  return sentAt(from, path, (item) => {
    if (item.withheld) throw new Withheld();
    meet(item);
  });
}

export function targetsOf(root: ElementItem, { path = '.', type }: Rule): readonly Item[] {
  if (type === undefined) return itemsAt(root, path);
  const found: Item[] = [];
  const visit = (item: Item): void => {
    if (item instanceof NamedItem && hasType(item.type, type) >= 0) found.push(item);
    item.children.forEach(visit);
  };
  visit(root);
  return found;
}
