import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ChainStep, Party } from 'human-task-form/core';
import type { MemoryTaskService } from 'human-task-form/memory';
import { steps } from '../stage/person.js';
import { taskMeta, type TaskScene } from '../stage/task-scene.js';

const ID = 'featured';
const user = (name: string): Party => ({ id: name.toLowerCase(), kind: 'user', name });

/** The demo's order once more, with all that a task can have. */
async function addFeatured(store: MemoryTaskService): Promise<void> {
  const { definition, payload, title } = await store.getTask('order');
  store.addTask({
    ...{ id: ID, definition, payload, title, assignee: 'ann', priority: 3, needsPassword: true },
    features: ['routeTo', 'priority', 'scope', 'chain'],
  });
  await store.addComment(ID, { text: 'Ask for the discount first.', scope: 'task' });
}

const CHAIN: readonly ChainStep[] = [
  {
    ...{ title: 'Line manager', state: 'past' },
    participants: [{ party: user('Bob'), outcome: 'APPROVE', at: '2026-03-02T09:12:00Z' }],
  },
  {
    ...{ title: 'Purchasing board', state: 'current', kind: 'vote' },
    participants: [
      { party: user('Carol'), outcome: 'REJECT', at: '2026-03-03T14:40:00Z' },
      { party: user('Ann') },
    ],
  },
  {
    ...{ title: 'Accounts', state: 'future', kind: 'fyi' },
    participants: [{ party: { id: 'Payables', kind: 'group', isRole: true } }],
  },
];

/** What a task may offer beyond its actions. Oracle's tasks have these, and any service can. */
const meta: Meta<typeof TaskScene> = {
  ...taskMeta,
  title: 'Task page/Features',
  args: { ...taskMeta.args, taskId: ID, before: addFeatured },
};
export default meta;
type Story = StoryObj<typeof TaskScene>;

export const ApprovalChain: Story = {
  args: { backEnd: () => ({ getChain: () => Promise.resolve(CHAIN) }) },
  play: steps(async (person) => {
    await person.sees('Purchasing board', '[data-region="chain"]');
    await person.reads('scopeMark');
  }),
};

/** The outcome is recorded, and the task goes on to the people chosen. This one needs a password too. */
export const OutcomeAndRoute: Story = {
  play: steps(async (person) => {
    await person.click('[data-region="actions"] [aria-expanded]');
    await person.click('[data-action="route:APPROVE"]');
    await person.find('dialog [type="password"]');
  }),
};

export const Priority: Story = {
  play: steps(async (person) => {
    await person.click('[data-region="actions"] [aria-expanded]');
    await person.click('[data-action="priority"]');
    await person.reads('priority1', 'dialog');
  }),
};
