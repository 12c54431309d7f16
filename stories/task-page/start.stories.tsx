import type { Meta, StoryObj } from '@storybook/react-vite';
import { StartForm, type StartFormProps } from 'human-task-form';
import { TaskError, type TaskService } from 'human-task-form/core';
import { createMemoryTaskService, type MemoryProcess } from 'human-task-form/memory';
import { useMemo, type ReactNode } from 'react';
import { expect, fn, userEvent } from 'storybook/test';
import { steps, type Person } from '../stage/person.js';
import { uneditable } from '../stage/uneditable.js';
import { demoUsers } from '../tasks/demo-tasks.js';

const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="leave"><xs:complexType><xs:sequence>
    <xs:element name="reason" type="xs:string"/>
    <xs:element name="days" type="xs:positiveInteger"/>
    <xs:element name="deputy" type="xs:string" minOccurs="0"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:schema>`;

const leave: MemoryProcess = {
  id: 'leave',
  title: 'Leave',
  description: 'Days off, paid or unpaid. Your manager decides.',
  startableBy: { groups: ['buyers'] },
  form: { schema: 'leave.xsd' },
  task: {
    assignee: 'carol',
    definition: { name: 'ApproveLeave', outcomes: ['APPROVE', 'REJECT'], schema: 'leave.xsd' },
  },
};
const badge: MemoryProcess = {
  ...leave,
  id: 'badge',
  title: 'Replacement badge',
  description: 'Reception blocks your old badge and prints a new one.',
  form: undefined,
};
const more = ['Company car', 'Expenses', 'Laptop', 'Parking space', 'Training', 'Travel'].map(
  (title): MemoryProcess => ({ ...leave, id: title, title, description: undefined }),
);

interface Args extends StartFormProps {
  readonly viewer: string;
  readonly processes: readonly MemoryProcess[];
  readonly backEnd?: (service: TaskService) => Partial<TaskService>;
}

function Scene({ viewer, processes, backEnd, ...form }: Args): ReactNode {
  const service = useMemo(() => {
    const read = (): Promise<string> => Promise.resolve(xsd);
    const people = { user: viewer, users: demoUsers };
    const memory = createMemoryTaskService({ ...people, read, processes, tasks: [] });
    return { ...memory, ...backEnd?.(memory) };
  }, [viewer, processes, backEnd]);
  return <StartForm {...form} service={service} />;
}

/** `StartForm` starts a process. With no `process`, it first lists those that the user may start. */
const meta: Meta<Args> = {
  title: 'Task page/New request',
  args: { viewer: 'ann', processes: [leave, badge], onStart: fn(), onOpenTask: fn() },
  argTypes: {
    viewer: { control: 'inline-radio', options: Object.keys(demoUsers) },
    ...uneditable('processes', 'backEnd'),
  },
  render: (args) => <Scene {...args} />,
};
export default meta;
type Story = StoryObj<Args>;

async function fillAndSend(person: Person): Promise<void> {
  await person.enter('reason', 'Moving house');
  await person.enter('days', '2');
  await person.click('[data-outcome="SUBMIT"]');
}

/** What the viewer may start. */
export const Processes: Story = {
  play: steps((person) => person.find('[data-process="badge"]')),
};

/** More than seven can be searched. */
export const Many: Story = {
  args: { processes: [leave, badge, ...more] },
  play: steps(async (person) => {
    await userEvent.type(await person.find('input'), 'tra');
    await person.findsNo('[data-process="leave"]');
    await person.find('[data-process="Travel"]');
  }),
};

/** Carol is in no group that may start anything. */
export const None: Story = {
  args: { viewer: 'carol' },
  play: steps((person) => person.reads('noProcesses')),
};

/** The form of one process. */
export const Form: Story = {
  args: { process: 'leave' },
  play: steps((person) => person.field('reason')),
};

/** A process with no form has only its button. */
export const NoForm: Story = {
  args: { process: 'badge' },
  play: steps((person) => person.find('[data-outcome="SUBMIT"]')),
};

/** The confirmation stands above what was sent. */
export const Sent: Story = {
  args: { process: 'leave' },
  play: steps(async (person, { args }) => {
    await fillAndSend(person);
    await person.reads('requestSent');
    await expect(args.onStart).toHaveBeenCalledOnce();
  }),
};

/** The process starts but its answer is lost. What is changed before the next try comes too late. */
export const LostAnswer: Story = {
  args: {
    process: 'leave',
    backEnd: (service) => ({
      async startProcess(process, request) {
        await service.startProcess?.(process, request);
        throw new TaskError('network', 'There was no answer.');
      },
    }),
  },
  play: steps(async (person) => {
    await fillAndSend(person);
    await person.reads('network');
    await person.enter('days', '3');
    await person.click('[data-outcome="SUBMIT"]');
    await person.reads('sentWithoutChanges');
  }),
};
