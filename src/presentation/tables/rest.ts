import { ElementItem } from '../../payload/items/element-item.js';
import type { Item } from '../../payload/items/item.js';
import type { RowNode } from '../plan.js';

import { walkFrom } from '../walk.js';

/** What a row shows when it opens: values, and things to choose or add. */
export function restOf({ rest }: RowNode): Item[] {
  return [...walkFrom(rest)].flatMap(({ node }) => {
    if (node.kind === 'section')
      return node.hasPicker || node.picksType || hasOwnContent(node.item) ? node.item : [];
    if (node.kind === 'list') return node.rows().length === 0 ? node.item : [];
    const isValue = /^(?:field|marker|offer|blank)$/.test(node.kind);
    return isValue && 'item' in node ? node.item : [];
  });
}

export function isInRest(item: Item, { item: row, cells }: RowNode): boolean {
  const isCell = cells.some((cell) => cell?.item === item || cell?.unit?.item === item);
  return !isCell && item.ancestors.includes(row);
}

/** A row opens by itself if its cells say nothing of it, or if it cannot be finished in them. */
export function mustOpen({ cells }: RowNode, rest: readonly Item[]): boolean {
  const needsEntry = (item: Item): boolean =>
    item.required && item.active && !item.filled && !item.readOnly;
  return cells.every((cell) => !cell) || rest.some(needsEntry);
}

function hasOwnContent(item: Item): boolean {
  if (!(item instanceof ElementItem)) return false;
  return item.content.mixed === true || (item.declaration.nillable && !item.readOnly);
}
