/** Lets the writes to one task run one after another, so that none comes between another's check and call. */
export class WriteQueue {
  readonly #tails = new Map<string, Promise<unknown>>();

  run<T>(taskId: string, work: () => Promise<T>): Promise<T> {
    const result = (this.#tails.get(taskId) ?? Promise.resolve()).then(work);
    const leave = (): void => {
      if (this.#tails.get(taskId) === tail) this.#tails.delete(taskId);
    };
    const tail = result.then(leave, leave);
    this.#tails.set(taskId, tail);
    return result;
  }
}
