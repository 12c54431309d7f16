import type { Meta, StoryObj } from '@storybook/react-vite';
import type { HumanTask } from 'human-task-form';
import type { MemoryTaskService } from 'human-task-form/memory';
import { userEvent } from 'storybook/test';
import { isDown } from '../stage/answers.js';
import { steps } from '../stage/person.js';
import { taskMeta, type TaskScene } from '../stage/task-scene.js';
import { act } from './earlier.js';

/** The page has seven regions. `regions` hides or replaces one, and `children` arranges them. */
const meta: Meta<typeof TaskScene> = {
  ...taskMeta,
  title: 'Task page/Regions',
};
export default meta;
type Story = StoryObj<typeof TaskScene>;

const only =
  (region: keyof HumanTask['regions']) =>
  ({ regions }: HumanTask) =>
    regions[region];

async function withRecords(store: MemoryTaskService): Promise<void> {
  const content = new Blob(['Quotation'], { type: 'text/plain' });
  await store.as('bob').addAttachment('order', { name: 'quotation.txt', content });
  await store.addAttachment('order', { name: 'Terms', url: 'https://example.com/terms' });
  await act(store, 'requestInfo', { to: 'bob', comment: 'Is freight included?' });
  await act(store.as('bob'), 'submitInfo', { comment: 'Yes, to the door.' });
}

/** The title, state, people, dates, the task's `fields` and the definition's help. */
export const Header: Story = {
  args: { children: only('header') },
  play: steps(async (person) => {
    await person.click('[data-region="header"] summary');
    await person.sees('Spending limits', 'details[open]');
  }),
};

/** Why the task is read-only, failures and conflicts. A page of your own needs it. */
export const Status: Story = {
  args: { taskId: 'group-order', children: only('status') },
  play: steps((person) => person.reads('claimFirst', '[data-region="status"]')),
};

/** The fields. Their sections' headings are of level 3, so the page gives one of level 2. */
export const Payload: Story = {
  args: {
    children: ({ task, regions }) => (
      <>
        {task && <h2 className="stage-heading">{task.title}</h2>}
        {regions.payload}
      </>
    ),
  },
  play: steps((person) => person.field('line[3]/quantity')),
};

/** Files by picker or drop, and links. */
export const Attachments: Story = {
  args: { before: withRecords, children: only('attachments') },
  play: steps(async (person) => {
    await userEvent.upload(await person.find('[type="file"]'), new File(['Plan'], 'plan.txt'));
    await person.sees(/quotation\.txt.*Terms.*plan\.txt/, 'ol');
  }),
};

/** Only a web address is taken as a link. */
export const AddingALink: Story = {
  name: 'Adding a link',
  args: { children: only('attachments') },
  play: steps(async (person) => {
    await person.press('addLink');
    await userEvent.type(await person.find('dialog input'), 'terms');
    await person.press('addLink', 'dialog');
    await person.reads('url', 'dialog');
  }),
};

/** The comments, and a box for a new one. */
export const Comments: Story = {
  args: { before: withRecords, children: only('comments') },
  play: steps(async (person) => {
    await userEvent.type(await person.find('textarea'), 'Thanks.');
    await person.press('addComment');
    await person.sees(/to the door.*Thanks/, 'ol');
  }),
};

/** A list that fails to load says so in its own region. */
export const FailedList: Story = {
  args: { backEnd: () => ({ getComments: isDown }), children: only('comments') },
  play: steps((person) => person.reads('network', '[data-region="comments"]')),
};

/** It loads nothing until it is unfolded. */
export const History: Story = {
  args: { before: withRecords, children: only('history') },
  play: steps(async (person) => {
    await person.click('summary');
    await person.reads('did_submitInfo', 'ol');
  }),
};

/** The outcomes, and a menu of the other actions that the service allows. */
export const Actions: Story = {
  args: {
    // The menu opens upwards, as the bar is at the foot of a page.
    children: ({ regions }) => <div style={{ paddingTop: '20rem' }}>{regions.actions}</div>,
  },
  play: steps(async (person) => {
    await person.press('moreActions');
    await person.find(':not([hidden]) > [data-action="escalate"]');
  }),
};

/** A header of the host's own, and no attachments or history. */
export const Replaced: Story = {
  args: {
    regions: {
      header: ({ task }) => <h2>Please decide: {task?.title}</h2>,
      attachments: false,
      history: false,
    },
  },
  play: steps(async (person) => {
    await person.sees('Please decide: Approve order 0004172', 'h2');
    await person.findsNo('[data-region="attachments"], [data-region="history"]');
  }),
};

/** The records beside the fields. */
export const Rearranged: Story = {
  parameters: { isWide: true },
  args: {
    before: withRecords,
    children: ({ regions }) => (
      <>
        {regions.header}
        {regions.status}
        <div className="stage-split">
          <div className="stage-major">{regions.payload}</div>
          <div data-testid="side">{[regions.comments, regions.attachments, regions.history]}</div>
        </div>
        {regions.actions}
      </>
    ),
  },
  play: steps((person) => person.sees(/freight.*quotation/, '[data-testid="side"]')),
};
