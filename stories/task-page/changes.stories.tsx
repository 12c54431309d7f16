import type { Meta, StoryObj } from '@storybook/react-vite';
import type { MemoryTaskService } from 'human-task-form/memory';
import { pdfOf } from '../demo/pdf.js';
import { steps } from '../stage/person.js';
import { taskMeta, type TaskScene } from '../stage/task-scene.js';
import { saveEdit } from './earlier.js';

/** What has changed since a task arrived, and its files beside the form. */
const meta: Meta<typeof TaskScene> = { ...taskMeta, title: 'Task page/Changes and previews' };
export default meta;
type Story = StoryObj<typeof TaskScene>;

const NEW_LINE = `<po:line article="LP-0150"><po:description>Head lamp</po:description>
  <po:quantity>10</po:quantity><po:unitPrice>12.00</po:unitPrice><po:lineTotal>120.00</po:lineTotal>
  </po:line><po:line `;

async function saveTwice(store: MemoryTaskService): Promise<void> {
  await saveEdit(store, /2027-03-19/, '2027-04-02');
  await saveEdit(
    store,
    /<po:line (.*?)<po:line article='CK-0077'>.*?<\/po:line>/s,
    `${NEW_LINE}$1`,
  );
}

function withFile(name: string, content: Blob): Story['args'] {
  return { before: (store) => store.addAttachment('order', { name, content }) };
}

/** A date has changed, a line has come and another has gone. The summary leads to each. */
export const Marks: Story = {
  args: { before: saveTwice },
  play: steps(async (person) => {
    await person.field('deliverBy', '[data-change="changed"]');
    await person.field('line[1]', '[data-change="added"]');
    await person.click('[data-changes] summary');
    await person.sees('Gas stove', '[data-changes]');
  }),
};

/** Each save says what it changed. */
export const History: Story = {
  args: { before: saveTwice },
  play: steps(async (person) => {
    await person.click('[data-region="history"] summary');
    await person.sees('Head lamp', '[data-region="history"]');
  }),
};

/** The browser's own viewer shows a PDF. Where there is none, the file is downloaded. */
export const Pdf: Story = {
  args: withFile('Quotation.pdf', pdfOf([{ at: [60, 80], text: 'Quotation Q-2041', size: 20 }])),
  play: steps((person) => person.find('[data-action="preview"]')),
};

/** This file claims to be a page. Its bytes say that it is text, and it is shown as that. */
export const Text: Story = {
  args: withFile('Call.html', new Blob(['The tents come on two pallets.'], { type: 'text/html' })),
  play: steps(async (person) => {
    await person.click('[data-action="preview"]');
    await person.sees('two pallets', '[data-preview="text"]');
  }),
};
