import '@radix-ui/themes/styles.css';
import { Theme } from '@radix-ui/themes';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { TaskInbox } from 'human-task-form';
import { steps } from '../stage/person.js';
import { Scene, TaskScene } from '../stage/task-scene.js';
import { radix } from './radix-components.js';

/**
 * The whole page in Radix Themes, through `components` alone. For another design system, copy
 * `radix-components.tsx`, `radix-controls.tsx` and `radix.css`.
 */
const meta: Meta = {
  title: 'Design systems/Radix Themes',
  decorators: [
    (Story, { globals }) => (
      <Theme
        appearance={globals.theme === 'dark' ? 'dark' : 'light'}
        accentColor="indigo"
        hasBackground={false}
      >
        <Story />
      </Theme>
    ),
  ],
};
export default meta;

export const Order: StoryObj = {
  render: () => <TaskScene taskId="order" components={radix} />,
  play: steps(async (person) => {
    await person.click('[role="checkbox"]');
    await person.reads('unsaved');
  }),
};

export const Invoice: StoryObj = {
  parameters: { isWide: true },
  render: () => <TaskScene taskId="invoice" components={radix} />,
  play: steps((person) => person.find('td.rt-TableCell')),
};

export const Inbox: StoryObj = {
  render: () => <Scene>{() => <TaskInbox selectedId="order" components={radix} />}</Scene>,
  play: steps((person) => person.find('[data-task] .rt-Button')),
};
