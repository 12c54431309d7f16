import { defineRules, type Read, type RuleSet } from 'human-task-form/core';
import {
  createMemoryTaskService,
  type MemoryTask,
  type MemoryTaskService,
} from 'human-task-form/memory';
import accountRules from './account-opening.rules.json';

const files = import.meta.glob<string>('./*.{xsd,xml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const read: Read = (location) => {
  const text = files[`./${location}`];
  return text === undefined
    ? Promise.reject(new Error('there is no such file'))
    : Promise.resolve(text);
};

const purchaseOrder = {
  name: 'ApproveOrder',
  process: 'Purchasing',
  outcomes: ['APPROVE', 'REJECT'],
  schema: 'purchase-order.xsd',
};

export const approveOrder = {
  ...purchaseOrder,
  readOnly: ['orderNumber', 'supplierNumber', 'supplier'],
  help: [
    { title: 'Spending limits', text: 'An order over 20,000 goes to the head of purchasing.' },
  ],
};

const approveInvoice = {
  name: 'ApproveInvoice',
  process: 'Payables',
  outcomes: ['APPROVE', 'REJECT'],
  schema: 'supplier-invoice.xsd',
};

export const demoUsers = {
  ann: { name: 'Ann Example', groups: ['buyers'], manager: 'carol' },
  bob: { name: 'Bob Sample', groups: ['buyers'], manager: 'carol' },
  carol: { name: 'Carol Demo' },
};

export const inHours = (hours: number): string =>
  new Date(Date.now() + hours * 3_600_000).toISOString();

export const demoTasks: readonly MemoryTask[] = [
  {
    id: 'order',
    title: 'Approve order 0004172',
    number: '200417',
    priority: 2,
    assignee: 'ann',
    creator: 'bob',
    owners: ['carol'],
    createdAt: inHours(-2),
    dueAt: inHours(46),
    expiresAt: inHours(240),
    fields: { costCentre: 'CC-410' },
    comments: [{ author: 'bob', text: 'The price holds until the end of the month.' }],
    definition: approveOrder,
    payload: files['./purchase-order.xml'],
  },
  {
    id: 'group-order',
    title: 'Approve order 0004188',
    number: '200421',
    groups: ['buyers'],
    creator: 'carol',
    owners: ['carol'],
    createdAt: inHours(-5),
    definition: { ...approveOrder, commentRequired: ['REJECT'] },
    payload: files['./purchase-order.xml']?.replace('0004172', '0004188'),
  },
  {
    id: 'invoice',
    title: 'Approve invoice EL-2030-0918',
    number: '200426',
    assignee: 'ann',
    creator: 'bob',
    createdAt: inHours(-20),
    dueAt: inHours(100),
    definition: { ...approveInvoice, access: { payload: { assignee: 'read' } } },
    payload: files['./supplier-invoice.xml'],
  },
  {
    id: 'scanned-invoice',
    title: 'Check a scanned invoice',
    number: '200431',
    assignee: 'ann',
    createdAt: inHours(-26),
    definition: { ...approveInvoice, name: 'CheckInvoice', outcomes: ['SUBMIT'] },
    payload: files['./supplier-invoice.xml']?.replaceAll('0918', '0944'),
  },
  {
    id: 'account',
    title: 'Open a savings account',
    number: '200398',
    assignee: 'ann',
    creator: 'carol',
    reviewers: ['bob'],
    createdAt: inHours(-80),
    dueAt: inHours(-8),
    definition: {
      name: 'ReviewApplication',
      process: 'AccountOpening',
      outcomes: ['APPROVE', 'REJECT'],
      schema: 'account-opening.xsd',
      readOnly: ['screening'],
      access: { items: { screening: { assignee: 'read', creator: 'read' } } },
      rules: defineRules(accountRules as RuleSet),
    },
    payload: files['./account-opening.xml'],
  },
  {
    id: 'meter',
    title: 'Report on a silent meter',
    number: '200405',
    assignee: 'ann',
    creator: 'carol',
    createdAt: inHours(-30),
    definition: {
      name: 'ReportVisit',
      process: 'MeterFaults',
      outcomes: ['RESOLVED', 'NEEDS_SECOND_VISIT'],
      schema: 'meter-fault.xsd',
      readOnly: ['meter'],
    },
    payload: files['./meter-fault.xml'],
  },
  {
    id: 'new-order',
    title: 'Raise a new order',
    createdAt: inHours(-100),
    definition: { ...purchaseOrder, name: 'RaiseOrder', outcomes: ['SUBMIT'] },
  },
];

export function createDemoService(): MemoryTaskService {
  return createMemoryTaskService({ user: 'ann', users: demoUsers, read, tasks: demoTasks });
}
