import type { Meta, StoryObj } from '@storybook/react-vite';
import { TaskWorkspace, type TaskWorkspaceProps } from 'human-task-form';
import type { ReactNode } from 'react';
import { fn } from 'storybook/test';
import { createWorkingDay } from '../demo/working-day.js';
import { steps } from '../stage/person.js';
import { usePrepared } from '../stage/use-prepared.js';
import { registry, rules } from '../tasks/demo-host.js';

function WorkingDay(props: TaskWorkspaceProps): ReactNode {
  const service = usePrepared(createWorkingDay);
  if (service instanceof Error) throw service;
  return service && <TaskWorkspace {...{ service, registry, rules }} {...props} />;
}

/** `TaskWorkspace` is the inbox beside the open task. In a narrow container it shows one at a time. */
const meta: Meta<TaskWorkspaceProps> = {
  title: 'Task page/Workspace',
  parameters: { isWide: true },
  args: { taskId: 'order', pageSize: 20, shortcuts: true, onComplete: fn() },
  argTypes: { pageSize: { control: { type: 'number', min: 1 } } },
  render: (args) => <WorkingDay {...args} />,
};
export default meta;
type Story = StoryObj<TaskWorkspaceProps>;

/** Bob has corrected this claim against its hotel bill, and passed it on. */
export const AWorkingDay: Story = {
  args: { taskId: 'hotel' },
  play: steps((person) => person.field('totalAmount')),
};

/** It says what was done, and opens the next task in the list. */
export const AfterADecision: Story = {
  play: steps(async (person) => {
    await person.click('.htf-task [data-outcome="APPROVE"]');
    await person.sees('0004172', '[data-region="report"]');
    await person.sees('0004188', '.htf-title');
  }),
};

/** It asks before unsaved work is dropped. */
export const Leaving: Story = {
  play: steps(async (person) => {
    await person.enter('note', 'Checked by phone');
    await person.click('[data-task="invoice"] [data-button="title"]');
    await person.reads('leaveEdits', 'dialog');
  }),
};

/** The shortcuts are listed where they can be turned off. */
export const Shortcuts: Story = {
  play: steps(async (person) => {
    await person.press('shortcuts');
    await person.reads('shortcutsOn', 'dialog');
  }),
};
