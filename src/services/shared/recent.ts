/** A map that forgets its least recently used entries once it is full. */
export class Recent<T> {
  readonly #entries = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  get(key: string): T | undefined {
    const value = this.#entries.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: T): void {
    this.#entries.delete(key);
    this.#entries.set(key, value);
    const [oldest = key] = this.#entries.keys();
    if (this.#entries.size > this.capacity) this.#entries.delete(oldest);
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }
}

/** Does each piece of work once. A failure is not kept, as the next try may go better. */
export class RecentAnswers<T> {
  readonly #answers: Recent<Promise<T>>;

  constructor(
    capacity: number,
    private readonly isWorthKeeping: (answer: T) => boolean = () => true,
  ) {
    this.#answers = new Recent(capacity);
  }

  get(key: string, work: () => Promise<T>): Promise<T> {
    const known = this.#answers.get(key);
    if (known) return known;
    const answer = work();
    const forget = (): void => this.#answers.delete(key);
    this.#answers.set(key, answer);
    answer.then((value) => this.isWorthKeeping(value) || forget(), forget);
    return answer;
  }
}
