/** A storage for drafts that lives as long as one element shows one task. */
export class KeptInput {
  /** Whether the form has looked for a draft. It keeps none for a task that names no user. */
  isInUse = false;
  readonly #drafts = new Map<string, string>();

  getItem(key: string): string | null {
    this.isInUse = true;
    return this.#drafts.get(key) ?? null;
  }

  setItem(key: string, draft: string): void {
    this.#drafts.set(key, draft);
  }

  removeItem(key: string): void {
    this.#drafts.delete(key);
  }
}
