import { Recent } from '../../shared/recent.js';

const CAPACITY = 10_000;

/** What seldom changes and is only shown, kept for a while. Never for what a permission rests on. */
export class Lately<T> {
  readonly #entries = new Recent<{ readonly value: T; readonly until: number }>(CAPACITY);

  constructor(private readonly milliseconds: number) {}

  get(key: string): T | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.until > Date.now() ? entry.value : undefined;
  }

  set(key: string, value: T): void {
    this.#entries.set(key, { value, until: Date.now() + this.milliseconds });
  }
}
