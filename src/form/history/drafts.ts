import type { Item } from '../../payload/items/item.js';
import type { FormController } from '../form-controller.js';
import type { UnfinishedEntry } from '../live-faults.js';

/** Puts text that could not be read in a cell, with its error, or with none takes it away. */
export function showDraft(
  controller: FormController,
  cell: Item,
  draft: UnfinishedEntry | undefined,
): void {
  controller.enter(cell, () => undefined, draft);
  controller.live.leave(cell);
}

export function draftsIn(
  cells: readonly Item[],
  { live }: FormController,
): Map<Item, UnfinishedEntry> {
  const concerned = new Set(cells);
  const drafts = new Map<Item, UnfinishedEntry>();
  for (const fault of live.unfinished) {
    const draft = concerned.has(fault.item) ? live.draftOf(fault.item) : undefined;
    if (draft !== undefined && fault.code === 'unfinished')
      drafts.set(fault.item, { problem: fault.message, draft });
  }
  return drafts;
}
