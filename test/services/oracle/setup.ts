import type { Task } from 'human-task-form/core';
import {
  createOracleTaskService,
  type OracleEngine,
  type OracleTaskServiceOptions,
} from 'human-task-form/oracle';
import type { Harness } from 'human-task-form/testing';
import { onTestFinished } from 'vitest';
import { complex, el, reader, xsd } from '../../support/schemas.js';
import { READINGS, type Reading } from './stand-in/readings.js';
import { ADMIN, StandIn } from './stand-in/server.js';
import { GROUPS, user, USERS, type Seed } from './stand-in/task.js';
import { TASK, WORKFLOW } from './stand-in/xml.js';

export const taskFile = (schema: string, parameters = '', settings = ''): string =>
  `<taskDefinition xmlns="${WORKFLOW}/taskDefinition"><name>Refund</name>
  <workflowConfiguration xmlns="${WORKFLOW}/configuration">
    <outcomes><outcome>APPROVE</outcome><outcome>REJECT</outcome></outcomes>
    <payload xmlSchemaDefinition="${schema}">${parameters}</payload>${settings}
  </workflowConfiguration></taskDefinition>`;

export const payloadXsd = (imports = ''): string =>
  xsd(
    imports + complex(el('note'), '', 'RefundPayloadType'),
    `targetNamespace="${TASK}" elementFormDefault="qualified"`,
  );

const TASK_FILE = 'Shop/SOA/HumanTasks/Refund.task';
const FILES = {
  [TASK_FILE]: taskFile('../Schemas/RefundPayload.xsd'),
  'Shop/SOA/Schemas/RefundPayload.xsd': payloadXsd(),
};

export const payloadOf = (note: string): string =>
  `<payload xmlns="${TASK}"><note>${note}</note></payload>`;

export const SEED: Seed = {
  title: 'Refund',
  payload: payloadOf('first'),
  assignees: [user('ann')],
  creator: 'carol',
  outcomes: ['APPROVE', 'REJECT'],
  definitionId: 'default/Shop!1.0/Refund',
};

export const edit = ({ version }: Task, note: string) => ({ version, payload: payloadOf(note) });

export function connect(url: string, options?: Partial<OracleTaskServiceOptions>): OracleEngine {
  return createOracleTaskService({ url, admin: ADMIN, read: reader(FILES), ...options });
}

interface Setup {
  readonly reading?: Partial<Reading>;
  readonly seed?: Partial<Seed>;
  readonly options?: Partial<OracleTaskServiceOptions>;
}

/** For one test: a stand-in with one task of ann's, and the adapter. */
export async function setUp({ reading, seed, options }: Setup = {}) {
  const server = await new StandIn({ ...READINGS[0], ...reading }).start();
  onTestFinished(() => server.stop());
  const stored = server.add({ ...SEED, ...seed });
  const settings = `<enableAutoClaim>${stored.autoClaim ?? false}</enableAutoClaim>`;
  const read = reader({
    ...FILES,
    [TASK_FILE]: taskFile('../Schemas/RefundPayload.xsd', '', settings),
  });
  const oracle = connect(server.url, { read, ...options });
  return { server, stored, id: stored.id, oracle, ann: oracle.as('ann') };
}

export function oracleHarness(server: StandIn): Harness {
  const files = { ...FILES };
  const parties = [
    ...USERS.map((id) => ({ id, kind: 'user' as const })),
    ...Object.keys(GROUPS).map((id) => ({ id, kind: 'group' as const })),
  ];
  const oracle = connect(server.url, {
    read: reader(files),
    searchParties: async (query) => parties.filter(({ id }) => id.includes(query)),
  });
  return {
    root: `{${TASK}}payload`,
    as: (name) => oracle.as(name),
    async createTask({ title, payload, creator, assignedTo, dueAt: due, xsd: schema }) {
      files['Shop/SOA/Schemas/RefundPayload.xsd'] = schema;
      const assignee =
        'user' in assignedTo ? user(assignedTo.user) : { id: assignedTo.group, type: 'group' };
      const task = server.add({
        ...SEED,
        title,
        payload,
        creator,
        due,
        process: 'Shop',
        assignees: [assignee],
      });
      return server.tasks.length % 2 === 0 ? task.id : String(task.number);
    },
  };
}
