import { DocumentError } from '../xml/document-error.js';
import { pastLimit, type Limits } from '../xml/limits.js';
import type { Components } from '../xsd/schema.js';
import type { ItemAccess } from './access/item-access.js';
import type { PathTest } from './paths/path.js';

export interface Settings {
  readonly schema: Components;
  readonly limits: Limits;
  readonly isReadOnly: PathTest | undefined;
  readonly isHidden: PathTest | undefined;
  /** The paths behind those two tests, so that a misspelt one can be reported. */
  readonly listed: Readonly<Record<'readOnly' | 'hidden', readonly string[]>>;
  readonly access: ItemAccess | undefined;
  /** The schema is too big to show whole, so absent optional items wait behind "Add field". */
  readonly sparse: boolean;
}

/**
 * `rows` is a change of one list that only paths through that list can see. `layout` may move any
 * item, and `view` leaves the XML as it is.
 */
export type Change = 'value' | 'rows' | 'layout' | 'view';

export class Listeners<Event = void> {
  readonly #listeners = new Set<(event: Event) => void>();

  readonly subscribe = (listener: (event: Event) => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  emit(event: Event): void {
    for (const listener of [...this.#listeners]) listener(event);
  }
}

export type Edit<Item> = readonly [item: Item, change: Change];

/** What all the items of one payload share. */
export class DocumentState<Item> {
  /** Counts the changes that can move an item to another path. */
  layout = 0;
  /** The `layout` after the last switch of a branch or a type, which can change items far inside. */
  switchedAt = 0;
  /** Counts the edits. */
  edits = 0;
  /** Whether values that go without saying are also written into elements that were loaded. */
  settled = false;
  /** Whether a rule has changed what is written. */
  ruled = false;
  /** Lets the rules catch up with an edit before anyone else hears of it. */
  reactToEdits: ((edits: readonly Edit<Item>[]) => void) | undefined;
  readonly layoutChanges = new Listeners();
  readonly itemEdits = new Listeners<Item>();
  #items = 0;

  constructor(readonly settings: Settings) {}

  /** Makes many edits, and lets the rules catch up once at the end rather than after each. */
  inOneGo<T>(work: () => T): T {
    const { reactToEdits } = this;
    const all: Edit<Item>[] = [];
    this.reactToEdits = (edits) => all.push(...edits);
    try {
      return work();
    } finally {
      this.reactToEdits = reactToEdits;
      reactToEdits?.(all);
    }
  }

  nextId(): string {
    const { limits } = this.settings;
    if (++this.#items <= limits.maxItems) return `n${this.#items}`;
    const reason = pastLimit('The form has more items', 'maxItems', limits);
    throw new DocumentError('limit', reason, { location: 'payload' });
  }
}
