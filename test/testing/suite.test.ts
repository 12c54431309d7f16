import { taskServiceSuite } from 'human-task-form/testing';
import { describe, expect, test } from 'vitest';
import { memoryHarness } from '../support/memory-harness.js';

describe('the memory service', () => {
  test.each(taskServiceSuite(memoryHarness()))('$name', ({ run }) => run());
});

async function failuresOf(spoil) {
  const harness = memoryHarness();
  const as = (user) => ({ ...harness.as(user), ...spoil(harness.as(user)) });
  const failed = [];
  for (const { name, run } of taskServiceSuite({ ...harness, as }))
    await run().catch(() => failed.push(name));
  return failed;
}

test.each([
  [
    'ignores versions',
    /older version/,
    (service) => ({
      saveTask: async (id, request) =>
        service.saveTask(id, { ...request, version: (await service.getTask(id)).version }),
    }),
  ],
  [
    'ignores who asks',
    /no part in it/,
    (service) => ({ getTask: (id) => service.as('ann').getTask(id) }),
  ],
  [
    'ignores request ids',
    /comment once/,
    (service) => ({ addComment: (id, { text }) => service.addComment(id, { text }) }),
  ],
  [
    'turns values into numbers',
    /long, unfinished/,
    (service) => ({
      saveTask: (id, request) =>
        service.saveTask(id, { ...request, payload: request.payload.replace('0006', '6') }),
    }),
  ],
  [
    'takes the last save for the initial payload',
    /arrived with/,
    () => ({ getInitialPayload: async ({ payload }) => payload }),
  ],
  ['hides its actions', /does not declare/, () => ({ systemActions: [] })],
])('the suite fails a service that %s', async (_, name, spoil) => {
  expect(await failuresOf(spoil)).toContainEqual(expect.stringMatching(name));
});

test('a service with only the four required methods gets only the tests for those', () => {
  const harness = memoryHarness();
  const { getTask, getSchema, saveTask, completeTask } = harness.as('ann');
  const names = taskServiceSuite({
    ...harness,
    as: () => ({ getTask, getSchema, saveTask, completeTask }),
  }).map(({ name }) => name);
  expect(names).toContain('refuses a write that is based on an older version');
  expect(names.filter((name) => /comment|claim|file|history|lists|arrived/.test(name))).toEqual([]);
});
