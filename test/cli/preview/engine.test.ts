import { expect, test } from 'vitest';
import { readOnly } from '../../../src/cli/preview/read-only-service.js';
import { ROUTES } from '../../../src/server/routes.js';
import { payloadOf, payloadXsd, setUp, taskFile } from '../../services/oracle/setup.js';
import { ADMIN } from '../../services/oracle/stand-in/server.js';
import { project } from '../project.js';
import { open, start } from './open.js';

const ACCOUNT = { HUMAN_TASK_FORM_LOGIN: ADMIN.login, HUMAN_TASK_FORM_PASSWORD: ADMIN.password };

const FILES = {
  'Shop/SOA/HumanTasks/Refund.task': taskFile('../Schemas/RefundPayload.xsd'),
  'Shop/SOA/Schemas/RefundPayload.xsd': payloadXsd(),
};

async function onOracle(...args: string[]) {
  const made = await setUp();
  const line = [made.server.url, '--user', 'ann', '--files', project(FILES)(), ...args];
  const preview = await open(line, ACCOUNT);
  return { ...made, ...preview, service: preview.serviceAt('tasks') };
}

test("it shows the user's tasks, refuses every route that writes, and signs out", async () => {
  const { view, service, id, ask, stored, server, close, said } = await onOracle();
  const before = structuredClone(stored);
  expect(view).toMatchObject({ kind: 'engine', engine: 'Oracle', user: 'ann', mayWrite: false });
  expect((await service.listTasks()).tasks).toMatchObject([{ id }]);
  const task = await service.getTask(id);
  expect(task).toMatchObject({ actions: [], payload: expect.stringContaining('<') });
  expect((await service.getSchema(task)).inferred).toBeFalsy();
  await Promise.all([service.getHistory(id), service.getComments(id), service.getAttachments(id)]);

  const writes = Object.keys(ROUTES).filter((route) => !route.startsWith('GET'));
  expect(writes.length).toBeGreaterThan(8);
  for (const [method, path] of writes.map((route) => route.split(' '))) {
    const answer = await ask(`tasks${path.replace(/\{\w+\}/g, id)}`, { method, body: '{}' });
    expect([answer.status, (await answer.json()).message]).toEqual([
      403,
      expect.stringContaining('--write'),
    ]);
  }
  await close();
  expect([stored, server.tokens.size]).toEqual([before, 0]);
  expect(said.join('\n')).not.toContain('error');
});

test('its service cannot write either', async () => {
  const { ann, id } = await setUp();
  const service = readOnly(ann);
  const others = Object.keys(service).filter((name) => !/^(?:get|list|download)/.test(name));
  expect(others).toEqual(['saveTask', 'completeTask']);
  const request = {
    version: (await ann.getTask(id)).version,
    payload: payloadOf('new'),
    outcome: 'APPROVE',
  };
  for (const name of others)
    await expect(service[name](id, request)).rejects.toMatchObject({ code: 'forbidden' });
});

test('with --write, a save reaches the engine', async () => {
  const { service, id, ann } = await onOracle('--write');
  const { version } = await service.getTask(id);
  await service.saveTask(id, { version, payload: payloadOf('From the preview') });
  expect((await ann.getTask(id)).payload).toContain('From the preview');
});

test('a wrong password is told before anything is served', async () => {
  const { server } = await setUp();
  await expect(
    start([server.url], { ...ACCOUNT, HUMAN_TASK_FORM_PASSWORD: 'wrong' }),
  ).rejects.toThrow('Oracle refuses the login or the password');
});
