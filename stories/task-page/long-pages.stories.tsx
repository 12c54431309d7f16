import type { Meta, StoryObj } from '@storybook/react-vite';
import { defineRules } from 'human-task-form';
import { expect, userEvent, waitFor } from 'storybook/test';
import { steps } from '../stage/person.js';
import { taskMeta, type TaskScene } from '../stage/task-scene.js';

/** A deep invoice of over a hundred values, with no layout. */
const meta: Meta<typeof TaskScene> = {
  ...taskMeta,
  title: 'Task page/Long pages',
  args: { ...taskMeta.args, taskId: 'scanned-invoice' },
};
export default meta;
type Story = StoryObj<typeof TaskScene>;

const LAST_ARTICLE = 'lines/line[7]/article/description';

/** Read-only, it is a document: key facts first, and an outline that stays in sight. */
export const Reading: Story = {
  args: { taskId: 'invoice' },
  play: steps((person) => person.sees('Seller', '.htf-outline')),
};

/** A layout picks a table's columns by any path, and `summary` picks the key facts. */
export const HostsLayout: Story = {
  args: {
    taskId: 'invoice',
    rules: defineRules({
      summary: ['seller/company/name', 'heading/dueDate', 'totals/amountDue'],
      layout: { 'lines/line[*]': ['booking/costCentre', 'article/description', 'netAmount'] },
    }),
  },
  play: steps(async (person) => {
    await person.sees('Due date', '.htf-key-facts');
    await person.sees(/Cost centre.*Description.*Net amount/, '[data-path="lines/line"] thead');
  }),
};

/** `presentation="tree"` gives one section for each element, and no key facts. */
export const Tree: Story = {
  args: { taskId: 'invoice', presentation: 'tree' },
  play: steps(async (person) => {
    await person.field('seller/company/registration');
    await person.findsNo('.htf-key-facts');
  }),
};

/** The search finds labels and values, in closed rows too. */
export const Searching: Story = {
  play: steps(async (person) => {
    await userEvent.type(await person.find('.htf-find input'), 'beam');
    await person.sees('Beam angle', '[role="option"]');
    await userEvent.keyboard('{Enter}');
    const control = await person.control('lines/line[3]/article/feature[1]/name');
    await waitFor(() => expect(control).toHaveFocus());
  }),
};

/** The outline counts errors, and two buttons go from one to the next. */
export const FindingErrors: Story = {
  play: steps(async (person) => {
    await person.enter('lines/line[2]/pricing/vatRate', '190');
    await person.enter('settlement/earlyPayment/discountRate', '200');
    await person.press('nextError');
    const control = await person.control('lines/line[2]/pricing/vatRate');
    await waitFor(() => expect(control).toHaveFocus());
  }),
};

/** Cells from a spreadsheet fill rows and add them. */
export const Pasting: Story = {
  play: steps(async (person) => {
    await userEvent.click(await person.control(LAST_ARTICLE));
    await userEvent.paste('Dimmer\tDM-0020\r\nMotion sensor\tMS-0360\r\n');
    await person.field('lines/line[8]');
    await person.reads('pasted');
  }),
};

/** A paste is one step to undo. */
export const Undoing: Story = {
  play: steps(async (person) => {
    await userEvent.click(await person.control(LAST_ARTICLE));
    await userEvent.paste('Dimmer\tDM-0020\r\nMotion sensor\tMS-0360\r\n');
    await person.press('undo');
    await person.findsNo('[data-path="lines/line[8]"]');
    await person.reads('redo');
  }),
};
