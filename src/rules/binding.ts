import type { Fault } from '../payload/fault.js';
import type { Item } from '../payload/items/item.js';
import { NO_RULING, type Ruling } from '../payload/ruling.js';
import type { Effect } from './effects.js';
import { textOf } from './reading.js';
import type { Rule } from './rule.js';
import { sentAt } from './select.js';

/** One effect, or the checks, of one rule on one item, with what it read when it last ran. */
export class Binding {
  ruling: Ruling = NO_RULING;
  faults: readonly Fault[] = [];
  /** The answer that an asynchronous check is waiting for. */
  pending: Promise<void> | undefined;
  /** Counts the runs. An answer to any but the latest is dropped. */
  turn = 0;
  /** Its check failed to run, so the next submit tries it again. */
  failed = false;
  readonly watched = new Set<Item>();
  readonly #seen = new Map<string, string>();
  #abort: AbortController | undefined;

  constructor(
    readonly rule: Rule,
    readonly effect: Effect | 'check',
    readonly item: Item,
  ) {}

  /** Forgets the last run, and gives the number of the next. */
  begin(): number {
    this.#seen.clear();
    this.#abort?.abort();
    this.#abort = this.pending = undefined;
    this.failed = false;
    return ++this.turn;
  }

  readonly signal = (): AbortSignal => (this.#abort ??= new AbortController()).signal;

  note(path: string, items: readonly Item[]): void {
    this.#seen.set(path, signatureOf(items));
  }

  /** Whether anything that it read now reads otherwise. `meet` hears of the items on the way. */
  isOutdated(meet: (item: Item) => void): boolean {
    return [...this.#seen].some(
      ([path, seen]) => signatureOf(sentAt(this.item, path, meet)) !== seen,
    );
  }
}

function signatureOf(items: readonly Item[]): string {
  return JSON.stringify(items.map((item) => textOf(item) ?? (item.active && item.filled)));
}
