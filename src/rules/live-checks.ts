import { Listeners } from '../payload/document-state.js';
import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import type { Binding } from './binding.js';
import { runChecks, unavailable } from './checks.js';
import { Undecided, type Reading } from './reading.js';

/** The latest answer of each check that follows the edits. */
export class LiveChecks {
  /** Fires when a check has answered late. */
  readonly answers = new Listeners();
  readonly #failing = new Set<Binding>();
  #byItem: Map<Item, Fault[]> | undefined;

  constructor(private readonly onRejection: (binding: Binding, cause: unknown) => void) {}

  get faults(): Fault[] {
    return [...this.#failing].flatMap(({ item, faults }) => (item.invisible ? [] : faults));
  }

  faultsAt(item: Item): Fault[] {
    if (!this.#byItem) {
      this.#byItem = new Map();
      for (const fault of this.faults)
        this.#byItem.set(fault.item, [...this.faultsAt(fault.item), fault]);
    }
    return this.#byItem.get(item) ?? [];
  }

  /** For a change that may have hidden or shown an item. */
  outdate(): void {
    this.#byItem = undefined;
  }

  run(binding: Binding, reading: Reading): void {
    const { turn, rule, item } = binding;
    const result = runChecks(rule, item, reading);
    this.record(binding, Array.isArray(result) ? result : []);
    if (Array.isArray(result)) return;
    const answer = (faults: Fault[], failed = false): void => {
      if (binding.turn !== turn) return;
      binding.pending = undefined;
      this.record(binding, faults, failed);
      this.answers.emit();
    };
    binding.pending = result.then(answer, (error) => {
      if (error instanceof Undecided) return answer([]);
      if (binding.turn === turn) this.onRejection(binding, error);
      answer([unavailable(item)], true);
    });
  }

  record(binding: Binding, faults: readonly Fault[], failed = false): void {
    Object.assign(binding, { faults, failed });
    this.outdate();
    if (faults.length > 0) this.#failing.add(binding);
    else this.#failing.delete(binding);
  }
}
