import { DocumentError } from '../xml/document-error.js';
import { pastLimit, type Limits } from '../xml/limits.js';
import type { Components } from '../xsd/schema.js';
import type { ItemAccess } from './access/item-access.js';
import type { PathTest } from './paths/path.js';
import type { EarlierVersion } from './versions/earlier-version.js';

export interface Settings {
  readonly schema: Components;
  readonly limits: Limits;
  readonly isReadOnly: PathTest | undefined;
  readonly isHidden: PathTest | undefined;
  /** The paths behind those two tests, so that a misspelt one can be reported. */
  readonly listed: Readonly<Record<'readOnly' | 'hidden', readonly string[]>>;
  readonly access: ItemAccess | undefined;
  /** The document still holds what `access` withholds, as it does on the server. */
  readonly isWhole: boolean;
  /** The schema is too big to show whole, so absent optional items wait behind "Add field". */
  readonly sparse: boolean;
}

/**
 * `rows` is a change of one list that only paths through that list can see. `layout` may move any
 * item, and `view` leaves the XML as it is.
 */
export type Change = 'value' | 'rows' | 'layout' | 'view';

export function movesItems(change: Change): boolean {
  return change === 'layout' || change === 'rows';
}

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
  #held: Edit<Item>[] | undefined;

  constructor(
    readonly settings: Settings,
    /** The payload as the task arrived. Where that is unknown, it is the loaded one. */
    public arrival: EarlierVersion,
  ) {}

  announce(edit: Edit<Item>): void {
    if (this.#held) this.#held.push(edit);
    else this.#tell([edit]);
  }

  /** Makes many edits. The rules catch up, and others hear of them, once at the end. */
  inOneGo<T>(work: () => T): T {
    if (this.#held) return work();
    const edits: Edit<Item>[] = (this.#held = []);
    try {
      return work();
    } finally {
      this.#held = undefined;
      this.#tell(edits);
    }
  }

  #tell(edits: readonly Edit<Item>[]): void {
    this.reactToEdits?.(edits);
    if (edits.some(([, change]) => movesItems(change))) this.layoutChanges.emit();
    const edited = edits.flatMap(([item, change]) => (change === 'view' ? [] : [item]));
    for (const item of new Set(edited)) this.itemEdits.emit(item);
  }

  nextNumber(): number {
    const { limits } = this.settings;
    if (++this.#items <= limits.maxItems) return this.#items;
    const reason = pastLimit('The form has more items', 'maxItems', limits);
    throw new DocumentError('limit', reason, { location: 'payload' });
  }
}
