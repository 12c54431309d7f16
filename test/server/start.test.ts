import { createHttpTaskService } from 'human-task-form/core';
import { describe, expect, test, vi } from 'vitest';
import { FIELDS, leaveService } from '../support/leave-process.js';
import { el, OPTIONAL } from '../support/schemas.js';
import { BASE, serve } from './serve.js';

const START = 'POST /-/processes/leave/start';
const MARK = 'upload:0123456789abcdef/';
const optional = (name) => el(name, 'xs:string', OPTIONAL);
const payloadOf = (more = '', days = '3') =>
  `<r><reason>Rest</reason><days>${days}</days><grade>B</grade>${more}</r>`;
const REQUEST = { payload: payloadOf(), version: 2, outcome: 'SUBMIT', requestId: 'one' };

function leave() {
  const host = leaveService();
  host.deploy({
    fields: FIELDS + ['grade', 'proof', 'hours', 'budget'].map(optional).join(''),
    payload: '<r><reason/><days/><grade>B</grade><budget>9000</budget></r>',
    form: {
      schema: 'leave.xsd',
      readOnly: ['grade'],
      access: { items: { budget: { assignee: 'read' } } },
    },
  });
  return host;
}

/** The handler over a service that says what there is, and starts whatever it is sent by anyone. */
function careless(options = {}) {
  const { service } = leave();
  const startProcess = vi.fn(async () => ({ id: 'p1', secret: 'kept' }));
  const { getStartForm, getStartSchema } = service;
  const of = ({ id }) => ({ ...service.as(id), getStartForm, getStartSchema, startProcess });
  const { ask } = serve(service, { service: of, ...options });
  const start = (changes?, headers?) => ask(START, { ...REQUEST, ...changes }, headers);
  return { ask, start, startProcess };
}

const file = (changes?) => ({ path: 'proof', name: 'a.txt', content: btoa('abc'), ...changes });
const WITH_PROOF = payloadOf(`<proof>${MARK}a.txt</proof>`);

describe('a start, in front of a service that checks nothing,', () => {
  test('is passed on, and its answer holds only what the port names', async () => {
    const { start, startProcess } = careless();
    expect(await (await start()).json()).toEqual({ id: 'p1' });
    expect(startProcess).toHaveBeenCalledExactlyOnceWith('leave', expect.objectContaining(REQUEST));
  });

  test.each([
    ['nobody is signed in', 401, {}, { 'x-user': '' }],
    ['another user opened the form', 401, {}, { 'human-task-reader': 'bob' }],
    ['it comes from another site', 403, {}, { 'sec-fetch-site': 'cross-site' }],
    ['it is not sent as JSON', 415, {}, { 'content-type': 'text/plain' }],
    ['the process is not listed for the user', 404, {}, { 'x-user': 'eve' }],
    ['the form is stale', 409, { version: 1 }],
    ["the outcome is not the form's", 422, { outcome: 'APPROVE' }],
    ['it has no request id', 400, { requestId: undefined }],
    ['its request id is not plain', 422, { requestId: 'a%' }],
    ['its payload is empty', 422, { payload: ' ' }],
    ['its payload is not XML', 422, { payload: '<r>' }],
    ['its payload has another root', 422, { payload: '<other/>' }],
    ['a value does not fit the schema', 422, { payload: payloadOf('', 'many') }],
    ['a required value is left blank', 422, { payload: payloadOf('', '') }],
    ['a read-only item is changed', 403, { payload: payloadOf().replace('>B<', '>A<') }],
    ['a withheld item is set', 403, { payload: payloadOf('<budget>1</budget>') }],
    ['a file is missing', 422, { payload: WITH_PROOF }],
    ['a file is not base64', 400, { payload: WITH_PROOF, files: [file({ content: '*' })] }],
    ['one item has two files', 422, { payload: WITH_PROOF, files: [file(), file()] }],
    ['a file is for a read-only item', 403, { files: [file({ path: 'grade' })] }],
  ])('is refused when %s', async (_, status, changes, headers = {}) => {
    const { start, startProcess } = careless();
    expect((await start(changes, headers)).status).toBe(status);
    expect(startProcess).not.toHaveBeenCalled();
  });

  test.each([
    [{ maxBodySize: 20 }, {}, 413],
    [
      { maxBodySize: 300, maxAttachmentSize: 30 },
      { files: [file({ content: 'A'.repeat(400) })] },
      413,
    ],
    [{ maxAttachmentSize: 2 }, { payload: WITH_PROOF, files: [file()] }, 422],
    [
      { maxBodySize: 300, maxAttachmentSize: 3000 },
      { payload: WITH_PROOF, files: [file({ content: 'A'.repeat(4000) })] },
      200,
    ],
  ])('is held to the limits %j (%#)', async (limits, changes, status) => {
    expect((await careless(limits).start(changes)).status).toBe(status);
  });

  test("is held to the host's rules, with each fault at its path", async () => {
    const rules = { version: 1, process: 'leave', rules: [{ path: 'note', required: true }] };
    const answer = await careless({ rules }).start();
    expect([answer.status, (await answer.json()).faults]).toMatchObject([422, [{ path: 'note' }]]);
  });

  test('carries no file that its payload does not name', async () => {
    const { start, startProcess } = careless();
    await start({ files: [file()] });
    expect(startProcess.mock.calls[0][1].files).toEqual([]);
  });

  test.each(['', '/schema'])('has a form%s only for those to whom it is listed', async (part) => {
    const { ask } = careless();
    const statusFor = async (user) =>
      (await ask(`GET /-/processes/leave${part}`, undefined, { 'x-user': user })).status;
    expect([await statusFor('ann'), await statusFor('eve')]).toEqual([200, 404]);
  });
});

function client(memory, options?) {
  const { handler } = serve(memory, options);
  const fetch = (url, init) => handler(new Request(url, init));
  return createHttpTaskService({ baseUrl: BASE, headers: { 'x-user': 'ann' }, fetch });
}

test('a withheld default stays out of the form, and reaches the first task', async () => {
  const { service, started } = leave();
  expect(JSON.stringify(await client(service).getStartForm('leave'))).not.toContain('9000');
  await client(service).startProcess('leave', REQUEST);
  expect(await started()).toEqual([payloadOf('<budget>9000</budget>')]);
});

test('a computed value must be the one that the handler works out', async () => {
  const { service, started } = leave();
  const rules = { version: 1, rules: [{ path: 'hours', compute: '../days * 8' }] };
  const start = (hours) =>
    client(service, { rules }).startProcess('leave', {
      ...REQUEST,
      payload: payloadOf(`<hours>${hours}</hours>`),
    });
  await expect(start(1)).rejects.toMatchObject({ faults: [{ path: 'hours' }] });
  await start(24);
  expect(await started()).toEqual([expect.stringContaining('<hours>24</hours>')]);
});

test('the bytes of a file arrive as they were, under a bare name', async () => {
  const { service } = leave();
  const bytes = Uint8Array.from({ length: 20_000 }, (_, at) => at % 251);
  const content = new Blob([bytes], { type: 'application/pdf' });
  const files = [{ path: 'proof', name: 'C:\\scans\\a.txt', content }];
  const { taskId } = await client(service).startProcess('leave', {
    ...{ ...REQUEST, payload: WITH_PROOF, files },
  });
  const [{ id, name, type }] = await service.getAttachments(taskId);
  expect([name, type]).toEqual(['a.txt', 'application/pdf']);
  const stored = await service.getAttachmentContent(taskId, id);
  expect(new Uint8Array(await stored.arrayBuffer())).toEqual(bytes);
});

test('a retry gets its answer though the user may no longer start the process', async () => {
  const { service, deploy, started } = leave();
  const first = await client(service).startProcess('leave', REQUEST);
  deploy({ startableBy: undefined });
  expect(await client(service).startProcess('leave', REQUEST)).toEqual(first);
  expect(await started()).toHaveLength(1);
});

test('a server or a service that starts nothing lists no process', async () => {
  const { service } = leave();
  const unable = serve(service, { service: () => ({ getTask: service.getTask }) });
  const fetch = async () => Response.json({ message: 'There is no such route' }, { status: 404 });
  expect(await (await unable.ask('GET /-/processes')).json()).toEqual([]);
  expect(await createHttpTaskService({ fetch }).listProcesses()).toEqual([]);
  expect(await client(service).listProcesses()).toEqual([
    { id: 'leave', title: 'Leave', description: 'Ask for days off.' },
  ]);
});

test("a process with no form starts with the host's payload, and takes no other", async () => {
  const { service, started } = leaveService({ form: undefined, payload: '<r>host</r>' });
  const http = client(service);
  const form = await http.getStartForm('leave');
  expect((await http.getStartSchema(form)).elements).toEqual(['{}request']);
  const start = (payload) => http.startProcess('leave', { ...REQUEST, version: 1, payload });
  await expect(start('<request><days>9</days></request>')).rejects.toMatchObject({
    code: 'forbidden',
  });
  await start(form.payload);
  expect(await started()).toEqual(['<r>host</r>']);
});
