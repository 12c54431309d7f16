import { pause } from '../../services/shared/pause.js';
import { Listeners } from '../../payload/document-state.js';
import type { Translate } from '../../i18n/messages.js';
import { TaskError } from '../../task/task-error.js';
import type { TaskService } from '../../task/task-service.js';
import type { Task, TaskSummary } from '../../task/task.js';
import type { Reading } from '../inbox/reading.js';
import type { Read } from '../inbox/use-readings.js';
import { scopeOf } from '../service-scope.js';
import type { SignIn } from '../session/author.js';
import type { Reply, WriterOptions } from '../session/task-writer.js';
import { Errand, obstacleTo, type Fate } from './errand.js';
import { resultOf, type Result } from './results.js';
import type { Deed } from './offers.js';

export interface Entry {
  readonly row: TaskSummary;
  /** The version that the dialog shows. Once there, it is never replaced. */
  readonly reading?: Reading | undefined;
  readonly result?: Result | undefined;
  readonly isTried?: boolean;
}

export interface Surroundings {
  readonly options: WriterOptions;
  readonly t: Translate;
  readonly tFor: (task: Task) => Translate;
}

/** Milliseconds that a write with no answer is given to land, before the last look. */
const LAST_PAUSE = 1_500;

/** One deed on several tasks, one after the other. */
export class BulkRun {
  readonly changes = new Listeners();
  revision = 0;
  phase: 'asking' | 'running' | 'ended' = 'asking';
  entries: readonly Entry[];
  isCancelled = false;
  isPasswordWrong = false;
  #signIn: SignIn;

  constructor(
    readonly service: TaskService,
    readonly deed: Deed,
    rows: readonly TaskSummary[],
    private surroundings: Surroundings,
  ) {
    this.entries = rows.map((row) => ({ row }));
    this.#signIn = { user: surroundings.options.user?.id, isOver: false };
  }

  /** The tasks that have been read, and that nothing is known to stand in the way of. */
  get waiting(): Task[] {
    return this.entries.flatMap(({ reading, result }) => (result ? [] : (reading?.task ?? [])));
  }

  get unread(): number {
    return this.entries.filter(({ reading, result }) => !reading && !result).length;
  }

  /** Takes the host's latest settings, and the tasks that have been read since. */
  update(surroundings: Surroundings, readOf: (id: string) => Read): void {
    this.surroundings = surroundings;
    const { options } = surroundings;
    const entries = this.entries.map((entry) => {
      const { reading, error } = readOf(entry.row.id);
      if (entry.reading || this.phase !== 'asking') return entry;
      // One that could not be read may be being read again.
      if (!reading && error === undefined) return entry.result ? { row: entry.row } : entry;
      if (!reading && entry.result) return entry;
      const fate: Fate | undefined = reading
        ? obstacleTo(reading.task, this.deed, { service: this.service, options })
        : { kind: 'failed', error };
      return this.#withFate({ ...entry, reading }, fate);
    });
    if (entries.every((entry, at) => entry === this.entries[at])) return;
    this.entries = entries;
    this.#announce();
  }

  /** Marks the run as shown, until the function that it returns is called. That stops it. */
  enter(): () => void {
    this.#signIn.isOver = false;
    return () => {
      this.#signIn.isOver = true;
      this.isCancelled = true;
    };
  }

  /** A write that is under way is waited for, since only its answer tells what became of it. */
  cancel(): void {
    this.isCancelled = true;
    if (this.phase === 'asking') this.#end();
    this.#announce();
  }

  async start(answers: Pick<Reply, 'to' | 'comment' | 'password'>): Promise<void> {
    if (this.phase !== 'asking' || this.unread > 0) return;
    this.phase = 'running';
    this.isCancelled = this.isPasswordWrong = false;
    this.#announce();
    const doubts = new Map<number, Errand>();
    for (const [at, { reading, result }] of this.entries.entries()) {
      if (!reading || result) continue;
      // A service may answer at once, and the page must still get to draw, and to hear "Cancel".
      await pause(0);
      if (this.isCancelled) break;
      const errand = new Errand(reading, this.deed, {
        service: this.service,
        options: this.surroundings.options,
        signIn: this.#signIn,
        isCancelled: () => this.isCancelled,
      });
      const fate = await errand
        .run(answers)
        .catch((error: unknown): Fate => ({ kind: 'failed', error }));
      // Each further try would count towards locking the account.
      if ((this.isPasswordWrong = fate.kind === 'wrongPassword')) break;
      if (errand.isInDoubt) doubts.set(at, errand);
      const isOpen = errand.isInDoubt && fate.kind === 'failed';
      this.#settle(at, isOpen ? { ...fate, kind: 'unknown' } : fate);
      if (isSignedOut(fate)) break;
    }
    if (doubts.size > 0) await pause(LAST_PAUSE);
    for (const [at, errand] of doubts) this.#settle(at, await errand.look());

    if (this.isPasswordWrong && !this.isCancelled) this.phase = 'asking';
    else this.#end();
    scopeOf(this.service).writes.emit();
    this.#announce();
  }

  #end(): void {
    this.phase = 'ended';
    this.entries = this.entries.map((entry) =>
      entry.result ? entry : this.#withFate(entry, { kind: 'cancelled' }),
    );
  }

  #settle(at: number, fate: Fate): void {
    const entry = this.entries[at];
    if (!entry) return;
    this.entries = this.entries.with(at, this.#withFate({ ...entry, isTried: true }, fate));
    scopeOf(this.service).stale.emit(entry.row.id);
    this.#announce();
  }

  /** A fate is put into words at once, since its faults hold on to the whole open payload. */
  #withFate(entry: Entry, fate: Fate | undefined): Entry {
    const task = entry.reading?.task;
    const t = task ? this.surroundings.tFor(task) : this.surroundings.t;
    return { ...entry, result: fate && resultOf(fate, this.deed, task, t) };
  }

  #announce(): void {
    this.revision++;
    this.changes.emit();
  }
}

function isSignedOut(fate: Fate): boolean {
  return (
    'error' in fate && fate.error instanceof TaskError && fate.error.code === 'unauthenticated'
  );
}
