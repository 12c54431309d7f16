import type { Edit } from '../payload/document-state.js';
import type { ElementItem } from '../payload/items/element-item.js';
import type { Item } from '../payload/items/item.js';
import { NO_RULING, type Ruling } from '../payload/items/ruling.js';
import { Binding } from './binding.js';
import { unavailable } from './checks.js';
import { effectsOf, nameOf } from './define-rules.js';
import { Dependencies } from './dependencies.js';
import { fallbackOf, rulingOf } from './effects.js';
import { LiveChecks } from './live-checks.js';
import { Reading, Undecided, type Circumstances } from './reading.js';
import type { Failure } from './failure.js';
import type { Rule } from './rule.js';
import { sentAt, standInsFor, targetsOf } from './select.js';
import type { Trail } from './trail.js';
import type { Work } from '../xml/slices.js';

export interface Host {
  readonly circumstances: Circumstances;
  readonly report: (failure: Failure) => void;
  /** Throws for a path that the schema lacks. */
  readonly checkPath: (rule: Rule, path: string) => void;
}

/** Stops a loop that no chain of reads shows, such as one through whether a group is there. */
const MOST_RUNS_PER_EDIT = 50;

class Cycle extends Error {}

/**
 * Keeps the rules that do not wait for an outcome in step with a payload. Each binding notes what
 * it reads, and runs again only when that has changed. Reading an item first runs the waiting rules
 * that decide its value, so none ever sees a stale one.
 */
export class Engine {
  readonly checks = new LiveChecks((binding, cause) => this.#report(binding, cause, true));
  /** The items whose computed value the last edit has changed. */
  recomputed: Item[] = [];
  readonly #byRule = new Map<Rule, Map<Item, Binding[]>>();
  readonly #dependencies = new Dependencies();
  /** `true` must run; `false` must run if what it read has changed. */
  readonly #waiting = new Map<Binding, boolean>();
  readonly #running: Binding[] = [];
  readonly #runs = new Map<Binding, number>();
  readonly #broken = new Set<Rule>();
  /** Counts the changes after which a path may lead to other items. */
  #shape = 0;
  /** An item has been hidden or shown, so other stand-ins are sent. */
  #hasNewStandIns = false;

  constructor(
    private readonly root: ElementItem,
    rules: readonly Rule[],
    private readonly host: Host,
  ) {
    for (const rule of rules) this.#byRule.set(rule, new Map());
  }

  /** Runs the rules for the first time. */
  *starting(): Work<void> {
    if (this.#byRule.size === 0) return;
    this.root.state.reactToEdits = (edits) => {
      this.recomputed = [];
      this.#react(edits);
    };
    for (const rule of this.#byRule.keys()) yield this.#bind(rule, false);
    // A total would otherwise work out all its rows in one step.
    const byReach = [...this.#byRule.values()].sort((a, b) => b.size - a.size);
    for (const bound of byReach)
      for (const bindings of bound.values()) yield bindings.forEach((each) => this.#run(each));
    this.#flush();
  }

  /** The items that any rule is about. */
  get ruled(): Item[] {
    return this.#dependencies.items;
  }

  /** The items that a rule computes, or has made invisible. */
  get governed(): Item[] {
    return this.ruled.filter((item) => this.#dependencies.producersOf(item).length > 0);
  }

  /** What the rules that lock an item have read. */
  keysOf(item: Item): Item[] {
    return [item, ...item.ancestors]
      .flatMap((each) => this.#dependencies.on(each))
      .flatMap(({ ruling, read }) => (ruling.readOnly ? read : []))
      .flatMap(({ end }) => end?.items ?? []);
  }

  /** Runs again what could not run or has read the time, and waits for the latest answer to each. */
  async settle(): Promise<void> {
    for (const binding of this.#dependencies.all)
      if (binding.failed || binding.isDated) this.#waiting.set(binding, true);
    this.#flush();
    for (;;) {
      const pending = this.#dependencies.all.flatMap((binding) => binding.pending ?? []);
      if (pending.length === 0) return;
      // A check that an edit has overtaken may never answer, so an edit ends the wait too.
      await new Promise((resolve) => {
        const stop = this.root.state.itemEdits.subscribe(resolve);
        void Promise.all(pending).then(resolve).finally(stop);
      });
    }
  }

  /** Calls off the checks that are still running, for a payload that nobody will look at again. */
  abandon(): void {
    for (const binding of this.#dependencies.all) if (binding.pending) binding.begin();
  }

  dispose(): void {
    this.root.state.reactToEdits = undefined;
    for (const binding of this.#dependencies.all) this.#drop(binding);
  }

  #react(edits: readonly Edit<Item>[]): void {
    this.checks.outdate();
    const reshaping = edits.filter(([, change]) => change !== 'value');
    if (reshaping.length > 0) {
      this.#shape++;
      const wakesAll = reshaping.some(([, change]) => change !== 'rows');
      for (const rule of this.#byRule.keys()) this.#bind(rule, wakesAll);
    }
    for (const [item, change] of edits)
      if (change === 'value' || change === 'rows') this.#wake(item);
    this.#flush();
  }

  #bind(rule: Rule, wakesAll: boolean): void {
    const bound = this.#byRule.get(rule) ?? new Map<Item, Binding[]>();
    // An invisible value is still computed.
    const standIns = new Set(rule.compute === undefined ? [] : standInsFor(this.root, rule));
    const targets = new Set([...targetsOf(this.root, rule), ...standIns]);
    for (const [item, bindings] of bound) {
      const isGone = !targets.has(item);
      for (const each of bindings) {
        if (isGone) this.#drop(each);
        else if (wakesAll) this.#waiting.set(each, this.#waiting.get(each) ?? false);
      }
      if (isGone) bound.delete(item);
    }
    const effects = effectsOf(rule);
    for (const item of targets) {
      if (bound.has(item)) continue;
      const own = standIns.has(item) ? (['compute'] as const) : effects;
      const bindings = own.map((effect) => new Binding(rule, effect, item));
      bound.set(item, bindings);
      for (const each of bindings) {
        this.#dependencies.add(each);
        this.#waiting.set(each, true);
      }
    }
  }

  #bindStandIns(): void {
    this.#hasNewStandIns = false;
    for (const rule of this.#byRule.keys()) if (rule.compute !== undefined) this.#bind(rule, false);
  }

  #drop(binding: Binding): void {
    binding.begin();
    this.#dropUnread(binding);
    this.#waiting.delete(binding);
    this.checks.record(binding, []);
    this.#dependencies.remove(binding);
    this.#apply(binding.item);
  }

  #dropUnread({ trails, turn }: Binding): void {
    for (const [path, trail] of trails) {
      if (trail.turn === turn) continue;
      this.#dependencies.unwatch(trail);
      trails.delete(path);
    }
  }

  #wake(item: Item): void {
    for (const binding of this.#dependencies.readersOf(item)) {
      if (!this.#waiting.has(binding) && !this.#running.includes(binding))
        this.#waiting.set(binding, false);
    }
  }

  #flush(): void {
    do {
      for (const binding of this.#waiting.keys()) this.#run(binding);
      if (this.#hasNewStandIns) this.#bindStandIns();
    } while (this.#waiting.size > 0);
    this.#runs.clear();
  }

  #isOutdated(binding: Binding): boolean {
    return [...binding.trails].some(
      ([path, trail]) => trail.wasRead && trail.differs(this.#follow(trail, path)),
    );
  }

  /** A long trail, such as that of a total, is walked again only if it may now lead elsewhere. */
  #follow(trail: Trail, path: string): readonly Item[] {
    const { reader, met, end } = trail;
    if (end?.shape === this.#shape && met.size > this.#waiting.size) {
      for (const bindings of [[...this.#running], this.#waiting.keys()])
        for (const each of bindings)
          if (each.isProducer && met.has(each.item)) this.#runFor(reader, each);
      if (end.shape === this.#shape) return end.items;
    }
    const items = this.#dependencies.retrace(trail, (meet) =>
      sentAt(reader.item, path, (item) => {
        for (const each of this.#dependencies.producersOf(item)) this.#runFor(reader, each);
        meet(item);
      }),
    );
    trail.end = { items, shape: this.#shape };
    return items;
  }

  #runFor(reader: Binding, producer: Binding): void {
    if (this.#broken.has(producer.rule)) return;
    if (this.#running.includes(producer))
      this.#breakCycle(this.#running.slice(this.#running.indexOf(producer)));
    this.#run(producer);
    const loop = !this.#broken.has(reader.rule) && this.#dependencies.chain(producer, reader);
    if (loop) this.#breakCycle(loop);
  }

  #breakCycle(bindings: readonly Binding[]): never {
    const names = [...bindings, ...bindings.slice(0, 1)].map(({ rule }) => `"${nameOf(rule)}"`);
    for (const { rule } of bindings) this.#broken.add(rule);
    for (const each of bindings) if (!this.#running.includes(each)) this.#waiting.set(each, true);
    if (bindings[0]) this.#report(bindings[0], `it is in a cycle: ${names.join(' reads ')}`);
    throw new Cycle();
  }

  #run(binding: Binding): void {
    const must = this.#waiting.get(binding);
    if (!this.#waiting.delete(binding)) return;
    const { rule, effect, item } = binding;
    this.#running.push(binding);
    try {
      if (!must && !this.#isOutdated(binding)) return;
      this.#runs.set(binding, (this.#runs.get(binding) ?? 0) + 1);
      if ((this.#runs.get(binding) ?? 0) > MOST_RUNS_PER_EDIT) this.#breakCycle([binding]);
      const reading = this.#reading(binding, binding.begin());
      if (effect === 'check') this.checks.run(binding, reading);
      else
        binding.ruling = this.#broken.has(rule) ? NO_RULING : rulingOf(rule, effect, item, reading);
      if (this.#broken.has(rule)) binding.ruling = NO_RULING;
      binding.isDated = reading.isUnforeseen && !item.state.settings.isWhole && effect === 'check';
    } catch (error) {
      const isFault = !(error instanceof Undecided);
      if (isFault && !(error instanceof Cycle)) this.#report(binding, error);
      binding.ruling = fallbackOf(effect, !isFault);
      if (effect === 'check')
        this.checks.record(binding, isFault ? [unavailable(item)] : [], isFault);
    } finally {
      this.#running.pop();
      this.#dropUnread(binding);
    }
    this.#apply(item);
  }

  #reading(binding: Binding, turn: number): Reading {
    const items = (path: string): readonly Item[] => {
      const trail = binding.turn === turn ? binding.trailOf(path) : undefined;
      const found = trail ? this.#follow(trail, path) : sentAt(binding.item, path, () => undefined);
      if (found.length === 0) this.host.checkPath(binding.rule, path);
      trail?.note(found);
      return found;
    };
    return new Reading(binding.item, { items, signal: binding.signal }, this.host.circumstances);
  }

  #report({ rule, effect, item }: Binding, cause: unknown, isLate = false): void {
    this.host.report({ rule, effects: [effect], item, cause, isLate });
  }

  #apply(item: Item): void {
    this.checks.outdate();
    const before = item.ruling;
    const ruling = this.#dependencies
      .on(item)
      .reduce<Ruling>((all, each) => ({ ...all, ...each.ruling }), {});
    if (JSON.stringify(ruling) === JSON.stringify(before)) return;
    item.rule(ruling);
    if (ruling.computed !== before.computed) this.recomputed.push(item);
    if (ruling.invisible !== before.invisible) {
      this.#shape++;
      this.#hasNewStandIns = true;
    }
    if (ruling.computed !== before.computed || ruling.invisible !== before.invisible)
      this.#wake(item);
  }
}
