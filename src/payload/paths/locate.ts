import { ElementItem } from '../items/element-item.js';
import type { Item } from '../items/item.js';
import type { RepeatItem } from '../items/repeat-item.js';
import { parsePath } from './path.js';

type Namesakes = (owner: ElementItem, name: string) => readonly Item[];

/** The item at `path`, if the form has it. A repeating name with no index gives its first row. */
export function findItem(
  root: ElementItem,
  path: string,
  namesakesOf: Namesakes = formNamesakes,
): Item | undefined {
  return parsePath(path)?.reduce<Item | undefined>(
    (item, { name, index = 1 }) =>
      item instanceof ElementItem && index !== '*' ? namesakesOf(item, name)[index - 1] : undefined,
    root,
  );
}

function formNamesakes(owner: ElementItem, name: string): readonly Item[] {
  return owner.steps.named(name);
}

/** An item that a rule has made invisible is taken as it is sent. */
export function sentNamesakes(owner: ElementItem, name: string): readonly Item[] {
  if (!owner.state.ruled) return owner.steps.named(name);
  const lists = owner.steps.repeats(name);
  const isHidden = lists.some(({ ruling }) => ruling.invisible);
  const items = isHidden ? lists.flatMap(({ sent }) => sent.parts) : owner.steps.named(name);
  return items.map((item) => item.sent);
}

/** The repeat that a path with no final index stands for. */
export function findRepeat(root: ElementItem, path: string): RepeatItem | undefined {
  const [owner, step] = splitPath(root, path);
  return owner?.steps.repeat(step);
}

/** The element that the last step of a path starts from, if the form has it, and that step. */
export function splitPath(root: ElementItem, path: string): [ElementItem | undefined, string] {
  const cut = path.lastIndexOf('/');
  const owner = cut < 0 ? root : findItem(root, path.slice(0, cut));
  return [owner instanceof ElementItem ? owner : undefined, path.slice(cut + 1)];
}
