import { openPayload } from 'human-task-form/core';
import { createMemoryTaskService } from 'human-task-form/memory';
import { describe, expect, test, vi } from 'vitest';
import { orderService } from '../support/order-task.js';
import { attr, complex, el, MANY, OPTIONAL, reader, rootXsd } from '../support/schemas.js';

const files = {
  'a.xsd': rootXsd(
    el('name') +
      el('early', 'xs:string', OPTIONAL) +
      el('salary', 'xs:int') +
      el('late', 'xs:string', OPTIONAL) +
      el('line', complex(el('qty') + el('cost', 'xs:int', OPTIONAL), attr('code')), MANY),
  ),
};
const payload = `<r>
  <name>N</name>
  <salary>9000<!-- from HR --></salary>
  <line code="c1"><qty>1</qty><cost>71</cost></line>
  <line code="c2"><qty>1</qty><cost>72</cost></line>
</r>`;
const users = {
  ann: { groups: ['clerks'], manager: 'olga' },
  bob: { groups: ['clerks'] },
  ...{ carol: {}, olga: {}, rita: {}, eve: {} },
  root: { admin: true },
};

function create(task = {}, definition = {}, options = {}) {
  const base = {
    id: '1',
    payload,
    assignee: 'ann',
    creator: 'carol',
    owners: ['olga'],
    reviewers: ['rita'],
  };
  return createMemoryTaskService({
    ...{ user: 'ann', users, read: reader(files), ...options },
    tasks: [
      {
        ...base,
        definition: { name: 'T', outcomes: ['OK', 'NO'], schema: 'a.xsd', ...definition },
        ...task,
      },
    ],
  });
}
const act = async (service, action, more?) =>
  service.act('1', { action, version: (await service.getTask('1')).version, ...more });
const save = async (service, edit) => {
  const task = await service.getTask('1');
  return service.saveTask('1', { payload: edit(task.payload), version: task.version });
};

describe('the actions on offer', () => {
  const unclaimed = { assignee: undefined, groups: ['clerks'] };
  test.each([
    [
      'ann',
      {},
      'save complete comment attach reassign delegate route escalate requestInfo suspend',
    ],
    ['carol', {}, 'comment attach withdraw'],
    ['olga', {}, 'save comment attach reassign escalate suspend withdraw'],
    ['root', {}, 'save comment attach reassign escalate suspend'],
    ['rita', {}, 'comment attach'],
    ['ann', unclaimed, 'claim'],
    ['olga', unclaimed, 'comment attach reassign suspend withdraw'],
    ['bob', { groups: ['clerks'] }, ''],
    ['ann', { state: 'SUSPENDED' }, 'resume'],
    ['olga', { state: 'SUSPENDED' }, 'resume withdraw'],
    ['rita', { state: 'SUSPENDED' }, ''],
    ['ann', { state: 'INFO_REQUESTED' }, 'save comment attach submitInfo suspend'],
    ...['COMPLETED', 'EXPIRED', 'WITHDRAWN', 'ERRORED'].map((state) => ['olga', { state }, '']),
  ])('to %s on %j are: %s', async (user, task, actions) => {
    expect((await create(task).as(user).getTask('1')).actions.join(' ')).toBe(actions);
  });

  test('leave out what the task restricts, and that is refused too', async () => {
    const service = create({}, { restrictedActions: ['suspend'] });
    expect((await service.getTask('1')).actions).not.toContain('suspend');
    await expect(act(service, 'suspend')).rejects.toMatchObject({ code: 'forbidden' });
  });
});

test('an outcome that needs a comment is refused without one', async () => {
  const service = create({}, { commentRequired: ['NO'] });
  const request = { payload, version: 1, outcome: 'NO' };
  await expect(service.completeTask('1', { ...request, comment: ' ' })).rejects.toThrow(
    'needs a comment',
  );
  expect(await service.completeTask('1', { ...request, comment: 'Why' })).toMatchObject({
    outcome: 'NO',
  });
});

test('a task that is suspended while information is awaited goes on waiting, and the history tells all', async () => {
  const service = create();
  await act(service, 'requestInfo', { to: [{ id: 'carol', kind: 'user' }] });
  await act(service.as('olga'), 'suspend');
  expect(await act(service.as('olga'), 'resume')).toMatchObject({
    state: 'INFO_REQUESTED',
    assignee: 'carol',
  });
  await act(service.as('carol'), 'submitInfo');
  const entries = (await service.getHistory('1')).map(({ by, action, to }) =>
    [by.id, action, to?.[0].id].join(' ').trim(),
  );
  expect(entries).toEqual([
    'carol create',
    'ann requestInfo carol',
    'olga suspend',
    'olga resume',
    'carol submitInfo ann',
  ]);
});

test('a task cannot go to someone unknown, or to whom it is with', async () => {
  const to = (id) => ({ to: [{ id, kind: 'user' }] });
  await expect(act(create(), 'reassign', to('nobody'))).rejects.toThrow('no user "nobody"');
  await expect(act(create(), 'requestInfo', to('ann'))).rejects.toThrow('already with ann');
});

test.each([
  ['2031-01-31T10:00:00Z', 'P1M', '2031-02-28T10:00:00.000Z'],
  ['2020-01-01T00:00:00Z', 'P1DT2H', '2030-01-02T02:00:00.000Z'],
])('an expiry of %s, renewed by %s in 2030, is %s', async (expiresAt, duration, expected) => {
  const service = create({ expiresAt }, {}, { now: () => new Date('2030-01-01T00:00:00Z') });
  expect((await act(service, 'renew', { duration })).expiresAt).toBe(expected);
});

test('a file has a size limit, and only its author or an owner removes it', async () => {
  const service = create({}, {}, { maxAttachmentSize: 3 });
  await expect(
    service.addAttachment('1', { name: 'a', content: new Blob(['1234']) }),
  ).rejects.toThrow('limit of 3');
  await service.addAttachment('1', { name: 'a', content: new Blob(['123']) });
  const [{ id, removable }] = await service.as('rita').getAttachments('1');
  expect(removable).toBe(false);
  await expect(service.as('rita').removeAttachment('1', id)).rejects.toMatchObject({
    code: 'forbidden',
  });
  await service.as('olga').removeAttachment('1', id);
  expect(await service.getAttachments('1')).toEqual([]);
});

describe('access rules', () => {
  const ownerOnly = { owner: 'write' };
  const secret = () =>
    create(
      {},
      {
        access: {
          items: { salary: ownerOnly, 'line[*]/cost': ownerOnly, 'line/@code': ownerOnly },
        },
      },
    );
  const stored = async (service) => (await service.as('olga').getTask('1')).payload;

  test('what a user may not read is in no answer, and survives their edits in its place', async () => {
    const service = secret();
    const task = await service.getTask('1');
    expect(task.payload).toBe(
      '<r>\n  <name>N</name>\n  <line><qty>1</qty></line>\n  <line><qty>1</qty></line>\n</r>',
    );
    const edited = openPayload(await service.getSchema(task), task.payload);
    for (const path of ['early', 'late', 'line[2]/qty']) edited.setValue(path, 'x');
    const saved = await save(service, () => edited.toXml());
    expect(JSON.stringify([task, saved])).not.toMatch(/9000|HR|>7[12]<|c[12]\\/);
    expect(await stored(service)).toBe(
      payload
        .replace(/<salary.*/, '<early>x</early>\n  $&\n  <late>x</late>')
        .replace('1</qty><cost>72', 'x</qty><cost>72'),
    );
  });

  test.each([
    ['sets it', (xml) => xml.replace('</name>', '</name><salary>1</salary>'), 'salary'],
    ['sets it in a row', (xml) => xml.replace('<line>', '<line code="x">'), 'line[1]/@code'],
    ['slips it in out of order', (xml) => xml.replace('</r>', '<salary>1</salary></r>'), 'salary'],
    ['removes a row that holds it', (xml) => xml.replace(/<line>.*/, ''), 'line[2]'],
  ])('a save that %s is refused', async (_, edit, path) => {
    const service = secret();
    await expect(save(service, edit)).rejects.toMatchObject({
      code: 'forbidden',
      faults: [{ path }],
    });
    expect(await stored(service)).toBe(payload);
  });

  test('an item can be more open than the payload', async () => {
    const access = {
      payload: { ...ownerOnly, reviewer: 'read' },
      items: { name: { ...ownerOnly, assignee: 'write' } },
    };
    const service = create(
      { payload: `<!-- secret -->${payload.replace('<name', '<!-- too -->$&')}` },
      { access },
    );
    expect((await service.getTask('1')).payload).toBe('<r><name>N</name>\n</r>');
    await save(service, (xml) => xml.replace('N', 'M'));
    expect(await stored(service)).toContain('<!-- too --><name>M</name>\n  <salary>9000');
    expect((await service.as('rita').getTask('1')).payload).not.toContain('<name>');
  });

  test('who may only read can decide, but not change', async () => {
    const service = create({}, { access: { payload: { assignee: 'read' } } });
    expect((await service.getTask('1')).actions).not.toContain('save');
    const complete = (xml) =>
      service.completeTask('1', { payload: xml, version: 1, outcome: 'OK' });
    await expect(complete(payload.replace('9000', '1'))).rejects.toMatchObject({
      code: 'forbidden',
    });
    expect(await complete(payload)).toMatchObject({ state: 'COMPLETED', payload });
  });

  test('an entity that only a secret uses is withheld with it', async () => {
    const xml =
      '<!DOCTYPE r [<!ENTITY a "9000"><!ENTITY s "&a;"><!ENTITY n "N">]><r><name>&n;</name><salary>&s;</salary></r>';
    const service = create({ payload: xml }, { access: { items: { salary: ownerOnly } } });
    expect((await service.getTask('1')).payload).toBe(
      '<!DOCTYPE r [<!ENTITY n "N">]><r><name>&n;</name></r>',
    );
    await save(service, (seen) => seen);
    expect(await stored(service)).toBe(xml);
  });

  test.each([
    ['salry', /"salry", which the schema does not have/],
    ['line[1]/cost', /no index/],
  ])('a rule for %s shuts the task rather than leave the item open', async (path, message) => {
    await expect(
      create({}, { access: { items: { [path]: ownerOnly } } }).getTask('1'),
    ).rejects.toThrow(message);
  });

  test('comments, attachments and history each have their own', async () => {
    const service = create(
      {},
      { access: { comments: { assignee: 'read' }, attachments: ownerOnly, history: {} } },
    );
    expect(await service.getComments('1')).toEqual([]);
    for (const call of [
      () => service.addComment('1', { text: 'x' }),
      () => act(service, 'suspend', { comment: 'x' }),
      () => service.getAttachments('1'),
      () => service.getHistory('1'),
    ])
      await expect(call()).rejects.toMatchObject({ code: 'forbidden' });
  });
});

test('users share the store, and a failed schema is read again', async () => {
  const service = create(
    {},
    {},
    { read: vi.fn(reader(files)).mockRejectedValueOnce(new Error('busy')) },
  );
  const task = await service.as('olga').getTask('1');
  expect(service.as('bob').as('ann')).toBe(service);
  await expect(service.getSchema(task)).rejects.toThrow('a.xsd: Cannot read the file: busy');
  expect((await service.getSchema(task)).elements).toEqual(['{}r']);
});

test('`as` takes the user that a handler gives, as it takes their id', () => {
  const service = orderService();
  expect(service.as({ id: 'bob', roles: ['clerk'] })).toBe(service.as('bob'));
  expect(() => service.as(undefined)).toThrow('Pass the id of a user');
});
