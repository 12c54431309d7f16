import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import { NO_RULING, type Ruling } from '../payload/items/ruling.js';
import type { Effect } from './effects.js';
import type { Rule } from './rule.js';
import { Trail } from './trail.js';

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
  /** It has read the time, so the next submit runs it again. */
  isDated = false;
  /** By path. Those of the run before stay while it runs, to be followed again. */
  readonly trails = new Map<string, Trail>();
  #abort: AbortController | undefined;

  constructor(
    readonly rule: Rule,
    readonly effect: Effect | 'check',
    readonly item: Item,
  ) {}

  /** Whether it decides what its item reads as. */
  get isProducer(): boolean {
    return this.effect === 'compute' || this.effect === 'visible';
  }

  /** The trails of the latest run. */
  get read(): Trail[] {
    return [...this.trails.values()].filter(({ turn }) => turn === this.turn);
  }

  /** The trail of a path that the present run reads. */
  trailOf(path: string): Trail {
    const trail = this.trails.get(path) ?? new Trail(this);
    this.trails.set(path, trail);
    trail.turn = this.turn;
    return trail;
  }

  /** Forgets the last run, and gives the number of the next. */
  begin(): number {
    this.#abort?.abort();
    this.#abort = this.pending = undefined;
    this.failed = false;
    return ++this.turn;
  }

  readonly signal = (): AbortSignal => (this.#abort ??= new AbortController()).signal;
}
