import type { Task } from '../../task/task.js';
import type { TaskService } from '../../task/task-service.js';

/** The payload as the task arrived. The form opens without it, and the server never relies on it. */
export class InitialPayload {
  /** Undefined until it has come, and for good if the service cannot tell. */
  text: string | undefined;
  #askedWith: string | undefined;

  constructor(
    private readonly service: TaskService,
    private readonly onArrival: () => void,
  ) {}

  /** Asks once for each set of access rules, and again after a failure. */
  async fetchFor(task: Task): Promise<void> {
    const access = JSON.stringify(task.access ?? {});
    if (access === this.#askedWith) return;
    this.#askedWith = access;
    try {
      const text = await this.service.getInitialPayload?.(task);
      if (access !== this.#askedWith) return;
      this.text = text;
      this.onArrival();
    } catch {
      this.#askedWith = undefined;
    }
  }
}
