import { Listeners } from '../payload/document-state.js';
import { isBlocking, type Fault } from '../payload/faults/fault.js';
import { inFormOrder } from '../payload/faults/find-faults.js';
import type { Item } from '../payload/items/item.js';
import { pathTest } from '../payload/paths/path.js';
import type { OpenPayload } from '../payload/payload.js';
import { runChecks, unavailable } from './checks.js';
import { defineRules, isAboutSubmission, isInScope, nameOf, storedRules } from './define-rules.js';
import { holds } from './effects.js';
import { Engine } from './engine.js';
import { faultsBeyondSchema, lackOf, ownFault } from './item-faults.js';
import {
  checkRulePath,
  faultInLayout,
  faultInPaths,
  faultsInListedPaths,
  faultsInSummary,
} from './missing-paths.js';
import { readingOf, type Circumstances } from './reading.js';
import type { LayoutEntry, Rule, RuleSet } from './rule.js';
import { readableAt, targetsOf, Withheld } from './select.js';
import { messageOf } from '../xml/document-error.js';

export interface JudgeOptions extends Circumstances {
  readonly rules?: RuleSet | readonly RuleSet[] | undefined;
  /** Makes every fault block, even one that the person cannot mend. */
  readonly strict?: boolean | undefined;
  /** The payload is only being looked at: nothing is computed or checked. */
  readonly readOnly?: boolean | undefined;
  /** The payload is only being compared: nothing is checked. */
  readonly unchecked?: boolean | undefined;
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
    const stored = options.task?.definition.rules;
    const sets = [
      ...[options.rules ?? []].flat().map(defineRules),
      ...(stored ? [storedRules(stored)] : []),
    ].filter((set) => isInScope(set, options.task));
    const rules = sets
      .flatMap((set) => set.rules ?? [])
      .filter((rule) => {
        const fault = faultInPaths(root, rule);
        if (fault && !rule.ifPresent) this.#report(rule, fault);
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
      report: (rule, message) => this.#report(rule, message),
      checkPath: (rule, path) => checkRulePath(root, rule, path),
    });
  }

  layoutOf(item: Item): readonly LayoutEntry[] | undefined {
    return this.#layouts.findLast(([isAt]) => isAt(item.path))?.[1];
  }

  blocks(fault: Fault): boolean {
    return !isWarning(fault) && (this.options.strict === true || isBlocking(fault));
  }

  /** The first fault of one item, found without going through the payload. */
  faultOf(item: Item): Fault | undefined {
    const found = this.engine.faultsAt(item);
    return (
      ownFault(item, this.#builtInChecks) ?? found.find((fault) => !isWarning(fault)) ?? found[0]
    );
  }

  /** What is known now. `first` are faults that only the caller can know. */
  verdict(first: readonly Fault[] = [], last: readonly Fault[] = []): Verdict {
    const beyond = faultsBeyondSchema(this.payload.root, this.#builtInChecks);
    return this.#sort([
      ...first,
      ...this.payload.faults(),
      ...beyond,
      ...this.engine.faults,
      ...last,
    ]);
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
      if (!skips) return this.verdict(first(), found);
      const unwritable = this.payload.faults().filter(({ code }) => code === 'character');
      return this.#sort([...first(), ...unwritable, ...found]);
    }
  }

  async #atOutcome(rule: Rule, outcome: string | undefined): Promise<Fault[]> {
    const { root } = this.payload;
    const signal = (): AbortSignal => new AbortController().signal;
    const reads = new Set<Item>();
    const results = targetsOf(root, rule).map(async (item) => {
      const items = (path: string): readonly Item[] => {
        checkRulePath(root, rule, path);
        return readableAt(item, path, (each) => reads.add(each));
      };
      const reading = readingOf(item, items, this.options, { outcome, signal });
      let answer: Fault[] | Promise<Fault[]>;
      try {
        const lack = holds(rule.required, reading) ? lackOf(item, true) : undefined;
        answer = lack ? [lack] : item.invisible ? [] : runChecks(rule, item, reading);
      } catch (error) {
        if (error instanceof Withheld) return [];
        this.#report(rule, messageOf(error));
        return [unavailable(item)];
      }
      return Promise.resolve(answer).catch((error) =>
        error instanceof Withheld ? [] : [unavailable(item)],
      );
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

  #report(rule: Rule, message: string): void {
    const problem = `Rule "${nameOf(rule)}": ${message.replace(/\.$/, '')}.`;
    if (this.problems.includes(problem)) return;
    this.problems.push(problem);
    this.problemsChange.emit();
  }
}

export function isWarning(fault: Fault): boolean {
  return fault.code === 'rule' && fault.isWarning;
}

function isFor(rule: Rule, outcome: string | undefined): boolean {
  return [rule.outcome ?? []].flat().some((each) => each.toLowerCase() === outcome?.toLowerCase());
}
