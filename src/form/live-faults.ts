import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import { isWarning, type Judge, type Verdict } from '../rules/judge.js';
import { isFarReaching, isPremature, isUnfilled } from './fault-timing.js';
import type { FieldStates } from './field-states.js';

export interface UnfinishedEntry {
  readonly problem: string;
  readonly draft: string | undefined;
}

/** Decides, between submits, which faults are shown: none too early, and none once it is mended. */
export class LiveFaults {
  #notices = new Map<Item, Fault>();
  /** A field that was blank when its turn began, and so cannot be expected to be right yet. */
  #beingFilled: Item | undefined;
  readonly #restarts = new WeakMap<Item, number>();
  #entering: Item | undefined;
  readonly #unfinished = new Map<Item, Fault & { readonly draft: string | undefined }>();

  constructor(
    private readonly fields: FieldStates,
    private readonly judge: () => Judge,
  ) {}

  /** Warnings, and faults that do not block. */
  get notices(): ReadonlyMap<Item, Fault> {
    return this.#notices;
  }

  /** Entries that a widget holds but could not hand over, such as half a date. */
  get unfinished(): Fault[] {
    return [...this.#unfinished.values()].filter(({ item }) => item.visible && !item.readOnly);
  }

  /** Shows what is wrong with the payload as it stands, but not what is merely not filled in. */
  start(): void {
    const { errors } = this.judge().options.readOnly
      ? this.adopt({ errors: [], warnings: [], notices: [] })
      : this.review();
    const found = new Map(errors.map((fault) => [fault.item, fault]));
    for (const { item, submitReads, code } of this.fields.errors) {
      const isAboutSubmit = submitReads ?? code === 'service';
      if (!isAboutSubmit || this.judge().options.readOnly) this.fields.show(item, found.get(item));
    }
    for (const fault of errors) if (!this.#waits(fault)) this.fields.show(fault.item, fault);
  }

  review(): Verdict {
    return this.adopt(this.judge().verdict(this.unfinished));
  }

  adopt(verdict: Verdict): Verdict {
    const isNew = !this.judge().payload.root.source;
    const told = [
      ...verdict.warnings,
      ...verdict.notices.filter((fault) => !(isNew && isUnfilled(fault))),
    ];
    const concerned = [...this.#notices.keys(), ...told.map(({ item }) => item)];
    this.#notices = new Map(told.map((fault) => [fault.item, fault]));
    if (concerned.length > 0) this.fields.announce(concerned.map(({ id }) => id));
    return verdict;
  }

  draftOf(item: Item): string | undefined {
    return this.#unfinished.get(item)?.draft;
  }

  /** How often the item's widget had to start anew, to be rid of a half-typed entry. */
  restartsOf(item: Item): number {
    return this.#restarts.get(item) ?? 0;
  }

  duringEntry(item: Item, entry: UnfinishedEntry | undefined, edit: () => void): void {
    if (!item.value) this.#beingFilled = item;
    if (entry)
      this.#unfinished.set(item, {
        code: 'unfinished',
        message: entry.problem,
        draft: entry.draft,
        item,
      });
    else this.#unfinished.delete(item);
    this.#entering = item;
    try {
      edit();
    } finally {
      this.#entering = undefined;
    }
  }

  afterEdit(item: Item): void {
    // A value that comes from elsewhere, such as a search field, replaces what was half typed.
    if (this.#entering !== item && this.#unfinished.delete(item))
      this.#restarts.set(item, this.restartsOf(item) + 1);
    const line = [item, ...item.ancestors];
    const shown = this.fields.errors;
    const concerns = (each: Item): boolean => line.includes(each) || each.ancestors.includes(item);
    const isFar =
      shown.some(isFarReaching) ||
      [...this.#notices.values()].some(
        (fault) => !isWarning(fault) && (item.kind !== 'value' || fault.item === item),
      );
    const all = isFar
      ? new Map(this.review().errors.map((fault) => [fault.item, fault]))
      : undefined;
    const errorOf = (each: Item): Fault | undefined => (all ? all.get(each) : this.#errorOf(each));
    for (const fault of shown) {
      const isAboutSubmit = fault.submitReads || fault.code === 'service';
      if (
        !isAboutSubmit ||
        concerns(fault.item) ||
        fault.submitReads?.has(item) ||
        !fault.item.visible
      )
        this.fields.show(fault.item, errorOf(fault.item));
    }
    const fault = errorOf(item);
    if (fault && !this.#waits(fault)) this.fields.show(item, fault);
    for (const computed of this.judge().engine.recomputed) {
      const own = errorOf(computed);
      if (own && !isUnfilled(own)) this.fields.show(computed, own);
    }
    this.showRuleFaults();
  }

  leave(item: Item): void {
    if (this.#beingFilled === item) this.#beingFilled = undefined;
    if (!this.fields.isEdited(item)) return;
    this.fields.record(item, 'blur');
    const shown = this.fields.errorOf(item);
    if (!shown || shown.code === 'unfinished') this.fields.show(item, this.#errorOf(item));
    this.showRuleFaults();
  }

  /** A widget that leaves the page takes its half-typed entry with it, unless it left a draft. */
  forget(item: Item): void {
    if (this.draftOf(item) === undefined && this.#unfinished.delete(item))
      this.fields.show(item, this.#errorOf(item));
  }

  /** A rule's check can fail, or answer late, at another item than the one that was edited. */
  showRuleFaults(): void {
    const judge = this.judge();
    const faults = judge.engine.checks.faults.filter(({ item }) => item !== this.#beingFilled);
    for (const fault of faults) {
      if (judge.blocks(fault) && !this.fields.errorOf(fault.item))
        this.fields.show(fault.item, fault);
    }
    const kept = [...this.#notices.values()].filter(({ code }) => code !== 'rule');
    const told = faults.filter((fault) => !judge.blocks(fault));
    if (told.length > 0 || kept.length < this.#notices.size)
      this.adopt({ errors: [], warnings: told, notices: kept });
  }

  #waits(fault: Fault): boolean {
    if (isUnfilled(fault) || fault.code === 'unfinished') return true;
    return isPremature(fault) && fault.item === this.#beingFilled;
  }

  #errorOf(item: Item): Fault | undefined {
    const fault =
      (item.visible ? this.#unfinished.get(item) : undefined) ?? this.judge().faultOf(item);
    return fault && this.judge().blocks(fault) ? fault : undefined;
  }
}
