import { describe, expect, test } from 'vitest';
import { edit, setUp } from './setup.js';
import { envelope, fault } from './stand-in/server.js';
import { user } from './stand-in/task.js';
import { TASK, WORKFLOW } from './stand-in/xml.js';

const ROLE = { id: 'Shop.Auditor', kind: 'group', isRole: true } as const;
const person = (id: string) => ({ id, kind: 'user' }) as const;

/** Ann has approved the task and passed it to Bob. */
async function routed(setup?) {
  const all = await setUp(setup);
  const request = { ...edit(await all.ann.getTask(all.id), 'x'), outcome: 'APPROVE' };
  await all.ann.completeTask(all.id, { ...request, routeTo: [person('bob')] });
  return { ...all, bob: all.oracle.as('bob') };
}

describe('asking for information', () => {
  const action = 'requestInfo';

  test("offers those whom Oracle lists, and the directory's users after them", async () => {
    const searchParties = async () => [person('eve'), person('carol'), ROLE];
    const { bob, id } = await routed({ options: { searchParties } });
    expect(await bob.searchParties(id, '', { action })).toEqual(['carol', 'ann'].map(person));
    expect(await bob.searchParties(id, 'CAR', { action })).toEqual(['carol', 'eve'].map(person));
  });

  test("offers the directory's users where Oracle gives no list", async () => {
    const options = { searchParties: async () => [person('eve')] };
    const { server, bob, id } = await routed({ options });
    server.next('getUsersToRequestInfoForTask', () => fault('No list.'));
    expect(await bob.searchParties(id, 'e', { action })).toEqual([person('eve')]);
  });

  test('needs no directory', async () => {
    const { bob, id } = await routed();
    expect(await bob.searchParties(id, 'an', { action })).toEqual(['ann', 'an'].map(person));
    expect(await bob.searchParties(id, 'ann', { action })).toEqual([person('ann')]);
    expect(await bob.searchParties(id, 'eve', { action })).toEqual([person('eve')]);
  });

  test.each([
    [true, 'requestInfoForTaskWithReapproval'],
    [false, 'requestInfoForTask'],
  ])('with reapproval: %s', async (reapproval, call) => {
    const { server, stored, bob, id } = await routed();
    const { version } = await bob.getTask(id);
    await bob.act(id, { action, version, to: [person('ann')], reapproval });
    expect([server.sent(call).length, stored.state]).toEqual([1, 'INFO_REQUESTED']);
  });
});

describe('an application role', () => {
  test('can be given a task, which its members then claim', async () => {
    const { oracle, ann, id } = await setUp();
    const { version } = await ann.getTask(id);
    await ann.act(id, { action: 'reassign', version, to: [ROLE] });
    expect(await oracle.as('eve').getTask(id)).toMatchObject({
      assignees: [ROLE],
      actions: expect.arrayContaining(['claim']),
    });
  });

  test('is not offered to a page that would take it for a group', async () => {
    const { ann, id } = await setUp({ options: { searchParties: async () => [ROLE] } });
    expect(await ann.searchParties(id, 'Aud')).toEqual([]);
    expect(await ann.searchParties(id, 'Aud', { action: 'reassign' })).toEqual([ROLE]);
  });

  test('can be typed in a BPM process, like a user or a group, where there is no directory', async () => {
    const { ann, id } = await setUp({ reading: { isBpelProcess: false } });
    expect(await ann.searchParties(id, ' Shop.Auditor ', { action: 'reassign' })).toEqual([
      person(ROLE.id),
      { id: ROLE.id, kind: 'group' },
      ROLE,
    ]);
  });
});

describe('the chain', () => {
  test.each([true, false])(
    'has the past, a vote and the future (flat: %s)',
    async (sequenceIsFlat) => {
      const seed = {
        voters: [{ id: 'eve', outcome: 'REJECT' }, { id: 'carol' }],
        future: [
          {
            stage: 'FinanceReview',
            pattern: 'SequentialParticipant',
            assignees: ['eve', 'ann'].map(user),
          },
          {
            stage: 'Audit',
            pattern: 'Fyi',
            assignees: [{ id: ROLE.id, type: 'application_role' }],
          },
        ],
      };
      const { bob, stored, id } = await routed({ seed, reading: { sequenceIsFlat } });
      const [{ at }] = stored.decisions;
      expect(await bob.getChain(id)).toEqual([
        { state: 'past', participants: [{ party: person('ann'), outcome: 'APPROVE', at }] },
        {
          ...{ state: 'current', kind: 'vote' },
          participants: [
            { party: person('bob') },
            { party: person('eve'), outcome: 'REJECT', at: stored.created },
            { party: person('carol') },
          ],
        },
        { title: 'Finance review', state: 'future', participants: [{ party: person('eve') }] },
        { title: 'Finance review', state: 'future', participants: [{ party: person('ann') }] },
        { title: 'Audit', state: 'future', kind: 'fyi', participants: [{ party: ROLE }] },
      ]);
    },
  );

  test("names who decided a group's task, not the engine that closed it", async () => {
    const { server, ann, id } = await setUp();
    const facts = `<acquiredBy>bob</acquiredBy><outcome>OK</outcome><state>COMPLETED</state>
      <updatedBy><id>workflowsystem</id></updatedBy>
      <assignees><id>clerks</id><type>group</type></assignees>`;
    const body = envelope(`<taskSequence xmlns="${WORKFLOW}/taskQueryService">
      <taskSequenceRecord stage="s" stageDisplayName="Prüfung"><task xmlns="${TASK}">
      <systemAttributes>${facts}</systemAttributes></task></taskSequenceRecord>
      <taskSequenceRecord/><parallel/><flexString1>x</flexString1></taskSequence>`);
    server.next('getTaskSequenceRequest', () => ({ status: 200, body }));
    expect(await ann.getChain(id)).toEqual([
      { title: 'Prüfung', state: 'past', participants: [{ party: person('bob'), outcome: 'OK' }] },
    ]);
  });

  test('is kept from a user who may not see the history, and fails with its reason', async () => {
    const { server, stored, ann, id } = await setUp();
    server.quirks.knowsSequence = false;
    await expect(ann.getChain(id)).rejects.toThrow(/building the task sequence/);
    stored.withheld = ['VIEW_TASK_HISTORY'];
    expect((await ann.getTask(id)).features).not.toContain('chain');
    await expect(ann.getChain(id)).rejects.toMatchObject({ code: 'forbidden' });
  });
});
