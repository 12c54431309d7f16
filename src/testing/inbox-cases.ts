import type { TaskFilter, TaskQuery } from '../task/task-service.js';
import { expectEqual, expectThat } from './expect.js';
import type { Harness, SuiteUser } from './harness.js';
import { Trial, uniqueWord, type Case } from './trial.js';

const DAY_MS = 86_400_000;

/** Tasks whose titles share a word and end in a letter, by which a list is told. */
class Shelf {
  readonly #search = uniqueWord();

  constructor(private readonly harness: Harness) {}

  add(letter: string, isForGroup = false, dueAt?: string): Promise<Trial> {
    const title = `${this.#search} ${letter}`;
    return Trial.start(this.harness, isForGroup, title, dueAt ? { dueAt } : {});
  }

  async expect(user: SuiteUser, query: TaskQuery, wanted: string): Promise<void> {
    const asked = { search: this.#search, sort: 'title', ...query } as const;
    const page = await this.harness.as(user).listTasks?.(asked);
    const letters = page?.tasks.map(({ title }) => title.at(-1)).join('');
    const found = `${letters}${page?.hasMore ? '…' : ''}`;
    expectEqual(`${user}'s list for ${JSON.stringify(query)}`, found, wanted);
  }
}

async function approve(trial: Trial, user: SuiteUser = 'ann'): Promise<void> {
  const request = await trial.withNote(await trial.task(user), 'x');
  await trial.as(user).completeTask(trial.id, { ...request, outcome: 'APPROVE' });
}

/** A service names its filters only in its answers, so the case itself has to ask. */
function filterCase(filter: TaskFilter, name: string, run: (shelf: Shelf) => Promise<void>): Case {
  return {
    name: `${name}, if its pages name the filter "${filter}"`,
    needs: ['listTasks'],
    async run(trial) {
      const { filters } = await trial.as('ann').listTasks({ search: trial.title });
      if (filters?.includes(filter)) await run(new Shelf(trial.harness));
    },
  };
}

export const INBOX_CASES: readonly Case[] = [
  {
    name: "lists a user's tasks by search, assignment and state, sorted and in pages",
    needs: ['listTasks'],
    async run({ harness }: Trial): Promise<void> {
      const shelf = new Shelf(harness);
      const b = await shelf.add('b');
      await shelf.add('c', true);
      await shelf.add('a');
      await shelf.expect('ann', {}, 'abc');
      await shelf.expect('ann', { descending: true }, 'cba');
      await shelf.expect('ann', { limit: 2 }, 'ab…');
      await shelf.expect('ann', { limit: 2, offset: 2 }, 'c');
      await shelf.expect('ann', { assignment: 'mine' }, 'ab');
      await shelf.expect('bob', { assignment: 'group' }, 'c');
      await shelf.expect('eve', {}, '');

      await approve(b);
      await shelf.expect('ann', { state: 'ASSIGNED' }, 'ac');
      await shelf.expect('ann', { state: 'COMPLETED' }, 'b');
    },
  },
  filterCase('started', 'lists the tasks of what a user started', async (shelf) => {
    await shelf.add('a');
    await approve(await shelf.add('b'));
    await shelf.add('c', true);
    await shelf.expect('carol', { view: 'started' }, 'abc');
    await shelf.expect('carol', { view: 'started', state: 'COMPLETED' }, 'b');
    await shelf.expect('carol', { view: 'started', limit: 2 }, 'ab…');
    await shelf.expect('ann', { view: 'started' }, '');
    await shelf.expect('eve', { view: 'started' }, '');
  }),
  filterCase('handled', 'lists the tasks that a user decided', async (shelf) => {
    await shelf.add('a');
    await approve(await shelf.add('b'));
    await approve(await shelf.add('c'));
    await shelf.expect('ann', { view: 'handled' }, 'bc');
    await shelf.expect('ann', { view: 'handled', limit: 1 }, 'b…');
    await shelf.expect('carol', { view: 'handled' }, '');
    await shelf.expect('bob', { view: 'handled' }, '');
  }),
  filterCase('open', 'lists the tasks that are not finished', async (shelf) => {
    await shelf.add('a');
    await approve(await shelf.add('b'));
    await shelf.add('c', true);
    await shelf.expect('ann', { open: true }, 'ac');
    await shelf.expect('ann', { open: true, assignment: 'mine' }, 'a');
    await shelf.expect('ann', { open: true, state: 'COMPLETED' }, '');
    await shelf.expect('ann', { open: false }, 'abc');
  }),
  filterCase('process', 'lists the tasks of one process', async (shelf) => {
    const trial = await shelf.add('a');
    const { tasks, processes } = await trial.as('ann').listTasks({ search: trial.title });
    const process = tasks[0]?.process;
    await shelf.expect('ann', { process: uniqueWord() }, '');
    if (process === undefined) return;
    await shelf.expect('ann', { process }, 'a');
    await shelf.expect('ann', { process: process.slice(0, -1) || '-' }, '');
    await shelf.expect('eve', { process }, '');
    expectThat(`the processes on offer include "${process}"`, processes?.includes(process) ?? true);
  }),
  filterCase('due', 'lists the tasks that are due before a time', async (shelf) => {
    const today = Math.floor(Date.now() / DAY_MS) * DAY_MS;
    const inDays = (days: number): string => new Date(today + days * DAY_MS).toISOString();
    await shelf.add('a', false, inDays(9));
    await shelf.add('b', false, inDays(3));
    await shelf.add('c');
    await shelf.expect('ann', { dueBefore: inDays(2) }, '');
    await shelf.expect('ann', { dueBefore: inDays(5) }, 'b');
    await shelf.expect('ann', { dueBefore: inDays(10), sort: 'dueAt' }, 'ba');
    // In UTC, that is an hour before b is due.
    await shelf.expect('ann', { dueBefore: `${inDays(3).slice(0, 11)}04:00:00+05:00` }, '');
  }),
];
