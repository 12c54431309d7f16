import { Listeners } from '../../payload/document-state.js';
import type { Stay } from '../use-session.js';

/** What is beside the list. A new request lies over the selected task, which comes back after it. */
export interface Place {
  readonly taskId: string | undefined;
  readonly isStarting: boolean;
  /** Tells a new request from the one before it. */
  readonly request?: number;
}

/** The person asks for a move, the `queue` makes one after a decision, and the host's router may. */
export type Mover = 'person' | 'queue' | 'host';

interface Move {
  readonly to: Place;
  readonly by: Mover;
  /** It had to wait for a write, whose result the person has therefore not seen. */
  readonly isAfterWrite?: boolean;
}

export interface DeskOptions {
  /** The host says which task is open, so a move is only proposed to it. */
  readonly isControlled: boolean;
  readonly onTaskIdChange?: ((taskId: string | undefined) => void) | undefined;
}

/** Where the person is. Every move goes through here, and waits while it would lose something. */
export class Desk {
  readonly changes = new Listeners();
  revision = 0;
  place: Place;
  /** The last move that was made. There is none while the first place is shown. */
  arrival: (Move & { readonly from: Place }) | undefined;
  /** A move that waits for a write to end, or for the person's answer. */
  waiting: Move | undefined;
  /** The session of the open task or request, once its form is drawn. */
  stay: Stay | undefined;
  #proposed: Move | undefined;
  #wasBusy = false;
  #drawn: readonly unknown[] = [];

  constructor(
    taskId: string | undefined,
    private options: DeskOptions,
  ) {
    this.place = { taskId, isStarting: false };
  }

  /** A write counts as over once it has landed, so that its task need not be drawn again. */
  get isBusy(): boolean {
    const { pending, result, isAsking } = this.stay?.writer ?? {};
    return pending !== undefined && !isAsking && result?.kind !== 'done';
  }

  get isDirty(): boolean {
    return this.stay?.session.isDirty ?? false;
  }

  /** A move is under way, though the place is still the old one. */
  get hasPlans(): boolean {
    return (this.waiting ?? this.#proposed) !== undefined;
  }

  setOptions(options: DeskOptions): void {
    this.options = options;
  }

  /** Follows the open form's session, until the function that it returns is called. */
  readonly watch = (stay: Stay): (() => void) => {
    this.stay = stay;
    this.#wasBusy = false;
    const stop = stay.session.changes.subscribe(() => this.#onSessionChange(stay));
    this.#announce();
    return () => {
      stop();
      if (this.stay === stay) this.stay = undefined;
    };
  };

  open(taskId: string | undefined, by: Mover = 'person'): void {
    this.#request({ to: { taskId, isStarting: false }, by });
  }

  startRequest(): void {
    const request = (this.place.request ?? 0) + 1;
    this.#request({ to: { ...this.place, isStarting: true, request }, by: 'person' });
  }

  /** The host has named another task: the one that was proposed to it, or one of its own. */
  follow(taskId: string | undefined): void {
    const proposed = this.#proposed;
    this.#proposed = undefined;
    if (taskId === this.place.taskId) {
      if (this.waiting?.by === 'host') this.waiting = undefined;
      return this.#announce();
    }
    const to = { taskId, isStarting: false };
    if (proposed && proposed.to.taskId === taskId && !this.isDirty) this.#arrive(proposed);
    else this.#request({ to, by: 'host' });
  }

  /** Calls the waiting move off. A router that has moved already is told to go back. */
  remain(): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting?.by === 'host') this.options.onTaskIdChange?.(this.place.taskId);
    this.#announce();
  }

  /** Makes the waiting move, and drops what is unsaved. */
  leave(): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (this.isDirty) this.stay?.session.abandon();
    if (waiting) this.#make(waiting);
  }

  #request(move: Move): void {
    const { taskId, request } = this.place;
    const isHere = move.to.taskId === taskId && move.to.request === request;
    this.waiting = !isHere && (this.isBusy || this.isDirty) ? move : undefined;
    if (this.waiting) this.#announce();
    else this.#make(move);
  }

  #make(move: Move): void {
    const { isControlled, onTaskIdChange } = this.options;
    const isNews = move.by !== 'host' && move.to.taskId !== this.place.taskId;
    if (isNews && isControlled) {
      this.#proposed = move;
      this.#announce();
    } else this.#arrive(move);
    if (isNews) onTaskIdChange?.(move.to.taskId);
  }

  #arrive(move: Move): void {
    this.arrival = { ...move, from: this.place };
    this.place = move.to;
    this.waiting = undefined;
    this.#announce();
  }

  #onSessionChange({ session, writer }: Stay): void {
    const { waiting, isBusy } = this;
    const hasEnded = this.#wasBusy && !isBusy;
    this.#wasBusy = isBusy;
    // The host has let the proposal pass, and the person works on here.
    if (isBusy) this.#proposed = undefined;
    // A keystroke in a comment need not redraw the list.
    const drawn = [session.task, session.copy, this.isDirty];
    const isNews = drawn.some((each, at) => each !== this.#drawn[at]);
    this.#drawn = drawn;
    // A failure is told in the form, and so is a request's fate, so the person must stay to see it.
    const isToldHere = writer.result?.kind !== 'done' || this.place.isStarting;
    if (waiting && hasEnded && isToldHere) this.remain();
    else if (waiting) this.#request(hasEnded ? { ...waiting, isAfterWrite: true } : waiting);
    else if (isNews) this.#announce();
  }

  #announce(): void {
    this.revision++;
    this.changes.emit();
  }
}
