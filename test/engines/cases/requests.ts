import { createTaskHandler } from 'human-task-form/server';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  camundaForm,
  definition,
  FORM,
  inSequence,
  model,
  string,
  textField,
  userTask,
  withFields,
} from '../models.js';
import { act, connect, edited, operator } from './setting.js';

// The figures in docs/operaton.md. Models and people's names have been fetched by an earlier task.

const NAMES = Array.from({ length: 10 }, (_, at) => `v${at}`);
const variables = Object.fromEntries(NAMES.map((name) => [name, string('old')]));
const FOR_GROUP = 'c:candidateGroups="payers"';
const KINDS = {
  'no form': userTask('a', FOR_GROUP),
  'a definition': userTask('a', `${FORM} ${FOR_GROUP}`),
  'form fields': withFields(
    NAMES.map((id) => `<c:formField id="${id}" type="string"/>`).join(''),
  ).replace('c:assignee="ann"', FOR_GROUP),
  'the latest formRef': userTask('a', `c:formRef="ten" c:formRefBinding="latest" ${FOR_GROUP}`),
};
const deploy = (task) =>
  operator.deploy({
    'claims.bpmn': model(inSequence('main', task)),
    'task.json': definition({
      schema: undefined,
      variables: Object.fromEntries(NAMES.map((name) => [name, 'String'])),
    }),
    'ten.form': camundaForm('ten', ...NAMES.map(textField)),
  });

let log = [];
const engine = connect({
  async fetch(to, init) {
    // A request is one round later than the last of those that were answered before it was sent.
    const entry = {
      round: 1 + Math.max(0, ...log.filter(({ isDone }) => isDone).map(({ round }) => round)),
      isDone: false,
    };
    log.push(entry);
    return fetch(to, init).finally(() => (entry.isDone = true));
  },
});
const dora = engine.as('dora');
const handler = createTaskHandler({ authenticate: () => ({ id: 'dora' }), service: engine.as });

async function cost(what, work) {
  log = [];
  await work();
  const [requests, rounds] = [log.length, Math.max(...log.map(({ round }) => round))];
  if (process.env.FIGURES) console.log(`${what}: ${requests} requests in ${rounds} rounds`);
  return { requests, rounds };
}

describe('with 2,000 open tasks', () => {
  const idsOn = async (query) => (await dora.listTasks(query)).tasks.map(({ id }) => id);

  beforeAll(async () => {
    await operator.call('POST', '/group/create', { id: 'payers', name: 'Payers' });
    await operator.call('POST', '/user/create', {
      profile: { id: 'dora' },
      credentials: { password: crypto.randomUUID() },
    });
    await operator.call('PUT', '/group/payers/members/dora');
    const rounds =
      '<multiInstanceLoopCharacteristics><loopCardinality>${rounds}</loopCardinality></multiInstanceLoopCharacteristics>';
    const processId = await deploy(userTask('a', FOR_GROUP, rounds));
    // The first hundred each have a process instance of their own.
    for (const value of [...Array(100).fill(1), ...Array(19).fill(100)])
      await operator.start(processId, { rounds: { type: 'Integer', value } }, 'K');
    await dora.listTasks();
  });

  test.each([
    { limit: 20 },
    { limit: 100 },
    { limit: 100, sort: 'priority' },
    { limit: 100, sort: 'dueAt' },
    { limit: 100, offset: 1_800 },
    { limit: 900, assignment: 'group' },
  ])('the inbox page %j takes at most 6 requests', async (query) => {
    let page;
    const { requests } = await cost(
      `inbox ${JSON.stringify(query)}`,
      async () => (page = await dora.listTasks(query)),
    );
    expect(requests).toBeLessThanOrEqual(6);
    const row = { number: 'K', creator: { name: 'Carol Demo' }, assignees: [{ name: 'Payers' }] };
    expect(page.tasks).toMatchObject(Array(query.limit).fill(row));
  });

  test.each(Object.entries(KINDS))(
    'a task with %s takes 5 in 2 rounds, and its outcome 10',
    async (kind, task) => {
      const processId = await deploy(task);
      const begin = async () => (await operator.start(processId, variables, 'K')).id;
      await dora.getTask(await begin());
      const unseen = await begin();
      const reading = await cost(`getTask, ${kind}`, () => dora.getTask(unseen));
      expect(reading.requests).toBeLessThanOrEqual(5);
      expect(reading.rounds).toBeLessThanOrEqual(2);

      const post = async (id, request) => {
        const init = {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(request),
        };
        expect(
          (await handler(new Request(`http://localhost/api/human-tasks/${id}/complete`, init)))
            .status,
        ).toBe(200);
      };
      for (const [way, send] of [
        ['service', dora.completeTask],
        ['handler', post],
      ]) {
        const id = await begin();
        const { version, definition } = await act(dora, id, 'claim');
        const payload = await edited(
          dora,
          id,
          Object.fromEntries(NAMES.map((name) => [name, 'new'])),
        );
        const request = { version, payload, outcome: definition.outcomes[0], comment: 'Fine' };
        const { requests } = await cost(`outcome by ${way}, ${kind}`, () => send(id, request));
        expect(requests).toBeLessThanOrEqual(10);
      }
    },
  );

  test('a page with finished and handed-on tasks takes at most 6 too', async () => {
    const [id] = await idsOn({ descending: true, assignment: 'group', limit: 1 });
    await act(dora, id, 'claim');
    await act(dora, id, 'release');
    let page;
    const { requests } = await cost(
      'inbox, mixed',
      async () => (page = await dora.listTasks({ descending: true })),
    );
    expect(requests).toBeLessThanOrEqual(6);
    expect(page.tasks.find((each) => each.id === id).assignees).toMatchObject([{ name: 'Payers' }]);
    expect(page.tasks.filter(({ outcome }) => outcome)).toHaveLength(8);
  });

  test("pages fit together past the engine's limit", async () => {
    for (const descending of [false, true]) {
      const all = await idsOn({ descending, limit: 2_100 });
      expect(new Set(all).size).toBe(2_016);
      expect(await idsOn({ descending, offset: 1_990, limit: 50 })).toEqual(all.slice(1_990));
    }
  });
});
