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
        const meansList = at === steps.length - 1 && step.index === undefined;
        const lists = meansList ? item.steps.repeats(step.name) : [];
        return lists.length > 0 ? lists : picked(item.steps.named(step.name), step);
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
        item.steps.repeats(step.name).forEach(meet);
        picked(item.steps.named(step.name), step).forEach(meet);
        const sent = picked(sentNamesakes(item, step.name), step);
        for (const each of sent) if (each.original ?? each.parent?.original) meet(each);
        return sent;
      }),
    first,
  );
}

/** Whether the user may not read what a path leads to, whether or not the payload has it. */
export function isWithheldAt(from: Item, path: string): boolean {
  if (!from.state.settings.access) return false;
  const [start, steps] = route(from, path);
  const owners = start.ancestors.filter((each) => each instanceof ElementItem).reverse();
  const line = [...owners, start].map(({ access }) => access);
  for (const { name } of steps) {
    if (name === '..') line.pop();
    else line.push(line.at(-1)?.at(name.replace(/~\d+$/, '')));
  }
  const end = line.at(-1);
  const isValue = (): boolean =>
    sentAt(from, path, () => undefined).some(({ kind }) => kind === 'value');
  return end?.own === 'none' && (end.most === 'none' || isValue());
}

/** What is sent in place of a rule's invisible targets. */
export function standInsFor(root: ElementItem, rule: Rule): readonly Item[] {
  if (!root.state.ruled) return [];
  const isStandIn = (item: Item): boolean =>
    [item, ...item.ancestors].some((each) => each.original);
  if (rule.type === undefined)
    return sentAt(root, rule.path ?? '.', () => undefined).filter(isStandIn);
  return ofType(root, rule.type, (item) => item.sent).filter(isStandIn);
}

export function targetsOf(root: ElementItem, { path = '.', type }: Rule): readonly Item[] {
  return type === undefined ? itemsAt(root, path) : ofType(root, type, (item) => item);
}

function ofType(root: Item, type: string, taken: (item: Item) => Item): Item[] {
  const found: Item[] = [];
  const visit = (item: Item): void => {
    if (item instanceof NamedItem && hasType(item.type, type) >= 0) found.push(item);
    for (const child of item.children) visit(taken(child));
  };
  visit(root);
  return found;
}
