import type { HistoryEntry } from '../../task/records.js';
import { isWrongPassword } from '../../task/password.js';
import { isRefusal, TaskError } from '../../task/task-error.js';
import type { SystemAction, Task } from '../../task/task.js';
import type { Schema } from '../../xsd/schema.js';
import { Doubts, type Attempt } from './doubts.js';
import { gatherEvidence, lacksComment, rivalIn, type Evidence } from './evidence.js';
import { isOffered, sendIntent, standsStill, type Intent, type Load } from './intent.js';
import { Patience } from './patience.js';
import type { Arrival, SessionOptions, TaskSession } from './task-session.js';

export interface PendingOutcome {
  readonly task: Task;
  readonly outcome: string;
  /** The XML that is about to be sent. */
  readonly payload: string;
  readonly comment: string | undefined;
}

export interface WriterOptions extends SessionOptions {
  readonly beforeOutcome?:
    ((pending: PendingOutcome) => boolean | void | Promise<boolean | void>) | undefined;
  readonly onComplete?: ((task: Task) => void) | undefined;
  readonly onAction?: ((action: SystemAction, task: Task) => void) | undefined;
}

/** Lets the person add to an intent, or with undefined call it off. */
export type Ask = (intent: Intent, isPasswordWrong?: boolean) => Promise<Reply | undefined>;

export type Reply = Intent & Pick<Load, 'password'>;

export type Result =
  | { readonly kind: 'done'; readonly intent: Intent }
  | { readonly kind: 'failed'; readonly intent: Intent; readonly error: unknown }
  /** The person must look at conflicts, at what was merged, or at what could not be sent. */
  | { readonly kind: 'review' | 'unsent'; readonly intent: Intent }
  /** What it asked for has happened, but perhaps at another's request. */
  | { readonly kind: 'unsure'; readonly intent: Intent };

/** The newest task, with what may tell whether a write that is in doubt has landed. */
type Reading = readonly [task: Task, schema: Schema, evidence: Evidence];

/** Carries out one intent at a time, each at most once, and keeps refetches out of their way. */
export class TaskWriter {
  pending: Intent | undefined;
  /** The pending intent is past its questions, so what is typed now could go nowhere. */
  isCommitted = false;
  result: Result | undefined;
  #isAsking = false;
  /** What someone else did first, so that the intent came to nothing. */
  rival: HistoryEntry | undefined;
  readonly #doubts = new Doubts();
  #writes = 0;
  #held: Reading | undefined;

  constructor(
    private readonly session: TaskSession<WriterOptions>,
    private readonly onWritten: () => void,
  ) {}

  /** The pending intent waits for the person's answer, and nothing is on its way. */
  get isAsking(): boolean {
    return this.#isAsking || !!this.session.copy?.opened.controller?.question;
  }

  async refresh(signal?: AbortSignal): Promise<void> {
    const writes = this.#writes;
    const fetched = await this.#read(signal).catch((error: unknown) => {
      const isShutOut =
        error instanceof TaskError && ['forbidden', 'not-found'].includes(error.code);
      // Whoever has just given the task away may rightly be unable to read it.
      const hasLeft = this.result?.kind === 'done' && this.result.intent.action !== 'save';
      if (isShutOut && !hasLeft && !this.pending) this.session.shutOut();
      throw error;
    });
    if (writes !== this.#writes || signal?.aborted) return;
    // Half a date lives only in its control, which a merge would replace.
    if (this.session.copy?.opened.controller?.live.unfinished.length) return;
    if (this.pending) this.#held = fetched;
    else this.#takeIn(fetched);
  }

  /** Resolves to whether it was done. Why not is in `result`, or at the fields. */
  async perform(asked: Intent, ask?: Ask): Promise<boolean> {
    const { session } = this;
    if (this.pending || !session.copy?.root) return false;
    this.pending = asked;
    this.result = this.rival = undefined;
    session.theirChanges = [];
    session.announce();
    try {
      await this.#carryOut(asked, ask);
    } catch (error) {
      this.result = { kind: 'failed', intent: this.pending, error };
    }
    const held = this.#held;
    this.pending = this.#held = undefined;
    this.isCommitted = false;
    if (held) this.#takeIn(held);
    session.announce();
    return this.#hasDone(asked);
  }

  // What turns out to be done may be an earlier intent whose answer was lost.
  #hasDone(asked: Intent): boolean {
    const nameOf = (intent: Intent): string =>
      'outcome' in intent ? `=${intent.outcome}` : intent.action;
    return this.result?.kind === 'done' && nameOf(this.result.intent) === nameOf(asked);
  }

  async #carryOut(asked: Intent, ask: Ask | undefined): Promise<void> {
    const { session } = this;
    if (session.conflicts.length > 0) return this.#end('review', asked);
    if (asked.action === 'save') return void ((await this.#save()) && this.#end('done', asked));
    if (session.headStart.acknowledge()) return this.#end('review', asked);
    const { copy, comment, uploads } = session;
    const controller = copy?.opened.controller;
    if (!(await comment.settle()) || !(await uploads.settle())) return this.#end('unsent', asked);
    const payload =
      asked.action === 'complete' ? await controller?.submit(asked.outcome) : undefined;
    if (session.isOutlived || (asked.action === 'complete' && payload === undefined)) return;

    this.isCommitted = true;
    let reply: Reply | undefined = await (ask
      ? this.#answer(ask(asked))
      : this.#withComment(asked));
    while (reply) {
      const { password, ...intent } = reply;
      try {
        return await this.#send(intent, { payload, password });
      } catch (error) {
        if (!ask || !isWrongPassword(error)) throw error;
        reply = await this.#answer(ask(intent, true));
      }
    }
  }

  async #answer(question: ReturnType<Ask>): ReturnType<Ask> {
    this.#isAsking = true;
    try {
      return await question;
    } finally {
      this.#isAsking = false;
    }
  }

  async #send(intent: Intent, load: Load): Promise<void> {
    const { session } = this;
    const { task, copy } = session;
    const { payload } = load;
    if (!task) return;
    this.pending = intent;
    session.announce();
    if (intent.action === 'complete' && payload !== undefined) {
      const { outcome, comment } = intent;
      if (!(await this.#passesHost({ task, outcome, payload, comment }))) return;
    } else if (copy?.isDirty && task.actions.includes('save')) {
      if (!(await this.#save()) || this.result) return;
      if (!standsStill(task, session.task ?? task)) return this.#end('review', intent);
    }
    await this.#decide(intent, load);
  }

  async #passesHost(outcome: PendingOutcome): Promise<boolean> {
    const { options, author } = this.session;
    if (!options.beforeOutcome) return true;
    if ((await options.beforeOutcome(outcome)) === false) return false;
    // The step may take long, or be a sign-in itself.
    await author.confirm();
    return true;
  }

  /** With no dialog to offer it in, a comment that was typed and not sent goes along, or ahead. */
  async #withComment(intent: Intent): Promise<Intent | undefined> {
    const { comment, task } = this.session;
    if (comment.isBlank || task?.access?.comments !== 'write') return intent;
    if (intent.action === 'priority') return intent;
    if (comment.text.startsWith(intent.comment ?? '')) return { ...intent, ...comment.remark };
    return (await comment.post()) ? intent : void this.#end('unsent', intent);
  }

  /** Saves, merging as often as others get in first. */
  async #save(): Promise<boolean> {
    const { session } = this;
    for (const patience = new Patience(); ;) {
      const payload = session.copy?.opened.controller?.draft();
      if (payload === undefined) return false;
      if (await this.#attempt({ action: 'save' }, { payload }, patience)) return true;
      if (!session.copy?.isDirty) return true;
      if (session.conflicts.length === 0 && session.task?.actions.includes('save')) continue;
      this.#end('review', this.pending ?? { action: 'save' });
      return false;
    }
  }

  /** Sends again only if the version alone has moved: nobody approves what they have not seen. */
  async #decide(intent: Intent, load: Load): Promise<void> {
    const { session } = this;
    const patience = new Patience();
    for (let before = session.task; before; before = session.task) {
      const { copy } = session;
      const edits = copy?.edits;
      if ((await this.#attempt(intent, load, patience)) || this.result) return;
      const { task = before } = session;
      // Conflicts with a new schema keep the old copy in place, though the payload is the same.
      const isKept = session.copy === copy && session.conflicts.length === 0;
      const isSame = isKept && copy?.edits === edits && copy?.base === task.payload;
      const isAsSeen = load.payload === undefined || isSame;
      if (!isAsSeen || !standsStill(before, task) || !isOffered(intent, task))
        return this.#end('review', intent);
    }
  }

  /** False if the version was stale. The newest task has then been taken in. */
  async #attempt(intent: Intent, load: Load, patience: Patience): Promise<boolean> {
    const { session } = this;
    const { payload } = load;
    const { latest, copy, user, author } = session;
    if (!latest || !copy) return false;
    const attempt = { intent, payload, basis: latest.task, user, copy, edits: copy.edits };
    this.#writes++;
    if (intent.action === 'save' && payload) session.noteSent(payload);
    try {
      const answer = await sendIntent(author, intent, latest.task, load).finally(() => {
        this.#writes++;
        this.#held = undefined;
      });
      this.#doubts.clear();
      this.#land(attempt, [answer, latest.schema, {}], 'answer');
      return true;
    } catch (error) {
      const isStale = error instanceof TaskError && error.code === 'conflict';
      this.#doubts.add({ ...attempt, isRefused: isRefusal(error) });
      if (!isStale || !(await patience.waitAfter(latest.task.version))) throw error;
      this.#takeIn(await this.#read());
      return false;
    }
  }

  async #read(signal?: AbortSignal): Promise<Reading> {
    const [task, schema] = await this.session.fetch(signal);
    if (!this.#doubts.areOvertakenBy(task)) return [task, schema, {}];
    return [task, schema, await gatherEvidence(this.session.service, task, signal)];
  }

  #takeIn(reading: Reading): void {
    const { session, result } = this;
    const [task, schema, evidence] = reading;
    const isOvertaken = this.#doubts.areOvertakenBy(task);
    const found = this.#doubts.settle({ task, schema, policy: session.options }, evidence);
    if (found?.kind === 'landed') return this.#land(found.attempt, reading, 'landed');
    if (found) {
      const { intent, payload, copy, edits } = found.attempt;
      if (payload !== undefined) copy.markStored(payload, edits);
      this.#end('unsure', intent);
      return session.receive(task, schema, 'landed');
    }

    const { copy } = session;
    if (isOvertaken) this.rival = rivalIn(evidence, task, session.user);
    session.receive(task, schema);
    if (result?.kind !== 'failed' || result.intent.action === 'save') return;
    // "Try again" must not act on what has come in since the person decided.
    if (isOvertaken || (result.intent.action === 'complete' && session.copy !== copy))
      this.#end('review', result.intent);
  }

  #land(attempt: Attempt, [task, schema, evidence]: Reading, arrival: Arrival): void {
    const { intent, payload, copy, edits, user } = attempt;
    const { session } = this;
    const { comment, options } = session;
    if (payload !== undefined) copy.markStored(payload, edits);
    if (intent.comment === comment.text && !lacksComment(evidence, intent, user)) comment.set('');
    session.isRestored = false;
    if (intent.action !== 'save' || !this.pending) this.#end('done', intent);
    session.receive(task, schema, arrival);
    // A finished task shows what was stored, not what the rules made of the form.
    if (intent.action === 'complete' && !session.copy?.isDirty) session.discard();
    this.onWritten();
    // A host's callback that throws must not make a stored write look failed.
    queueMicrotask(() => {
      if (intent.action === 'complete') options.onComplete?.(task);
      else if (intent.action !== 'save' && intent.action !== 'priority')
        options.onAction?.(intent.action, task);
    });
  }

  #end(kind: Exclude<Result['kind'], 'failed'>, intent: Intent): void {
    this.result = { kind, intent };
  }
}
