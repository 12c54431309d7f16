import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import { RepeatItem } from '../../payload/items/repeat-item.js';
import { computedText, optionsOf, shows, shuts } from '../effects.js';
import { Reading, textOf, type Circumstances } from '../reading.js';
import { sentAt } from '../select.js';
import type { Lock, RuleIndex } from './rule-index.js';

/** A value gets a text. A list or an optional group goes, gains one, or becomes what was sent. */
export type Move = { readonly text: string } | 'removed' | 'added' | 'asSent';

const ANY_ENTRY = '1';

export interface Setting {
  readonly index: RuleIndex;
  readonly circumstances: Circumstances;
  readonly sentFor: (item: Item) => Item | undefined;
}

/** The stored document as it would be after some edits, for asking which locks would then be open. */
export class Trial {
  /** What the locks have read so far, and so what could be changed to open them. */
  readonly keys = new Set<Item>();
  /** The locks that were found shut. */
  readonly shut = new Set<Lock>();
  /** How many items have been read, as a measure of the time spent. */
  reads = 0;
  readonly #states = new Map<Lock, { readonly isShut: boolean; readonly isFirm: boolean }>();
  readonly #computed = new Map<Item, string | undefined>();
  readonly #added = new Set<Item>();

  constructor(
    private readonly setting: Setting,
    readonly moves: ReadonlyMap<Item, Move> = new Map(),
  ) {}

  after(moves: Iterable<readonly [Item, Move]>): Trial {
    return new Trial(this.setting, new Map([...this.moves, ...moves]));
  }

  isOpen(item: Item): boolean {
    return this.setting.index.locksOn(item).every((lock) => !this.stateOf(lock).isShut);
  }

  stateOf(lock: Lock): { readonly isShut: boolean; readonly isFirm: boolean } {
    const known = this.#states.get(lock);
    if (known) return known;
    const { rule, effect, item } = lock;
    const reading = this.#reading(item);
    let isShut = effect === 'readOnly';
    try {
      isShut = effect === 'readOnly' ? shuts(rule.readOnly, reading) : !shows(rule, reading);
    } catch {
      // As in the form, a rule that cannot be decided locks, and does not hide.
    }
    const state = { isShut, isFirm: isShut && !reading.followsInput };
    this.#states.set(lock, state);
    if (isShut) this.shut.add(lock);
    return state;
  }

  /** The values that a rule offers for an item. */
  optionsFor(item: Item): string[] | undefined {
    const rule = this.setting.index.lastWith('options', item);
    try {
      return rule && optionsOf(rule, this.#reading(item)).map(({ value }) => value);
    } catch {
      return undefined;
    }
  }

  #reading(item: Item): Reading {
    const sources = {
      items: (path: string) => this.#itemsAt(item, path),
      textOf: (each: Item) => this.#textOf(each),
    };
    return new Reading(item, sources, this.setting.circumstances);
  }

  #itemsAt(from: Item, path: string): readonly Item[] {
    let move: Move | undefined;
    let added: Item | undefined;
    const found = sentAt(from, path, (item) => {
      this.reads++;
      if (item.kind !== 'repeat' && (item.kind !== 'group' || item.mandatory)) return;
      this.keys.add(item);
      move ??= this.moves.get(item);
      if (this.moves.get(item) === 'added' && path.split('/').at(-1) === item.name)
        added = item instanceof RepeatItem ? item.spare : item;
    });
    const sent = move === 'asSent' && this.setting.sentFor(from);
    if (sent) return sentAt(sent, path, () => this.reads++);
    if (added) this.#added.add(added);
    if (added) return [...new Set([...found, added])];
    return move === 'removed' ? [] : found;
  }

  #textOf(item: Item): string | undefined {
    if (this.#added.has(item)) return ANY_ENTRY;
    if (!(item instanceof NamedItem) || item.kind !== 'value') return textOf(item);
    const rule = this.setting.index.lastWith('compute', item);
    const move = this.moves.get(item);
    if (!rule) this.keys.add(item);
    if (!rule) return typeof move === 'object' ? move.text : textOf(item);
    if (this.#computed.has(item)) return this.#computed.get(item);
    // The stored text stands while it is worked out, which ends a cycle, and if it cannot be.
    this.#computed.set(item, textOf(item));
    try {
      if ((item.access?.own ?? 'write') === 'write' && (item.parent?.active ?? true))
        this.#computed.set(item, computedText(rule, item, this.#reading(item)));
    } catch {
      // A failure is reported where the sent document is judged.
    }
    return this.#computed.get(item);
  }
}
