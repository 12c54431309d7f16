import { createFormControl, type FieldError, type UseFormRegisterReturn } from 'react-hook-form';
import { Listeners } from '../payload/document-state.js';
import { isBlocking, type Fault } from '../payload/fault.js';
import { inFormOrder } from '../payload/find-faults.js';
import type { Item } from '../payload/items/item.js';
import type { OpenPayload } from '../payload/payload.js';
import { blanksIn, isFarReaching, isPremature, isUnfilled, ownFault } from './form-faults.js';

/** The fault is behind a function because react-hook-form copies and compares plain objects. */
type ItemError = FieldError & { readonly fault: () => Fault };
type Errors = Record<string, ItemError>;

/**
 * The interaction state of one open payload: what is touched, dirty and in error, and where the
 * focus should go. react-hook-form holds it, by item id. One subscription to that fans out to the
 * items concerned, so a keystroke costs the same among ten fields as among five thousand.
 */
export class FormController {
  /** Fires when the set of errors or notices, the dirty flag or the submit count changes. */
  readonly changes = new Listeners();
  revision = 0;
  dirty = false;
  /** How often a submit was refused. The summary takes the focus each time. */
  refusals = 0;
  /** Whether the errors of the last refusal are not yet all mended. */
  isRefused = false;
  /** Tells React that this is another form, whose item ids start again. */
  readonly key = Math.random();
  /** The item that should have the focus as soon as it is in the page. */
  wanted: Item | undefined;
  #strict = false;
  #errors: Errors = {};
  #notices = new Map<Item, Fault>();
  /** A field that was blank when its turn began, and so cannot be expected to be right yet. */
  #beingFilled: Item | undefined;
  readonly #unfinished = new Map<Item, Fault>();
  readonly #fields = new Map<string, UseFormRegisterReturn>();
  readonly #watchers = new Map<string, Listeners>();
  readonly #form = createFormControl<Record<string, number>>({
    defaultValues: {},
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
    resolver: (values) => {
      const errors = Object.fromEntries(
        this.#checkAll().map((fault) => [fault.item.id, toError(fault)]),
      );
      return Object.keys(errors).length > 0 ? { values: {}, errors } : { values, errors: {} };
    },
  });

  constructor(readonly payload: OpenPayload) {}

  /** Starts following edits, and shows what is wrong with the payload as it arrived. */
  connect({ strict, readOnly }: { strict: boolean; readOnly: boolean }): () => void {
    this.#strict = strict;
    const stops = [
      this.#form.subscribe({
        formState: { errors: true, isDirty: true },
        callback: ({ errors, isDirty }) =>
          this.#publish((errors ?? {}) as Errors, isDirty ?? this.dirty),
      }),
      this.payload.root.state.itemEdits.subscribe((item) => this.#onEdit(item)),
    ];
    if (readOnly) this.#form.clearErrors();
    else
      for (const fault of this.#checkAll()) if (!isUnfilled(fault)) this.#show(fault.item, fault);
    return () => stops.forEach((stop) => stop());
  }

  get errors(): Fault[] {
    return inFormOrder(
      this.payload.root,
      Object.values(this.#errors).map(({ fault }) => fault()),
    );
  }

  get notices(): Fault[] {
    return [...this.#notices.values()];
  }

  errorOf(item: Item): Fault | undefined {
    return this.#errors[item.id]?.fault();
  }

  noticeOf(item: Item): Fault | undefined {
    return this.#notices.get(item);
  }

  watch(item: Item, listener: () => void): () => void {
    const watchers = this.#watchers.get(item.id) ?? new Listeners();
    this.#watchers.set(item.id, watchers);
    return watchers.subscribe(listener);
  }

  /** Runs a widget's edit. A `problem` says that the widget holds more than it could hand over. */
  enter(item: Item, edit: () => void, problem: string | undefined): void {
    if (!item.value) this.#beingFilled = item;
    if (problem) this.#unfinished.set(item, { code: 'unfinished', message: problem, item });
    else this.#unfinished.delete(item);
    const { edits } = item.state;
    edit();
    if (item.state.edits === edits) this.#onEdit(item);
  }

  leave(item: Item): void {
    this.#beingFilled = undefined;
    if (!this.#fields.has(item.id)) return;
    void this.#field(item).onBlur({
      type: 'blur',
      target: { name: item.id, value: item.revision },
    });
    const shown = this.errorOf(item);
    if (!shown || !isFarReaching(shown)) this.#show(item, this.#ownError(item));
  }

  /** A widget that leaves the page takes its half-typed entry with it. */
  forget(item: Item): void {
    if (this.#unfinished.delete(item)) this.#show(item, this.#ownError(item));
  }

  /** Checks everything. Gives the XML, or shows the errors and gives undefined. */
  async submit(): Promise<string | undefined> {
    let xml: string | undefined;
    this.payload.root.state.settled = true;
    await this.#form.handleSubmit(() => {
      xml = this.payload.toXml();
    })();
    if (xml === undefined) this.#refuse();
    return xml;
  }

  /** The XML to save as it is, or undefined when an entry would be lost because XML cannot hold it. */
  draft(): string | undefined {
    const lost = this.#checkAll().filter(
      ({ code }) => code === 'unfinished' || code === 'character',
    );
    if (lost.length === 0) return this.payload.toXml();
    for (const fault of lost) this.#show(fault.item, fault);
    this.#refuse();
    return undefined;
  }

  markSaved(): void {
    this.#fields.clear();
    this.#form.reset({}, { keepErrors: true, keepTouched: true });
  }

  focus(item: Item | undefined): void {
    const concerned = [this.wanted, item].flatMap((each) =>
      each ? [each, ...each.ancestors] : [],
    );
    this.wanted = item;
    for (const { id } of concerned) this.#watchers.get(id)?.emit();
  }

  #field(item: Item): UseFormRegisterReturn {
    const field = this.#fields.get(item.id) ?? this.#form.register(item.id);
    this.#fields.set(item.id, field);
    return field;
  }

  #onEdit(item: Item): void {
    void this.#field(item).onChange({
      type: 'change',
      target: { name: item.id, value: item.revision },
    });
    const shown = Object.values(this.#errors).map(({ fault }) => fault());
    const notice = this.#notices.get(item);
    const far =
      shown.some(isFarReaching) || notice || (item.kind !== 'value' && this.#notices.size > 0);
    const all = far ? new Map(this.#checkAll().map((fault) => [fault.item, fault])) : undefined;
    const errorOf = (each: Item): Fault | undefined => (all ? all.get(each) : this.#ownError(each));
    for (const fault of shown) this.#show(fault.item, errorOf(fault.item));

    const fault = errorOf(item);
    const waits =
      fault && (isUnfilled(fault) || (isPremature(fault) && item === this.#beingFilled));
    if (fault && !waits) this.#show(item, fault);
  }

  #ownError(item: Item): Fault | undefined {
    const fault = (item.visible ? this.#unfinished.get(item) : undefined) ?? ownFault(item);
    return fault && this.#blocks(fault) ? fault : undefined;
  }

  #blocks(fault: Fault): boolean {
    return this.#strict || isBlocking(fault);
  }

  /** Returns the first blocking fault of each item, and keeps the others as notices. */
  #checkAll(): Fault[] {
    const { root } = this.payload;
    const unfinished = [...this.#unfinished.values()].filter(({ item }) => item.visible);
    const [errors, notices] = [new Map<Item, Fault>(), new Map<Item, Fault>()];
    for (const fault of [...unfinished, ...this.payload.faults(), ...blanksIn(root)]) {
      const kept = this.#blocks(fault) ? errors : notices;
      const isNoNews = kept === notices && !root.source && isUnfilled(fault);
      if (!kept.has(fault.item) && !isNoNews) kept.set(fault.item, fault);
    }
    const concerned = [...this.#notices.keys(), ...notices.keys()];
    this.#notices = notices;
    if (concerned.length > 0) this.#announce(concerned.map(({ id }) => id));
    return [...errors.values()];
  }

  #show(item: Item, fault: Fault | undefined): void {
    const shown = this.errorOf(item);
    if (fault && !(shown && saysTheSame(shown, fault)))
      this.#form.setError(item.id, toError(fault));
    else if (!fault && shown) this.#form.clearErrors(item.id);
  }

  #refuse(): void {
    for (const { item } of this.errors) if (item.folded && item.kind === 'value') item.open();
    this.refusals++;
    this.isRefused = true;
    this.#announce([]);
  }

  #publish(errors: Errors, dirty: boolean): void {
    const ids = Object.keys({ ...this.#errors, ...errors }).filter(
      (id) => this.#errors[id] !== errors[id],
    );
    if (ids.length === 0 && dirty === this.dirty) return;
    this.#errors = { ...errors };
    this.isRefused &&= Object.keys(errors).length > 0;
    this.dirty = dirty;
    this.#announce(ids);
  }

  #announce(ids: string[]): void {
    this.revision++;
    for (const id of ids) this.#watchers.get(id)?.emit();
    this.changes.emit();
  }
}

function toError(fault: Fault): ItemError {
  return { type: fault.code, fault: () => fault };
}

function saysTheSame(a: Fault, b: Fault): boolean {
  return Object.entries(a).every(([key, value]) => b[key as keyof Fault] === value);
}
