import type { Fault } from '../../payload/faults/fault.js';
import { inFormOrder } from '../../payload/faults/find-faults.js';
import type { HistoryEntry } from '../../task/records.js';
import { isRefusal } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';
import type { Task } from '../../task/task.js';
import type { Reading } from '../inbox/reading.js';
import { isBeingEdited } from '../open-stays.js';
import type { SignIn } from '../session/author.js';
import { DraftSlot } from '../session/drafts.js';
import { TaskSession } from '../session/task-session.js';
import { TaskWriter, type Ask, type Reply, type WriterOptions } from '../session/task-writer.js';
import { allows, type Deed } from './offers.js';

/** What became of one task. */
export type Fate =
  | { readonly kind: 'done'; readonly lacksComment: boolean }
  | { readonly kind: 'invalid' | 'warned'; readonly faults: readonly Fault[] }
  | { readonly kind: 'changed'; readonly rival: HistoryEntry | undefined }
  /** When `unknown`, the write had no answer, and the task cannot be read to tell. */
  | { readonly kind: 'failed' | 'unknown'; readonly error: unknown }
  | { readonly kind: 'unsure' | 'unsaved' | 'notOffered' | 'calledOff' }
  /** Nothing was tried, or only with a wrong password. */
  | { readonly kind: 'cancelled' | 'wrongPassword' };

export interface Circumstances {
  readonly service: TaskService;
  readonly options: WriterOptions;
  readonly signIn: SignIn;
  readonly isCancelled: () => boolean;
}

export function needsComment({ definition }: Task, deed: Deed): boolean {
  return deed.action === 'complete' && !!definition.commentRequired?.includes(deed.outcome);
}

export function takesComment(task: Task, deed: Deed): boolean {
  return needsComment(task, deed) || (deed.action !== 'claim' && task.access?.comments === 'write');
}

/** Why a task will be left alone, as far as can be told without checking its payload. */
export function obstacleTo(
  task: Task,
  deed: Deed,
  { service, options }: Pick<Circumstances, 'service' | 'options'>,
): Fate | undefined {
  if (!allows(task, deed)) return { kind: 'notOffered' };
  const user = (task.user ?? options.user)?.id;
  const { drafts } = options;
  const hasDraft = !!drafts && user !== undefined && !!new DraftSlot(drafts, user, task).read();
  return hasDraft || isBeingEdited(service, task.id) ? { kind: 'unsaved' } : undefined;
}

/** One deed on one version of a task, by the session that its form would have, with nothing drawn. */
export class Errand {
  readonly #session: TaskSession<WriterOptions>;
  readonly #writer: TaskWriter;
  /** Why it stopped short of the write. */
  #halt: Fate | undefined;
  #lacksComment = false;

  constructor(
    private readonly reading: Reading,
    private readonly deed: Deed,
    private readonly circumstances: Circumstances,
  ) {
    const { service, options } = circumstances;
    const beforeOutcome: WriterOptions['beforeOutcome'] = async (pending) =>
      (await options.beforeOutcome?.(pending)) !== false && this.#mayGoOn();
    this.#session = new TaskSession<WriterOptions>(service, reading.task.id, {
      ...options,
      // These are about the form that the person types in.
      ...{ drafts: undefined, onDirtyChange: undefined },
      beforeOutcome: options.beforeOutcome && beforeOutcome,
    });
    this.#writer = new TaskWriter(this.#session, () => undefined);
  }

  /** The write had no answer, and has not been seen to land. It still may. */
  get isInDoubt(): boolean {
    const { result } = this.#writer;
    if (result?.kind !== 'failed') return false;
    const { error } = result;
    return !isRefusal(error);
  }

  async run({ to, comment, password }: Pick<Reply, 'to' | 'comment' | 'password'>): Promise<Fate> {
    const { task, schema } = this.reading;
    const [session, writer] = [this.#session, this.#writer];
    session.author.id = task.user?.id;
    session.author.watch(this.circumstances.signIn);
    session.receive(task, schema);
    await session.initialArrival;
    const opened = session.copy?.opened;
    if (!opened?.controller) return { kind: 'failed', error: opened?.error };
    const { controller } = opened;

    // A warning is a question about this one task, so it is left for the task's own page.
    const stop = controller.fields.changes.subscribe(() => {
      if (!controller.question) return;
      this.#halt = { kind: 'warned', faults: controller.question.warnings };
      controller.question.answer(false);
    });
    const isTaken = takesComment(task, this.deed);
    this.#lacksComment = !!comment && !isTaken;
    const ask: Ask = (intent, isPasswordWrong) => {
      if (isPasswordWrong) this.#halt = { kind: 'wrongPassword' };
      const reply = {
        ...intent,
        ...(to && { to }),
        ...(isTaken && comment && { comment }),
        ...(task.needsPassword && password && { password }),
      };
      return Promise.resolve(!isPasswordWrong && this.#mayGoOn() ? reply : undefined);
    };
    await writer.perform(this.deed, ask);
    stop();
    const { errors } = controller.fields;
    if (!writer.result && controller.isRefused)
      this.#halt = { kind: 'invalid', faults: inFormOrder(controller.payload.root, errors) };
    return this.isInDoubt ? this.look() : this.#fate;
  }

  /** Reads the task, for whether the write has landed after all. */
  async look(): Promise<Fate> {
    try {
      await this.#writer.refresh();
      return this.#fate;
    } catch (error) {
      return { kind: 'unknown', error };
    }
  }

  #mayGoOn(): boolean {
    const { circumstances, reading, deed } = this;
    this.#halt = circumstances.isCancelled()
      ? { kind: 'cancelled' }
      : obstacleTo(reading.task, deed, circumstances);
    return !this.#halt;
  }

  get #fate(): Fate {
    const { result, rival } = this.#writer;
    switch (result?.kind) {
      case undefined:
        return this.#halt ?? { kind: 'calledOff' };
      case 'done':
        return { kind: 'done', lacksComment: this.#lacksComment };
      case 'review':
        return { kind: 'changed', rival };
      case 'unsure':
        return { kind: 'unsure' };
      case 'unsent':
        return { kind: 'unsaved' };
      case 'failed':
        return { kind: 'failed', error: result.error };
    }
  }
}
