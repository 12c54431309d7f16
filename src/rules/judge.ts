import { Listeners } from '../payload/document-state.js';
import { isBlocking, type Fault } from '../payload/faults/fault.js';
import { inFormOrder } from '../payload/faults/find-faults.js';
import type { Item } from '../payload/items/item.js';
import { pathTest } from '../payload/paths/path.js';
import type { OpenPayload } from '../payload/payload.js';
import { runChecks, unavailable } from './checks.js';
import { effectsOf, isAboutSubmission, isFor } from './define-rules.js';
import { surelyHolds } from './effects.js';
import { Engine } from './engine.js';
import { faultsBeyondSchema, lackOf, ownFault } from './item-faults.js';
import {
  checkRulePath,
  faultInLayout,
  faultInPaths,
  faultsInListedPaths,
  faultsInSummary,
} from './missing-paths.js';
import { describeFailure, type Failure } from './failure.js';
import { Reading, Undecided, type Circumstances } from './reading.js';
import { setsFor } from './rule-sets.js';
import type { LayoutEntry, Rule, RuleSet } from './rule.js';
import { sentAt, targetsOf } from './select.js';
import { inOneSlice, inSlices, type Work } from '../xml/slices.js';

export interface JudgeOptions extends Circumstances {
  readonly rules?: RuleSet | readonly RuleSet[] | undefined;
  /** Makes every fault block, even one that the person cannot mend. */
  readonly strict?: boolean | undefined;
  /** The payload is only being looked at: nothing is computed or checked. */
  readonly readOnly?: boolean | undefined;
  /** The payload is only being compared: nothing is checked. */
  readonly unchecked?: boolean | undefined;
  /** Nobody edits the payload, so long work can pause for others. The caller starts the engine. */
  readonly isSliced?: boolean | undefined;
  readonly onFailure?: ((failure: Failure) => void) | undefined;
}

/** At most one fault of each kind for each item, in the form's order. */
export interface Verdict {
  readonly errors: readonly Fault[];
  readonly warnings: readonly Fault[];
  readonly notices: readonly Fault[];
}

/** Applies the rules to one payload, and says what stands between it and an outcome. */
export class Judge {
  /** Faults in the rules themselves, each naming its rule. */
  readonly problems: string[] = [];
  readonly problemsChange = new Listeners();
  readonly engine: Engine;
  /** The paths of the facts that the host wants on top of the page. */
  readonly summary: readonly string[] | undefined;
  readonly #atSubmission: readonly Rule[];
  readonly #layouts: readonly [(path: string) => boolean, readonly LayoutEntry[]][];
  readonly #builtInChecks: boolean;

  constructor(
    readonly payload: OpenPayload,
    readonly options: JudgeOptions,
  ) {
    const { root } = payload;
    const sets = setsFor(options.rules, options.task);
    const rules = sets
      .flatMap((set) => set.rules ?? [])
      .filter((rule) => {
        const fault = faultInPaths(root, rule);
        if (fault && !rule.ifPresent)
          this.#report({ rule, effects: effectsOf(rule), cause: fault });
        return !fault;
      });
    const layouts = sets.flatMap((set) => Object.entries(set.layout ?? {}));
    this.summary = sets.findLast((set) => set.summary)?.summary;
    this.problems.push(
      ...faultsInSummary(root, this.summary),
      ...faultsInListedPaths(root),
      ...layouts.flatMap(([path, entries]) => faultInLayout(root, path, entries) ?? []),
    );
    this.#layouts = layouts.map(([path, entries]) => [pathTest([path]), entries]);
    this.#builtInChecks =
      sets.findLast((set) => set.builtInChecks !== undefined)?.builtInChecks ?? true;

    this.#atSubmission = rules.filter(isAboutSubmission);
    const idle = {
      ...(options.readOnly && { compute: undefined }),
      ...((options.readOnly || options.unchecked) && { check: undefined, is: undefined }),
    };
    const live = rules
      .filter((rule) => !isAboutSubmission(rule))
      .map((rule) => ({ ...rule, ...idle }));
    this.engine = new Engine(root, live, {
      circumstances: options,
      report: (failure) => this.#report(failure),
      checkPath: (rule, path) => checkRulePath(root, rule, path),
    });
    if (!options.isSliced) inOneSlice(this.engine.starting());
  }

  layoutOf(item: Item): readonly LayoutEntry[] | undefined {
    return this.#layouts.findLast(([isAt]) => isAt(item.path))?.[1];
  }

  blocks(fault: Fault): boolean {
    return !isWarning(fault) && (this.options.strict === true || isBlocking(fault));
  }

  /** The first fault of one item, found without going through the payload. */
  faultOf(item: Item): Fault | undefined {
    const found = this.engine.checks.faultsAt(item);
    return (
      ownFault(item, this.#builtInChecks) ?? found.find((fault) => !isWarning(fault)) ?? found[0]
    );
  }

  /** What is known now. `first` are faults that only the caller can know. */
  verdict(first: readonly Fault[] = [], last: readonly Fault[] = []): Verdict {
    return inOneSlice(this.#judging(first, last));
  }

  *#judging(first: readonly Fault[], last: readonly Fault[]): Work<Verdict> {
    const ofSchema = yield* this.payload.findingFaults();
    const beyond = yield* faultsBeyondSchema(this.payload.root, this.#builtInChecks);
    return this.#sort([...first, ...ofSchema, ...beyond, ...this.engine.checks.faults, ...last]);
  }

  skipsChecks(outcome: string | undefined): boolean {
    return this.#atSubmission.some((rule) => rule.skipChecks && isFor(rule, outcome));
  }

  /** Waits for every check, and starts over if the payload is edited meanwhile. */
  async verdictFor(
    outcome: string | undefined,
    first: () => readonly Fault[] = () => [],
  ): Promise<Verdict> {
    const { state } = this.payload.root;
    const skips = this.skipsChecks(outcome);
    const rules = this.#atSubmission.filter(
      (rule) => isFor(rule, outcome) || (!skips && rule.outcome === undefined),
    );
    for (;;) {
      const { edits } = state;
      if (!skips) await this.engine.settle();
      const found = (await Promise.all(rules.map((rule) => this.#atOutcome(rule, outcome)))).flat();
      if (state.edits !== edits) continue;
      if (!skips) return this.#pace(this.#judging(first(), found));
      const unwritable =
        edits > 0 ? this.payload.faults().filter(({ code }) => code === 'character') : [];
      return this.#sort([...first(), ...unwritable, ...found]);
    }
  }

  #pace<T>(work: Work<T>): T | Promise<T> {
    return this.options.isSliced ? inSlices(work) : inOneSlice(work);
  }

  async #atOutcome(rule: Rule, outcome: string | undefined): Promise<Fault[]> {
    const { root } = this.payload;
    const reads = new Set<Item>();
    const results = targetsOf(root, rule).map(async (item) => {
      const items = (path: string): readonly Item[] => {
        checkRulePath(root, rule, path);
        return sentAt(item, path, (each) => reads.add(each));
      };
      const reading = new Reading(item, { items, outcome }, this.options);
      const fail = (cause: unknown, isLate: boolean): Fault[] => {
        if (cause instanceof Undecided) return [];
        this.#report({ rule, effects: ['check'], item, cause, isLate });
        return [unavailable(item)];
      };
      let answer: Fault[] | Promise<Fault[]>;
      try {
        const isRequired = surelyHolds(rule.required, reading) && !reading.isStale;
        const lack = isRequired ? lackOf(item, true) : undefined;
        answer = lack ? [lack] : item.invisible ? [] : runChecks(rule, item, reading);
      } catch (error) {
        return fail(error, false);
      }
      return Promise.resolve(answer).catch((error) => fail(error, true));
    });
    return (await Promise.all(results)).flat().map((fault) => ({ ...fault, submitReads: reads }));
  }

  #sort(faults: readonly Fault[]): Verdict {
    const [errors, warnings, notices] = [
      new Map<Item, Fault>(),
      [] as Fault[],
      new Map<Item, Fault>(),
    ];
    for (const fault of inFormOrder(
      this.payload.root,
      faults.filter(({ item }) => !item.invisible),
    )) {
      const kept = this.blocks(fault) ? errors : notices;
      if (isWarning(fault)) warnings.push(fault);
      else if (!kept.has(fault.item)) kept.set(fault.item, fault);
    }
    return { errors: [...errors.values()], warnings, notices: [...notices.values()] };
  }

  #report(failure: Failure): void {
    this.options.onFailure?.(failure);
    const problem = describeFailure(failure);
    if (failure.isLate || this.problems.includes(problem)) return;
    this.problems.push(problem);
    this.problemsChange.emit();
  }
}

export function isWarning(fault: Fault): boolean {
  return fault.code === 'rule' && fault.isWarning;
}
