import type { TaskQuery } from '../../task/task-service.js';
import type { StoredTask } from './stored-task.js';
import { WordIndex } from './word-index.js';

export type Sort = NonNullable<TaskQuery['sort']>;

/** Tasks of one process that are in one state with the same people. A list asks once for them all. */
export interface Standing {
  readonly number: number;
  /** One of them, as it was when it stood so. */
  readonly sample: StoredTask;
  readonly deciders: readonly string[];
  count: number;
}

interface Order {
  readonly places: number[];
  isSorted: boolean;
}

/** Titles are slow to compare, so they are put in order each time that the store grows by this much. */
const GROWTH = { factor: 1.2, least: 500 };

export const byTitle = new Intl.Collator(undefined, { numeric: true }).compare;

/**
 * What lists need of each task, in columns by the task's place in the store. Going through the tasks
 * themselves costs more for each one once they outgrow the processor's cache.
 */
export class Catalogue {
  readonly tasks: StoredTask[] = [];
  readonly words = new WordIndex();
  /** NaN stands for no value. */
  readonly keys: Readonly<Record<Exclude<Sort, 'title'>, number[]>> = {
    createdAt: [],
    dueAt: [],
    priority: [],
  };
  readonly standingAt: Standing[] = [];
  readonly standings = new Map<string, Standing>();
  readonly #titles: string[] = [];
  readonly #places = new Map<StoredTask, number>();
  readonly #orders = new Map<string, Order>();
  readonly #changed = new Set<StoredTask>();
  #nextSorting = GROWTH.least;

  add(task: StoredTask): void {
    const { title, number, definition, createdAt, dueAt = '' } = task.seed;
    const place = this.tasks.push(task) - 1;
    this.#places.set(task, place);
    this.#titles.push(title);
    this.words.add([title, number, definition.process].join(' '));
    this.keys.createdAt.push(Date.parse(createdAt));
    this.keys.dueAt.push(Date.parse(dueAt));
    for (const order of this.#orders.values()) {
      order.places.push(place);
      order.isSorted = false;
    }
    this.#file(task, place);
    if (place < this.#nextSorting) return;
    this.#nextSorting = place * GROWTH.factor;
    this.placesBy('title', false);
  }

  /** The task is read again at the next `catchUp`, by when the write has left all its records. */
  noteChange(task: StoredTask): void {
    this.#changed.add(task);
  }

  catchUp(): void {
    for (const task of this.#changed) {
      const place = this.#places.get(task);
      if (place !== undefined) this.#file(task, place);
    }
    this.#changed.clear();
  }

  /** What has no value comes last in either direction, and equals stay in the order of the store. */
  placesBy(sort: Sort, isDescending: boolean): readonly number[] {
    const name = `${sort} ${isDescending}`;
    const order = this.#orders.get(name) ?? {
      places: isDescending ? this.placesBy(sort, false).toReversed() : [...this.tasks.keys()],
      isSorted: false,
    };
    this.#orders.set(name, order);
    // An order that is nearly right is mended in about one pass.
    if (!order.isSorted) order.places.sort(this.#comparer(sort, isDescending ? -1 : 1));
    order.isSorted = true;
    return order.places;
  }

  #comparer(sort: Sort, direction: number): (a: number, b: number) => number {
    const titles = this.#titles;
    if (sort === 'title')
      return (a, b) => direction * byTitle(titles[a] ?? '', titles[b] ?? '') || a - b;
    const keys = this.keys[sort].map((key) => (Number.isNaN(key) ? Infinity : direction * key));
    return (a, b) => (keys[a] ?? 0) - (keys[b] ?? 0) || a - b;
  }

  #file(task: StoredTask, place: number): void {
    const { priority = NaN } = task.progress;
    if (!Object.is(this.keys.priority[place], priority))
      for (const [name, order] of this.#orders) order.isSorted &&= !name.startsWith('priority');
    this.keys.priority[place] = priority;

    const before = this.standingAt[place];
    if (before) before.count--;
    const standing = this.#standingOf(task);
    standing.count++;
    this.standingAt[place] = standing;
  }

  /** The key has all that `rolesOf` reads. */
  #standingOf(task: StoredTask): Standing {
    const { definition, creator, owners, reviewers } = task.seed;
    const { state, holder, candidates } = task.progress;
    const deciders = decidersOf(task);
    const people = [holder, candidates, creator, owners, reviewers, [...task.pastHolders]];
    const key = JSON.stringify([definition.process, state, people, deciders]);
    const standing = this.standings.get(key) ?? {
      number: this.standings.size,
      sample: { ...task, pastHolders: new Set(task.pastHolders) },
      deciders,
      count: 0,
    };
    this.standings.set(key, standing);
    return standing;
  }
}

/** A task that came into the store completed has no record of that, and counts as its holder's. */
function decidersOf({ seed, history }: StoredTask): string[] {
  if (seed.state === 'COMPLETED') return seed.assignee === undefined ? [] : [seed.assignee];
  return history.flatMap(({ action, by }) => (action === 'complete' && by ? by.id : []));
}
