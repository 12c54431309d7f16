import type { Item } from '../../payload/items/item.js';
import type { RowNode } from '../plan.js';
import { hasControls } from '../shown-parts.js';
import { walkFrom } from '../walk.js';

/** What a row shows when it opens: values, and things to choose or add. */
export function restOf({ rest }: RowNode): Item[] {
  return [...walkFrom(rest)].flatMap(({ node }) => {
    if (node.kind === 'section') return node.hasPicker || hasControls(node.item) ? node.item : [];
    if (node.kind === 'list') return node.rows().length === 0 ? node.item : [];
    const isValue = /^(?:field|marker|offer|blank)$/.test(node.kind);
    return isValue && 'item' in node ? node.item : [];
  });
}

export function isInRest(item: Item, { item: row, cells }: RowNode): boolean {
  const isCell = cells.some((cell) => cell?.item === item || cell?.unit?.item === item);
  return !isCell && item.ancestors.includes(row);
}

/** Whether the person has yet to give it, and cannot finish without. */
export function needsEntry(item: Item): boolean {
  return item.required && item.active && !item.filled && !item.readOnly;
}
