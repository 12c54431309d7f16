import { describe, expect, test } from 'vitest';
import { claim, FORM, userTask } from '../models.js';
import { peopled } from '../with-engine.js';
import { act, auth, codesOf, complete, refusal, save, url } from './setting.js';

const engines = {};
for (const level of ['none', 'activity', 'audit'])
  engines[level] = await peopled({ url: `${url}/engine/${level}`, auth });

async function begin(level, form = {}) {
  const { start, engine } = engines[level];
  const steps = [userTask('a', `${FORM} c:candidateGroups="clerks"`)];
  const { id } = await start({ steps, form, businessKey: 'C-7' });
  return { id, ann: engine.as('ann') };
}

describe.each(Object.keys(engines))('at history level %s', (level) => {
  test('an open task is listed, claimed, saved and completed', async () => {
    const { id, ann } = await begin(level);
    const facts = {
      id,
      number: 'C-7',
      creator: { name: 'Carol Demo' },
      assignees: [{ name: 'Clerks' }],
    };
    const { tasks, filters } = await ann.listTasks();
    expect(tasks).toMatchObject([facts]);
    expect(filters.includes('handled')).toBe(level !== 'none');
    const carol = engines[level].engine.as('carol');
    expect((await carol.listTasks({ view: 'started', search: 'C-7' })).tasks).toMatchObject([
      facts,
    ]);
    expect(await ann.getTask(id)).toMatchObject(facts);
    await act(ann, id, 'claim');
    const saved = await save(ann, id, claim('second'));
    expect(await ann.getInitialPayload(saved)).toBe(claim());
    expect((await ann.getHistory(id)).map(({ action }) => action)).toEqual([
      'create',
      'claim',
      'save',
    ]);
    const { version } = (await ann.getHistory(id)).at(-1);
    expect(await ann.getPayloadVersion(saved, version)).toBe(claim('second'));
    expect(await complete(ann, id, 'APPROVE')).toMatchObject({
      state: 'COMPLETED',
      outcome: 'APPROVE',
      payload: claim('second'),
    });
  });
});

describe('what needs more history', () => {
  test('is left out with a notice at level none', async () => {
    const { id, ann } = await begin('none', { commentRequired: ['REJECT'] });
    const task = await act(ann, id, 'claim');
    expect(codesOf(task)).toEqual(['noHistory']);
    expect(task.access).toMatchObject({ comments: 'none', attachments: 'none' });
    expect((await complete(ann, id, 'REJECT')).state).toBe('COMPLETED');
    await expect(ann.getTask(id)).rejects.toMatchObject(refusal('not-found'));
  });

  test.each([
    ['activity', undefined],
    ['audit', 'REJECT'],
  ])('is the values of a finished task at level %s', async (level, outcome) => {
    const { id, ann } = await begin(level);
    await act(ann, id, 'claim');
    await ann.addAttachment(id, { name: 'a.txt', content: new Blob(['abc']) });
    await complete(ann, id, 'REJECT', { comment: 'No receipt' });
    const task = await engines[level]
      .connect()
      .as(level === 'audit' ? 'carol' : 'ann')
      .getTask(id);
    expect([task.state, task.outcome, codesOf(task)]).toEqual([
      'COMPLETED',
      outcome,
      ['valuesNotKept'],
    ]);
    expect((await ann.listTasks({ view: 'handled' })).tasks.at(-1).id).toBe(id);
    expect(await ann.getComments(id)).toMatchObject([{ text: 'No receipt' }]);
    expect(await ann.getAttachments(id)).toHaveLength(1);
  });
});
