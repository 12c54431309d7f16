import { Listeners } from '../../payload/document-state.js';
import type { Change } from '../../payload/merge/change.js';
import { localClock } from '../../rules/clock.js';
import { TaskError } from '../../task/task-error.js';
import type { Policy } from '../../task-payload/open-task.js';
import type { TaskService } from '../../task/task-service.js';
import { isWritable, type Task } from '../../task/task.js';
import { inferSchema } from '../../xsd/infer-schema.js';
import type { Schema } from '../../xsd/schema.js';
import { Author, type SignIn } from './author.js';
import { DraftKeeper } from './draft-keeper.js';
import type { DraftStorage } from './drafts.js';
import { changesIn, mergeCopy, type Choices, type Conflict, type Latest } from './merge-copy.js';
import { HeadStart } from './head-start.js';
import { InitialPayload } from './initial-payload.js';
import { NewComment } from './new-comment.js';
import { adoptInPlace, editsIn } from './own-writes.js';
import { randomId } from './random-id.js';
import { Uploads, uploadsOf } from './uploads.js';
import { WorkingCopy } from './working-copy.js';

export interface SessionOptions extends Policy {
  readonly locale?: string | undefined;
  readonly example?: string | undefined;
  readonly schemaFallback?: 'infer' | undefined;
  readonly drafts?: DraftStorage | undefined;
  readonly onDirtyChange?: ((isDirty: boolean) => void) | undefined;
}

/**
 * How a version came. An `answer` to a write holds nobody else's changes, though the engine may have
 * rewritten it. A task that was read after an own write had `landed` unanswered may hold some.
 */
export type Arrival = 'answer' | 'landed' | 'read';

const NO_CHOICES: Choices = new Map();

/** One user's stay on one task. It takes in each newer version of the task without losing input. */
export class TaskSession<Options extends SessionOptions = SessionOptions> {
  /** Nothing that was cached under another key, for whichever user, is ever shown here. */
  readonly key = randomId();
  readonly changes = new Listeners();
  /** Fires when a refused comment or attachment shows that the task is no longer as it was read. */
  readonly staleness = new Listeners();
  readonly author: Author;
  readonly comment: NewComment;
  readonly headStart = new HeadStart();
  readonly clock = localClock(() => this.service.serverTime?.() ?? Date.now());
  uploads: Uploads;
  revision = 0;
  task: Task | undefined;
  schema: Schema | undefined;
  copy: WorkingCopy | undefined;
  conflicts: readonly Conflict[] = [];
  /** What others have changed under the person's edits, since the person last acted. */
  theirChanges: readonly Change[] = [];
  isRestored = false;
  /** Settles when the payload as the task arrived has come, or cannot. */
  initialArrival: Promise<void> = Promise.resolve();
  /** How many status regions are in the page. */
  statusViews = 0;
  /** The host no longer shows it, and so is told nothing more, though uploads go on. */
  #isLeft = false;
  #wasDirty = false;
  /** The form that a server drew too, until the session has taken it in. */
  #served: WorkingCopy | undefined;
  #drafts: DraftKeeper | undefined;
  readonly #initial: InitialPayload;

  constructor(
    readonly service: TaskService,
    readonly taskId: string,
    public options: Options,
  ) {
    this.author = new Author(service, taskId, () => {
      this.#drafts?.close();
      this.announce();
    });
    this.comment = new NewComment(this.author, () => this.user, this.#onRecord);
    this.uploads = new Uploads(this.author, undefined);
    this.#initial = new InitialPayload(
      service,
      () => this.copy?.arrivedAs(this.#initial.text),
      () => this.announce(),
    );
  }

  /** Someone else has signed in, so this session writes no more and must make way for a new one. */
  get isOutlived(): boolean {
    return this.author.isGone;
  }

  get user(): string | undefined {
    return (this.task?.user ?? this.options.user)?.id;
  }

  get lacksInitialPayload(): boolean {
    return this.#initial.hasFailed;
  }

  get isDirty(): boolean {
    return (this.copy?.isDirty ?? false) || this.hasUnsent;
  }

  get hasUnsent(): boolean {
    return !this.comment.isBlank || this.uploads.waiting.length > 0;
  }

  /** The form holds edits that the person may no longer save. */
  get isStranded(): boolean {
    return !!this.task && !isWritable(this.task) && !!this.copy?.isDirty;
  }

  get latest(): Latest | undefined {
    const { task, schema, options, clock } = this;
    const policy = { ...options, clock, initialPayload: this.#initial.text };
    return task && schema && { task, schema, policy };
  }

  setOptions(options: Options): void {
    this.options = options;
  }

  /** Marks the session as shown, until the function that it returns is called. */
  enter(signIn: SignIn): () => void {
    const unwatch = this.author.watch(signIn);
    this.#isLeft = false;
    const { task, schema } = this;
    if (this.#served && task && schema) {
      this.receive(task, schema);
      this.headStart.begin(task);
    }
    return () => {
      unwatch();
      this.#isLeft = true;
      this.keepDraft();
      if (this.isDirty) this.options.onDirtyChange?.(false);
    };
  }

  /** Counts a status region, until the function that it returns is called. */
  showStatus(): () => void {
    const count = (step: number): void => {
      this.statusViews += step;
      this.announce();
    };
    count(1);
    return () => count(-1);
  }

  /** Gets the task and, unless it is known, its schema. Neither is taken in yet. */
  async fetch(signal?: AbortSignal): Promise<[Task, Schema]> {
    const task = await this.author.getTask({ signal, locale: this.options.locale });
    const sourceOf = (each: Task | undefined): string =>
      JSON.stringify([each?.definition.schema, each?.definition.revision]);
    if (this.schema && sourceOf(task) === sourceOf(this.task)) return [task, this.schema];
    // The header need not wait for the schema.
    if (!this.copy) this.task = task;
    this.announce();
    try {
      return [task, await this.service.getSchema(task, { signal, rootOnly: true })];
    } catch (error) {
      if (this.options.schemaFallback !== 'infer' || !task.payload || signal?.aborted) throw error;
      return [task, inferSchema(task.payload)];
    }
  }

  /** Shows a version that was read ahead of time, until the session's own reading comes. */
  preview(task: Task, schema: Schema): void {
    if (this.task) return;
    this.author.id = task.user?.id;
    this.receive(task, schema);
    this.headStart.begin(task);
  }

  /** As `preview`, for a render: drafts and requests wait for `enter`, which a server never calls. */
  showServed(task: Task, schema: Schema): void {
    Object.assign(this, { task, schema });
    this.author.id = task.user?.id;
    this.#served = new WorkingCopy(task, schema, { ...this.options, clock: this.clock });
    this.#use(this.#served);
  }

  receive(task: Task, schema: Schema, arrival: Arrival = 'read'): void {
    if (this.isOutlived) return;
    const served = this.#served;
    const isFirst = !this.copy || !!served;
    this.#served = undefined;
    Object.assign(this, { task, schema });
    if (isFirst) {
      this.uploads = uploadsOf(this.author, this.user);
      // Once left, this session must not write over the draft of a later visit.
      this.uploads.changes.subscribe((error) => this.#isLeft || this.#onRecord(error));
    }
    const hasLanded = isFirst && this.#restoreDraft(task, schema);
    const isNew = isFirst && (!served || this.copy !== served);
    const must = isNew || (arrival !== 'read' && this.copy?.holdsLostCause === true);
    this.#catchUp(NO_CHOICES, hasLanded ? 'landed' : arrival, must);
    this.headStart.compare(this.latest, arrival !== 'read');
    this.initialArrival = this.#initial.fetchFor(task);
    this.keepDraft();
    this.announce();
  }

  resolve(choices: Choices): void {
    this.#catchUp(choices, 'read', true);
    this.keepDraft();
    this.announce();
  }

  /** Drops the person's edits, and shows the payload as the engine has it. */
  discard(): void {
    const { latest } = this;
    if (latest) this.#use(new WorkingCopy(latest.task, latest.schema, latest.policy));
    this.isRestored = false;
    this.theirChanges = [];
    this.keepDraft();
    this.announce();
  }

  /** Drops all that the engine does not have yet, and the draft with it. */
  abandon(): void {
    for (const upload of this.uploads.waiting) this.uploads.cancel(upload);
    this.comment.set('');
    this.discard();
  }

  /** The task was taken away, or the login has changed. Only unsaved input is reason to show it still. */
  shutOut(): void {
    if (this.isDirty) return;
    this.task = this.copy = undefined;
    this.announce();
  }

  /** Lets a draft tell later whether this save was stored, should its answer never come. */
  noteSent(payload: string): void {
    const { copy } = this;
    if (copy) copy.unconfirmed = [...new Set(copy.unconfirmed).add(payload)];
    this.keepDraft();
  }

  keepDraft(): void {
    this.#drafts?.keep();
  }

  announce(): void {
    this.revision++;
    const isDirty = this.isDirty && !this.isOutlived;
    const hasFlipped = isDirty !== this.#wasDirty;
    this.#wasDirty = isDirty;
    if (hasFlipped && !this.#isLeft) this.options.onDirtyChange?.(isDirty);
    this.changes.emit();
  }

  #catchUp(choices: Choices, arrival: Arrival, must: boolean): void {
    const { latest, copy: old } = this;
    if (!latest) return;
    if (old?.fits(latest.task, latest.schema) && !must && this.conflicts.length === 0) return;
    if (this.isStranded) {
      this.conflicts = [];
      return;
    }
    const isOwn = arrival !== 'read' && !must && this.conflicts.length === 0;
    if (isOwn && old && isWritable(latest.task) && adoptInPlace(old, latest)) return;
    if (!old?.root || (!old.isDirty && (old.edits === 0 || !isWritable(latest.task)))) {
      this.#use(new WorkingCopy(latest.task, latest.schema, latest.policy));
      return;
    }
    const { copy, conflicts } = mergeCopy(old, latest, choices, arrival !== 'read');
    this.conflicts = conflicts;
    if (conflicts.length > 0 || (!copy.root && old.isDirty)) return;
    const newsIn = arrival === 'landed' ? editsIn : changesIn;
    if (arrival !== 'answer' && old.isDirty)
      this.theirChanges = [
        ...this.theirChanges,
        ...newsIn(latest, old.base, copy.base, old.toXml()),
      ];
    this.#use(copy);
  }

  #use(copy: WorkingCopy): void {
    this.copy = copy;
    this.conflicts = [];
    const onInput = (): void => this.#onInput(false);
    copy.root?.state.itemEdits.subscribe(() => (this.#drafts?.noteEdit(), onInput()));
    copy.opened.controller?.fields.changes.subscribe(onInput);
  }

  readonly #onRecord = (error?: unknown): void => {
    this.#onInput(true);
    if (error instanceof TaskError && ['conflict', 'forbidden'].includes(error.code))
      this.staleness.emit();
  };

  // A keystroke in the payload redraws the page around it only when it is the first unsaved one.
  #onInput(mustRedraw: boolean): void {
    if (mustRedraw || this.isDirty !== this.#wasDirty) this.announce();
    this.#drafts?.keepSoon();
  }

  /** True if a save that the draft had in doubt turns out to be stored. */
  #restoreDraft(task: Task, schema: Schema): boolean {
    const { user, options } = this;
    if (!options.drafts || user === undefined) return false;
    this.#drafts = new DraftKeeper(this, options.drafts, user, task);
    const restored = this.#drafts.restore({
      task,
      schema,
      policy: { ...options, clock: this.clock },
    });
    this.isRestored = restored !== undefined;
    if (restored) this.#use(restored.copy);
    return restored?.hasLanded ?? false;
  }
}
