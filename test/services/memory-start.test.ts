import { createMemoryTaskService } from 'human-task-form/memory';
import { expect, test, vi } from 'vitest';
import { leaveService } from '../support/leave-process.js';

const payload = '<r><reason>Rest</reason><days>3</days></r>';
const REQUEST = { payload, version: 1, outcome: 'SUBMIT', requestId: 'one' };
const definition = { name: 'T', outcomes: ['OK'], schema: 'leave.xsd' };

test.each([
  [undefined, ''],
  [{}, ''],
  [{ users: ['eve'] }, 'eve'],
  [{ users: ['olga'], groups: ['staff'] }, 'ann olga'],
  ['everyone', 'ann olga eve'],
])('a process that is startable by %j is listed for: %s', async (startableBy, expected) => {
  const { service } = leaveService({ startableBy });
  const listed = [];
  for (const user of ['ann', 'olga', 'eve'])
    if ((await service.as(user).listProcesses()).length > 0) listed.push(user);
  expect(listed.join(' ')).toBe(expected);
});

test('a service with no processes does not offer to start any', () => {
  const service = createMemoryTaskService({ user: 'ann', read: vi.fn(), tasks: [] });
  expect(Object.keys(service).filter((name) => /start|process/i.test(name))).toEqual([]);
});

test('two processes cannot have one id', () => {
  const processes = [{ id: 'a' }, { id: 'a' }];
  expect(() => createMemoryTaskService({ user: 'ann', tasks: [], processes })).toThrow(
    'Two processes have the id "a"',
  );
});

test('the first task can depend on the request, and takes no id that is in use', async () => {
  const task = vi.fn(({ user }) => ({ definition, title: `Leave for ${user}`, assignee: 'olga' }));
  const { service } = leaveService({ task });
  service.addTask({ id: 'leave-1', definition });
  const { taskId } = await service.startProcess('leave', REQUEST);
  expect(task).toHaveBeenCalledExactlyOnceWith({ user: 'ann', outcome: 'SUBMIT', payload });
  expect(await service.getTask(taskId)).toMatchObject({
    ...{ id: 'leave-2', title: 'Leave for ann', payload },
    actions: ['comment', 'attach', 'withdraw'],
  });
  expect(await service.getHistory(taskId)).toMatchObject([{ action: 'create', by: { id: 'ann' } }]);
});

test("a start that the host's function fails leaves nothing behind, and can be tried again", async () => {
  const task = vi.fn(() => ({ definition }));
  task.mockImplementationOnce(() => {
    throw new Error('No approver');
  });
  const { service, started } = leaveService({ task });
  await expect(service.startProcess('leave', REQUEST)).rejects.toThrow('No approver');
  expect(await service.findStarted('leave', 'one')).toBeUndefined();
  await service.startProcess('leave', REQUEST);
  expect(await started()).toEqual([payload]);
});

test('a start that is still under way is waited for, not reported as missing', async () => {
  const { service } = leaveService();
  const [started, found] = await Promise.all([
    service.startProcess('leave', REQUEST),
    service.findStarted('leave', 'one'),
  ]);
  expect(found).toEqual(started);
});

test('a deployment in the middle of a start refuses it', async () => {
  const { service, deploy, started } = leaveService();
  const start = service.startProcess('leave', REQUEST);
  deploy({});
  await expect(start).rejects.toMatchObject({ code: 'conflict' });
  expect(await started()).toEqual([]);
});
