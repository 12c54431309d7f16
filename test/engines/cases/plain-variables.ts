import { openPayload } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { userTask, xml } from '../models.js';
import { ann, complete, nextTask, operator, refusal, save, start, variablesOf } from './setting.js';

describe('plain variables', () => {
  const steps = [userTask('a', 'c:assignee="ann"'), userTask('b', 'c:assignee="ann"')];
  const variables = {
    serial: { type: 'Long', value: '9007199254740993' },
    count: { type: 'Integer', value: 3 },
    rank: { type: 'Short', value: null },
    rate: { type: 'Double', value: 0.1 },
    urgent: { type: 'Boolean', value: false },
    due: { type: 'Date', value: '2031-01-01T10:00:00.000+0200' },
    remark: { type: 'String', value: ' <a> & {"value":1}\r\n' },
    'no name': { type: 'String', value: 'x' },
    document: xml('<a/>'),
  };
  const opened = async (task) => openPayload(await ann.getSchema(task), task.payload);
  async function edited(id, values) {
    const payload = await opened(await ann.getTask(id));
    for (const [path, value] of Object.entries(values)) payload.setValue(path, value);
    return payload.toXml();
  }

  test('make a form for a task with no form key', async () => {
    const payload = await opened(await ann.getTask((await start({ steps, variables })).id));
    expect(payload.getValues()).toEqual({
      count: '3',
      'document/a': '',
      no_x0020_name: 'x',
      due: '2031-01-01T08:00:00Z',
      rate: '0.1',
      remark: variables.remark.value,
      serial: '9007199254740993',
      urgent: 'false',
    });
    expect([payload.hasKey('rank'), payload.hasKey('initiator')]).toEqual([true, false]);
  });

  test('keep their types, and only those that changed are written', async () => {
    const task = await start({ steps, variables });
    const values = {
      serial: '9223372036854775807',
      rank: '+07',
      urgent: '1',
      due: '2031-02-03T04:05:06',
      rate: '',
    };
    await complete(ann, task.id, 'COMPLETE', { payload: await edited(task.id, values) });
    const stored = await variablesOf(task);
    expect(stored).toContain('"serial":{"type":"Long","value":9223372036854775807,');
    expect(JSON.parse(stored)).toMatchObject({
      rank: { type: 'Short', value: 7 },
      rate: { type: 'Double', value: null },
      urgent: { type: 'Boolean', value: true },
      due: { type: 'Date' },
    });
    expect(new Date(JSON.parse(stored).due.value)).toEqual(new Date('2031-02-03T04:05:06Z'));
    const { activityInstanceId } = (
      await operator.call('GET', `/history/task?maxResults=1&taskId=${task.id}`)
    )[0];
    const updates = await operator.call(
      'GET',
      `/history/detail?maxResults=100&activityInstanceId=${activityInstanceId}`,
    );
    const written = updates.filter(({ taskId }) => !taskId).map(({ variableName }) => variableName);
    expect(written.sort()).toEqual(Object.keys(values).sort());

    const next = await nextTask(task);
    await save(ann, next.id, await edited(next.id, { serial: '1' }));
    const finished = await opened(await ann.getTask(task.id));
    expect(finished.getValue('serial')).toBe('9223372036854775807');
  });

  test('refuse a value that does not fit, and a variable that the form lacks', async () => {
    const { id } = await start({ steps, variables });
    await expect(save(ann, id, await edited(id, { count: '2147483648' }))).rejects.toMatchObject({
      code: 'invalid',
      faults: [{ path: 'count' }],
    });
    const forged = '<variables><initiator>ann</initiator></variables>';
    await expect(save(ann, id, forged)).rejects.toMatchObject(refusal('invalid'));
  });

  test('can be chosen and typed by a definition', async () => {
    const form = { schema: undefined, variables: { count: 'Long', limit: 'Long' } };
    const task = await start({ form, variables });
    const saved = await save(ann, task.id, await edited(task.id, { limit: '5' }));
    expect(saved.payload).toBe('<variables><count>3</count><limit>5</limit></variables>');
    expect(JSON.parse(await variablesOf(task))).toMatchObject({
      count: { type: 'Integer' },
      limit: { type: 'Long', value: 5 },
    });
  });

  test('that belong to the task are completed there, and leave those of the process alone', async () => {
    const task = await start({ steps, variables });
    const local = { type: 'Integer', value: 50 };
    await operator.call('PUT', `/task/${task.id}/localVariables/count`, local);
    const payload = await edited(task.id, { count: '51' });
    const finished = await opened(await complete(ann, task.id, 'COMPLETE', { payload }));
    expect([finished.getValue('count'), JSON.parse(await variablesOf(task)).count.value]).toEqual([
      '51',
      3,
    ]);
  });

  test("leave out the engine's counters, and show a large double without an exponent", async () => {
    const loop =
      '<multiInstanceLoopCharacteristics><loopCardinality>1</loopCardinality></multiInstanceLoopCharacteristics>';
    const { id } = await start({
      steps: [userTask('a', 'c:assignee="ann"', loop)],
      variables: { sum: { type: 'Double', value: 12_500_000.5 } },
    });
    expect((await ann.getTask(id)).payload).toBe('<variables><sum>12500000.5</sum></variables>');
  });

  test('store a new box that was left unticked as false', async () => {
    const form = { schema: undefined, variables: { checked: 'Boolean' } };
    const task = await start({ steps: [userTask('a'), userTask('b')], form, variables });
    await complete(ann, task.id, 'APPROVE');
    expect(JSON.parse(await variablesOf(task)).checked).toMatchObject({ value: false });
  });

  test('name the field whose text is too long for an outcome', async () => {
    const { id } = await start({ steps, variables });
    const payload = await edited(id, { remark: 'x'.repeat(4001) });
    await expect(complete(ann, id, 'COMPLETE', { payload })).rejects.toMatchObject({
      faults: [{ path: 'remark', message: expect.stringContaining('4,000') }],
    });
  });

  test('that only Java can read are named, and left as they are', async () => {
    const valueInfo = {
      objectTypeName: 'com.example.Absent',
      serializationDataFormat: 'application/xml',
    };
    const task = await start({
      steps,
      variables: { order: { type: 'Object', value: '<o/>', valueInfo } },
    });
    expect((await ann.getTask(task.id)).notices).toMatchObject([{ parameters: { name: 'order' } }]);
    await complete(ann, task.id, 'COMPLETE');
    expect(JSON.parse(await variablesOf(task)).order).toMatchObject({ value: '<o/>', valueInfo });
  });

  test('get a new version when their process is migrated', async () => {
    const [task, newer] = [await start({ steps, variables }), await start({ steps, variables })];
    const { version } = await ann.getTask(task.id);
    const migrationPlan = await operator.call('POST', '/migration/generate', {
      sourceProcessDefinitionId: task.processDefinitionId,
      targetProcessDefinitionId: newer.processDefinitionId,
    });
    await operator.call('POST', '/migration/execute', {
      migrationPlan,
      processInstanceIds: [task.processInstanceId],
    });
    expect((await ann.getTask(task.id)).version).not.toBe(version);
  });
});
