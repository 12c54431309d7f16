import { createMemoryTaskService } from 'human-task-form/memory';

/** A memory service with the people of the service suite, and the suite's way to reach it. */
export function memoryHarness() {
  let xsd;
  const service = createMemoryTaskService({
    user: 'ann',
    users: {
      ann: { groups: ['clerks'], manager: 'carol' },
      bob: { groups: ['clerks'] },
      carol: {},
      eve: {},
    },
    read: async () => xsd,
    tasks: [],
  });
  let count = 0;
  return {
    as: (user) => service.as(user),
    async createTask({ title, outcomes, payload, creator, assignedTo, dueAt, ...rest }) {
      xsd = rest.xsd;
      const id = `claims/${++count}`;
      service.addTask({
        ...{ id, title, payload, creator, dueAt },
        definition: { name: 'Claim', process: 'Claims', outcomes, schema: 'claim.xsd' },
        features: ['routeTo', 'priority', 'scope', 'chain'],
        assignee: assignedTo.user,
        groups: assignedTo.group && [assignedTo.group],
        expiresAt: new Date(Date.now() + 86_400_000).toISOString(),
      });
      return id;
    },
  };
}
