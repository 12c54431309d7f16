import type { Task } from '../../task/task.js';
import type { TaskService } from '../../task/task-service.js';

/** The payload as the task arrived. The form opens without it, and the server never relies on it. */
export class InitialPayload {
  /** Undefined until it has come, and for good if the service cannot tell. */
  text: string | undefined;
  /** The last request for it failed, so the form cannot say what has changed. */
  hasFailed = false;
  #askedWith: string | undefined;

  constructor(
    private readonly service: TaskService,
    private readonly onArrival: () => void,
    private readonly onHealthChange: () => void,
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
      this.#setFailed(false);
    } catch {
      this.#askedWith = undefined;
      this.#setFailed(true);
    }
  }

  #setFailed(hasFailed: boolean): void {
    if (hasFailed === this.hasFailed) return;
    this.hasFailed = hasFailed;
    this.onHealthChange();
  }
}
