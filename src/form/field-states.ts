import { createFormControl, type FieldError, type UseFormRegisterReturn } from 'react-hook-form';
import { Listeners } from '../payload/document-state.js';
import type { Fault } from '../payload/faults/fault.js';
import type { Item } from '../payload/items/item.js';

/** The fault is behind a function because react-hook-form copies and compares plain objects. */
type ItemError = FieldError & { readonly fault: () => Fault };
type Grouped<T> = Record<string, Record<string, T>>;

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
  readonly #errors = new Map<string, ItemError>();
  /** The one item whose error react-hook-form is being told of. */
  #showing: string | undefined;
  #verdict: readonly Fault[] = [];
  readonly #fields = new Map<string, UseFormRegisterReturn>();
  readonly #watchers = new Map<string, Listeners>();
  readonly #form = createFormControl<Grouped<number>>({
    defaultValues: {},
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
    resolver: (values) => {
      const errors: Grouped<ItemError> = {};
      for (const fault of this.#verdict)
        (errors[groupOf(fault.item.id)] ??= {})[fault.item.id] = toError(fault);
      return this.#verdict.length > 0 ? { values: {}, errors } : { values, errors: {} };
    },
  });

  constructor() {
    this.#form.subscribe({
      formState: { errors: true, isDirty: true },
      callback: ({ errors, isDirty }) =>
        this.#publish((errors ?? {}) as Grouped<ItemError>, isDirty ?? this.dirty),
    });
  }

  get errors(): Fault[] {
    return Array.from(this.#errors.values(), ({ fault }) => fault());
  }

  get hasErrors(): boolean {
    return this.#errors.size > 0;
  }

  errorOf(item: Item): Fault | undefined {
    return this.#errors.get(item.id)?.fault();
  }

  /** Shows an error at an item, or with none clears it. */
  show(item: Item, fault: Fault | undefined): void {
    const shown = this.errorOf(item);
    if (fault && shown ? saysTheSame(shown, fault) : fault === shown) return;
    this.#showing = item.id;
    if (fault) this.#form.setError(nameOf(item), toError(fault));
    else this.#form.clearErrors(nameOf(item));
    this.#showing = undefined;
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
    const field = this.#fields.get(item.id) ?? this.#form.register(nameOf(item));
    this.#fields.set(item.id, field);
    void field[type === 'change' ? 'onChange' : 'onBlur']({
      type,
      target: { name: field.name, value: item.revision },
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

  #publish(errors: Grouped<ItemError>, dirty: boolean): void {
    const errorAt = (id: string): ItemError | undefined => errors[groupOf(id)]?.[id];
    const candidates = this.#showing
      ? [this.#showing]
      : [...this.#errors.keys(), ...Object.values(errors).flatMap(Object.keys)];
    this.#showing = undefined;
    const ids = candidates.filter((id) => this.#errors.get(id) !== errorAt(id));
    if (ids.length === 0 && dirty === this.dirty) return;
    for (const id of ids) {
      const error = errorAt(id);
      if (error) this.#errors.set(id, error);
      else this.#errors.delete(id);
    }
    this.dirty = dirty;
    this.announce(ids);
  }
}

/** react-hook-form copies the top level of its errors for each new one, so ids go in by hundreds. */
function groupOf(id: string): string {
  return `g${id.slice(1, -2)}`;
}

function nameOf({ id }: Item): `${string}.${string}` {
  return `${groupOf(id)}.${id}`;
}

function toError(fault: Fault): ItemError {
  return { type: fault.code, fault: () => fault };
}

function saysTheSame(a: Fault, b: Fault): boolean {
  for (const key in a) if (a[key as keyof Fault] !== b[key as keyof Fault]) return false;
  return true;
}
