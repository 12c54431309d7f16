import { createMemoryTaskService } from 'human-task-form/memory';
import { createTaskHandler } from 'human-task-form/server';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

const definition = { name: 'ApproveOrder', outcomes: ['APPROVE', 'REJECT'], schema: 'order.xsd' };

/** A handler with one task. The server runs in a folder beside this file. */
export function orderHandler(options) {
  const service = createMemoryTaskService({
    user: 'ann',
    users: { ann: { name: 'Ann' }, bob: { name: 'Bob' } },
    read: () => readFile('../order.xsd'),
    tasks: [{ id: '1', definition, payload: readFileSync('../order.xml'), assignee: 'ann' }],
  });
  const authenticate = () => ({ id: 'ann' });
  return createTaskHandler({ authenticate, service: () => service, ...options });
}
