import type { Item } from '../payload/items/item.js';
import { RepeatItem } from '../payload/items/repeat-item.js';
import { addRowTo } from '../presentation/new-row.js';
import type { FormController } from './form-controller.js';

/** Adds a row to a list, or shows an item that was waiting, and puts the focus in it. */
export function add(item: Item, controller: FormController): void {
  const isList = item instanceof RepeatItem && item.particle.kind !== 'any';
  const takesRow = isList && (item.parts.length === 0 || !item.folded);
  const work = (): unknown => (takesRow ? addRowTo(item) : item.open());
  controller.focus(controller.history.record('add', item, work).item);
}

/** Takes a row or an optional item away. The focus goes to what takes its place. */
export function remove(item: Item, controller: FormController): void {
  const { parent: list } = item;
  if (list instanceof RepeatItem) {
    const index = list.parts.indexOf(item);
    controller.history.record('remove', item, () => list.removeRow(item));
    controller.focus(list.parts[index] ?? list.parts.at(-1) ?? list);
  } else {
    controller.history.record('remove', item, () => item.remove());
    controller.focus(item);
  }
}

export function move(row: Item, to: number, controller: FormController): void {
  const { parent: list } = row;
  if (list instanceof RepeatItem)
    controller.history.record('move', row, () => list.moveRow(row, to));
}
