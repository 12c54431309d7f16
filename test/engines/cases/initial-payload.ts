import { describe, expect, test } from 'vitest';
import { claim, userTask, xml } from '../models.js';
import {
  ann,
  behind,
  carol,
  complete,
  connect,
  nextTask,
  operator,
  save,
  start,
  variablesOf,
} from './setting.js';

const initialOf = async (service, id) => service.getInitialPayload(await service.getTask(id));

describe('the initial payload', () => {
  test('outlasts saves and the outcome, on any server, and stays out of the process', async () => {
    const arrived = claim(`Prüfen ${'x'.repeat(5_000)}`);
    const steps = [userTask('a'), userTask('b')];
    const task = await start({ steps, variables: { payload: xml(arrived) } });
    for (const note of ['one', 'two']) await save(ann, task.id, claim(note));
    expect(await initialOf(connect().as('ann'), task.id)).toBe(arrived);
    expect(await variablesOf(task)).not.toContain('humanTaskForm');
    await complete(ann, task.id, 'APPROVE');
    expect(await initialOf(connect().as('ann'), task.id)).toBe(arrived);
    expect(await initialOf(ann, (await nextTask(task)).id)).toBe(claim('two'));
  });

  test('takes no request for a task that was never saved, nor a second time', async () => {
    const { id } = await start();
    let requests = 0;
    const counted = behind((_, send) => (requests++, send())).as('ann');
    const requestsFor = async () => {
      const task = await counted.getTask(id);
      requests = 0;
      expect(await counted.getInitialPayload({ ...task })).toBe(claim());
      return requests;
    };
    expect(await requestsFor()).toBe(0);
    await save(ann, id, claim('one'));
    expect(await requestsFor()).toBeGreaterThan(0);
    await save(ann, id, claim('two'));
    expect(await requestsFor()).toBe(0);
  });

  test('is empty for a task that came with none, and is made of plain variables too', async () => {
    const empty = await start({ variables: {} });
    await save(ann, empty.id, claim());
    expect(await initialOf(ann, empty.id)).toBe('');
    const plain = await start({
      steps: [userTask('a', 'c:assignee="ann"')],
      variables: { remark: { type: 'String', value: 'old' } },
    });
    const saved = await save(ann, plain.id, '<variables><remark>new</remark></variables>');
    expect(saved.payload).toBe('<variables><remark>new</remark></variables>');
    expect(await initialOf(ann, plain.id)).toBe('<variables><remark>old</remark></variables>');
  });

  test('lacks what is withheld from the reader', async () => {
    const { id } = await start({ form: { access: { items: { amount: { creator: 'read' } } } } });
    await save(ann, id, '<claim><note>mine</note></claim>');
    expect(await initialOf(carol, id)).toBe(claim());
    expect(await initialOf(ann, id)).toBe('<claim><note>first</note></claim>');
  });

  test('is unknown for a task that was saved by a release that did not keep it', async () => {
    const { id } = await start();
    const value = JSON.stringify({ version: 1, action: 'save', by: 'ann', at: '2031-01-01' });
    await operator.call('POST', `/task/${id}/localVariables`, {
      modifications: { 'humanTaskForm:000001:0a1b2c3d': { type: 'String', value } },
    });
    await save(ann, id, claim('later'));
    expect(await initialOf(ann, id)).toBeUndefined();
  });
});
