import { createTheme, Paper, ThemeProvider } from '@mui/material';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { TaskInbox } from 'human-task-form';
import { mui } from 'human-task-form/mui';
import { steps } from '../stage/person.js';
import { Scene, TaskScene } from '../stage/task-scene.js';

const light = createTheme();
const dark = createTheme({ palette: { mode: 'dark' } });

/** `<HumanTaskForm {...mui} />` draws the whole page with Material UI, in the theme around it. */
const meta: Meta = {
  title: 'Design systems/Material UI',
  decorators: [
    (Story, { globals }) => (
      <ThemeProvider theme={globals.theme === 'dark' ? dark : light}>
        <Paper variant="outlined" sx={{ p: 2 }}>
          <Story />
        </Paper>
      </ThemeProvider>
    ),
  ],
};
export default meta;

export const Order: StoryObj = {
  render: () => <TaskScene taskId="order" {...mui} />,
  play: steps(async (person) => {
    await person.click('.MuiCheckbox-root input');
    await person.reads('unsaved');
  }),
};

export const Invoice: StoryObj = {
  parameters: { isWide: true },
  render: () => <TaskScene taskId="invoice" {...mui} />,
  play: steps((person) => person.find('td.MuiTableCell-root')),
};

export const Inbox: StoryObj = {
  render: () => <Scene>{() => <TaskInbox selectedId="order" {...mui} />}</Scene>,
  play: steps((person) => person.find('[data-task] .MuiButtonBase-root')),
};
