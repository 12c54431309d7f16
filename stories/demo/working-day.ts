import { defineRules, type TaskDefinition } from 'human-task-form/core';
import {
  createMemoryTaskService,
  type MemoryProcess,
  type MemoryTask,
  type MemoryTaskService,
} from 'human-task-form/memory';
import { approveOrder, demoTasks, demoUsers, inHours, read } from '../tasks/demo-tasks.js';
import claimSchema from './expense-claim.xsd?raw';
import { claimOf, hotelClaim, orderNumberOf, orderOf } from './paperwork.js';

const approveClaim: TaskDefinition = {
  name: 'ApproveExpenses',
  process: 'Expenses',
  outcomes: ['APPROVE', 'REJECT'],
  commentRequired: ['REJECT'],
  schema: 'expense-claim.xsd',
  rules: defineRules({
    version: 1,
    rules: [{ path: 'totalAmount', compute: 'sum(expense/amount)' }],
  }),
};

const processes: readonly MemoryProcess[] = [
  {
    id: 'Expenses',
    title: 'Claim expenses',
    description: 'Travel, hotels and fees that you paid yourself. Carol approves them.',
    startableBy: 'everyone',
    form: { schema: approveClaim.schema, rules: approveClaim.rules },
    task: { title: 'Approve expenses', assignee: 'carol', definition: approveClaim },
  },
  {
    id: 'Purchasing',
    title: 'Order goods',
    description: 'Stock for a store, from one of our suppliers. Another buyer approves it.',
    startableBy: { groups: ['buyers'] },
    form: { name: 'RaiseOrder', schema: approveOrder.schema },
    task: ({ user }) => ({
      title: 'Approve a new order',
      assignee: user === 'ann' ? 'bob' : 'ann',
      definition: approveOrder,
    }),
  },
];

const range = (length: number): number[] => Array.from({ length }, (_, n) => n);

const orders = range(24).map((n): MemoryTask => ({
  id: `order-${n}`,
  title: `Approve order ${orderNumberOf(n)}`,
  number: String(200_340 - n * 2),
  priority: n % 7 === 3 ? 1 : 3,
  assignee: 'ann',
  creator: n % 2 === 0 ? 'bob' : 'carol',
  owners: ['carol'],
  createdAt: inHours(-31 - n * 3),
  dueAt: inHours(60 - n * 3),
  definition: approveOrder,
  payload: orderOf(n),
}));

const claims = range(9).map((n): MemoryTask => ({
  id: `claim-${n}`,
  title: 'Approve expenses',
  number: String(200_339 - n * 4),
  assignee: n % 4 === 3 ? 'bob' : 'ann',
  createdAt: inHours(-32 - n * 7),
  definition: approveClaim,
  payload: claimOf(n),
}));

const hotel: MemoryTask = {
  id: 'hotel',
  title: 'Approve expenses',
  number: '200433',
  assignee: 'bob',
  createdAt: inHours(-1.5),
  dueAt: inHours(6),
  definition: approveClaim,
  payload: hotelClaim.asMade,
};

/** About forty tasks for Ann. Bob has corrected the newest against its bill, and passed it to her. */
export async function createWorkingDay(): Promise<MemoryTaskService> {
  let hoursAgo = 1;
  const service = createMemoryTaskService({
    user: 'ann',
    users: demoUsers,
    read: (location, ...rest) =>
      location === approveClaim.schema ? Promise.resolve(claimSchema) : read(location, ...rest),
    tasks: [...demoTasks, hotel, ...orders, ...claims],
    processes,
    now: () => new Date(inHours(-hoursAgo)),
  });
  const bob = service.as('bob');
  await bob.addAttachment(hotel.id, { name: 'Hotel invoice.pdf', content: hotelClaim.bill() });
  const { version } = await bob.getTask(hotel.id);
  const saved = await bob.saveTask(hotel.id, { version, payload: hotelClaim.corrected });
  await bob.act(hotel.id, {
    action: 'reassign',
    version: saved.version,
    to: [{ id: 'ann', kind: 'user' }],
    comment: 'Two digits of the hotel bill were swapped, and the ticket was missing.',
  });
  hoursAgo = 0;
  return service;
}
