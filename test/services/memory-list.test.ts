import { createMemoryTaskService } from 'human-task-form/memory';
import { expect, test } from 'vitest';
import { order, orderService, users } from '../support/order-task.js';

const ids = async (service, query) => (await service.listTasks(query)).tasks.map(({ id }) => id);

test('every page of every order and search is what sorting and searching them all gives', async () => {
  const definition = { name: 'T', outcomes: [], schema: 'order.xsd' };
  const all = Array.from({ length: 150 }, (_, at) => ({
    ...{ id: `t${at}`, definition, assignee: 'ann' },
    title: `${at % 50 === 7 ? 'München' : 'Order'} ${(at * 37) % 41}`,
    priority: at % 4 ? 1 + (at % 5) : undefined,
    createdAt: `2030-01-01T10:00:00+0${at % 9}:00`,
    dueAt: at % 3 ? `2030-02-${10 + (at % 13)}T00:00:00Z` : undefined,
  }));
  const service = createMemoryTaskService({ user: 'ann', users, read: null, tasks: [] });
  const keys = {
    title: ({ title }) => (title.startsWith('M') ? 0 : 100) + Number(title.split(' ')[1]),
    priority: ({ priority }) => priority,
    createdAt: ({ createdAt }) => Date.parse(createdAt),
    dueAt: ({ dueAt }) => dueAt && Date.parse(dueAt),
  };
  // The second half comes in after each order has been asked for.
  for (const count of [75, 150]) {
    all.slice(count - 75, count).forEach(service.addTask);
    for (const [sort, keyOf] of Object.entries(keys))
      for (const descending of [false, true]) {
        const rankOf = (task) => (keyOf(task) ?? NaN) * (descending ? -1 : 1);
        const [known, unknown] = [false, true].map((lacks) =>
          all.slice(0, count).filter((task) => Number.isNaN(rankOf(task)) === lacks),
        );
        const sorted = [...known.sort((a, b) => rankOf(a) - rankOf(b)), ...unknown];
        for (const offset of [0, 40, count - 5])
          expect(await ids(service, { sort, descending, offset })).toEqual(
            sorted.slice(offset, offset + 20).map(({ id }) => id),
          );
        expect(await ids(service, { sort, descending, search: 'muenchen' })).toEqual(
          sorted.filter(({ title }) => title.startsWith('M')).map(({ id }) => id),
        );
      }
  }
});

test('a list follows each write, for one of several tasks that stood alike', async () => {
  const like = { payload: order, assignee: 'ann', creator: 'carol', owners: ['olga'], priority: 3 };
  const service = orderService({ ...like, features: ['priority', 'routeTo'] }, { process: 'P' });
  service.addTask({ ...like, id: '2', definition: (await service.getTask('1')).definition });
  const bob = service.as('bob');
  expect(await ids(service, { sort: 'priority' })).toEqual(['1', '2']);
  expect(await bob.listTasks()).toMatchObject({ tasks: [], processes: [] });

  await service.setPriority('1', { priority: 5, version: 1 });
  expect(await ids(service, { sort: 'priority' })).toEqual(['2', '1']);

  const routeTo = [{ id: 'bob', kind: 'user' }];
  await service.completeTask('1', { payload: order, version: 2, outcome: 'APPROVE', routeTo });
  expect(await ids(service, { assignment: 'mine' })).toEqual(['2']);
  expect(await ids(service, { view: 'handled' })).toEqual(['1']);
  expect(await ids(bob, { view: 'handled' })).toEqual([]);
  expect(await bob.listTasks()).toMatchObject({ tasks: [{ id: '1' }], processes: ['P'] });
});

test('a due date that is no date is refused', async () => {
  await expect(orderService().listTasks({ dueBefore: 'soon' })).rejects.toMatchObject({
    code: 'invalid',
  });
});
