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

export const demoTasks: readonly MemoryTask[] = [
  {
    id: 'order',
    title: 'Approve order 0004172',
    definition: { ...purchaseOrder, readOnly: ['orderNumber', 'supplierNumber', 'supplier'] },
    payload: files['./purchase-order.xml'],
  },
  {
    id: 'account',
    title: 'Open a savings account',
    definition: {
      name: 'ReviewApplication',
      process: 'AccountOpening',
      outcomes: ['APPROVE', 'REJECT'],
      schema: 'account-opening.xsd',
      readOnly: ['screening'],
      rules: defineRules(accountRules as RuleSet),
    },
    payload: files['./account-opening.xml'],
  },
  {
    id: 'meter',
    title: 'Report on a silent meter',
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
    definition: { ...purchaseOrder, name: 'RaiseOrder', outcomes: ['SUBMIT'] },
  },
];

export function createDemoService(): MemoryTaskService {
  return createMemoryTaskService({ user: 'ann', read, tasks: demoTasks });
}
