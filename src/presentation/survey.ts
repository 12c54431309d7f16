import type { Translate } from '../i18n/messages.js';
import type { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import type { LayoutEntry } from '../rules/rule.js';
import { takeCensus, type Census } from './census.js';
import type { Presentation } from './plan.js';

/** From this many values on, with each list counted as one row, room matters. */
const DENSE_FROM = 50;

/** What was decided about each item when it was first seen, by question. */
export type Decisions = Map<string, WeakMap<Item, unknown>>;

export interface PlanOptions {
  readonly t: Translate;
  readonly readOnly: boolean;
  readonly presentation?: Presentation | undefined;
  readonly layoutOf?: (item: Item) => readonly LayoutEntry[] | undefined;
  /** The paths of the facts that the host wants on top. */
  readonly summary?: readonly string[] | undefined;
  /** Whether the host draws this item with a widget of its own. */
  readonly hasOwnWidget?: (item: Item) => boolean;
  /** Those of an earlier plan of the payload, so that new rules or texts do not rearrange the page. */
  readonly decisions?: Decisions;
}

/** What every pass knows of the payload as a whole. */
export class Survey {
  readonly t: Translate;
  readonly isTree: boolean;
  readonly isReading: boolean;
  /** A big form: wrappers merge, attributes wait, and sections share the width. */
  readonly isDense: boolean;
  /** Adding and removing sit in one menu for each main section, rather than in buttons. */
  readonly hasMenus: boolean;
  /** A big form that starts from nothing, and is there to be filled in. */
  readonly isNew: boolean;
  readonly #decisions: Decisions;

  constructor(
    readonly root: ElementItem,
    readonly options: PlanOptions,
  ) {
    this.t = options.t;
    this.#decisions = options.decisions ?? (new Map() as Decisions);
    this.isTree = options.presentation === 'tree';
    this.isReading = options.readOnly || root.locked;
    const { sparse } = root.state.settings;
    this.isDense = !this.isTree && (sparse || this.census(root).breadth >= DENSE_FROM);
    this.hasMenus = sparse || this.isDense;
    this.isNew = sparse && !this.isTree && !this.isReading && !root.source?.children.length;
  }

  /**
   * Decides once for each item, and gives that answer ever after. Whatever depends on values goes
   * through here, which is why the page holds still while someone types.
   */
  settle<T>(question: string, item: Item, decide: () => T): T {
    const answers = this.#decisions.get(question) ?? new WeakMap<Item, unknown>();
    this.#decisions.set(question, answers);
    if (!answers.has(item)) answers.set(item, decide());
    return answers.get(item) as T;
  }

  census(item: Item): Census {
    return this.settle('census', item, () => takeCensus(item, (part) => this.census(part)));
  }

  layoutOf(item: Item): readonly LayoutEntry[] | undefined {
    // A list shares its path with every row, and the layout is for the rows.
    return item.kind === 'group' ? this.options.layoutOf?.(item) : undefined;
  }

  /** Whether the host has said how to draw it, which no pass may overrule. */
  isHosts(item: Item): boolean {
    return item.width !== undefined || (this.options.hasOwnWidget?.(item) ?? false);
  }
}
