import type { Name } from '../xml/names.js';
import { canHold, leavesOf } from '../xsd/content/particle.js';
import type { Particle } from '../xsd/model.js';
import { ChoiceItem } from './items/choice-item.js';
import { ElementItem } from './items/element-item.js';
import type { Item } from './items/item.js';
import { RepeatItem } from './items/repeat-item.js';
import { parsePath, type Step } from './path.js';

type Namesakes = (owner: ElementItem, name: string) => readonly Item[];

/** The item at `path`, if the form has it. A repeating name with no index gives its first row. */
export function findItem(
  root: ElementItem,
  path: string,
  namesakesOf: Namesakes = formNamesakes,
): Item | undefined {
  return parsePath(path)?.reduce<Item | undefined>(
    (item, step) => (item instanceof ElementItem ? existing(item, step, namesakesOf) : undefined),
    root,
  );
}

function formNamesakes(owner: ElementItem, name: string): readonly Item[] {
  return owner.steps.named(name);
}

/** An item that a rule has made invisible is taken as it was loaded. */
export function sentNamesakes(owner: ElementItem, name: string): readonly Item[] {
  const list = owner.steps.repeat(name);
  if (list?.ruling.invisible) return list.sent.parts;
  const items = owner.steps.named(name);
  return owner.state.ruled ? items.map((item) => item.sent) : items;
}

/** The repeat that a path with no final index stands for. */
export function findRepeat(root: ElementItem, path: string): RepeatItem | undefined {
  const cut = path.lastIndexOf('/');
  const owner = cut < 0 ? root : findItem(root, path.slice(0, cut));
  return owner instanceof ElementItem ? owner.steps.repeat(path.slice(cut + 1)) : undefined;
}

/** The item at `path`, with rows added and branches chosen on the way to it. */
export function reachItem(root: ElementItem, path: string): Item {
  const steps = parsePath(path);
  let item: Item | undefined = steps && root;
  for (const step of steps ?? [])
    item = item instanceof ElementItem ? reach(item, step) : undefined;
  if (!item) throw new RangeError(`The schema has no room for "${path}".`);
  return item;
}

function existing(
  owner: ElementItem,
  { name, index = 1 }: Step,
  namesakesOf: Namesakes = formNamesakes,
): Item | undefined {
  return index === '*' ? undefined : namesakesOf(owner, name)[index - 1];
}

function reach(owner: ElementItem, step: Step): Item | undefined {
  const wanted = typeof step.index === 'number' ? step.index : 1;
  if (owner.removed) owner.open();
  const name = declaredName(owner, step.name);
  if (!name) return existing(owner, step);

  const ready = existing(owner, step);
  if (ready && isChosen(ready) && (ready.filled || wanted === 1)) return ready;

  // The loop below numbers all the rows anew for each one that it adds. A plain list needs none of that.
  const list = owner.steps.repeat(step.name);
  if (list?.parent === owner && list.max >= wanted) {
    const isOnlyPlace = list.parts.length === owner.steps.named(step.name).length;
    while (isOnlyPlace && list.parts.length < wanted) list.addRow();
  }

  // Each earlier namesake must be there, or this one would not have the index that was asked for.
  for (let index = 1; ;) {
    const item = owner.steps.named(step.name)[index - 1];
    if (item && !isChosen(item)) {
      if (!makeRoom(owner.parts, name)) item.open();
    } else if (!item || owner.steps.isBehind(item)) {
      if (!makeRoom(owner.parts, name) && !makeRoom(owner.parts, name, true)) return undefined;
    } else if (index === wanted) return item;
    else {
      if (item instanceof ElementItem && !item.filled) item.add();
      index++;
    }
  }
}

function declaredName(owner: ElementItem, step: string): Name | undefined {
  const { particle } = owner.content;
  const known = owner.steps.named(step)[0];
  if (known && !known.path.endsWith(']') && isChosen(known)) return undefined;
  const leaves = particle ? leavesOf(particle) : [];
  const names = leaves.flatMap((leaf) => (leaf.kind === 'element' ? [leaf.element.name] : []));
  return names.find((name) => step.startsWith(name.local) && owner.steps.nameOf(name) === step);
}

function isChosen(item: Item): boolean {
  const { parent } = item;
  return (
    !parent ||
    parent instanceof ElementItem ||
    (!parent.removed && parent.holds(item) && isChosen(parent))
  );
}

/** Adds one more place for an element of this name, after the last one that there is. */
function makeRoom(items: readonly Item[], name: Name, maySwitch = false): boolean {
  const from = Math.max(
    items.findLastIndex((item) => holdsOne(item, name)),
    0,
  );
  return items.slice(from).some((item) => {
    if (item instanceof RepeatItem) return makeRow(item, name);
    if (item instanceof ChoiceItem) return makeBranch(item, name, maySwitch);
    return item.kind === 'sequence' && makeRoom(item.parts, name, maySwitch);
  });
}

function makeRow(repeat: RepeatItem, name: Name): boolean {
  if (!declares(repeat.particle, name)) return false;
  const open = repeat.parts.slice(
    Math.max(
      repeat.parts.findLastIndex((row) => row.filled),
      0,
    ),
  );
  if (makeRoom(open, name)) return true;
  if (repeat.parts.length >= repeat.max) return false;
  const row = repeat.addRow();
  return holdsOne(row, name) || makeRoom([row], name, true);
}

function makeBranch(choice: ChoiceItem, name: Name, maySwitch: boolean): boolean {
  if (makeRoom(choice.parts, name, maySwitch)) return true;
  const index = choice.particle.parts.findIndex((part) => declares(part, name));
  const isTaken = !maySwitch && choice.parts.some((part) => part.filled);
  if (index < 0 || isTaken || holdsOne(choice, name)) return false;
  if (index === choice.chosen) return false;
  choice.branch(index)?.open();
  return holdsOne(choice, name) || makeRoom(choice.parts, name, maySwitch);
}

function declares(particle: Particle, name: Name): boolean {
  return leavesOf(particle).some((leaf) => leaf.kind === 'element' && canHold(leaf, name));
}

function holdsOne(item: Item, name: Name): boolean {
  if (!(item instanceof ElementItem)) return item.parts.some((part) => holdsOne(part, name));
  return (
    item.standing !== 'stray' &&
    item.name === name.local &&
    item.xmlName.namespace === name.namespace
  );
}
