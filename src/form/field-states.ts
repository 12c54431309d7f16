import { createFormControl, type FieldError, type UseFormRegisterReturn } from 'react-hook-form';
import { Listeners } from '../payload/document-state.js';
import type { Fault } from '../payload/fault.js';
import type { Item } from '../payload/items/item.js';

/** The fault is behind a function because react-hook-form copies and compares plain objects. */
type ItemError = FieldError & { readonly fault: () => Fault };
type Errors = Record<string, ItemError>;

/**
 * What is touched, dirty and in error, held by react-hook-form under item ids. One subscription to
 * it fans out to the items concerned, and a field registers at its first edit, so a keystroke
 * costs the same among ten fields as among five thousand.
 */
export class FieldStates {
  /** Fires for anything that concerns the form as a whole. */
  readonly changes = new Listeners();
  revision = 0;
  dirty = false;
  #errors: Errors = {};
  #verdict: readonly Fault[] = [];
  readonly #fields = new Map<string, UseFormRegisterReturn>();
  readonly #watchers = new Map<string, Listeners>();
  readonly #form = createFormControl<Record<string, number>>({
    defaultValues: {},
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
    resolver: (values) => {
      const errors = Object.fromEntries(
        this.#verdict.map((fault) => [fault.item.id, toError(fault)]),
      );
      return this.#verdict.length > 0 ? { values: {}, errors } : { values, errors: {} };
    },
  });

  connect(): () => void {
    return this.#form.subscribe({
      formState: { errors: true, isDirty: true },
      callback: ({ errors, isDirty }) =>
        this.#publish((errors ?? {}) as Errors, isDirty ?? this.dirty),
    });
  }

  get errors(): Fault[] {
    return Object.values(this.#errors).map(({ fault }) => fault());
  }

  errorOf(item: Item): Fault | undefined {
    return this.#errors[item.id]?.fault();
  }

  /** Shows an error at an item, or with none clears it. */
  show(item: Item, fault: Fault | undefined): void {
    const shown = this.errorOf(item);
    if (fault && !(shown && saysTheSame(shown, fault)))
      this.#form.setError(item.id, toError(fault));
    else if (!fault && shown) this.#form.clearErrors(item.id);
  }

  /** Submits with these as the only errors. */
  async submit(errors: readonly Fault[]): Promise<void> {
    this.#verdict = errors;
    await this.#form.handleSubmit(() => undefined)();
  }

  isEdited(item: Item): boolean {
    return this.#fields.has(item.id);
  }

  /** The payload owns the value. What react-hook-form gets is the item's revision. */
  record(item: Item, type: 'change' | 'blur'): void {
    const field = this.#fields.get(item.id) ?? this.#form.register(item.id);
    this.#fields.set(item.id, field);
    void field[type === 'change' ? 'onChange' : 'onBlur']({
      type,
      target: { name: item.id, value: item.revision },
    });
  }

  markSaved(): void {
    this.#fields.clear();
    this.#form.reset({}, { keepErrors: true, keepTouched: true });
  }

  watch(item: Item, listener: () => void): () => void {
    const watchers = this.#watchers.get(item.id) ?? new Listeners();
    this.#watchers.set(item.id, watchers);
    return watchers.subscribe(listener);
  }

  announce(ids: readonly string[] = []): void {
    this.revision++;
    for (const id of ids) this.#watchers.get(id)?.emit();
    this.changes.emit();
  }

  #publish(errors: Errors, dirty: boolean): void {
    const ids = Object.keys({ ...this.#errors, ...errors }).filter(
      (id) => this.#errors[id] !== errors[id],
    );
    if (ids.length === 0 && dirty === this.dirty) return;
    this.#errors = { ...errors };
    this.dirty = dirty;
    this.announce(ids);
  }
}

function toError(fault: Fault): ItemError {
  return { type: fault.code, fault: () => fault };
}

function saysTheSame(a: Fault, b: Fault): boolean {
  return Object.entries(a).every(([key, value]) => b[key as keyof Fault] === value);
}
