import { createHttpTaskService } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { taskServiceSuite } from 'human-task-form/testing';
import { describe, expect, test } from 'vitest';

function startHarness() {
  const [processes, files] = [[], {}];
  const service = createMemoryTaskService({
    user: 'ann',
    users: { ann: { groups: ['clerks'] }, bob: { groups: ['clerks'] }, carol: {}, eve: {} },
    read: async (location) => files[location],
    tasks: [],
    processes: () => processes,
  });
  return {
    as: (user) => service.as(user),
    async createProcess({ title, xsd, payload, startableBy, assignedTo }) {
      const [id, schema] = [`claims/${processes.length}`, 'claim.xsd'];
      files[schema] = xsd;
      processes.push({
        ...{ id, title, payload, form: { schema } },
        startableBy: startableBy && { groups: [startableBy.group] },
        task: {
          title,
          assignee: assignedTo.user,
          definition: { name: 'Claim', outcomes: ['OK'], schema },
        },
      });
      return id;
    },
  };
}

function startCases(harness) {
  const others = taskServiceSuite({ ...harness, createProcess: undefined }).length;
  return taskServiceSuite(harness).slice(others);
}

describe('the memory service', () => {
  test.each(startCases(startHarness()))('$name', ({ run }) => run());
});

describe('HTTP over the handler over memory', () => {
  const memory = startHarness();
  const handler = createTaskHandler({
    authenticate: (_, id) => ({ id }),
    service: ({ id }) => memory.as(id),
  });
  const as = (user) =>
    createHttpTaskService({
      baseUrl: 'http://127.0.0.1/api/human-tasks',
      fetch: (url, init) => handler(new Request(url, init), user),
    });
  test.each(startCases({ ...memory, as }))('$name', ({ run }) => run());
});

test.each([
  [
    'ignores request ids',
    /comes again/,
    (service) => ({
      startProcess: (id, request) =>
        service.startProcess(id, { ...request, requestId: crypto.randomUUID() }),
    }),
  ],
  [
    'lets anyone start',
    /may not start/,
    (service) => ({ startProcess: service.as('ann').startProcess }),
  ],
  [
    "tells of others' requests",
    /only to the user/,
    (service) => ({ findStarted: service.as('ann').findStarted }),
  ],
])('the suite fails a service that %s', async (_, name, spoil) => {
  const harness = startHarness();
  const as = (user) => ({ ...harness.as(user), ...spoil(harness.as(user)) });
  const failed = [];
  for (const { name, run } of startCases({ ...harness, as }))
    await run().catch(() => failed.push(name));
  expect(failed).toContainEqual(expect.stringMatching(name));
});
