import { openForm, type OpenedForm } from '../../form/open-form.js';
import { Listeners } from '../../payload/document-state.js';
import type { Item } from '../../payload/items/item.js';
import { NamedItem } from '../../payload/items/named-item.js';
import type { Counterpart } from '../../payload/merge/counterpart.js';
import { signatureOf } from '../../payload/merge/signature.js';
import type { OpenDocumentOptions } from '../../payload/open-payload.js';
import type { JudgeOptions } from '../../rules/judge.js';
import { judgingOf, openingOf, type Policy } from '../../task-payload/open-task.js';
import { isWritable, type Task } from '../../task/task.js';
import { DocumentError } from '../../xml/document-error.js';
import { parseXml } from '../../xml/parse.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Schema } from '../../xsd/schema.js';
import type { Arrived } from '../changes/follow-changes.js';

export interface FormPolicy extends Policy {
  readonly example?: string | undefined;
  readonly initialPayload?: string | undefined;
}

export function formJudging(task: Task, policy: Policy): JudgeOptions {
  return { ...judgingOf(task, policy), readOnly: !isWritable(task) };
}

/** The form that a person types in, and the engine's payload that their edits build on. */
export class WorkingCopy {
  readonly opened: OpenedForm;
  base: string | undefined;
  /** Finds here an item of the copy that this one has replaced. */
  counterpart: Counterpart | undefined;
  /** All that was typed in, including what a rule or a choice keeps out of the XML for now. */
  readonly typed = new Set<NamedItem>();
  /** Payloads that were sent with no answer, each of which may or may not have been stored. */
  unconfirmed: readonly string[] = [];
  /** The payload as the task arrived, once that is known. Undefined too if it came with none. */
  arrived: Arrived | undefined;
  readonly arrivals = new Listeners();
  readonly #opening: OpenDocumentOptions;
  #savedEdits = 0;
  #isServerSetting = false;

  constructor(
    task: Task,
    readonly schema: Schema,
    policy: FormPolicy,
    xml = task.payload,
  ) {
    const opening = openingOf(task, schema);
    const example = policy.example ?? task.definition.example;
    this.opened = openForm(schema, xml, { ...opening, example }, formJudging(task, policy));
    this.base = xml;
    this.#opening = opening;
    this.arrivedAs(policy.initialPayload);
    this.root?.state.itemEdits.subscribe((item) => {
      if (!this.#isServerSetting && item instanceof NamedItem) this.typed.add(item);
    });
  }

  get root(): Item | undefined {
    return this.opened.controller?.payload.root;
  }

  get edits(): number {
    return this.root?.state.edits ?? 0;
  }

  get isDirty(): boolean {
    const unfinished = this.opened.controller?.live.unfinished ?? [];
    return this.edits !== this.#savedEdits || unfinished.length > 0;
  }

  /**
   * Whether something that is kept out of the XML has since been locked for good. Once that is saved,
   * showing it again would be a change that the server refuses.
   */
  get holdsLostCause(): boolean {
    const engine = this.opened.controller?.judge.engine;
    const isShut = (item: Item): boolean =>
      item.locked &&
      !item.lockedForGood &&
      !!engine?.keysOf(item).every((key) => key.readOnly || key.invisible);
    const holdsShut = (item: Item): boolean =>
      isShut(item) || (item.filled && item.parts.some(holdsShut));
    const isUnsent = (item: Item): boolean =>
      item.ruling.invisible === true && signatureOf(item) !== signatureOf(item.sent);
    return (
      [...this.typed].some(
        (item) => item.edited && !item.visible && !item.hidden && isShut(item),
      ) || !!engine?.governed.some((item) => isUnsent(item) && holdsShut(item))
    );
  }

  arrivedAs(xml: string | undefined): void {
    const payload = this.opened.controller?.payload;
    if (!payload || xml === undefined) return;
    const { source, state } = payload.root;
    try {
      const isLoaded = xml === (source?.source.text ?? '');
      const read = (): XmlElement => parseXml(xml, 'payload', state.settings.limits);
      const then = isLoaded ? source : xml.trim() ? read() : undefined;
      payload.arrivedAs(then);
      this.arrived = then && { source: then, schema: this.schema, opening: this.#opening };
      this.arrivals.emit();
    } catch (error) {
      // What cannot be read says nothing, and the loaded payload stands in for it.
      if (!(error instanceof DocumentError)) throw error;
    }
  }

  toXml(): string | undefined {
    return this.opened.controller?.payload.toXml();
  }

  /** Whether the form is still right for this version of the task. */
  fits(task: Task, schema: Schema): boolean {
    return this.isOfKind(task, schema) && task.payload === this.base && this.root !== undefined;
  }

  /** Whether this version of the task opens as the form did, whatever its values. */
  isOfKind(task: Task, schema: Schema): boolean {
    return (
      schema === this.schema &&
      JSON.stringify(openingOf(task, schema)) === JSON.stringify(this.#opening)
    );
  }

  /** Sets values that the engine already has, and that so leave nothing to save. */
  setForServer(values: readonly { readonly item: NamedItem; readonly text: string }[]): void {
    this.#isServerSetting = true;
    try {
      const { edits } = this;
      this.root?.state.inOneGo(() => {
        for (const { item, text } of values) item.setValue(text);
        this.#savedEdits += this.edits - edits;
      });
    } finally {
      this.#isServerSetting = false;
    }
    if (!this.isDirty) this.opened.controller?.fields.markSaved();
  }

  /** Records that the engine has `xml`, which the form held after that many edits. */
  markStored(xml: string | undefined, edits: number): void {
    this.base = xml;
    this.#savedEdits = edits;
    this.unconfirmed = [];
    if (edits === this.edits) this.opened.controller?.fields.markSaved();
  }
}
