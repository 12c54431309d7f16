import { describe, expect, test } from 'vitest';
import { claim, FORM, inSequence, userTask, xml } from '../models.js';
import {
  act,
  actionsIn,
  ann,
  bob,
  carol,
  complete,
  engine,
  eve,
  nextTask,
  operator,
  refusal,
  save,
  start,
} from './setting.js';

describe('a finished task', () => {
  const overwrite = `<serviceTask id="overwrite" c:resultVariable="payload"
    c:expression="\${XML('&lt;claim/&gt;')}"/>`;

  test('has the payload and outcome that it ended with, whatever followed', async () => {
    const task = await start({ steps: [userTask('a'), overwrite, userTask('b'), userTask('c')] });
    await complete(ann, task.id, 'APPROVE', { payload: claim('second') });
    const next = await nextTask(task);
    expect((await complete(ann, next.id, 'APPROVE')).outcome).toBe('APPROVE');
    await complete(ann, (await nextTask(task)).id, 'REJECT', { payload: claim('third') });
    expect(await carol.getTask(task.id)).toMatchObject({
      payload: claim('second'),
      outcome: 'APPROVE',
    });
    await expect(eve.getTask(task.id)).rejects.toMatchObject(refusal('forbidden'));
  });

  test('has the payload of its own scope', async () => {
    const each = `<subProcess id="each">
      <extensionElements><c:inputOutput>
        <c:inputParameter name="payload">&lt;claim&gt;&lt;note&gt;\${loopCounter}&lt;/note&gt;&lt;/claim&gt;</c:inputParameter>
      </c:inputOutput></extensionElements>
      <multiInstanceLoopCharacteristics><loopCardinality>2</loopCardinality></multiInstanceLoopCharacteristics>
      ${inSequence('inner', userTask('review'))}</subProcess>`;
    const { processInstanceId } = await start({ steps: [each] });
    const ids = (await operator.openTasks(processInstanceId)).map(({ id }) => id);
    const payloads = () => Promise.all(ids.map(async (id) => (await ann.getTask(id)).payload));
    const before = await payloads();
    expect(new Set(before).size).toBe(2);
    for (const id of ids) await complete(ann, id, 'APPROVE');
    expect(await payloads()).toEqual(before);
  });

  test('never has the payload of another round of a loop', async () => {
    const each = `<subProcess id="each">
      <multiInstanceLoopCharacteristics c:elementVariable="payload"
        c:collection="\${claims.childElements()}"/>
      ${inSequence('inner', userTask('review'))}</subProcess>`;
    const claims = xml(`<claims>${claim('a')}${claim('b')}</claims>`);
    const variables = { claims, payload: xml(claim('outer')) };
    const { processInstanceId } = await start({ steps: [each], variables });
    const [edited, untouched] = await operator.openTasks(processInstanceId);
    await complete(ann, edited.id, 'APPROVE', { payload: claim('edited') });
    await complete(ann, untouched.id, 'APPROVE');
    const [first, second] = [await ann.getTask(edited.id), await ann.getTask(untouched.id)];
    expect([first.payload, second.payload]).toEqual([claim('edited'), undefined]);
  });

  test('can be read when it was completed or cancelled elsewhere', async () => {
    const task = await start({ steps: [userTask('a'), userTask('b'), userTask('c')] });
    await complete(ann, task.id, 'APPROVE');
    const second = await nextTask(task);
    await operator.call('POST', `/task/${second.id}/complete`, {});
    const third = await nextTask(task);
    await save(ann, third.id, claim('draft'));
    await operator.call('DELETE', `/process-instance/${task.processInstanceId}`);
    expect(await ann.getTask(second.id)).toMatchObject({
      state: 'COMPLETED',
      outcome: undefined,
      payload: claim(),
    });
    expect(await ann.getTask(third.id)).toMatchObject({
      state: 'WITHDRAWN',
      payload: claim('draft'),
    });
    expect(await actionsIn(third.id)).toEqual(['create', 'save', 'withdraw']);
  });

  test('stays open to those who had a part in it at its end, with its records', async () => {
    const { id } = await start({ steps: [userTask('a', `${FORM} c:candidateUsers="ann,eve"`)] });
    await act(ann, id, 'claim');
    await ann.addAttachment(id, { name: 'a.txt', content: new Blob(['abc']) });
    await act(ann, id, 'reassign', { to: [{ id: 'clerks', kind: 'group' }] });
    await act(bob, id, 'claim');
    await complete(bob, id, 'APPROVE', { comment: 'Fine' });
    await expect(eve.getTask(id)).rejects.toMatchObject(refusal('forbidden'));
    expect((await engine.as({ id: 'dan', groups: ['clerks'] }).getTask(id)).state).toBe(
      'COMPLETED',
    );
    const formerClerk = engine.as({ id: 'ann', groups: [] });
    const [file] = await formerClerk.getAttachments(id);
    expect(await (await ann.getAttachmentContent(id, file.id)).text()).toBe('abc');
    expect(
      (await ann.getHistory(id)).map(({ action, by, to }) => [action, by.id, to?.[0].name]),
    ).toEqual([
      ['create', 'carol', undefined],
      ['claim', 'ann', undefined],
      ['attach', 'ann', undefined],
      ['reassign', 'ann', 'Clerks'],
      ['claim', 'bob', undefined],
      ['comment', 'bob', undefined],
      ['complete', 'bob', undefined],
    ]);
  });
});
