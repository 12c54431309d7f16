import { Listeners } from '../../payload/document-state.js';
import type { Item } from '../../payload/items/item.js';
import { Step, type Gesture, type Touch } from './step.js';

export type Direction = 'undo' | 'redo';

/** What happened last, for the form to say so: a step, or what a paste has to tell. */
export type News =
  | { readonly step: Step; readonly direction?: Direction }
  | { readonly done: string; readonly remarks: readonly string[] };

const MOST_STEPS = 100;

/** The changes to rows and sections that can be taken back. Typing has its text box's own undo. */
export class History {
  readonly changes = new Listeners();
  news: News | undefined;
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };

  /**
   * Does `work` as one step. `item` is the row or section that is removed or moved, the section
   * that is added, or the list that gets rows.
   */
  record(gesture: Gesture, item: Item, work: (touch: Touch) => void): Step {
    const step = new Step(gesture, item, work);
    if (step.isEmpty) return step;
    this.#steps.undo = [...this.#steps.undo, step].slice(-MOST_STEPS);
    this.#steps.redo = [];
    this.report({ step });
    return step;
  }

  /** The step that would be undone or redone. One that cannot be is never skipped for an older one. */
  next(direction: Direction): Step | undefined {
    const step = this.#steps[direction].at(-1);
    return step?.canTurn ? step : undefined;
  }

  turn(direction: Direction): Step | undefined {
    const step = this.next(direction);
    if (!step) return undefined;
    this.#steps[direction].pop();
    this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(step);
    step.turn();
    this.report({ step, direction });
    return step;
  }

  report(news: News | undefined): void {
    this.news = news;
    this.changes.emit();
  }

  /** Called as the payload is sent, not once it is stored: a save with no answer may have landed. */
  markSent(): void {
    for (const step of [...this.#steps.undo, ...this.#steps.redo]) step.isSent = true;
    this.report(undefined);
  }
}
