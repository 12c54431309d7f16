import { openPayload } from 'human-task-form/core';
import { expect, test } from 'vitest';
import { edit, SEED, setUp } from './setup.js';
import { taskXml } from './stand-in/task-xml.js';
import { user } from './stand-in/task.js';
import { at, parse, SOAP, TASK } from './stand-in/xml.js';

test('the bytes of the payload and of unknown elements go back as they came', async () => {
  const content = `\r\n <!-- c --><note xsi:type='b:Long'>0&#48;6<![CDATA[<]]></note >`;
  const unknown = `<x:flow  id='7'><?pi?>&#233;</x:flow>`;
  const seed = { payload: `<payload>${content}</payload>`, unknown };
  const { server, stored, ann, id } = await setUp({ seed });
  const declarations = `xmlns:b="urn:b" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"`;
  const task = taskXml(stored, 'ann', server.reading);
  const body = `<s:Envelope xmlns:s="${SOAP}" xmlns:x="urn:x" ${declarations}><s:Body>${task}</s:Body></s:Envelope>`;
  const details = 'taskDetailsByIdRequest';
  for (const name of [details, details, 'updateTask', details])
    server.next(name, () => ({ status: 200, body }));

  const { payload, version } = await ann.getTask(id);
  expect(payload).toBe(`<payload ${declarations} xmlns="${TASK}">${content}</payload>`);
  await ann.saveTask(id, { version, payload: `<?xml version="1.0"?>${payload}` });
  const sent = at(server.sent('updateTask')[0], 'task');
  expect(sent.source.text.slice(sent.contentStart, sent.end)).toBe(
    task.slice(task.indexOf('>') + 1).replace(seed.payload, payload),
  );
  expect(sent.children.at(-1).namespace).toBe('urn:x');
});

test('unqualified elements of a payload stay in no namespace', async () => {
  const { ann, id } = await setUp();
  const { version } = await ann.getTask(id);
  const payload = `<t:payload xmlns:t="${TASK}"><plain/></t:payload>`;
  const saved = await ann.saveTask(id, { version, payload });
  expect(parse(saved.payload).children).toMatchObject([{ local: 'plain', namespace: '' }]);
});

test('a task with no payload gets the one that the form starts', async () => {
  const { server, ann, id } = await setUp({ seed: { payload: undefined } });
  const task = await ann.getTask(id);
  const payload = openPayload(await ann.getSchema(task), task.payload, task.definition);
  payload.setValue('note', 'new');
  const saved = await ann.saveTask(id, { version: task.version, payload: payload.toXml() });
  expect(saved.payload).toContain('>new<');
  const { children } = at(server.sent('updateTask')[0], 'task');
  expect(children.slice(0, 3).map(({ local }) => local)).toEqual(['title', 'payload', 'creator']);
});

test.each([
  [`<creator xmlns="${TASK}">eve</creator>`, /root element must be "payload"/],
  [`<!DOCTYPE payload [<!ENTITY e "x">]><payload xmlns="${TASK}">&e;</payload>`, /DOCTYPE/],
  [`${SEED.payload}<creator>eve</creator>`, /payload, line 1/],
])('the payload %s never reaches Oracle', async (payload, message) => {
  const { server, ann, id } = await setUp();
  const { version } = await ann.getTask(id);
  await expect(ann.saveTask(id, { version, payload })).rejects.toThrow(message);
  await expect(ann.completeTask(id, { version, payload, outcome: 'APPROVE' })).rejects.toThrow(
    message,
  );
  expect(server.sent('updateTask')).toEqual([]);
});

test('only the outcomes that Oracle offers can be chosen', async () => {
  const { ann, id } = await setUp({ seed: { outcomes: ['DEFER', 'REJECT'] } });
  const task = await ann.getTask(id);
  expect(task.definition.outcomes).toEqual(['REJECT', 'DEFER']);
  const approval = ann.completeTask(id, { ...edit(task, 'x'), outcome: 'APPROVE' });
  await expect(approval).rejects.toMatchObject({ code: 'invalid' });
});

test('a holder to whom Oracle offers no outcome cannot complete', async () => {
  const { ann, id } = await setUp({ seed: { outcomes: [] } });
  expect((await ann.getTask(id)).actions).not.toContain('complete');
});

test('a user who may decide but not update has a read-only payload', async () => {
  const { server, ann, id } = await setUp({ seed: { withheld: ['UPDATE'] } });
  const task = await ann.getTask(id);
  expect(task.access.payload).toBe('read');
  const changed = ann.completeTask(id, { ...edit(task, 'changed'), outcome: 'APPROVE' });
  await expect(changed).rejects.toMatchObject({ code: 'forbidden' });
  const done = await ann.completeTask(id, { ...edit(task, 'first'), outcome: 'APPROVE' });
  expect([done.state, server.sent('updateTask')]).toEqual(['COMPLETED', []]);
});

test.each([
  [['REJECT'], ['REJECT']],
  [[''], ['APPROVE', 'REJECT']],
])('the steps for %j make a comment required for %j', async (steps, outcomes) => {
  const { ann, id } = await setUp({ seed: { steps } });
  const task = await ann.getTask(id);
  expect(task.definition.commentRequired).toEqual(outcomes);
  const request = { ...edit(task, 'x'), outcome: 'REJECT' };
  await expect(ann.completeTask(id, request)).rejects.toThrow(/needs a comment/);
  expect((await ann.completeTask(id, { ...request, comment: 'no' })).state).toBe('COMPLETED');
});

test('the comment of an earlier round does not stand for a new one', async () => {
  const { stored, ann, id } = await setUp();
  const updatedDate = '2020-01-01T00:00:00Z';
  stored.comments.push({ comment: 'ok', updatedBy: user('ann'), updatedDate });
  const request = { ...edit(await ann.getTask(id), 'x'), outcome: 'APPROVE', comment: 'ok' };
  await ann.completeTask(id, request);
  expect(stored.comments).toHaveLength(2);
});

test.each([
  ['ALERTED', 'ASSIGNED'],
  ['OUTCOME_UPDATED', 'COMPLETED'],
  ['STALE', 'ERRORED'],
  ['OF_A_LATER_RELEASE', 'ERRORED'],
])('the state %s is shown as %s', async (state, shown) => {
  const { ann, id } = await setUp({ seed: { state } });
  expect((await ann.getTask(id)).state).toBe(shown);
});

test("the user keeps the host's spelling and roles", async () => {
  const { oracle, id } = await setUp();
  const given = { id: 'Ann', roles: ['buyer'] };
  expect(await oracle.as(given).getTask(id)).toMatchObject({ user: given, assignee: 'Ann' });
});

test('a page longer than one query may be is fetched in parts', async () => {
  const { server, ann } = await setUp({ reading: { endRowIsIncluded: false } });
  for (let count = 0; count < 260; count++) server.add(SEED);
  const { tasks, hasMore } = await ann.listTasks({ sort: 'title', offset: 10, limit: 250 });
  expect(tasks.map(({ id }) => id)).toEqual(server.tasks.slice(10, 260).map(({ id }) => id));
  expect(hasMore).toBe(true);
  await expect(ann.listTasks({ limit: NaN })).rejects.toMatchObject({ code: 'invalid' });
});

test('the inbox finds words in any order and numbers, and leaves claimed tasks out of a group', async () => {
  const { server, ann } = await setUp();
  const assignees = [{ id: 'clerks', type: 'group' }];
  const free = server.add({ ...SEED, title: 'Travel to Oslo', assignees });
  server.add({ ...SEED, assignees }).acquiredBy = 'bob';
  server.add({ ...SEED, assignees, state: 'WITHDRAWN' });
  for (const query of [
    { search: ' oslo TRAVEL' },
    { search: '200002' },
    { assignment: 'group' },
  ] as const)
    expect((await ann.listTasks(query)).tasks).toMatchObject([{ id: free.id, number: '200002' }]);
});

test('a task that the user only passed on is not among those that they handled', async () => {
  const { ann, id } = await setUp();
  const { version } = await ann.getTask(id);
  await ann.act(id, { action: 'reassign', version, to: [{ id: 'bob', kind: 'user' }] });
  expect((await ann.listTasks({ view: 'handled' })).tasks).toEqual([]);
});

test.each(['soon', '2026-01-01T00:00:00', '2026-13-45T00:00:00Z'])(
  'the inbox refuses %s as a time',
  async (dueBefore) => {
    const { ann } = await setUp();
    await expect(ann.listTasks({ dueBefore })).rejects.toMatchObject({ code: 'invalid' });
  },
);

test('a new priority needs the current version, and is only for those who may update the task', async () => {
  const { oracle, ann, id } = await setUp({ reading: { saveRaisesVersion: false } });
  const { version } = await ann.getTask(id);
  const byCreator = oracle.as('carol').setPriority(id, { version, priority: 1 });
  await expect(byCreator).rejects.toMatchObject({ code: 'forbidden' });
  expect((await ann.setPriority(id, { version, priority: 1 })).priority).toBe(1);
  await ann.saveTask(id, edit(await ann.getTask(id), 'second'));
  const again = ann.setPriority(id, { version, priority: 2 });
  await expect(again).rejects.toMatchObject({ code: 'conflict' });
});

test("the host's directory is searched only for a user who sees the task", async () => {
  const { oracle, ann, id } = await setUp({
    options: {
      searchParties: async (query, { user, taskId }) => [
        { id: `${query} ${user} ${taskId}`, kind: 'user' },
      ],
    },
  });
  expect(await ann.searchParties('200001', 'b')).toEqual([{ id: `b ann ${id}`, kind: 'user' }]);
  await expect(oracle.as('eve').searchParties(id, 'b')).rejects.toMatchObject({
    code: 'not-found',
  });
});
