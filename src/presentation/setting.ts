import type { Item } from '../payload/items/item.js';
import type { PlanNode, RowPlace } from './plan.js';
import type { Survey } from './survey.js';

/** Where on the page an item is being planned. */
export interface Setting {
  readonly survey: Survey;
  /** Plans any item. Passes reach each other through this alone. */
  readonly plan: (item: Item, setting: Setting) => PlanNode[];
  /** How many titles lie around it. */
  readonly depth: number;
  /** No major section lies around it. */
  readonly isTop: boolean;
  readonly isLeftOut?: boolean;
  /** A fold lies around it, so nothing in it waits for a second click. */
  readonly isInFold?: boolean;
  /** What is drawn elsewhere: with all that is in it, as a cell with its unit only, or as one without. */
  readonly taken: ReadonlyMap<Item, 'whole' | 'cell' | 'tagged'>;
  /** The label of the wrappers that have merged into what they hold. */
  readonly prefix?: string | undefined;
  /** The title of the minor section around it. */
  readonly within?: string | undefined;
  /** That title is not on the page, so what is inside must say it. */
  readonly isWithinUnsaid?: boolean;
  /** The item that the title around it already names. */
  readonly titled?: Item | undefined;
  /** For a row: its label and its buttons. */
  readonly label?: string | undefined;
  readonly place?: RowPlace | undefined;
}

/** The setting of an item's parts, which take nothing from its role as a row. */
export function inside(setting: Setting, changes: Partial<Setting> = {}): Setting {
  return { ...setting, label: undefined, place: undefined, ...changes };
}

/** Those of the taken items that lie in this one. */
export function takenFrom(item: Item, { taken }: Setting): Item[] {
  return [...taken.keys()].filter((each) => each.ancestors.includes(item));
}
