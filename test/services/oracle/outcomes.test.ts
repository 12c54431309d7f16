import { describe, expect, test } from 'vitest';
import { reader } from '../../support/schemas.js';
import { edit, payloadOf, setUp } from './setup.js';
import { at, text } from './stand-in/xml.js';

const assignees = [{ id: 'clerks', type: 'group' }];

describe.each([
  [true, true],
  [true, false],
  [false, true],
])('auto-claim, where Oracle wants a claim: %s', (groupMustClaim, detailsListOutcomes) => {
  const setup = {
    reading: { groupMustClaim, detailsListOutcomes },
    seed: { assignees, autoClaim: true },
  };

  test('an outcome claims the task', async () => {
    const { stored, ann, id } = await setUp(setup);
    const task = await ann.getTask(id);
    expect(task.actions).toEqual(expect.arrayContaining(['save', 'complete', 'claim']));
    await ann.completeTask(id, { ...edit(task, 'mine'), outcome: 'APPROVE', comment: 'fine' });
    expect(stored).toMatchObject({
      acquiredBy: 'ann',
      outcome: 'APPROVE',
      payload: payloadOf('mine'),
    });
  });

  test('a save claims it, and the slower of two members is refused', async () => {
    const { stored, oracle, ann, id } = await setUp(setup);
    const bob = oracle.as('bob');
    const [hers, his] = [await ann.getTask(id), await bob.getTask(id)];
    expect((await ann.saveTask(id, edit(hers, 'mine'))).assignee).toBe('ann');
    const late = bob.completeTask(id, { ...edit(his, 'his'), outcome: 'REJECT' });
    await expect(late).rejects.toMatchObject({ code: 'conflict' });
    expect([stored.outcome, stored.payload]).toEqual([undefined, payloadOf('mine')]);
  });

  test('a request that is refused claims nothing, and the creator is offered no outcome', async () => {
    const { stored, oracle, ann, id } = await setUp(setup);
    const { version } = await ann.getTask(id);
    const request = { version, payload: '<other/>', outcome: 'APPROVE' };
    await expect(ann.completeTask(id, request)).rejects.toMatchObject({ code: 'invalid' });
    expect(stored.acquiredBy).toBeUndefined();
    expect((await oracle.as('carol').getTask(id)).actions).not.toContain('complete');
  });
});

test.each([true, false])(
  'with no .task file, auto-claim (%s) is told by the outcomes that Oracle lists',
  async (autoClaim) => {
    const { ann, id } = await setUp({
      seed: { assignees, autoClaim },
      options: { read: reader({}) },
    });
    expect((await ann.getTask(id)).actions.includes('complete')).toBe(autoClaim);
  },
);

describe('an FYI task', () => {
  test.each([
    [true, 'updateTaskOutcome'],
    [false, 'deleteTask'],
  ])('is dismissed in the way that Oracle offers (an outcome: %s)', async (fyiHasOutcome, call) => {
    const { server, oracle, ann, id } = await setUp({
      reading: { fyiHasOutcome },
      seed: { isFyi: true, assignees },
    });
    expect((await oracle.as('carol').getTask(id)).actions).toEqual([]);
    const { version, payload, ...task } = await ann.getTask(id);
    expect(task).toMatchObject({
      actions: ['complete'],
      access: { payload: 'read' },
      definition: { outcomes: ['DISMISS'] },
    });
    const done = await ann.completeTask(id, { version, payload, outcome: 'DISMISS' });
    expect(done).toMatchObject({ state: 'COMPLETED', outcome: 'DISMISS', actions: [] });
    expect(server.sent(call)).toHaveLength(1);
    expect((await ann.listTasks({ state: 'ASSIGNED' })).tasks).toEqual([]);
  });
});

describe("Oracle's names for outcomes", () => {
  const seed = {
    outcomeNames: {
      de_CH: { APPROVE: 'Gutheissen', REJECT: 'Abweisen' },
      fr: { REJECT: 'Écarter' },
    },
  };

  test.each([true, false])('are labels of the locale asked for (in details: %s)', async (is) => {
    const { ann, id } = await setUp({ seed, reading: { detailsListOutcomes: is } });
    await ann.getTask(id, { locale: 'fr' });
    const task = await ann.getTask(id, { locale: 'de-CH' });
    const labels = {
      fr: { 'outcome.REJECT': 'Écarter' },
      'de-CH': { 'outcome.APPROVE': 'Gutheissen', 'outcome.REJECT': 'Abweisen' },
    };
    expect(task.definition.labels).toEqual(labels);
    const done = await ann.completeTask(id, { ...edit(task, 'x'), outcome: 'REJECT' });
    expect(done.definition.labels).toEqual(labels);
  });

  test("do not displace the host's labels", async () => {
    const labels = { APPROVE: 'Yes', 'de-CH': { note: 'Notiz' } };
    const { ann, id } = await setUp({ seed, options: { extend: () => ({ labels }) } });
    expect((await ann.getTask(id, { locale: 'de-CH' })).definition.labels).toEqual({
      APPROVE: 'Yes',
      'de-CH': { note: 'Notiz', 'outcome.REJECT': 'Abweisen' },
    });
  });

  test('are left out where Oracle answers in English, and nonsense is no locale', async () => {
    const { server, ann, id } = await setUp({ seed, reading: { heedsLocale: false } });
    for (const locale of ['de-CH', '__proto__'])
      expect((await ann.getTask(id, { locale })).definition.labels).toBeUndefined();
    const sent = server.sent('taskDetailsByIdRequest');
    expect(sent.map((each) => text(each, 'workflowContext/locale'))).toEqual(['de_CH', undefined]);
  });
});

test('an outcome and its route are one call, which may name a role', async () => {
  const { server, stored, ann, id } = await setUp();
  const routeTo = [{ id: 'Shop.Auditor', kind: 'group', isRole: true }] as const;
  await ann.completeTask(id, { ...edit(await ann.getTask(id), 'x'), outcome: 'APPROVE', routeTo });
  expect(stored).toMatchObject({
    state: 'ASSIGNED',
    decisions: [{ by: 'ann', outcome: 'APPROVE' }],
    assignees: [{ id: 'Shop.Auditor', type: 'application_role' }],
  });
  expect(at(server.sent('updateTaskOutcomeAndRoute')[0], 'participants')).toBeDefined();
});

test('no route is offered or taken where Oracle allows none', async () => {
  const { stored, ann, id } = await setUp({ seed: { withheld: ['ADHOC_ROUTE'] } });
  const task = await ann.getTask(id);
  expect(task.features).not.toContain('routeTo');
  const request = { ...edit(task, 'x'), outcome: 'APPROVE' };
  const routed = ann.completeTask(id, { ...request, routeTo: [{ id: 'bob', kind: 'user' }] });
  await expect(routed).rejects.toMatchObject({ code: 'forbidden' });
  expect(stored.modified).toBe(0);
});
