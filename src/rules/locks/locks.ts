import type { Pairs, RuleLocks } from '../../payload/guard/permissions.js';
import type { Item } from '../../payload/items/item.js';
import { isAboutSubmission } from '../define-rules.js';
import { textOf, type Circumstances } from '../reading.js';
import type { Rule } from '../rule.js';
import { guessesFor } from './guesses.js';
import { RuleIndex, type Lock } from './rule-index.js';
import { Trial, type Move, type Setting } from './trial.js';

const MOST_TRIALS = 400;
const MOST_READS = 20_000;

/**
 * Says whether a user can get at an item of the stored document. A person can open a lock, edit, and
 * shut it again, in one save or in three, so a lock holds only if no edits of theirs would open it.
 */
export class Locks implements RuleLocks {
  readonly #setting: Setting;
  readonly #asStored: Trial;
  /** The last state that opened a lock, which often opens the next one too. */
  #lucky: Trial | undefined;
  readonly #guessed = new WeakMap<readonly Lock[], boolean>();

  constructor(rules: readonly Rule[], circumstances: Circumstances, pairs: Pairs) {
    const index = new RuleIndex(rules.filter((rule) => !isAboutSubmission(rule)));
    this.#setting = { index, circumstances, sentFor: (item) => pairs.sentFor(item) };
    this.#asStored = new Trial(this.#setting);
  }

  isComputed(item: Item): boolean {
    return item.kind === 'value' && !!this.#setting.index.lastWith('compute', item);
  }

  isInvisible(item: Item): boolean {
    const isHiding = (lock: Lock): boolean =>
      lock.effect === 'visible' && this.#asStored.stateOf(lock).isShut;
    return this.#setting.index.locksOn(item).some(isHiding);
  }

  isFirm(item: Item): boolean {
    return this.#setting.index.locksOn(item).some((lock) => this.#asStored.stateOf(lock).isFirm);
  }

  allows(item: Item): boolean {
    if (this.#asStored.isOpen(item) || this.#lucky?.isOpen(item)) return true;
    if (this.isFirm(item)) return false;
    const steps = this.#towardsSent(item);
    const last = steps.at(-1);
    if (last?.isOpen(item)) return this.#remember(last);

    const locks = this.#setting.index.locksOn(item);
    const known = this.#guessed.get(locks) ?? this.#guess(item, steps.filter(isOfLoadedItems));
    this.#guessed.set(locks, known);
    return known;
  }

  /** Makes the sent changes to what the locks read, round by round as they become possible. */
  #towardsSent(item: Item): Trial[] {
    const steps = [new Trial(this.#setting)];
    for (const trial of steps) {
      if (trial.isOpen(item)) break;
      const moves = movableKeys(trial).flatMap((key): [Item, Move][] => {
        const sent = this.#setting.sentFor(key);
        if (key.kind !== 'value') return [[key, 'asSent']];
        const text = (sent && textOf(sent)) ?? '';
        return text === (textOf(key) ?? '') ? [] : [[key, { text }]];
      });
      if (moves.length > 0) steps.push(trial.after(moves));
    }
    return steps;
  }

  /** Searches for edits that open the item and can be undone afterwards, the fewest first. */
  #guess(item: Item, starts: readonly Trial[]): boolean {
    const queue = starts.map((trial): [Trial, Item?] => [trial]);
    let reads = 0;
    for (const [trial, moved] of queue) {
      if (moved && !trial.isOpen(moved)) continue;
      if (trial.isOpen(item)) return this.#remember(trial);
      if (moved && (reads += trial.reads) > MOST_READS) break;
      for (const key of movableKeys(trial)) {
        if (queue.length > MOST_TRIALS) break;
        for (const move of guessesFor(key, trial)) queue.push([trial.after([[key, move]]), key]);
      }
    }
    return false;
  }

  #remember(trial: Trial): true {
    if (isOfLoadedItems(trial)) this.#lucky = trial;
    return true;
  }
}

/** Asking whether a key is open adds the keys of its own locks, which are then asked in turn. */
function movableKeys(trial: Trial): Item[] {
  const movable: Item[] = [];
  for (const key of trial.keys) {
    const isFixed = key.readOnly || (key.kind !== 'value' && key.pinned);
    if (!isFixed && !trial.moves.has(key) && trial.isOpen(key)) movable.push(key);
  }
  return movable;
}

/** One blank row stands for all the new ones, so what is found for it holds for no other. */
function isOfLoadedItems({ moves }: Trial): boolean {
  return [...moves.keys()].every((key) => !key.ancestors.some(isSpare));
}

function isSpare({ parent, filled }: Item): boolean {
  return parent?.kind === 'repeat' && !filled;
}
