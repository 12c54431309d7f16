import { describe, expect, test } from 'vitest';
import { FORM, userTask } from '../models.js';
import samples from './first-release.json';
import { actionsIn, ann, complete, operator, save, start, variablesOf } from './setting.js';

// The samples are what the first release left in the engine after a claim, a save, a comment and an
// attachment, and what it then read back.

describe.each(Object.entries(samples))('a task of the first release with %s', (_, sample) => {
  async function restore() {
    const { definition, variables, records, comment, attachment } = sample;
    const task = await start({
      steps: [
        userTask('review', `${definition ? FORM : ''} c:candidateGroups="clerks"`),
        userTask('b'),
      ],
      files: { 'task.json': JSON.stringify(definition ?? {}) },
      variables,
    });
    const post = (path, body) => operator.call('POST', `/task/${task.id}/${path}`, body);
    await post('claim', { userId: 'ann' });
    await post('localVariables', { modifications: records });
    await post('comment/create', { message: comment });
    const form = new FormData();
    form.set('attachment-name', 'a.txt');
    form.set('attachment-description', attachment);
    form.set('content', new Blob(['abc']), 'content');
    await post('attachment/create', form);
    return task;
  }

  test('opens as it did, with its records', async () => {
    const { id } = await restore();
    const task = await ann.getTask(id);
    expect(task).toMatchObject(sample.opened);
    expect(await ann.getInitialPayload(task)).toBeUndefined();
    expect(await ann.getComments(id)).toMatchObject([
      { text: 'Looks right', author: { id: 'ann' } },
    ]);
    expect(await ann.getAttachments(id)).toMatchObject([{ size: 3, author: { id: 'ann' } }]);
    expect((await actionsIn(id)).sort()).toEqual(['attach', 'claim', 'comment', 'create', 'save']);
  });

  test('still saves to the variables, and completes', async () => {
    const task = await restore();
    await save(ann, task.id, sample.opened.payload.replace('second', 'third'));
    expect(await variablesOf(task)).toContain('third');
    const [now, history] = [await ann.getTask(task.id), await ann.getHistory(task.id)];
    const [found, left] = history.filter(({ version }) => version);
    expect([found.by, left.by.id]).toEqual([undefined, 'ann']);
    expect(await ann.getPayloadVersion(now, found.version)).toBe(sample.opened.payload);
    expect(await ann.getPayloadVersion(now, left.version)).toContain('third');
    await complete(ann, task.id, sample.opened.definition.outcomes[0]);
    expect((await ann.getTask(task.id)).payload).toContain('third');
  });
});
