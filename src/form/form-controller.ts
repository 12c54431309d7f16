import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';
import { findItem, findRepeat } from '../payload/paths/locate.js';
import type { OpenPayload } from '../payload/payload.js';
import { Judge, type JudgeOptions } from '../rules/judge.js';
import { Marks } from './changes/marks.js';
import { FieldStates } from './field-states.js';
import { History } from './history/history.js';
import { LiveFaults, type UnfinishedEntry } from './live-faults.js';
import { areMany } from './long/weight.js';
import { whenIdle } from './long/when-idle.js';

/** Warnings that the person must answer before the submit goes on. */
export interface Question {
  readonly warnings: readonly Fault[];
  readonly answer: (goOn: boolean) => void;
}

/** One open payload as a person works on it: its rules, its submits and where the focus goes. */
export class FormController {
  /** Tells React that this is another form, whose item ids start again. */
  readonly key = Math.random();
  readonly history = new History();
  readonly fields = new FieldStates();
  readonly marks = new Marks(this.fields);
  readonly live: LiveFaults = new LiveFaults(this.fields, () => this.judge);
  judge: Judge;
  /** How often a submit was refused. The summary takes the focus each time. */
  refusals = 0;
  isChecking = false;
  question: Question | undefined;
  /** The item that should have the focus as soon as it is in the page. */
  wanted: Item | undefined;
  #isRefused = false;

  constructor(
    readonly payload: OpenPayload,
    options: JudgeOptions,
  ) {
    this.judge = new Judge(payload, options);
  }

  /** Whether the errors of the last refusal are not yet all mended. */
  get isRefused(): boolean {
    return this.#isRefused;
  }

  setRules(options: JudgeOptions): void {
    const { rules, user, task, strict, readOnly } = this.judge.options;
    const [before, after] = [[rules].flat(), [options.rules].flat()];
    const sameRules =
      before.length === after.length && before.every((set, at) => set === after[at]);
    const facts = (...values: unknown[]): string => JSON.stringify(values);
    if (
      sameRules &&
      facts(user, task, strict, readOnly) ===
        facts(options.user, options.task, options.strict, options.readOnly)
    )
      return;
    this.judge.engine.dispose();
    this.judge = new Judge(this.payload, options);
    this.fields.announce();
  }

  /** Starts following edits and the present rules. */
  connect(): () => void {
    const { fields, live, judge } = this;
    const stops = [
      fields.changes.subscribe(() => (this.#isRefused &&= fields.hasErrors)),
      judge.engine.checks.answers.subscribe(() => live.showRuleFaults()),
      judge.problemsChange.subscribe(() => fields.announce()),
      this.payload.root.state.itemEdits.subscribe((item) => this.#onEdit(item)),
    ];
    // Checking all of a big payload takes long enough to hold up its first screen.
    const canWait = !judge.options.readOnly && areMany([this.payload.root]);
    if (canWait) stops.push(whenIdle(() => live.start()));
    else live.start();
    return () => stops.forEach((stop) => stop());
  }

  /** Runs a widget's edit. `entry` is what the widget holds beyond what it could hand over. */
  enter(item: Item, edit: () => void, entry: UnfinishedEntry | undefined): void {
    const { edits } = item.state;
    this.live.duringEntry(item, entry, () => {
      edit();
      if (item.state.edits === edits) this.#onEdit(item);
    });
  }

  /** Checks everything. Gives the XML, or shows what stands in the way and gives undefined. */
  async submit(outcome?: string): Promise<string | undefined> {
    if (this.isChecking || this.question) return undefined;
    const { state } = this.payload.root;
    const { edits } = state;
    state.settled = !this.judge.skipsChecks(outcome);
    this.#setChecking(true);
    const verdict = await this.judge
      .verdictFor(outcome, () => this.live.unfinished)
      .finally(() => this.#setChecking(false));
    const xml = verdict.errors.length === 0 ? this.payload.toXml() : undefined;
    state.settled = false;
    // Whoever types while a slow check runs is not done, and a pause is not their consent.
    if (state.edits !== edits) return undefined;
    await this.fields.submit(this.live.adopt(verdict).errors);
    if (xml === undefined) return this.#refuse();
    this.history.markSent();
    return verdict.warnings.length === 0 || (await this.#ask(verdict.warnings)) ? xml : undefined;
  }

  /** The XML to save as it is, or undefined when an entry would be lost because XML cannot hold it. */
  draft(): string | undefined {
    const lost = this.live
      .review()
      .errors.filter(({ code }) => code === 'unfinished' || code === 'character');
    for (const fault of lost) this.fields.show(fault.item, fault);
    if (!lost.length) this.history.markSent();
    return lost.length > 0 ? this.#refuse() : this.payload.toXml();
  }

  /** Puts a service's objections at their fields, or where the form has none, at its top. */
  showObjections(objections: readonly { readonly path: string; readonly message: string }[]): void {
    const { root } = this.payload;
    const messages = new Map<Item, string[]>();
    for (const { path, message } of objections) {
      const found = findRepeat(root, path) ?? findItem(root, path);
      const item = found && !found.concealed && (found.parent?.visible ?? true) ? found : root;
      messages.set(item, [...(messages.get(item) ?? []), message]);
    }
    for (const [item, all] of messages)
      this.fields.show(item, { code: 'service', message: all.join(' '), item });
    this.#refuse();
  }

  focus(item: Item | undefined): void {
    const concerned = [this.wanted, item].flatMap((each) =>
      each ? [each, ...each.ancestors] : [],
    );
    this.wanted = item;
    this.fields.announce(concerned.map(({ id }) => id));
  }

  #onEdit(item: Item): void {
    this.fields.record(item, 'change');
    this.live.afterEdit(item);
  }

  #setChecking(isChecking: boolean): void {
    this.isChecking = isChecking;
    this.fields.announce();
  }

  #ask(warnings: readonly Fault[]): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (goOn: boolean): void => {
        this.question = undefined;
        this.fields.announce();
        resolve(goOn);
      };
      this.question = { warnings, answer };
      this.fields.announce();
    });
  }

  #refuse(): undefined {
    for (const { item } of this.fields.errors)
      if (!item.visible && !item.concealed && !(item.mandatory && item.folded)) item.open();
    this.refusals++;
    this.#isRefused = true;
    this.fields.announce();
    return undefined;
  }
}
