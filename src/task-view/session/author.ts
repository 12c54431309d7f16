import { shared } from '../../copies/shared.js';
import { TaskError } from '../../task/task-error.js';
import type { TaskReadOptions, TaskService, WriteOptions } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';

/** The time for which a host keeps one `service` and one `user`, over any number of tasks. */
export interface SignIn {
  readonly user: string | undefined;
  isOver: boolean;
}

/** For whom each service last gave a task, and whom a host last named with it, to whichever form. */
const lastUsers = shared('lastUsers', new WeakMap<TaskService, string>());
const lastNamed = shared('lastNamed', new WeakMap<TaskService, string>());

/**
 * The person whose input a session holds. A cookie can change under an open page, so all that the
 * session writes goes through here, and goes out as theirs or not at all.
 */
export class Author {
  /** Undefined until the task is read, and for a service that does not name its user. */
  id: string | undefined;
  /** The service has come to act for someone else. That is final. */
  isGone = false;
  /** Their form has left the page, so no refetch would show a new sign-in. */
  #isUnwatched = false;
  #signIn: SignIn | undefined;

  constructor(
    readonly service: TaskService,
    readonly taskId: string,
    private readonly onGone: () => void,
  ) {}

  /** Marks their form as shown, until the function that it returns is called. */
  watch(signIn: SignIn): () => void {
    this.#signIn = signIn;
    this.#isUnwatched = false;
    if (signIn.user !== undefined) lastNamed.set(this.service, signIn.user);
    return () => void (this.#isUnwatched = true);
  }

  /** Throws if the task comes back for someone else. */
  async getTask(options?: TaskReadOptions): Promise<Task> {
    const task = await this.service.getTask(this.taskId, options);
    if (task.user && !options?.signal?.aborted) {
      lastUsers.set(this.service, task.user.id);
      this.id ??= task.user.id;
    }
    this.#refuseIf(task.user !== undefined && this.id !== undefined && this.id !== task.user.id);
    return task;
  }

  /** Throws if the service is seen to act for someone else by now. */
  async confirm(): Promise<void> {
    if (this.id !== undefined) await this.getTask();
  }

  async write<T>(send: (options: WriteOptions) => T): Promise<Awaited<T>> {
    this.#refuseIf(this.#isUnwatched && this.#isReplaced);
    // One service may know a person by another id in another task, so only this task can settle it.
    if (this.#isUnwatched || lastUsers.get(this.service) !== this.id) await this.confirm();
    return await send({ user: this.id });
  }

  get #isReplaced(): boolean {
    const { isOver = false, user } = this.#signIn ?? {};
    return isOver || (user !== undefined && lastNamed.get(this.service) !== user);
  }

  #refuseIf(isSomeoneElse: boolean): void {
    if (isSomeoneElse && !this.isGone) {
      this.isGone = true;
      this.onGone();
    }
    if (this.isGone) throw new TaskError('unauthenticated', 'Someone else has signed in.');
  }
}
