import { openPayload } from 'human-task-form/core';
import { describe, expect, test } from 'vitest';
import { el, reader } from '../../support/schemas.js';
import { overHttp, rule } from './definitions/deployed.js';
import { edit, payloadXsd, SEED, setUp, taskFile } from './setup.js';
import { TASK } from './stand-in/xml.js';

const readWith = (rules = '') =>
  reader({
    'Shop/Refund.task': taskFile('P.xsd', '<messageAttribute name="salary"/>', rules),
    'Shop/P.xsd': payloadXsd().replace(el('note'), el('note') + el('salary')),
  });
const read = readWith();
const payload = `<payload xmlns="${TASK}"><note>first</note><salary>90</salary></payload>`;
const ownersOnly = { items: { salary: { owner: 'read' } } };
const hidden = { ann: ['salary'] };

describe.each([
  ['Oracle and a known rule', { hidden }, ownersOnly, ''],
  ['a known rule that Oracle does not apply', {}, ownersOnly, ''],
  ['a rule under any name', { hidden }, undefined, `<may>${rule('salary', 'OWNER', 'READ')}</may>`],
  ['a rule that cannot be read', { hidden }, undefined, rule('pay', 'OWNER', 'READ')],
])('a required parameter that is withheld by %s', (_, seed, access, rules) => {
  const open = (reading = {}) =>
    setUp({
      seed: { payload, ...seed },
      reading,
      options: { read: readWith(rules), extend: () => ({ access }) as object },
    });

  test('is not shown, does not block the outcome, and outlasts a save', async () => {
    const { stored, oracle, id } = await open();
    const page = overHttp(oracle);
    const task = await page.getTask(id);
    expect([task.access.items, task.payload.includes('90')]).toEqual([{ salary: 'none' }, false]);
    const saved = await page.saveTask(id, edit(task, 'second'));
    await page.completeTask(id, { ...edit(saved, 'third'), outcome: 'APPROVE' });
    expect([stored.outcome, stored.payload]).toEqual([
      'APPROVE',
      payload.replace('first', 'third'),
    ]);
  });

  test('cannot be written over', async () => {
    const { stored, ann, id } = await open();
    const request = {
      version: (await ann.getTask(id)).version,
      payload: payload.replace('90', ''),
    };
    await expect(ann.saveTask(id, request)).rejects.toMatchObject({ code: 'forbidden' });
    expect(stored.payload).toBe(payload);
  });

  test('is in no earlier version, though Oracle sends it there', async () => {
    const { ann, id } = await open({ rulesApplyToOldVersions: false });
    await ann.saveTask(id, edit(await ann.getTask(id), 'second'));
    const task = await ann.getTask(id);
    const versions = (await ann.getHistory(id)).map(({ version }) => version);
    const payloads = await Promise.all(versions.map((each) => ann.getPayloadVersion(task, each)));
    expect(payloads.map((each) => each.replace(/<[^>]*>/g, ''))).toEqual(['first', 'second']);
  });
});

test('a payload that is withheld whole leaves the outcome to choose, and is not sent', async () => {
  const access = { payload: { owner: 'write' } } as const;
  const { server, stored, oracle, id } = await setUp({
    seed: { payload, hidden: { ann: ['note', 'salary'] } },
    options: { read, extend: () => ({ access }) },
  });
  const page = overHttp(oracle);
  const task = await page.getTask(id);
  expect(task.actions).not.toContain('save');
  await page.completeTask(id, { version: task.version, payload: task.payload, outcome: 'REJECT' });
  expect([stored.outcome, stored.payload, server.sent('updateTask')]).toEqual([
    'REJECT',
    payload,
    [],
  ]);
});

test('a parameter that an unfinished save lacks is still asked for afterwards', async () => {
  const { ann, id } = await setUp({
    seed: { payload: undefined },
    reading: { isBpelProcess: false },
    options: { read },
  });
  const task = await ann.getTask(id);
  const form = openPayload(await ann.getSchema(task), task.payload, task.definition);
  form.setValue('salary', '5');
  const saved = await ann.saveTask(id, { version: task.version, payload: form.toXml() });
  expect([saved.access.items, saved.notices]).toEqual([undefined, undefined]);
  expect(saved.payload).toMatch(/^<payload[^>]*>\s*<salary>5<\/salary>\s*<\/payload>$/);
});

test("a reader whose role is not known gets what Oracle sends, and a group's owner what the rule gives", async () => {
  const access = { items: { salary: { admin: 'write' } }, comments: { admin: 'read' } } as const;
  const { server, oracle, ann, id } = await setUp({
    seed: { payload },
    options: { read, extend: () => ({ access }) },
  });
  server.quirks.showsAnyTask = true;
  const levelOf = async (user) => (await oracle.as(user).getTask(id)).access.items.salary;
  expect(await levelOf('eve')).toBe('read');
  expect(await levelOf({ id: 'ann', roles: ['BPMWorkflowAdmin'] })).toBe('write');
  await expect(ann.getComments(id)).rejects.toMatchObject({ code: 'forbidden' });
});

describe('flex fields', () => {
  const flex = {
    textAttribute1: 'North',
    numberAttribute2: '1.25E7',
    textAttribute3: 'unlabelled',
  };
  const flexLabels = { textAttribute1: 'SalesRegion', numberAttribute2: 'Amount in EUR' };

  test("are a row's fields, under the labels that Oracle has", async () => {
    const options = { labelledFlexFields: true };
    const { server, ann, id } = await setUp({ seed: { flex, flexLabels }, options });
    server.add({ ...SEED, payload: undefined, flex: { textAttribute1: 'South' }, flexLabels });
    const fields = { 'Sales region': 'North', 'Amount in EUR': '12500000' };
    for (let round = 0; round < 2; round++) {
      const { tasks } = await ann.listTasks();
      expect(tasks.map((each) => each.fields)).toEqual([fields, { 'Sales region': 'South' }]);
    }
    expect(server.sent('taskDetailsByIdRequest')).toHaveLength(1);
    expect((await ann.getTask(id)).fields).toEqual(fields);
  });

  test("are the host's choice, and only for those who may read the whole payload", async () => {
    const access = { items: { salary: { creator: 'read' } } } as const;
    const { oracle, ann, id } = await setUp({
      seed: { payload, flex, flexLabels },
      options: { read, extend: () => ({ access, flexFields: { textAttribute1: 'Area' } }) },
    });
    const { tasks } = await oracle.as('carol').listTasks({ view: 'started' });
    expect(tasks[0].fields).toEqual({ Area: 'North' });
    expect((await ann.listTasks()).tasks[0].fields).toBeUndefined();
    expect((await ann.getTask(id)).fields).toBeUndefined();
  });

  test('that Oracle has no column for cost the inbox nothing else', async () => {
    const { ann, id } = await setUp({
      options: { extend: () => ({ flexFields: { odd: 'Odd' } }) },
    });
    expect((await ann.listTasks()).tasks).toMatchObject([{ id, fields: undefined }]);
  });
});
