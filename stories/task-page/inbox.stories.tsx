import type { Meta, StoryObj } from '@storybook/react-vite';
import { HumanTaskForm, TaskInbox, type TaskInboxProps } from 'human-task-form';
import { useState, type ReactNode } from 'react';
import { expect, fn, userEvent } from 'storybook/test';
import { isDown, neverAnswers } from '../stage/answers.js';
import { steps } from '../stage/person.js';
import { Scene, sceneArgTypes, type SceneProps } from '../stage/task-scene.js';

type Args = TaskInboxProps & SceneProps;

/** `TaskInbox` is a paged list with search, sort and filters. */
const meta: Meta<Args> = {
  title: 'Task page/Inbox',
  args: { viewer: 'ann', pageSize: 20, selectedId: 'order', onSelect: fn() },
  argTypes: { ...sceneArgTypes, pageSize: { control: { type: 'number', min: 1 } } },
  render: ({ viewer, backEnd, ...inbox }) => (
    <Scene {...{ viewer, backEnd }}>{() => <TaskInbox {...inbox} />}</Scene>
  ),
};
export default meta;
type Story = StoryObj<Args>;

/** All that the viewer may see. A click goes to `onSelect`. */
export const Tasks: Story = {
  play: steps(async (person, { args }) => {
    await person.click('[data-task="meter"] button');
    await expect(args.onSelect).toHaveBeenCalledWith(expect.objectContaining({ id: 'meter' }));
  }),
};

/** The search looks for words in the title. */
export const Searched: Story = {
  play: steps(async (person) => {
    await person.find('[data-task="order"]');
    await userEvent.type(await person.find('input'), 'meter');
    await person.findsNo('[data-task="order"]');
    await person.find('[data-task="meter"]');
  }),
};

/** With `facts`, each row shows what its payload is about. The list does not wait for them. */
export const KeyFacts: Story = {
  args: { facts: true },
  parameters: { isWide: true },
  play: steps((person) => person.find('[data-task="order"] [data-amount]')),
};

/** A task that cannot be read costs only its own facts. */
export const FactsFailed: Story = {
  args: { facts: true, backEnd: () => ({ getTask: isDown }) },
  play: steps((person) => person.reads('factsFailed', '[data-task="meter"]')),
};

/** With `bulk`, ticked tasks get a bar with what they have in common. */
export const Ticked: Story = {
  args: { facts: true, bulk: true },
  play: steps(async (person) => {
    await person.click('[data-task="order"] input');
    await person.click('[data-task="group-order"] input');
    await person.find('[data-region="bulk"] [data-action="claim"]');
  }),
};

/** One task is approved. The other must be claimed first, and stays open. */
export const DecidedTogether: Story = {
  args: { facts: true, bulk: true },
  play: steps(async (person) => {
    await person.click('[data-task="order"] input');
    await person.click('[data-task="group-order"] input');
    await person.click('[data-region="bulk"] [data-outcome="APPROVE"]');
    await person.click('dialog [data-outcome="APPROVE"]:enabled');
    await person.find('[data-bulk-task="order"][data-result="done"]');
    await person.reads('claimFirst', '[data-bulk-task="group-order"]');
  }),
};

/** Two tasks to a page. */
export const Paged: Story = {
  args: { pageSize: 2 },
  play: steps(async (person) => {
    await person.find('[data-task="order"]');
    await person.press('nextPage');
    await person.find('[data-task="invoice"]');
  }),
};

/** Nothing is waiting. */
export const Empty: Story = {
  args: { backEnd: () => ({ listTasks: () => Promise.resolve({ tasks: [], hasMore: false }) }) },
  play: steps((person) => person.reads('noTasks')),
};

/** The service has not answered yet. */
export const Loading: Story = {
  args: { backEnd: () => ({ listTasks: neverAnswers }) },
  play: steps((person) => person.reads('loadingList')),
};

/** The service cannot be reached. */
export const Failed: Story = {
  args: { backEnd: () => ({ listTasks: isDown }) },
  play: steps((person) => person.reads('network')),
};

function Desk({ pageSize }: Pick<Args, 'pageSize'>): ReactNode {
  const [taskId, setTaskId] = useState('order');
  return (
    <div className="stage-split">
      <TaskInbox pageSize={pageSize} selectedId={taskId} onSelect={({ id }) => setTaskId(id)} />
      <div className="stage-major">
        <HumanTaskForm taskId={taskId} />
      </div>
    </div>
  );
}

/** The list follows what a form on the same service does. */
export const BesideTheForm: Story = {
  parameters: { isWide: true, controls: { include: ['viewer', 'pageSize'] } },
  render: ({ viewer, pageSize }) => (
    <Scene viewer={viewer}>{() => <Desk pageSize={pageSize} />}</Scene>
  ),
  play: steps(async (person) => {
    await person.click('[data-outcome="APPROVE"]');
    await person.find('[data-task="order"] [data-state="COMPLETED"]');
  }),
};
