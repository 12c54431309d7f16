import type { Meta, StoryObj } from '@storybook/react-vite';
import { HumanTaskForm } from 'human-task-form';
import { registry, rules } from './tasks/demo-host.js';
import { createDemoService } from './tasks/demo-tasks.js';

const meta: Meta<typeof HumanTaskForm> = {
  title: 'Tasks',
  component: HumanTaskForm,
  tags: ['autodocs'],
  loaders: [() => ({ service: createDemoService() })],
  render: (args, { loaded }) => (
    <div style={{ maxWidth: '60rem', fontFamily: 'system-ui, sans-serif' }}>
      <HumanTaskForm {...args} service={loaded.service} registry={registry} rules={rules} />
    </div>
  ),
};
export default meta;
type Story = StoryObj<typeof HumanTaskForm>;

export const PurchaseOrder: Story = { args: { taskId: 'order' } };
export const AccountOpening: Story = { args: { taskId: 'account' } };
export const MeterFault: Story = { args: { taskId: 'meter' } };
export const EmptyPayload: Story = { args: { taskId: 'new-order' } };
export const NotFound: Story = { args: { taskId: 'missing' } };
