import { shared } from '../copies/shared.js';
import type { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';

/** A form that is on the page, as `human-task-form/testing` needs to know it. That has no React. */
export interface ShownForm {
  /** Begins the id of each of its controls and labels. */
  readonly idPrefix: string;
  readonly root: ElementItem;
  readonly locale: string;
  readonly readOnly: boolean;
  /** Opens each section, tab and page on the way to an item, and gives it the focus. */
  readonly focus: (item: Item) => void;
}

export const shownForms = shared('shownForms', new Set<ShownForm>());
